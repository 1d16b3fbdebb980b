/** The functions and operators of ranges and multiranges. */
@NullMarked
package io.ingotdb.executor.function.range;

import org.jspecify.annotations.NullMarked;
