package io.ingotdb.functions.untidy;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.Zone;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.number.Numeric;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds all that one value could be. The answer is a set of bits: one for each {@link ValueKind} under each of its conventions,
 * one for each pair of conventions that read it differently, and a few remarks.
 */
public final class Readings {
    private static final int SLOTS = 3;
    private static final int FIRST_PAIR = ValueKind.values().length * SLOTS;

    /** Blank, or a spelling of nothing. */
    static final long NOTHING = 1L << (FIRST_PAIR + SLOTS);

    /** Digits that a number would not keep, as those of a postcode or a telephone number. */
    static final long IDENTIFIER = NOTHING << 1;

    /** A number that a cast reads only with a FORMAT. */
    static final long FORMATTED = NOTHING << 2;

    static final long GROUPED_BY_SPACE = NOTHING << 3;
    static final long GROUPED_BY_APOSTROPHE = NOTHING << 4;

    private static final List<String> SPELLINGS_OF_NOTHING = List.of("", "-", "NA", "N/A", "#N/A", "NULL");
    private static final Set<String> TRUTHS = Set.of("true", "false", "t", "f", "yes", "no", "y", "n", "on", "off");
    private static final int LONGEST_WORD = 5;
    private static final int SHORTEST_TELEPHONE_NUMBER = 8;
    private static final int UUID_LENGTH = 36;

    final DateForms forms = new DateForms();

    Readings() {}

    /** Whether a value without blanks around it stands for NULL in a column that is not text. */
    public static boolean isNothing(String text) {
        if (text.length() >= LONGEST_WORD || Ascii.isDigit(Ascii.at(text, 0))) {
            return false;
        }
        return Lists.any(SPELLINGS_OF_NOTHING, text::equalsIgnoreCase);
    }

    @SuppressWarnings("EnumOrdinal") // The bits are never stored.
    static long fits(ValueKind kind, int slot) {
        return 1L << (kind.ordinal() * SLOTS + slot);
    }

    static long differs(Convention first, Convention second) {
        return 1L << (FIRST_PAIR + first.slot + second.slot - 1);
    }

    /** The text has no blanks around it. */
    long of(String text) {
        if (isNothing(text)) {
            return NOTHING;
        }
        // A column mostly goes on as it began, and nothing is both a number and a date.
        boolean datesFirst = !forms.known().isEmpty();
        long found = datesFirst ? asMoment(text) : asNumber(text);
        if (found == 0) {
            found = datesFirst ? asNumber(text) : asMoment(text);
        }
        return fits(ValueKind.TEXT, 0) | (found == 0 ? asOther(text) : found);
    }

    private static long asNumber(String text) {
        if (Ascii.isLetter(text.charAt(0))) {
            return 0;
        }
        Numeric withPoint = NumberPattern.with(Convention.DECIMAL_POINT).read(text);
        Numeric withComma = NumberPattern.hasMark(text)
                ? NumberPattern.with(Convention.DECIMAL_COMMA).read(text)
                : withPoint;
        if (withPoint == null && withComma == null) {
            return 0;
        }
        long found = asNumber(withPoint, Convention.DECIMAL_POINT)
                | asNumber(withComma, Convention.DECIMAL_COMMA)
                | remarks(text);
        if (withPoint != null && withComma != null && withPoint.compareTo(withComma) != 0) {
            found |= differs(Convention.DECIMAL_POINT, Convention.DECIMAL_COMMA);
        }
        return found;
    }

    private static long asNumber(@Nullable Numeric number, Convention mark) {
        if (number == null) {
            return 0;
        }
        long found = fits(ValueKind.ANY_NUMBER, mark.slot) | fits(ValueKind.NUMERIC, mark.slot);
        if (number.scale() > 0) {
            return number.compareTo(number.truncate(0)) == 0 ? found | fits(ValueKind.WHOLE_NUMBER, mark.slot) : found;
        }
        found |= fits(ValueKind.WHOLE_NUMBER, mark.slot);
        if (number.isCompact() || number.toBigDecimal().toBigInteger().bitLength() < Long.SIZE) {
            found |= fits(ValueKind.BIGINT, mark.slot);
        }
        if (number.isCompact() && number.unscaled() == (int) number.unscaled()) {
            found |= fits(ValueKind.INTEGER, mark.slot);
        }
        return found;
    }

    private static long remarks(String number) {
        char first = number.charAt(0);
        int wholeEnd = Ascii.skipDigits(number, first == '-' || first == '+' ? 1 : 0);
        boolean onlyDigits = wholeEnd == number.length();
        long found = 0;
        if ((first == '0' && wholeEnd > 1) || (first == '+' && onlyDigits && wholeEnd > SHORTEST_TELEPHONE_NUMBER)) {
            found |= IDENTIFIER;
        }
        if (onlyDigits) {
            return wholeEnd == 1 && first <= '1' ? fits(ValueKind.BOOLEAN, 1) : found;
        } else if (number.charAt(wholeEnd) == '.' && Ascii.skipDigits(number, wholeEnd + 1) == number.length()) {
            return found;
        }
        return found
                | FORMATTED
                | switch (NumberPattern.rareGroupMark(number)) {
                    case ' ' -> GROUPED_BY_SPACE;
                    case '\'' -> GROUPED_BY_APOSTROPHE;
                    default -> 0;
                };
    }

    private long asMoment(String text) {
        DateForms.Match match = forms.match(text, Types.TIMESTAMP, Zone.UTC);
        if (match == null) {
            return 0;
        }
        DateForms.Form form = match.form();
        if (form.kind() == ValueKind.TIME) {
            return match.first() instanceof Long ? fits(ValueKind.TIME, 0) : 0;
        }
        Object dayFirst = match.first();
        Object monthFirst =
                form.dependsOnOrder() ? form.read(text, Convention.MDY, Types.TIMESTAMP, Zone.UTC) : dayFirst;
        Object yearFirst =
                form.dependsOnOrder() ? form.read(text, Convention.YMD, Types.TIMESTAMP, Zone.UTC) : dayFirst;
        return asMoment(dayFirst, form, Convention.DMY)
                | asMoment(monthFirst, form, Convention.MDY)
                | asMoment(yearFirst, form, Convention.YMD)
                | (differ(dayFirst, monthFirst) ? differs(Convention.DMY, Convention.MDY) : 0)
                | (differ(dayFirst, yearFirst) ? differs(Convention.DMY, Convention.YMD) : 0)
                | (differ(monthFirst, yearFirst) ? differs(Convention.MDY, Convention.YMD) : 0);
    }

    private static long asMoment(@Nullable Object value, DateForms.Form form, Convention order) {
        if (!(value instanceof Long)) {
            return 0;
        }
        long found = fits(ValueKind.TIMESTAMPTZ, order.slot);
        if (form.kind() != ValueKind.TIMESTAMPTZ) {
            found |= fits(ValueKind.TIMESTAMP, order.slot);
        }
        return form.kind() == ValueKind.DATE ? found | fits(ValueKind.DATE, order.slot) : found;
    }

    private static boolean differ(@Nullable Object first, @Nullable Object second) {
        return first instanceof Long && second instanceof Long && !first.equals(second);
    }

    private static long asOther(String text) {
        if (text.length() <= LONGEST_WORD && TRUTHS.contains(text.toLowerCase(Locale.ROOT))) {
            return fits(ValueKind.BOOLEAN, 0);
        } else if (text.charAt(0) == '{' || text.charAt(0) == '[') {
            return ifReadable(text, ValueKind.JSONB);
        }
        return text.length() == UUID_LENGTH ? ifReadable(text, ValueKind.UUID) : 0;
    }

    private static long ifReadable(String text, ValueKind kind) {
        return kind.type().read(text, PlainEnvironment.INSTANCE) instanceof Rejection ? 0 : fits(kind, 0);
    }
}
