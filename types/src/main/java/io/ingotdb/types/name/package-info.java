/** SQL's names: keywords, character classes, quoting and truncation. The parser and the functions that quote share them. */
@NullMarked
package io.ingotdb.types.name;

import org.jspecify.annotations.NullMarked;
