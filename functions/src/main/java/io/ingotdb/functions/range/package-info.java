/** The functions and operators of ranges and multiranges. */
@NullMarked
package io.ingotdb.functions.range;

import org.jspecify.annotations.NullMarked;
