/** The functions and operators of arrays. */
@NullMarked
package io.ingotdb.executor.function.array;

import org.jspecify.annotations.NullMarked;
