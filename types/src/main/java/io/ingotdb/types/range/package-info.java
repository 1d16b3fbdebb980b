/** Ranges and multiranges over any ordered type. */
@NullMarked
package io.ingotdb.types.range;

import org.jspecify.annotations.NullMarked;
