/** Arithmetic and the mathematical functions of integers, floats, {@code numeric} and {@code money}. */
@NullMarked
package io.ingotdb.functions.math;

import org.jspecify.annotations.NullMarked;
