/** Splits SQL text into tokens, and gives the grammar a cursor over them. */
@NullMarked
package io.ingotdb.parser.lexer;

import org.jspecify.annotations.NullMarked;
