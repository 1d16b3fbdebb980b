/** The conventions by which functions are called, and what they see of the session. */
@NullMarked
package io.ingotdb.functions.call;

import org.jspecify.annotations.NullMarked;
