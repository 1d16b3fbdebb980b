/** The functions that show what casts do, and those that a cast profile brings with it. */
@NullMarked
package io.ingotdb.executor.function.cast;

import org.jspecify.annotations.NullMarked;
