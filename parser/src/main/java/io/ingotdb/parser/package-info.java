/**
 * Turns SQL text into syntax trees. {@link io.ingotdb.parser.SqlParser} is the entry point; the trees are in {@code
 * tree}, and PL/pgSQL is in {@code plpgsql}.
 */
@NullMarked
package io.ingotdb.parser;

import org.jspecify.annotations.NullMarked;
