package io.ingotdb.functions.untidy;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.number.Numeric;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How numbers are written: a decimal mark, and the marks that may stand between groups of three digits. A number may also have a
 * currency sign at either end, and its minus sign behind it or as an accountant's parentheses.
 */
public final class NumberPattern {
    private static final String SPACES = " \u00a0\u202f\u2009";
    private static final String APOSTROPHES = "'\u2019";
    private static final String MINUS_SIGNS = "-\u2212\u2013";
    private static final Pattern SAMPLE = Pattern.compile("\\d+(?:([.,' \u00a0\u202f\u2019])\\d{3})?([.,])\\d+");
    private static final int GROUP = 3;
    private static final int LONG_DIGITS = 18;

    private static final NumberPattern ANY_WITH_POINT = new NumberPattern('.', "," + SPACES + APOSTROPHES);
    private static final NumberPattern ANY_WITH_COMMA = new NumberPattern(',', "." + SPACES + APOSTROPHES);

    private final char decimalMark;
    private final String groupMarks;

    private NumberPattern(char decimalMark, String groupMarks) {
        this.decimalMark = decimalMark;
        this.groupMarks = groupMarks;
    }

    /** The pattern that a sample such as {@code 1.234,5} shows. */
    static NumberPattern of(String sample) {
        Matcher marks = SAMPLE.matcher(sample);
        if (!marks.matches() || marks.group(2).equals(marks.group(1))) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid format for a number: \"%s\"", sample)
                    .hint("Give a sample of the marks, such as '1.234,5' or '1,234.5'.");
        }
        String group = Objects.requireNonNullElse(marks.group(1), "");
        for (String alike : List.of(SPACES, APOSTROPHES)) {
            if (!group.isEmpty() && alike.contains(group)) {
                group = alike;
            }
        }
        return new NumberPattern(marks.group(2).charAt(0), group);
    }

    /** The pattern with a decimal mark and any of the group marks that go with it. */
    public static NumberPattern with(Convention decimalMark) {
        return decimalMark == Convention.DECIMAL_COMMA ? ANY_WITH_COMMA : ANY_WITH_POINT;
    }

    /** The first space or apostrophe between two digits, in its plain form; 0 if there is none. */
    static char rareGroupMark(String text) {
        for (int i = 1; i + 1 < text.length(); i++) {
            char mark = text.charAt(i);
            if (!Ascii.isDigit(mark) && Ascii.isDigit(text.charAt(i - 1)) && Ascii.isDigit(text.charAt(i + 1))) {
                if (SPACES.indexOf(mark) >= 0) {
                    return ' ';
                } else if (APOSTROPHES.indexOf(mark) >= 0) {
                    return '\'';
                }
            }
        }
        return 0;
    }

    /** Whether the decimal mark could matter to a text. */
    public static boolean hasMark(String text) {
        return text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
    }

    /** Null if the text is no number of this pattern. */
    public @Nullable Numeric read(String text) {
        int start = 0;
        while (start < text.length() && !isDigitOrMark(text.charAt(start))) {
            start++;
        }
        int end = text.length();
        while (end > start && !isDigitOrMark(text.charAt(end - 1))) {
            end--;
        }
        int sign = end - start == text.length() ? 1 : signOf(text, start, end);
        Numeric size = sign == 0 ? null : unsigned(text, start, end);
        return size != null && sign < 0 ? size.negate() : size;
    }

    private boolean isDigitOrMark(char character) {
        return Ascii.isDigit(character) || character == decimalMark;
    }

    /** The sign that the text around the digits gives, or 0 if it holds anything but one sign and one currency. */
    private static int signOf(String text, int start, int end) {
        int signs = 0;
        int currencies = 0;
        int unclosed = 0;
        boolean negative = false;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            boolean before = i < start;
            if ((!before && i < end) || Ascii.isSpace(character) || SPACES.indexOf(character) >= 0) {
                continue;
            }
            if (MINUS_SIGNS.indexOf(character) >= 0 || (before && (character == '+' || character == '('))) {
                signs++;
                negative = character != '+';
                unclosed += character == '(' ? 1 : 0;
            } else if (!before && character == ')') {
                unclosed--;
            } else if (Character.getType(character) == Character.CURRENCY_SYMBOL) {
                currencies++;
            } else {
                return 0;
            }
        }
        if (signs > 1 || currencies > 1 || unclosed != 0) {
            return 0;
        }
        return negative ? -1 : 1;
    }

    private @Nullable Numeric unsigned(String text, int start, int end) {
        int wholeEnd = endOfWholePart(text, start, end);
        if (wholeEnd < 0) {
            return null;
        }
        boolean hasFraction = wholeEnd < end && text.charAt(wholeEnd) == decimalMark;
        int digitsEnd = hasFraction ? Ascii.skipDigits(text, wholeEnd + 1) : wholeEnd;
        int scale = hasFraction ? digitsEnd - wholeEnd - 1 : 0;
        if (wholeEnd == start && scale == 0) {
            return null;
        } else if (digitsEnd < end || end - start > LONG_DIGITS) {
            return large(text, start, wholeEnd, end);
        }
        long unscaled = 0;
        for (int i = start; i < end; i++) {
            if (Ascii.isDigit(text.charAt(i))) {
                unscaled = unscaled * 10 + text.charAt(i) - '0';
            }
        }
        return Numeric.of(unscaled, scale);
    }

    /** Negative if a group mark is out of its place. */
    private int endOfWholePart(String text, int start, int end) {
        int at = Ascii.skipDigits(text, start);
        if (at == end || groupMarks.indexOf(text.charAt(at)) < 0) {
            return at;
        } else if (at == start || at - start > GROUP || text.charAt(start) == '0') {
            return -1;
        }
        char mark = text.charAt(at);
        while (at < end && text.charAt(at) == mark) {
            if (Ascii.skipDigits(text, at + 1) != at + 1 + GROUP) {
                return -1;
            }
            at += 1 + GROUP;
        }
        return at;
    }

    /** A number with many digits or with an exponent. */
    private @Nullable Numeric large(String text, int start, int wholeEnd, int end) {
        StringBuilder plain = new StringBuilder();
        for (int i = start; i < end; i++) {
            char character = text.charAt(i);
            if (character == decimalMark) {
                plain.append('.');
            } else if (Ascii.isDigit(character) || (i >= wholeEnd && "eE+-".indexOf(character) >= 0)) {
                plain.append(character);
            } else if (i >= wholeEnd) {
                return null;
            }
        }
        return Types.NUMERIC.read(plain.toString(), PlainEnvironment.INSTANCE) instanceof Numeric number
                ? number
                : null;
    }

    String write(Numeric number) {
        if (!number.isFinite()) {
            return number.toString();
        }
        StringBuilder text = new StringBuilder(number.abs().toString().replace('.', decimalMark));
        for (int at = Ascii.skipDigits(text.toString(), 0) - GROUP; at > 0 && !groupMarks.isEmpty(); at -= GROUP) {
            text.insert(at, groupMarks.charAt(0));
        }
        return number.signum() < 0 ? "-" + text : text.toString();
    }
}
