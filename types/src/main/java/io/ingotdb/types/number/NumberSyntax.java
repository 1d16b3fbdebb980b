package io.ingotdb.types.number;

import io.ingotdb.types.Ascii;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The spellings of exact numbers: a sign, a radix prefix, and underscores between digits. */
public final class NumberSyntax {
    private static final int LONG_DIGITS = 18;

    private NumberSyntax() {}

    /** Reads an integer with optional spaces around it. Returns a Long, a BigInteger if it is larger, or null. */
    public static @Nullable Number readInteger(String input) {

        String text = Ascii.trim(input);
        boolean negative = Ascii.at(text, 0) == '-';
        int start = skipSign(text, 0);
        int end = Ascii.skipDigits(text, start);
        if (end == text.length() && end > start && end - start <= LONG_DIGITS) {
            return Long.parseLong(text);
        }
        int radix = radix(text, start);
        if (radix != 10) {
            start += Ascii.at(text, start + 2) == '_' ? 3 : 2;
        }
        end = skipDigits(text, start, radix);
        if (end == start || end < text.length()) {
            return null;
        }
        BigInteger magnitude = new BigInteger(text.substring(start).replace("_", ""), radix);
        BigInteger value = negative ? magnitude.negate() : magnitude;
        if (value.bitLength() < Long.SIZE) {
            return value.longValue();
        }
        return value;
    }

    /** The value of a text that is a few digits and nothing else, as most are; otherwise -1. */
    static long plainDigits(String text) {
        long value = text.isEmpty() || text.length() > LONG_DIGITS ? -1 : 0;
        for (int i = 0; i < text.length() && value >= 0; i++) {
            value = Ascii.isDigit(text.charAt(i)) ? value * 10 + text.charAt(i) - '0' : -1;
        }
        return value;
    }
    /** Reads a finite decimal. Returns a Numeric, a Rejection if it is too large, or null if it is malformed. */
    static @Nullable Object readDecimal(String text) {
        int start = skipSign(text, 0);
        if (radix(text, start) != 10) {
            Number integer = readInteger(text);
            return integer == null ? null : checked(new BigDecimal(integer.toString()));
        }
        int point = skipDigits(text, start, 10);
        int end = Ascii.at(text, point) == '.' ? skipDigits(text, point + 1, 10) : point;
        if (point == start && end <= point + 1) {
            return null;
        }
        if (end == text.length() && end - start <= LONG_DIGITS) {
            return compact(text, start, point);
        }
        int exponent = 0;
        if (end < text.length()) {
            int digits = skipSign(text, end + 1);
            if ((text.charAt(end) | 0x20) != 'e'
                    || digits == text.length()
                    || skipDigits(text, digits, 10) < text.length()) {
                return null;
            }
            BigInteger power = new BigInteger(text.substring(end + 1).replace("_", ""));
            if (power.abs().bitLength() > 30) {
                return Numeric.overflow();
            }
            exponent = power.intValue();
        }
        return checked(new BigDecimal(text.substring(0, end).replace("_", "")).scaleByPowerOfTen(exponent));
    }

    private static Numeric compact(String text, int start, int point) {
        long digits = 0;
        int scale = 0;
        for (int i = start; i < text.length(); i++) {
            if (Ascii.isDigit(text.charAt(i))) {
                digits = digits * 10 + (text.charAt(i) - '0');
                scale += i > point ? 1 : 0;
            }
        }
        return Numeric.of(text.charAt(0) == '-' ? -digits : digits, scale);
    }

    private static Object checked(BigDecimal value) {
        return Numeric.fits(value) ? Numeric.of(value) : Numeric.overflow();
    }

    /** The index after the sign at the position, if there is one. */
    public static int skipSign(String text, int position) {
        return Ascii.at(text, position) == '-' || Ascii.at(text, position) == '+' ? position + 1 : position;
    }

    private static int radix(String text, int start) {
        if (Ascii.at(text, start) != '0') {
            return 10;
        }
        return switch (Ascii.at(text, start + 1)) {
            case 'x', 'X' -> 16;
            case 'o', 'O' -> 8;
            case 'b', 'B' -> 2;
            default -> 10;
        };
    }

    /** The index after a run of digits, in which single underscores may stand between two digits. */
    public static int skipDigits(String text, int start, int radix) {
        int end = start;
        while (Ascii.digit(Ascii.at(text, end), radix) >= 0
                || (end > start && Ascii.at(text, end) == '_' && Ascii.digit(Ascii.at(text, end + 1), radix) >= 0)) {
            end++;
        }
        return end;
    }
}
