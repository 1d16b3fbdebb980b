package io.ingotdb.executor.function.text;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.Ascii;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;

/** Converts between characters and their numbers, and normalises text. */
final class UnicodeFunctions {
    private UnicodeFunctions() {}

    @Builtin("ascii(text) -> int4")
    static int firstCodePoint(String text) {
        return text.isEmpty() ? 0 : text.codePointAt(0);
    }

    @Builtin("chr(int4) -> text")
    static String character(int code) {
        if (code < 0) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "character number must be positive");
        }
        if (code == 0) {
            throw new SqlException(SqlState.PROGRAM_LIMIT_EXCEEDED, "null character not permitted");
        }
        if (code > Character.MAX_CODE_POINT || Character.getType(code) == Character.SURROGATE) {
            throw new SqlException(
                    SqlState.PROGRAM_LIMIT_EXCEEDED,
                    "requested character %s for encoding: %d",
                    code > Character.MAX_CODE_POINT ? "too large" : "not valid",
                    code);
        }
        return Character.toString(code);
    }

    @Builtin("normalize(text, text = 'NFC') -> text")
    static String normalize(String text, String form) {
        return Normalizer.normalize(text, form(form));
    }

    @Builtin("is_normalized(text, text = 'NFC') -> bool")
    static boolean isNormalized(String text, String form) {
        return Normalizer.isNormalized(text, form(form));
    }

    private static Normalizer.Form form(String name) {
        return Arrays.stream(Normalizer.Form.values())
                .filter(form -> form.name().equalsIgnoreCase(name))
                .findAny()
                .orElseThrow(() ->
                        new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid normalization form: %s", name));
    }

    @Builtin("unicode_assigned(text) -> bool")
    static boolean isAssigned(String text) {
        return text.codePoints().allMatch(Character::isDefined);
    }

    @Builtin("unistr(text) -> text")
    static String unescape(String text) {
        StringBuilder out = new StringBuilder();
        boolean pairOpen = false;
        int position = 0;
        while (position < text.length()) {
            char c = text.charAt(position++);
            char marker = Ascii.at(text, position);
            if (c != '\\' || marker == '\\') {
                checkPair(!pairOpen);
                out.append(c);
                position += c == '\\' ? 1 : 0;
                continue;
            }
            int digits = marker == 'U' ? 8 : marker == '+' ? 6 : 4;
            position += digits > 4 || marker == 'u' ? 1 : 0;
            int code = escapedCodePoint(text, position, digits);
            position += digits;
            checkPair(pairOpen == (code >= Character.MIN_LOW_SURROGATE && code <= Character.MAX_LOW_SURROGATE));
            pairOpen = code >= Character.MIN_HIGH_SURROGATE && code <= Character.MAX_HIGH_SURROGATE;
            out.appendCodePoint(code);
        }
        checkPair(!pairOpen);
        return out.toString();
    }

    private static int escapedCodePoint(String text, int start, int digits) {
        if (!IntStream.range(start, start + digits).allMatch(i -> HexFormat.isHexDigit(Ascii.at(text, i)))) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "invalid Unicode escape")
                    .hint("Unicode escapes must be \\XXXX, \\+XXXXXX, \\uXXXX, or \\UXXXXXXXX.");
        }
        int code = HexFormat.fromHexDigits(text, start, start + digits);
        if (code <= 0 || code > Character.MAX_CODE_POINT) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid Unicode code point: %04X", code);
        }
        return code;
    }

    private static void checkPair(boolean valid) {
        if (!valid) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "invalid Unicode surrogate pair");
        }
    }
}
