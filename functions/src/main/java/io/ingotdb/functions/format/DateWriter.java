package io.ingotdb.functions.format;

import io.ingotdb.functions.format.DateTemplate.Pattern;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Zone;
import io.ingotdb.types.datetime.Dates;
import io.ingotdb.types.datetime.Interval;
import io.ingotdb.types.datetime.Timestamps;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes a moment or an interval by a template. The fields of an interval may be negative, or beyond their usual range.
 *
 * @param time microseconds from midnight
 * @param offset seconds east of Greenwich */
record DateWriter(int year, int month, int day, long time, int offset, String zoneName, boolean isInterval) {
    private static final int LONGEST_NAME = 9;
    /** With a zone, the timestamp is an instant and is shown in that zone. */
    static DateWriter of(long timestamp, @Nullable Zone zone) {
        int offset = zone == null ? 0 : Timestamps.offset(timestamp, zone);
        long local = timestamp + offset * Timestamps.SECOND;
        LocalDate date = Dates.toLocalDate(Timestamps.date(local));
        String zoneName = zone == null ? "" : zone.abbreviationAt(Math.floorDiv(timestamp, Timestamps.SECOND));
        return new DateWriter(
                date.getYear(),
                date.getMonthValue(),
                date.getDayOfMonth(),
                Timestamps.timeOfDay(local),
                offset,
                zoneName,
                false);
    }

    static DateWriter of(Interval interval) {
        return new DateWriter(
                interval.months() / 12, interval.months() % 12, interval.days(), interval.micros(), 0, "", true);
    }

    String write(DateTemplate template) {
        StringBuilder out = new StringBuilder();
        for (DateTemplate.Item item : template.items()) {
            if (item instanceof DateTemplate.Literal literal) {
                out.appendCodePoint(literal.character());
            } else if (item instanceof Pattern pattern && pattern.field() != DateField.FIXED) {
                out.append(write(pattern));
            }
        }
        return out.toString();
    }

    private String write(Pattern pattern) {
        if (isInterval && needsCalendar(pattern.field())) {
            throw new SqlException(
                            SqlState.INVALID_DATETIME_FORMAT, "invalid format specification for an interval value")
                    .hint("Intervals are not tied to specific calendar dates.");
        }
        if (pattern.field().digits == 0 || pattern.field().group == DateField.Group.ZONE) {
            return word(pattern);
        }
        String number = number(pattern);
        return pattern.ordinal().isEmpty() || number.isEmpty()
                ? number
                : number + TemplateText.ordinalSuffix(number, pattern.ordinal().equals("TH"));
    }

    private static boolean needsCalendar(DateField field) {
        return switch (field) {
            case ERA, MONTH_NAME, SHORT_MONTH_NAME, DAY_NAME, SHORT_DAY_NAME, DAY_OF_WEEK, ISO_DAY_OF_WEEK -> true;
            default -> field.group == DateField.Group.ZONE;
        };
    }

    private String word(Pattern pattern) {
        int nameWidth = pattern.fillMode() || pattern.translated() ? 0 : LONGEST_NAME;
        String sign = offset < 0 ? "-" : "+";
        int offsetMinutes = Math.abs(offset) / 60 % 60;
        return switch (pattern.field()) {
            case MERIDIEM -> initials(time / Timestamps.HOUR % 24 >= 12 ? "PM" : "AM", pattern);
            case ERA -> initials(year <= 0 ? "BC" : "AD", pattern);
            case MONTH_NAME -> name(Dates.MONTH_NAMES.get(month - 1), nameWidth, pattern);
            case SHORT_MONTH_NAME -> name(Dates.MONTH_NAMES.get(month - 1).substring(0, 3), 0, pattern);
            case DAY_NAME -> name(Dates.DAY_NAMES.get(Dates.dayOfWeek(days())), nameWidth, pattern);
            case SHORT_DAY_NAME ->
                name(Dates.DAY_NAMES.get(Dates.dayOfWeek(days())).substring(0, 3), 0, pattern);
            case ROMAN_MONTH ->
                year == 0 && month == 0
                        ? ""
                        : name(RomanNumerals.write(monthOfYear(year, month)), pattern.fillMode() ? 0 : 4, pattern);
            case ZONE_NAME -> pattern.spelling().equals("tz") ? zoneName.toLowerCase(Locale.ROOT) : zoneName;
            case OFFSET_HOUR -> sign + padded(Math.abs(offset) / 3600, 2);
            case OFFSET_MINUTE -> padded(offsetMinutes, 2);
            case OFFSET ->
                sign
                        + padded(Math.abs(offset) / 3600, pattern.fillMode() ? 0 : 2)
                        + (offset % 3600 == 0 ? "" : ":" + padded(offsetMinutes, 2));
            default -> throw new IllegalArgumentException(pattern.spelling());
        };
    }

    private static String initials(String letters, Pattern pattern) {
        return name(
                pattern.spelling().contains(".") ? letters.charAt(0) + "." + letters.charAt(1) + "." : letters,
                0,
                pattern);
    }
    /** A name in the case of its pattern. */
    private static String name(String capitalized, int width, Pattern pattern) {
        String spelling = pattern.spelling();
        String name;
        if (Character.isLowerCase(spelling.charAt(0))) {
            name = capitalized.toLowerCase(Locale.ROOT);
        } else if (Character.isLowerCase(spelling.charAt(1))) {
            name = capitalized;
        } else {
            name = capitalized.toUpperCase(Locale.ROOT);
        }
        return name + " ".repeat(Math.max(0, width - name.length()));
    }

    private String number(Pattern pattern) {
        int width = pattern.fillMode() ? 0 : pattern.digits();
        long hour = time / Timestamps.HOUR;
        return switch (pattern.field()) {
            case HOUR -> signed(hour, width);
            case HOUR_OF_HALF_DAY -> padded(hour % 12 == 0 ? 12 : hour % 12, hour < 0 && width > 0 ? width + 1 : width);
            case MINUTE -> signed(time / Timestamps.MINUTE % 60, width);
            case SECOND -> signed(time / Timestamps.SECOND % 60, width);
            case SECOND_OF_DAY -> Long.toString(time / Timestamps.SECOND);
            case MILLISECOND, MICROSECOND, FRACTION ->
                padded(time % Timestamps.SECOND / powerOfTen(6 - pattern.digits()), pattern.digits());
            case YEAR -> lastDigits(year, pattern.digits(), width);
            case ISO_YEAR ->
                lastDigits(Dates.toLocalDate(days()).get(IsoFields.WEEK_BASED_YEAR), pattern.digits(), width);
            case YEAR_WITH_COMMA -> inEra(year) / 1000 + "," + padded(inEra(year) % 1000, 3);
            case CENTURY -> signed(isInterval ? year / 100 : Dates.ordinalPeriod(year, 100), width);
            case QUARTER -> month == 0 ? "" : Integer.toString((month - 1) / 3 + 1);
            case MONTH -> signed(month, width);
            case WEEK -> padded((dayOfYear() - 1) / 7 + 1, width);
            case ISO_WEEK -> padded(isoWeek(), width);
            case WEEK_OF_MONTH -> Integer.toString((day - 1) / 7 + 1);
            case DAY -> padded(day, width);
            case DAY_OF_YEAR -> padded(dayOfYear(), width);
            case ISO_DAY_OF_YEAR -> padded((isoWeek() - 1L) * 7 + isoDayOfWeek(), width);
            case DAY_OF_WEEK -> Integer.toString(Dates.dayOfWeek(days()) + 1);
            case ISO_DAY_OF_WEEK -> Integer.toString(isoDayOfWeek());
            case JULIAN -> Long.toString(days() + Dates.JULIAN_EPOCH);
            default -> throw new IllegalArgumentException(pattern.spelling());
        };
    }

    private String lastDigits(int astronomicalYear, int digits, int width) {
        int whole = inEra(astronomicalYear);
        return padded(digits == 4 ? whole : whole % powerOfTen(digits), whole < 0 && width > 1 ? width + 1 : width);
    }

    private int inEra(int astronomicalYear) {
        return isInterval || astronomicalYear > 0 ? astronomicalYear : 1 - astronomicalYear;
    }

    private long days() {
        return Dates.days((long) year + Math.floorDiv(month - 1, 12), Math.floorMod(month - 1, 12) + 1, 1) + day - 1;
    }

    private long dayOfYear() {
        return isInterval ? (year * 12L + month) * Interval.DAYS_PER_MONTH + day : days() - Dates.days(year, 1, 0);
    }

    private int isoWeek() {
        return Dates.toLocalDate(days()).get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
    }

    private int isoDayOfWeek() {
        return Dates.toLocalDate(days()).getDayOfWeek().getValue();
    }

    private static long powerOfTen(int exponent) {
        return (long) Math.pow(10, exponent);
    }
    /** Pads the digits to the width. A sign comes on top of it. */
    private static String signed(long value, int width) {
        return padded(value, value < 0 ? width + 1 : width);
    }

    private static String padded(long value, int width) {
        String sign = value < 0 ? "-" : "";
        String digits = Long.toString(Math.abs(value));
        return sign + "0".repeat(Math.max(0, width - sign.length() - digits.length())) + digits;
    }

    /** An interval may have a negative month, or whole years. */
    private static int monthOfYear(long year, int month) {
        if (month == 0) {
            return year > 0 ? 12 : 1;
        }
        return month > 0 ? month : 13 + month;
    }
}
