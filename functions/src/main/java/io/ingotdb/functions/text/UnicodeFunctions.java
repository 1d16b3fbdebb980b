package io.ingotdb.functions.text;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.Normalizer2;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.Ascii;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.IntStream;

/** Converts between characters and their numbers, and normalises text. */
final class UnicodeFunctions {
    /** That of PostgreSQL 18. ICU knows later characters too. */
    private static final int UNICODE_VERSION = 16;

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
        return form(form).normalize(text);
    }

    @Builtin("is_normalized(text, text = 'NFC') -> bool")
    static boolean isNormalized(String text, String form) {
        return form(form).isNormalized(text);
    }

    private static Normalizer2 form(String name) {
        return switch (name.toUpperCase(Locale.ROOT)) {
            case "NFC" -> Normalizer2.getNFCInstance();
            case "NFD" -> Normalizer2.getNFDInstance();
            case "NFKC" -> Normalizer2.getNFKCInstance();
            case "NFKD" -> Normalizer2.getNFKDInstance();
            default -> throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid normalization form: %s", name);
        };
    }

    @Builtin("unicode_assigned(text) -> bool")
    static boolean isAssigned(String text) {
        return text.codePoints()
                .allMatch(c -> UCharacter.isDefined(c) && UCharacter.getAge(c).getMajor() <= UNICODE_VERSION);
    }

    @Builtin("unicode_version() -> text")
    static String version() {
        return UNICODE_VERSION + ".0";
    }

    @Builtin("icu_unicode_version() -> text")
    static String collationVersion() {
        return UCharacter.getUnicodeVersion().getMajor() + "."
                + UCharacter.getUnicodeVersion().getMinor();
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
            int digits;
            if (marker == 'U') {
                digits = 8;
            } else if (marker == '+') {
                digits = 6;
            } else {
                digits = 4;
            }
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
