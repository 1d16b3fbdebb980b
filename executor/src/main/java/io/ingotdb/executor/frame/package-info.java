/**
 * The state of a running statement, and the means to keep and find rows. There are no row objects between operators:
 * each variable has a slot in the {@link io.ingotdb.executor.frame.Frame}, and the current row is what the slots hold.
 */
@NullMarked
package io.ingotdb.executor.frame;

import org.jspecify.annotations.NullMarked;
