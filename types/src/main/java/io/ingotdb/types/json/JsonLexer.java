package io.ingotdb.types.json;

import static java.util.Objects.requireNonNull;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.number.NumberSyntax;
import org.jspecify.annotations.Nullable;

/** Splits JSON text into tokens. After a {@link Token#INVALID} one, {@link #problem} says what is wrong. */
public final class JsonLexer {
    /** The kinds of token. */
    public enum Token {
        OPEN_OBJECT,
        CLOSE_OBJECT,
        OPEN_ARRAY,
        CLOSE_ARRAY,
        COMMA,
        COLON,
        STRING,
        NUMBER,
        TRUE,
        FALSE,
        NULL,
        END,
        INVALID
    }

    private final String text;
    private final boolean decoding;
    private final StringBuilder string = new StringBuilder();
    private int start;
    private int end;
    private @Nullable Rejection problem;

    /** Unless it is decoding strings, the lexer accepts Unicode escapes that stand for no storable character. */
    public JsonLexer(String text, boolean decoding) {
        this.text = text;
        this.decoding = decoding;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    /** The current token as it was written. */
    public String source() {
        return text.substring(start, end);
    }

    /** The content of the current string. */
    public String string() {
        return string.toString();
    }

    public Rejection problem() {
        return requireNonNull(problem);
    }

    static Rejection invalid(String detail, Object... arguments) {
        return Rejection.of(SqlState.INVALID_TEXT_REPRESENTATION, "invalid input syntax for type json")
                .detail(detail, arguments);
    }

    public Token next() {
        start = end;
        while (" \t\n\r".indexOf(Ascii.at(text, start)) >= 0) {
            start++;
        }
        if (start == text.length()) {
            end = start;
            return Token.END;
        }
        end = start + 1;
        char c = text.charAt(start);
        return switch (c) {
            case '{' -> Token.OPEN_OBJECT;
            case '}' -> Token.CLOSE_OBJECT;
            case '[' -> Token.OPEN_ARRAY;
            case ']' -> Token.CLOSE_ARRAY;
            case ',' -> Token.COMMA;
            case ':' -> Token.COLON;
            case '"' -> scanString();
            default -> c == '-' || Ascii.isDigit(c) ? scanNumber() : scanWord();
        };
    }

    private Token fail(Rejection rejection) {
        problem = rejection;
        return Token.INVALID;
    }

    private Token invalidToken() {
        return fail(invalid("Token \"%s\" is invalid.", source()));
    }

    private int skipWord(int from) {
        int index = from;
        for (char c = Ascii.at(text, index);
                Ascii.isLetter(c) || Ascii.isDigit(c) || c == '_' || c >= 0x80;
                c = Ascii.at(text, index)) {
            index++;
        }
        return index;
    }

    private Token scanWord() {
        end = Math.max(end, skipWord(start));
        return switch (source()) {
            case "true" -> Token.TRUE;
            case "false" -> Token.FALSE;
            case "null" -> Token.NULL;
            default -> invalidToken();
        };
    }

    private Token scanNumber() {
        int digits = NumberSyntax.skipSign(text, start);
        int index = Ascii.at(text, digits) == '0' ? digits + 1 : Ascii.skipDigits(text, digits);
        boolean valid = index > digits;
        if (Ascii.at(text, index) == '.') {
            digits = index + 1;
            index = Ascii.skipDigits(text, digits);
            valid &= index > digits;
        }
        if ((Ascii.at(text, index) | 0x20) == 'e') {
            digits = NumberSyntax.skipSign(text, index + 1);
            index = Ascii.skipDigits(text, digits);
            valid &= index > digits;
        }
        end = skipWord(index);
        return valid && end == index ? Token.NUMBER : invalidToken();
    }

    private Token scanString() {
        string.setLength(0);
        while (end < text.length()) {
            char c = text.charAt(end++);
            if (c == '"') {
                return Token.STRING;
            }
            if (c < ' ') {
                return fail(invalid("Character with value 0x%02x must be escaped.", (int) c));
            }
            if (c != '\\') {
                string.append(c);
            } else if (end < text.length()) {
                Rejection rejection = scanEscape();
                if (rejection != null) {
                    return fail(rejection);
                }
            }
        }
        return invalidToken();
    }

    private @Nullable Rejection scanEscape() {
        int escape = "\"\\/bfnrt".indexOf(text.charAt(end));
        if (escape >= 0) {
            string.append("\"\\/\b\f\n\r\t".charAt(escape));
            end++;
            return null;
        }
        if (text.charAt(end) != 'u') {
            return invalid("Escape sequence \"\\%c\" is invalid.", text.codePointAt(end));
        }
        int unit = codeUnit(end - 1);
        if (unit < 0) {
            return invalid("\"\\u\" must be followed by four hexadecimal digits.");
        }
        end += 5;
        string.append((char) unit);
        if (!decoding) {
            return null;
        }
        if (unit == 0) {
            return nulEscape();
        }
        if (!Character.isSurrogate((char) unit)) {
            return null;
        }
        int following = Character.isHighSurrogate((char) unit) ? Math.max(0, codeUnit(end)) : 0;
        if (!Character.isLowSurrogate((char) following)) {
            return invalid(
                    Character.isHighSurrogate((char) following)
                            ? "Unicode high surrogate must not follow a high surrogate."
                            : "Unicode low surrogate must follow a high surrogate.");
        }
        string.append((char) following);
        end += 6;
        return null;
    }

    /** The complaint about an escape for NUL, which text cannot hold. */
    public static Rejection nulEscape() {
        return Rejection.of(SqlState.UNTRANSLATABLE_CHARACTER, "unsupported Unicode escape sequence")
                .detail("\\u0000 cannot be converted to text.");
    }

    /** The value of the Unicode escape at the index, or -1 if there is none. */
    private int codeUnit(int index) {
        int unit = text.startsWith("\\u", index) ? 0 : -1;
        for (int i = index + 2; i < index + 6 && unit >= 0; i++) {
            unit = unit << 4 | Ascii.digit(Ascii.at(text, i), 16);
        }
        return unit;
    }
}
