/** Reading text as people write it: the formats of casts, and guessing the type and conventions of a column. */
@NullMarked
package io.ingotdb.functions.untidy;

import org.jspecify.annotations.NullMarked;
