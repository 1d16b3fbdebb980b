package io.ingotdb.types.datetime;

import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Zone;
import java.time.Instant;
import java.util.concurrent.TimeUnit;

/** Values of {@code timestamp} and {@code timestamptz}: microseconds from 2000-01-01. */
public final class Timestamps {
    public static final long SECOND = 1_000_000;
    public static final long MINUTE = 60 * SECOND;
    public static final long HOUR = 60 * MINUTE;
    public static final long DAY = 24 * HOUR;
    public static final long UNIX_EPOCH = Dates.UNIX_EPOCH * DAY;
    public static final long NEGATIVE_INFINITY = Long.MIN_VALUE;
    public static final long POSITIVE_INFINITY = Long.MAX_VALUE;
    public static final int MAX_PRECISION = 6;

    private static final long END_DAY = 106_751_983;

    private Timestamps() {}

    public static boolean isFinite(long timestamp) {
        return timestamp != NEGATIVE_INFINITY && timestamp != POSITIVE_INFINITY;
    }

    /** Whether the time lies between 4714-11-24 BC and the end of 294276. */
    public static boolean inRange(long timestamp) {
        return timestamp >= -Dates.JULIAN_EPOCH * DAY && timestamp < END_DAY * DAY;
    }

    public static Rejection outOfRange() {
        return Rejection.of(SqlState.DATETIME_FIELD_OVERFLOW, "timestamp out of range");
    }

    public static long checked(long timestamp) {
        if (!inRange(timestamp)) {
            throw outOfRange().toException();
        }
        return timestamp;
    }

    /** A day and up to a week's microseconds. Where that would overflow, the result is not {@link #inRange}. */
    public static long combine(long days, long micros) {
        return Math.abs(days) > END_DAY + 1 ? POSITIVE_INFINITY : days * DAY + micros;
    }

    public static int date(long timestamp) {
        if (isFinite(timestamp)) {
            return (int) Math.floorDiv(timestamp, DAY);
        }
        return timestamp < 0 ? Dates.NEGATIVE_INFINITY : Dates.POSITIVE_INFINITY;
    }

    public static long timeOfDay(long timestamp) {
        return Math.floorMod(timestamp, DAY);
    }

    /** The zone's offset at an instant, in seconds east of Greenwich. */
    public static int offset(long instant, Zone zone) {
        return zone.offsetAt(Math.floorDiv(instant, SECOND));
    }

    /** What clocks in the zone show at the instant. The result may be just out of range. */
    public static long toLocal(long instant, Zone zone) {
        return isFinite(instant) ? instant + offset(instant, zone) * SECOND : instant;
    }

    /** The instant at which clocks in the zone show the time. The result may be just out of range. */
    public static long toInstant(long local, Zone zone) {
        return isFinite(local) ? local - zone.offsetOfLocal(Math.floorDiv(local, SECOND)) * SECOND : local;
    }

    /** Rounds half away from zero to so many decimal places of a second. */
    public static long round(long micros, int precision) {
        if (precision < 0 || precision >= MAX_PRECISION || !isFinite(micros)) {
            return micros;
        }
        long unit = (long) Math.pow(10, MAX_PRECISION - precision);
        return (micros + (micros < 0 ? -unit : unit) / 2) / unit * unit;
    }

    /** Adds months, then days, by the zone's calendar, and then elapsed time. Pass UTC for a {@code timestamp}. */
    public static long plus(long timestamp, Interval interval, Zone zone) {
        if (!interval.isFinite()) {
            long infinity = interval.micros();
            if (!isFinite(timestamp) && timestamp != infinity) {
                throw outOfRange().toException();
            }
            return infinity;
        }
        if (!isFinite(timestamp)) {
            return timestamp;
        }
        long result = timestamp;
        if (interval.months() != 0) {
            long local = toLocal(result, zone);
            result = onDay(Dates.plusMonths(date(local), interval.months()), local, zone);
        }
        if (interval.days() != 0) {
            long local = toLocal(result, zone);
            result = onDay((long) date(local) + interval.days(), local, zone);
        }
        long sum = result + interval.micros();
        return checked(((result ^ sum) & (interval.micros() ^ sum)) < 0 ? POSITIVE_INFINITY : sum);
    }

    private static long onDay(long day, long local, Zone zone) {
        return checked(toInstant(combine(day, timeOfDay(local)), zone));
    }

    /** The time from the second to the first, in days and hours. */
    public static Interval difference(long end, long start) {
        if (!isFinite(end) || !isFinite(start)) {
            if (end == start) {
                throw Interval.outOfRange().toException();
            }
            return end > start ? Interval.POSITIVE_INFINITY : Interval.NEGATIVE_INFINITY;
        }
        long micros = end - start;
        if (((end ^ start) & (end ^ micros)) < 0) {
            throw Interval.outOfRange().toException();
        }
        return new Interval(0, (int) (micros / DAY), micros % DAY);
    }

    /** The present time as a {@code timestamptz}. */
    public static long now() {
        return of(Instant.now());
    }

    public static long of(Instant instant) {
        return UNIX_EPOCH + instant.getEpochSecond() * SECOND + TimeUnit.NANOSECONDS.toMicros(instant.getNano());
    }
}
