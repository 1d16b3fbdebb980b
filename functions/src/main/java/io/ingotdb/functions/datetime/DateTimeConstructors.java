package io.ingotdb.functions.datetime;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.math.FloatArithmetic;
import io.ingotdb.types.Ascii;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Zone;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.Dates;
import io.ingotdb.types.datetime.Interval;
import io.ingotdb.types.datetime.TimeWithZone;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.zone.Zones;
import java.math.BigDecimal;

/** Makes dates, times and intervals from numbers. A negative year is BC. */
final class DateTimeConstructors {
    private DateTimeConstructors() {}

    @Builtin("make_date(year int4, month int4, day int4) -> date")
    static int date(int year, int month, int day) {
        long astronomicalYear = year < 0 ? year + 1L : year;
        if (year == 0
                || year == Integer.MIN_VALUE
                || month < 1
                || month > 12
                || day < 1
                || day > Dates.daysInMonth(astronomicalYear, month)) {
            throw overflow("date field value out of range: %d-%02d-%02d", year, month, day);
        }
        long days = Dates.days(astronomicalYear, month, day);
        if (!Dates.inRange(days)) {
            throw overflow("date out of range: %d-%02d-%02d", year, month, day);
        }
        return (int) days;
    }

    @Builtin("make_time(hour int4, min int4, sec float8) -> time")
    static long time(int hour, int minute, double seconds) {
        double micros = Math.rint(seconds * Timestamps.SECOND);
        long time = hour * Timestamps.HOUR + minute * Timestamps.MINUTE + (long) micros;
        boolean validSeconds = micros >= 0 && micros <= Timestamps.MINUTE;
        if (hour < 0 || hour > 24 || minute < 0 || minute > 59 || !validSeconds || time > Timestamps.DAY) {
            throw overflow(
                    "time field value out of range: %d:%02d:%2s",
                    hour, minute, Types.FLOAT8.format(seconds, PlainEnvironment.INSTANCE));
        }
        return time;
    }

    @Builtin("make_timestamp(year int4, month int4, mday int4, hour int4, min int4, sec float8) -> timestamp")
    static long timestamp(int year, int month, int day, int hour, int minute, double seconds) {
        return Timestamps.checked(Timestamps.combine(date(year, month, day), time(hour, minute, seconds)));
    }

    @Builtin(
            value =
                    "make_timestamptz(year int4, month int4, mday int4, hour int4, min int4, sec float8) -> timestamptz",
            stable = true)
    static long instant(Call call, int year, int month, int day, int hour, int minute, double seconds) {
        return TimeZones.toInstant(
                timestamp(year, month, day, hour, minute, seconds),
                call.session().timeZone());
    }

    @Builtin(
            value =
                    "make_timestamptz(year int4, month int4, mday int4, hour int4, min int4, sec float8, timezone text) -> timestamptz",
            stable = true)
    static long instant(Call call, int year, int month, int day, int hour, int minute, double seconds, String zone) {
        return TimeZones.toInstant(timestamp(year, month, day, hour, minute, seconds), offsetOrName(call, zone));
    }
    /** A signed offset counts east of Greenwich, as it does in a literal. */
    private static Zone offsetOrName(Call call, String zone) {
        if (Ascii.isDigit(Ascii.at(zone, 0))) {
            throw new SqlException(
                            SqlState.INVALID_PARAMETER_VALUE,
                            "invalid input syntax for type numeric time zone: \"%s\"",
                            zone)
                    .hint("Numeric time zones must have \"-\" or \"+\" as first character.");
        }
        if (zone.startsWith("+") || zone.startsWith("-")) {
            Object time = Types.TIMETZ.read("00:00" + zone, call.session());
            if (time instanceof TimeWithZone zoned) {
                return Zones.ofOffset(zoned.offset());
            }
            if (((Rejection) time).is(SqlState.INVALID_TIME_ZONE_DISPLACEMENT_VALUE)) {
                throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "numeric time zone \"%s\" out of range", zone);
            }
        }
        return TimeZones.named(call, zone);
    }

    @Builtin(
            "make_interval(years int4 = '0', months int4 = '0', weeks int4 = '0', days int4 = '0', hours int4 = '0', mins int4 = '0', secs float8 = '0') -> interval")
    static Interval interval(int years, int months, int weeks, int days, int hours, int minutes, double seconds) {
        if (!Double.isFinite(seconds)) {
            throw Interval.outOfRange().toException();
        }
        double micros = Math.rint(FloatArithmetic.multiply(seconds, Timestamps.SECOND));
        try {
            long time = Math.addExact(
                    hours * Timestamps.HOUR + minutes * Timestamps.MINUTE, new BigDecimal(micros).longValueExact());
            return Interval.checked(
                    (long) Math.multiplyExact(years, 12) + months, (long) Math.multiplyExact(weeks, 7) + days, time);
        } catch (ArithmeticException overflow) {
            throw Interval.outOfRange().toException();
        }
    }

    @Builtin("to_timestamp(float8) -> timestamptz")
    static long fromUnixTime(double seconds) {
        if (Double.isNaN(seconds)) {
            throw overflow("timestamp cannot be NaN");
        }
        long instant = (long) Math.rint((seconds + Dates.UNIX_EPOCH * 86_400.0) * Timestamps.SECOND);
        if (!Double.isInfinite(seconds) && !Timestamps.inRange(instant)) {
            throw overflow("timestamp out of range: \"%s\"", Types.FLOAT8.format(seconds, PlainEnvironment.INSTANCE));
        }
        return instant;
    }

    private static SqlException overflow(String message, Object... arguments) {
        return new SqlException(SqlState.DATETIME_FIELD_OVERFLOW, message, arguments);
    }
}
