package io.ingotdb.parser;

import io.ingotdb.parser.tree.Statement;

/**
 * A statement and where it was written.
 *
 * @param source the whole text that was parsed, which the positions in the tree refer to
 * @param start the offset of the statement's first token
 * @param end the offset after its last token, before any semicolon
 */
public record ParsedStatement(Statement statement, String source, int start, int end) {
    /** The text of this statement alone. */
    public String text() {
        return source.substring(start, end);
    }
}
