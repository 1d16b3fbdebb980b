package io.ingotdb.parser;

import io.ingotdb.parser.lexer.Lexer;
import io.ingotdb.types.Notice;
import java.util.function.Consumer;

/**
 * The settings that change how text is read.
 *
 * @param extendedSyntax whether Ingot's additions are accepted where PostgreSQL would report a syntax error
 * @param standardConformingStrings whether a backslash in an ordinary string is just a backslash
 */
public record Dialect(boolean extendedSyntax, boolean standardConformingStrings) {
    public static final Dialect POSTGRES = new Dialect(false, true);
    public static final Dialect EXTENDED = new Dialect(true, true);

    /** A lexer that reads a text in this dialect. */
    public Lexer lexer(String text, Consumer<Notice> notices) {
        return new Lexer(text, extendedSyntax, standardConformingStrings, notices);
    }
}
