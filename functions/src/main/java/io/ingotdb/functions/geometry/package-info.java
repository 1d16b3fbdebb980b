/** The functions and operators of the geometric types. */
@NullMarked
package io.ingotdb.functions.geometry;

import org.jspecify.annotations.NullMarked;
