package io.ingotdb.parser.lexer;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.name.Characters;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Decodes the escapes of {@code E'...'} and {@code U&'...'}. */
final class Escapes {
    private static final String BAD_PAIR = "invalid Unicode surrogate pair";

    private Escapes() {}

    /** Decodes the text between the quotes of an escape string. Octal and hexadecimal escapes are bytes of UTF-8. */
    static String backslashes(String text, int start, int end) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(end - start);
        int plain = start;
        int i = start;
        while (i < end) {
            char c = text.charAt(i);
            if (c == '\\' || c == '\'') {
                bytes.writeBytes(text.substring(plain, i).getBytes(StandardCharsets.UTF_8));
                i = escape(text, i, end, bytes);
                plain = i;
            } else {
                i++;
            }
        }
        bytes.writeBytes(text.substring(plain, end).getBytes(StandardCharsets.UTF_8));
        return decode(bytes.toByteArray());
    }

    /** Writes what one escape or doubled quote stands for, and returns where it ends. */
    private static int escape(String text, int start, int end, ByteArrayOutputStream bytes) {
        int c = text.codePointAt(start + 1);
        if (c == 'u' || c == 'U') {
            return codePointEscape(text, start, end, bytes);
        }
        int radix = c == 'x' ? 16 : 8;
        int first = c == 'x' ? start + 2 : start + 1;
        int last = endOfDigits(text, first, Math.min(end, start + 4), radix);
        if (last > first) {
            bytes.write(Integer.parseInt(text, first, last, radix));
            return last;
        }
        int control = "bfnrtv".indexOf(c);
        bytes.writeBytes(Character.toString(control < 0 ? c : "\b\f\n\r\t\013".charAt(control))
                .getBytes(StandardCharsets.UTF_8));
        return start + 1 + Character.charCount(c);
    }

    private static int codePointEscape(String text, int start, int end, ByteArrayOutputStream bytes) {
        int next = endOfCodePoint(text, start, end);
        int value = Integer.parseUnsignedInt(text, start + 2, next, 16);
        if (isLow(value)) {
            throw Lexer.syntaxError(BAD_PAIR, text, start, next);
        }
        if (isHigh(value)) {
            int second = next;
            if (!text.startsWith("\\u", second) && !text.startsWith("\\U", second)) {
                throw Lexer.syntaxError(BAD_PAIR, text, second, second + 1);
            }
            next = endOfCodePoint(text, second, end);
            int low = Integer.parseUnsignedInt(text, second + 2, next, 16);
            if (!isLow(low)) {
                throw Lexer.syntaxError(BAD_PAIR, text, second, next);
            }
            value = Character.toCodePoint((char) value, (char) low);
        }
        if (value <= 0 || value > Character.MAX_CODE_POINT) {
            throw Lexer.syntaxError("invalid Unicode escape value", text, start, next);
        }
        bytes.writeBytes(Character.toString(value).getBytes(StandardCharsets.UTF_8));
        return next;
    }

    private static int endOfCodePoint(String text, int start, int end) {
        int next = start + (text.charAt(start + 1) == 'u' ? 6 : 10);
        if (endOfDigits(text, start + 2, Math.min(next, end), 16) != next) {
            throw new SqlException(SqlState.INVALID_ESCAPE_SEQUENCE, "invalid Unicode escape")
                    .hint("Unicode escapes must be \\uXXXX or \\UXXXXXXXX.")
                    .at(start);
        }
        return next;
    }

    private static int endOfDigits(String text, int from, int limit, int radix) {
        int i = from;
        while (i < limit && Characters.isDigit(text.charAt(i), radix)) {
            i++;
        }
        return i;
    }

    private static boolean isHigh(int value) {
        return value >= Character.MIN_HIGH_SURROGATE && value <= Character.MAX_HIGH_SURROGATE;
    }

    private static boolean isLow(int value) {
        return value >= Character.MIN_LOW_SURROGATE && value <= Character.MAX_LOW_SURROGATE;
    }

    private static String decode(byte[] bytes) {
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer output = CharBuffer.allocate(bytes.length);
        boolean malformed =
                StandardCharsets.UTF_8.newDecoder().decode(input, output, true).isError();
        String value = output.flip().toString();
        if (value.indexOf('\0') >= 0) {
            throw invalidBytes("0x00");
        }
        if (malformed) {
            int bad = input.position();
            int leadingOnes = Integer.numberOfLeadingZeros(~(bytes[bad] << 24));
            int length = leadingOnes >= 2 && leadingOnes <= 4 ? leadingOnes : 1;
            throw invalidBytes(HexFormat.ofDelimiter(" ")
                    .withPrefix("0x")
                    .formatHex(bytes, bad, Math.min(bytes.length, bad + length)));
        }
        return value;
    }

    private static SqlException invalidBytes(String bytes) {
        return new SqlException(
                SqlState.CHARACTER_NOT_IN_REPERTOIRE, "invalid byte sequence for encoding \"UTF8\": %s", bytes);
    }

    /** Decodes the content of a Unicode string or name, which starts at {@code position} in the statement. */
    static String unicode(String raw, char escape, int position) {
        StringBuilder value = new StringBuilder(raw.length());
        boolean pairOpen = false;
        int i = 0;
        while (i < raw.length()) {
            char following = i + 1 < raw.length() ? raw.charAt(i + 1) : '\0';
            if (raw.charAt(i) != escape || following == escape) {
                if (pairOpen) {
                    break;
                }
                value.append(raw.charAt(i));
                i += raw.charAt(i) == escape ? 2 : 1;
                continue;
            }
            int first = following == '+' ? i + 2 : i + 1;
            int next = following == '+' ? i + 8 : i + 5;
            if (endOfDigits(raw, first, Math.min(next, raw.length()), 16) != next) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "invalid Unicode escape")
                        .hint("Unicode escapes must be \\XXXX or \\+XXXXXX.")
                        .at(position + i);
            }
            int code = Integer.parseInt(raw, first, next, 16);
            if (code == 0 || code > Character.MAX_CODE_POINT) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "invalid Unicode escape value").at(position + i);
            }
            if (pairOpen != isLow(code)) {
                throw new SqlException(SqlState.SYNTAX_ERROR, BAD_PAIR).at(position + i);
            }
            pairOpen = isHigh(code);
            value.appendCodePoint(code);
            i = next;
        }
        if (pairOpen) {
            throw new SqlException(SqlState.SYNTAX_ERROR, BAD_PAIR).at(position + i);
        }
        return value.toString();
    }
}
