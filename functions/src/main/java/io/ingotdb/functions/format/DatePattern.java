package io.ingotdb.functions.format;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.Zone;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.datetime.Dates;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.zone.Zones;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A template of {@code to_char}, as the FORMAT of a cast means it: it must fit the whole text, separators included, and YYYY takes
 * four digits. The fields that files have are read without an exception, so that a column of misfits is as fast as any. A template
 * with a rarer field is left to {@link DateScanner}.
 */
public final class DatePattern {
    private static final Set<DateField> COMMON = EnumSet.of(
            DateField.YEAR,
            DateField.MONTH,
            DateField.MONTH_NAME,
            DateField.SHORT_MONTH_NAME,
            DateField.DAY,
            DateField.HOUR,
            DateField.HOUR_OF_HALF_DAY,
            DateField.MINUTE,
            DateField.SECOND,
            DateField.MILLISECOND,
            DateField.MICROSECOND,
            DateField.FRACTION,
            DateField.MERIDIEM,
            DateField.OFFSET);
    private static final int FRACTION_DIGITS = 9;
    private static final int LARGEST_OFFSET_HOUR = 15;
    private static final int FIRST_SHORT_YEAR = 1970;

    private final String spelling;
    private final DateTemplate template;
    private final DateTemplate.Item[] items;
    private final boolean isCommon;

    public DatePattern(String spelling) {
        this.spelling = spelling;
        template = new DateTemplate(DateTemplate.parse(spelling, false).items(), true);
        items = template.items().toArray(DateTemplate.Item[]::new);
        isCommon = Lists.all(template.items(), DatePattern::isCommon);
    }

    private static boolean isCommon(DateTemplate.Item item) {
        return !(item instanceof DateTemplate.Pattern part)
                || (COMMON.contains(part.field())
                        && part.ordinal().isEmpty()
                        && !part.spelling().contains(".")
                        && (part.field() != DateField.YEAR || part.digits() % 2 == 0));
    }

    public String spelling() {
        return spelling;
    }

    /** Whether it has the fields without which a value of the type would be made up. */
    public boolean suffices(SqlType type) {
        if (type.equals(Types.TIME) || type.equals(Types.TIMETZ)) {
            return template.has(DateField.Group.CLOCK);
        }
        return template.has(DateField.Group.GREGORIAN)
                || template.has(DateField.Group.DATE)
                || template.has(DateField.Group.ISO);
    }

    /** A finite timestamp as text. With a zone it is an instant, and is shown in that zone. */
    public String write(long timestamp, @Nullable Zone zone) {
        return DateWriter.of(timestamp, zone).write(template);
    }

    /**
     * Reads a date, a time or a timestamp. An offset in the text is converted to the zone for a type that has none.
     *
     * @return null if the text has another shape, and a {@link Rejection} if a field is out of range
     */
    public @Nullable Object read(String text, SqlType type, Zone zone) {
        if (!isCommon) {
            return readRare(text, type, zone);
        }
        Fields fields = new Fields(text);
        for (int i = 0; i < items.length; i++) {
            boolean matches = items[i] instanceof DateTemplate.Pattern part
                    ? fields.read(part, isDigitAt(i + 1))
                    : fields.skip(((DateTemplate.Literal) items[i]).character());
            if (!matches) {
                return null;
            }
        }
        if (Ascii.skipSpaces(text, fields.at) < text.length()) {
            return null;
        } else if (!fields.inRange()) {
            return Rejection.of(SqlState.DATETIME_FIELD_OVERFLOW, "date/time field value out of range: \"%s\"", text);
        }
        return value(Dates.days(fields.year, fields.month, fields.day), fields.time(), fields.offset, type, zone);
    }

    private boolean isDigitAt(int index) {
        return index < items.length && items[index] instanceof DateTemplate.Pattern part && part.field().digits > 0;
    }

    private @Nullable Object readRare(String text, SqlType type, Zone zone) {
        try {
            ScannedDate found = new DateScanner(template, text.strip(), zone).scan();
            return value(
                    found.date(),
                    found.roundedTime(),
                    template.has(DateField.Group.ZONE) ? found.zone(zone) : null,
                    type,
                    zone);
        } catch (SqlException e) {
            return e.is(SqlState.INVALID_DATETIME_FORMAT) ? null : Rejection.of(e);
        }
    }

    private static Object value(long days, long time, @Nullable Zone written, SqlType type, Zone session) {
        if (type.equals(Types.DATE)) {
            return (int) days;
        } else if (type.equals(Types.TIME)) {
            return time;
        }
        long local = Timestamps.combine(days, time);
        if (written == null && type.equals(Types.TIMESTAMP)) {
            return local;
        }
        long instant = Timestamps.toInstant(local, written == null ? session : written);
        return type.equals(Types.TIMESTAMP) ? Timestamps.toLocal(instant, session) : instant;
    }

    /** A place in the text, and the fields up to it. Each method that reads returns whether the text had what it expected. */
    private static final class Fields {
        private final String text;
        private int at;
        private int year;
        private boolean hasYear;
        private int month = 1;
        private int day = 1;
        private int hour;
        private int minute;
        private int second;
        private long micros;
        private boolean halfDays;
        private boolean afternoon;
        private @Nullable Zone offset;

        Fields(String text) {
            this.text = text;
            at = Ascii.skipSpaces(text, 0);
        }

        boolean skip(int character) {
            if (at == text.length() || text.codePointAt(at) != character) {
                return false;
            }
            at = character == ' ' ? Ascii.skipSpaces(text, at) : at + Character.charCount(character);
            return true;
        }

        /** A day, month or hour may lack its leading zero, unless digits follow it. */
        boolean read(DateTemplate.Pattern part, boolean digitFollows) {
            int least = digitFollows ? 2 : 1;
            return switch (part.field()) {
                case YEAR -> readYear(part.digits());
                case MONTH -> (month = number(least, 2)) >= 0;
                case MONTH_NAME -> readMonthName(Integer.MAX_VALUE);
                case SHORT_MONTH_NAME -> readMonthName(3);
                case DAY -> (day = number(least, 2)) >= 0;
                case HOUR, HOUR_OF_HALF_DAY -> {
                    halfDays |= part.field() == DateField.HOUR_OF_HALF_DAY;
                    yield (hour = number(least, 2)) >= 0;
                }
                case MINUTE -> (minute = number(2, 2)) >= 0;
                case SECOND -> (second = number(2, 2)) >= 0;
                case MERIDIEM -> {
                    halfDays = true;
                    afternoon = word("pm", 2);
                    yield afternoon || word("am", 2);
                }
                case OFFSET -> readOffset();
                default -> readFraction();
            };
        }

        private boolean readYear(int digits) {
            int written = number(digits, digits);
            year = digits == 2 ? FIRST_SHORT_YEAR + Math.floorMod(written - FIRST_SHORT_YEAR, 100) : written;
            hasYear = true;
            return written >= 0;
        }

        private boolean readMonthName(int letters) {
            for (month = 1; month <= Dates.MONTH_NAMES.size(); month++) {
                if (word(Dates.MONTH_NAMES.get(month - 1), letters)) {
                    return true;
                }
            }
            return false;
        }

        private boolean readFraction() {
            int start = at;
            long nanos = number(1, FRACTION_DIGITS);
            for (int digits = at - start; digits < FRACTION_DIGITS; digits++) {
                nanos *= 10;
            }
            micros = Math.round(nanos / 1000.0);
            return nanos >= 0;
        }

        private boolean readOffset() {
            if (word("z", 1) || word("utc", 3)) {
                offset = Zone.UTC;
                return true;
            }
            boolean west = skip('-');
            int hours = west || skip('+') ? number(2, 2) : -1;
            int minutes = skip(':') || Ascii.isDigit(Ascii.at(text, at)) ? number(2, 2) : 0;
            if (hours < 0 || hours > LARGEST_OFFSET_HOUR || minutes < 0 || minutes > 59) {
                return false;
            }
            int seconds = (hours * 60 + minutes) * 60;
            offset = Zones.ofOffset(west ? -seconds : seconds);
            return true;
        }

        private boolean word(String word, int letters) {
            int length = Math.min(letters, word.length());
            boolean found = text.regionMatches(true, at, word, 0, length);
            at += found ? length : 0;
            return found;
        }

        /** Negative if there are too few digits. */
        private int number(int least, int most) {
            int start = at;
            int value = 0;
            while (at - start < most && Ascii.isDigit(Ascii.at(text, at))) {
                value = value * 10 + text.charAt(at++) - '0';
            }
            return at - start < least ? -1 : value;
        }

        boolean inRange() {
            boolean validDate = (year > 0 || !hasYear)
                    && month >= 1
                    && month <= 12
                    && day >= 1
                    && day <= Dates.daysInMonth(year, month);
            boolean validHour = halfDays ? hour >= 1 && hour <= 12 : hour <= 23;
            return validDate && validHour && minute <= 59 && second <= 59;
        }

        long time() {
            int hours = halfDays ? hour % 12 : hour;
            return (afternoon ? hours + 12 : hours) * Timestamps.HOUR
                    + minute * Timestamps.MINUTE
                    + second * Timestamps.SECOND
                    + micros;
        }
    }
}
