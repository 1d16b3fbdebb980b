package io.ingotdb.types.jsonpath;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.json.JsonLexer;
import io.ingotdb.types.number.NumberSyntax;
import java.util.Set;

/** Splits the text of a path into tokens, and holds the current one. */
final class PathLexer {
    enum Kind {
        SYMBOL,
        WORD,
        STRING,
        VARIABLE,
        INTEGER,
        DECIMAL,
        END
    }

    private static final String SPECIAL = "?%$.[]{}()|&!=<>@#,*:-+/";
    private static final Set<String> PAIRS = Set.of("&&", "||", "**", "<=", ">=", "==", "!=", "<>");

    private final String text;
    private int start;
    private int position;
    private Kind kind = Kind.END;
    private String value = "";

    PathLexer(String text) {
        this.text = text;
    }

    Kind kind() {
        return kind;
    }

    /** The token, without its quotes and escapes. */
    String value() {
        return value;
    }

    /** Whether the token is this symbol or key word. */
    boolean is(String spelling) {
        return (kind == Kind.SYMBOL || kind == Kind.WORD) && value.equalsIgnoreCase(spelling);
    }

    /** Returns the value of the current token and moves to the next. */
    String advance() {
        String previous = value;
        skipBlanks();
        start = position;
        char c = Ascii.at(text, position);
        char following = Ascii.at(text, position + 1);
        if (c == 0) {
            kind = Kind.END;
            value = "";
        } else if (Ascii.isDigit(c) || (c == '.' && Ascii.isDigit(following))) {
            scanNumber();
        } else if (c == '$' && (following == '"' || isWordCharacter(following))) {
            position++;
            scanText(Kind.VARIABLE);
        } else if (SPECIAL.indexOf(c) < 0) {
            scanText(c == '"' ? Kind.STRING : Kind.WORD);
        } else {
            position += PAIRS.contains("" + c + following) ? 2 : 1;
            kind = Kind.SYMBOL;
            value = text.substring(start, position);
        }
        return previous;
    }

    private void skipBlanks() {
        position = Ascii.skipSpaces(text, position);
        while (text.startsWith("/*", position)) {
            int close = text.indexOf("*/", position + 2);
            if (close < 0) {
                throw errorAtEnd("unexpected end of comment");
            }
            position = Ascii.skipSpaces(text, close + 2);
        }
    }

    private static boolean isWordCharacter(char c) {
        return c != 0 && c != '"' && c != '\\' && !Ascii.isSpace(c) && SPECIAL.indexOf(c) < 0;
    }

    private void scanNumber() {
        kind = Kind.INTEGER;
        int radix = text.charAt(start) != '0'
                ? 10
                : switch (Ascii.at(text, start + 1)) {
                    case 'x', 'X' -> 16;
                    case 'o', 'O' -> 8;
                    case 'b', 'B' -> 2;
                    default -> 10;
                };
        if (radix != 10 && Ascii.digit(Ascii.at(text, start + 2), radix) >= 0) {
            position = NumberSyntax.skipDigits(text, start + 2, radix);
        } else {
            position = text.charAt(start) == '0' ? start + 1 : NumberSyntax.skipDigits(text, start, 10);
            if (Ascii.at(text, position) == '.') {
                kind = Kind.DECIMAL;
                position = NumberSyntax.skipDigits(text, position + 1, 10);
            }
            if ((Ascii.at(text, position) | 0x20) == 'e') {
                scanExponent();
            }
        }
        if (isWordCharacter(Ascii.at(text, position))) {
            // Digits and then several letters are a word, where the digits could be part of one.
            if (text.substring(start, position).chars().allMatch(c -> isWordCharacter((char) c))
                    && ((radix != 10 && position > start + 1) || isWordCharacter(Ascii.at(text, position + 1)))) {
                position = start;
                scanText(Kind.WORD);
                return;
            }
            position++;
            throw error("trailing junk after numeric literal");
        }
        value = text.substring(start, position);
    }

    private void scanExponent() {
        int digits = NumberSyntax.skipSign(text, position + 1);
        int end = NumberSyntax.skipDigits(text, digits, 10);
        if (end > digits) {
            kind = Kind.DECIMAL;
            position = end;
        } else if (digits > position + 1) {
            position = digits;
            throw error("invalid numeric literal");
        }
    }

    private void scanText(Kind scanned) {
        boolean quoted = text.charAt(position) == '"';
        position += quoted ? 1 : 0;
        StringBuilder content = new StringBuilder();
        for (char c = Ascii.at(text, position);
                quoted ? c != '"' : c == '\\' || isWordCharacter(c);
                c = Ascii.at(text, position)) {
            if (c == 0) {
                throw errorAtEnd("unterminated quoted string");
            }
            position++;
            if (c == '\\') {
                scanEscape(content);
            } else {
                content.append(c);
            }
        }
        position += quoted ? 1 : 0;
        kind = scanned;
        value = content.toString();
        if (value.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
            throw new SqlException(SqlState.INVALID_TEXT_REPRESENTATION, "invalid input syntax for type jsonpath")
                    .detail("Unicode low surrogate must follow a high surrogate.");
        }
    }

    private void scanEscape(StringBuilder content) {
        start = position - 1;
        char c = Ascii.at(text, position);
        if (c == 0) {
            throw error("unexpected end after backslash");
        }
        position++;
        if (c != 'u' && c != 'x') {
            int escape = "bfnrtv".indexOf(c);
            content.append(escape < 0 ? c : "\b\f\n\r\t\013".charAt(escape));
            return;
        }
        boolean braced = c == 'u' && Ascii.at(text, position) == '{';
        position += braced ? 1 : 0;
        int wanted;
        if (c == 'x') {
            wanted = 2;
        } else if (braced) {
            wanted = 6;
        } else {
            wanted = 4;
        }
        int count = 0;
        int code = 0;
        for (; count < wanted && Ascii.digit(Ascii.at(text, position), 16) >= 0; count++) {
            code = code << 4 | Ascii.digit(text.charAt(position++), 16);
        }
        if (braced
                ? count == 0 || Ascii.at(text, position) != '}' || code > Character.MAX_CODE_POINT
                : count < wanted) {
            throw error(c == 'x' ? "invalid hexadecimal character sequence" : "invalid Unicode escape sequence");
        }
        position += braced ? 1 : 0;
        if (code == 0) {
            throw JsonLexer.nulEscape().toException();
        }
        content.appendCodePoint(code);
    }

    SqlException syntaxError() {
        if (kind == Kind.WORD || kind == Kind.STRING) {
            // PostgreSQL quotes the character that ended such a token.
            start = kind == Kind.STRING ? position - 1 : position;
            position = kind == Kind.STRING ? position : Ascii.skipSpaces(text, position);
        }
        return error("syntax error");
    }

    private SqlException error(String message) {
        return start == position
                ? errorAtEnd(message)
                : new SqlException(
                        SqlState.SYNTAX_ERROR,
                        "%s at or near \"%s\" of jsonpath input",
                        message,
                        text.substring(start, position));
    }

    private static SqlException errorAtEnd(String message) {
        return new SqlException(SqlState.SYNTAX_ERROR, "%s at end of jsonpath input", message);
    }
}
