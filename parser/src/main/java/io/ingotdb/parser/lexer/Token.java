package io.ingotdb.parser.lexer;

import io.ingotdb.types.name.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * A token and its place in the text.
 *
 * @param symbol what the grammar matches: an unquoted word in lower case, punctuation or an operator; otherwise empty
 * @param value the name, the decoded string, or the number in decimal
 */
public record Token(
        Kind kind, String symbol, String value, @Nullable Keyword keyword, int start, int end) {
    /** The classes of token. */
    public enum Kind {
        WORD,
        QUOTED_NAME,
        STRING,
        BIT_STRING,
        INTEGER,
        DECIMAL,
        LONG,
        PARAMETER,
        /** An operator that has no precedence of its own. */
        OPERATOR,
        /** Punctuation, and the arithmetic and comparison operators. */
        SYMBOL,
        END
    }

    public boolean is(String expected) {
        return symbol.equals(expected);
    }

    /** Whether this is a name or any keyword. */
    public boolean isLabel() {
        return kind == Kind.WORD || kind == Kind.QUOTED_NAME;
    }

    /** Whether this is a name and no keyword at all. */
    public boolean isIdentifier() {
        return keyword == null && isLabel();
    }

    /** Whether this can name a column, a table and most other things. */
    public boolean isName() {
        return isUnreservedOr(Keyword.Category.COLUMN_NAME);
    }

    public boolean isTypeOrFunctionName() {
        return isUnreservedOr(Keyword.Category.TYPE_OR_FUNCTION_NAME);
    }

    public boolean isNonReserved() {
        return keyword == null ? isLabel() : keyword.category() != Keyword.Category.RESERVED;
    }

    public boolean isBareLabel() {
        return keyword == null ? isLabel() : keyword.bareLabel();
    }

    public boolean isNumber() {
        return kind == Kind.INTEGER || kind == Kind.DECIMAL;
    }

    private boolean isUnreservedOr(Keyword.Category category) {
        return keyword == null
                ? isLabel()
                : keyword.category() == Keyword.Category.UNRESERVED || keyword.category() == category;
    }

    /** What it does to the depth of parentheses. */
    public int nesting() {
        if (is("(")) {
            return 1;
        }
        return is(")") ? -1 : 0;
    }
}
