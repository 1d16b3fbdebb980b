/** The functions and operators of arrays. */
@NullMarked
package io.ingotdb.functions.array;

import org.jspecify.annotations.NullMarked;
