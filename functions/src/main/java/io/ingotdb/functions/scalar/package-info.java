/** Functions of the smaller types, such as {@code uuid}, {@code inet}, {@code point} and enums, and of values of any type. */
@NullMarked
package io.ingotdb.functions.scalar;

import org.jspecify.annotations.NullMarked;
