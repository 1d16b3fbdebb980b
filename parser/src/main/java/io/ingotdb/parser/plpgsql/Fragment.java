package io.ingotdb.parser.plpgsql;

import io.ingotdb.parser.tree.Statement;

/**
 * A piece of SQL inside a body. An expression is a {@link Query} without the word SELECT, so it can have FROM and the
 * other clauses, and any number of columns.
 *
 * @param text the piece as written, with INTO blanked out; the positions in the tree are offsets into it
 * @param offset where the text starts in the body
 */
public record Fragment<T extends Statement>(T tree, String text, int offset) {}
