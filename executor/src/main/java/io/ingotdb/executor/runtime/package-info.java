/** What running code sees of its session, and the conventions by which functions are called. */
@NullMarked
package io.ingotdb.executor.runtime;

import org.jspecify.annotations.NullMarked;
