package io.ingotdb.functions.format;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Zone;
import io.ingotdb.types.datetime.Dates;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.zone.Zones;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields that a text gave for a template, and the moment that they add up to. A field of 0 counts as missing. */
final class ScannedDate {
    private static final int MAX_OFFSET_HOURS = 15;
    private final String text;
    private final Map<DateField, Integer> fields = new EnumMap<>(DateField.class);
    private DateField.@Nullable Group calendar;
    private boolean halfDays;
    private boolean shortYear;
    private int precision = Timestamps.MAX_PRECISION;
    private int offsetSign = 1;
    private @Nullable Zone zone;

    ScannedDate(String text) {
        this.text = text;
    }

    void set(DateField field, int value, DateTemplate.Pattern pattern) {
        if (get(field) != 0 && get(field) != value) {
            throw DateScanner.invalid("conflicting values for \"%s\" field in formatting string", pattern.spelling())
                    .detail("This value contradicts a previous setting for the same field type.");
        }
        fields.put(field, value);
    }

    void setYear(int year, DateTemplate.Pattern pattern) {
        set(DateField.YEAR, year, pattern);
        shortYear = pattern.digits() <= 2;
    }

    void useCalendar(DateField.Group group) {
        if (group != DateField.Group.GREGORIAN && group != DateField.Group.ISO) {
            return;
        }
        if (calendar != null && calendar != group) {
            throw DateScanner.invalid("invalid combination of date conventions")
                    .hint("Do not mix Gregorian and ISO week date conventions in a formatting template.");
        }
        calendar = group;
    }

    void useHalfDays() {
        halfDays = true;
    }

    void roundTo(int digits) {
        precision = digits;
    }

    void useOffsetSign(int sign) {
        offsetSign = sign;
    }

    void useZone(Zone named) {
        zone = named;
    }

    private int get(DateField field) {
        return fields.getOrDefault(field, 0);
    }

    private long orElse(DateField field, long otherwise) {
        return get(field) != 0 ? get(field) : otherwise;
    }
    /** The date. The fields that it leaves out must be valid too. */
    int date() {
        time();
        zone(Zone.UTC);
        long days = days();
        if (!Dates.inRange(days)) {
            throw new SqlException(SqlState.DATETIME_FIELD_OVERFLOW, "date out of range: \"%s\"", text);
        }
        return (int) days;
    }

    long instant(Zone fallback) {
        long time = time();
        return Timestamps.round(
                Timestamps.checked(Timestamps.toInstant(Timestamps.combine(days(), time), zone(fallback))), precision);
    }

    long roundedTime() {
        return Timestamps.round(time(), precision);
    }

    Zone zone(Zone fallback) {
        if (!fields.containsKey(DateField.OFFSET_HOUR) && !fields.containsKey(DateField.OFFSET_MINUTE)) {
            return zone == null ? fallback : zone;
        }
        int hours = get(DateField.OFFSET_HOUR);
        int minutes = get(DateField.OFFSET_MINUTE);
        if (hours < 0 || hours > MAX_OFFSET_HOURS || minutes < 0 || minutes > 59) {
            throw new SqlException(
                    SqlState.INVALID_TIME_ZONE_DISPLACEMENT_VALUE, "time zone displacement out of range: \"%s\"", text);
        }
        return Zones.ofOffset(offsetSign * (hours * 60 + minutes) * 60);
    }

    private long time() {
        int ofDay = get(DateField.SECOND_OF_DAY);
        long hour = orElse(DateField.HOUR, ofDay / 3600);
        if (halfDays) {
            if (hour < 1 || hour > 12) {
                throw DateScanner.invalid("hour \"%d\" is invalid for the 12-hour clock", hour)
                        .hint("Use the 24-hour clock, or give an hour between 1 and 12.");
            }
            hour = hour % 12 + 12L * get(DateField.MERIDIEM);
        }
        long micros = get(DateField.MILLISECOND) * 1000L + get(DateField.MICROSECOND);
        return within(hour, 0, 23) * Timestamps.HOUR
                + within(orElse(DateField.MINUTE, ofDay / 60 % 60), 0, 59) * Timestamps.MINUTE
                + within(orElse(DateField.SECOND, ofDay % 60), 0, 59) * Timestamps.SECOND
                + within(micros, 0, Timestamps.SECOND - 1);
    }
    /** The year, where 0 is 1 BC. A century only counts if the year has no digits of its own for it. */
    private long year() {
        long sign = get(DateField.ERA) == 1 ? -1 : 1;
        long century = get(DateField.CENTURY);
        long year = get(DateField.YEAR);
        if (century != 0 && (year == 0 || shortYear)) {
            long inCentury;
            if (year == 0) {
                inCentury = sign * century > 0 ? 1 : 100;
            } else if (year % 100 == 0) {
                inCentury = 100;
            } else {
                inCentury = year % 100;
            }
            year = Long.signum(century) * ((Math.abs(century) - 1) * 100 + inCentury);
        }
        return within(sign * year < 0 ? sign * year + 1 : sign * year, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }
    /** Starts from the coarsest way to name a day, and lets the finer fields override it. */
    private long days() {
        boolean iso = calendar == DateField.Group.ISO;
        long week = get(DateField.WEEK);
        Day day = get(DateField.JULIAN) != 0
                ? Day.of((long) get(DateField.JULIAN) - Dates.JULIAN_EPOCH)
                : new Day(year(), 1, 1);
        if (iso && week != 0) {
            int weekday = get(DateField.DAY_OF_WEEK);
            int sinceMonday = weekday == 0 ? 0 : (weekday + 5) % 7;
            day = dayAt(firstIsoMonday(day.year) + (week - 1) * 7 + sinceMonday);
        }
        long weekOfMonth = get(DateField.WEEK_OF_MONTH);
        day = new Day(
                day.year,
                orElse(DateField.MONTH, day.month),
                weekOfMonth != 0 ? weekOfMonth * 7 - 6 : orElse(DateField.DAY, day.day));
        long ofYear = !iso && week != 0 ? week * 7 - 6 : get(DateField.DAY_OF_YEAR);
        if (ofYear != 0 && (day.month <= 1 || day.day <= 1)) {
            day = withDayOfYear(day, ofYear, iso);
        }
        int month = (int) within(day.month, 1, 12);
        boolean hasYear = get(DateField.YEAR) != 0 || get(DateField.CENTURY) != 0 || get(DateField.JULIAN) != 0;
        return Dates.days(day.year, month, (int) within(day.day, 1, hasYear ? Dates.daysInMonth(day.year, month) : 31));
    }

    private Day withDayOfYear(Day known, long ofYear, boolean iso) {
        if (known.year == 0 && get(DateField.ERA) == 0) {
            throw DateScanner.invalid("cannot calculate day of year without year information");
        }
        if (iso) {
            return dayAt(firstIsoMonday(known.year) + ofYear - 1);
        }
        long eve = Dates.days(known.year, 1, 0);
        Day counted = dayAt(eve + within(ofYear, 1, Dates.days(known.year, 12, 31) - eve));
        return new Day(
                known.year, known.month <= 1 ? counted.month : known.month, known.day <= 1 ? counted.day : known.day);
    }

    private static long firstIsoMonday(long year) {
        long inFirstWeek = Dates.days(year, 1, 4);
        return inFirstWeek - (Dates.dayOfWeek(inFirstWeek) + 6) % 7;
    }

    private Day dayAt(long days) {
        return Day.of(within(days, Integer.MIN_VALUE, Integer.MAX_VALUE));
    }

    private long within(long value, long least, long greatest) {
        if (value < least || value > greatest) {
            throw new SqlException(
                    SqlState.DATETIME_FIELD_OVERFLOW, "date/time field value out of range: \"%s\"", text);
        }
        return value;
    }

    private record Day(long year, long month, long day) {
        static Day of(long days) {
            LocalDate date = Dates.toLocalDate(days);
            return new Day(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
        }
    }
}
