package io.ingotdb.types.datetime;

import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Zone;
import java.time.LocalDate;
import java.util.List;

/** Values of {@code date}: days from 2000-01-01 in the proleptic Gregorian calendar, where year 0 is 1 BC. */
public final class Dates {
    public static final int NEGATIVE_INFINITY = Integer.MIN_VALUE;
    public static final int POSITIVE_INFINITY = Integer.MAX_VALUE;

    /** The Julian day number of day 0. */
    public static final int JULIAN_EPOCH = 2_451_545;

    /** 1970-01-01. */
    public static final int UNIX_EPOCH = -10_957;

    public static final List<String> MONTH_NAMES = List.of(
            "January",
            "February",
            "March",
            "April",
            "May",
            "June",
            "July",
            "August",
            "September",
            "October",
            "November",
            "December");
    public static final List<String> DAY_NAMES =
            List.of("Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday");

    private static final int END = 2_145_031_949;

    private Dates() {}

    public static boolean isFinite(int date) {
        return date != NEGATIVE_INFINITY && date != POSITIVE_INFINITY;
    }

    /** Whether the day lies between 4714-11-24 BC and 5874897-12-31. */
    public static boolean inRange(long days) {
        return days >= -JULIAN_EPOCH && days < END;
    }

    /** The number of a day. The month must be from 1 to 12; days past its end run on into the next. */
    public static long days(long year, int month, int day) {
        // Years that start in March have the leap day last.
        long marchYear = month <= 2 ? year - 1 : year;
        int daysSinceMarch = (153 * ((month + 9) % 12) + 2) / 5 + day - 1;
        return 365 * marchYear
                + Math.floorDiv(marchYear, 4)
                - Math.floorDiv(marchYear, 100)
                + Math.floorDiv(marchYear, 400)
                + daysSinceMarch
                - 730_425;
    }

    public static int daysInMonth(long year, int month) {
        return month == 12 ? 31 : (int) (days(year, month + 1, 1) - days(year, month, 1));
    }

    public static LocalDate toLocalDate(long days) {
        return LocalDate.ofEpochDay(days - UNIX_EPOCH);
    }

    /** From 0 for Sunday to 6 for Saturday. */
    public static int dayOfWeek(long days) {
        return Math.floorMod(days + 6, 7);
    }

    public static int plusDays(int date, long days) {
        if (!isFinite(date)) {
            return date;
        }
        if (!inRange(date + days)) {
            throw new SqlException(SqlState.DATETIME_FIELD_OVERFLOW, "date out of range");
        }
        return (int) (date + days);
    }

    /** Moves by whole months, stopping at the end of a shorter one. */
    public static long plusMonths(long days, long months) {
        LocalDate date = toLocalDate(days);
        long total = date.getYear() * 12L + date.getMonthValue() - 1 + months;
        long year = Math.floorDiv(total, 12);
        int month = Math.floorMod(total, 12) + 1;
        return days(year, month, Math.min(date.getDayOfMonth(), daysInMonth(year, month)));
    }

    /** Midnight on the date in the zone, or a {@link Rejection}: dates reach further than timestamps. */
    public static Object toTimestamp(int date, Zone zone) {
        if (!isFinite(date)) {
            return date < 0 ? Timestamps.NEGATIVE_INFINITY : Timestamps.POSITIVE_INFINITY;
        }
        long timestamp = Timestamps.combine(date, -zone.offsetOfLocal(date * 86_400L) * Timestamps.SECOND);
        return Timestamps.inRange(timestamp)
                ? timestamp
                : Rejection.of(SqlState.DATETIME_FIELD_OVERFLOW, "date out of range for timestamp");
    }

    /** The {@code timestamp} at which the date starts. */
    public static long midnight(int date) {
        return (Long) Rejection.orThrow(toTimestamp(date, Zone.UTC));
    }

    /** The number of the year, century or millennium that a year is in. They count up from 1 in AD, and down from -1 in BC. */
    public static int ordinalPeriod(int year, int length) {
        return year > 0 ? (year - 1) / length + 1 : year / length - 1;
    }
}
