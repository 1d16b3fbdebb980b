package io.ingotdb.functions.datetime;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Zone;
import io.ingotdb.types.datetime.Dates;
import io.ingotdb.types.datetime.Interval;
import io.ingotdb.types.datetime.TimeWithZone;
import io.ingotdb.types.datetime.Timestamps;

/** The operators of dates, times and intervals. */
final class DateTimeArithmetic {
    private DateTimeArithmetic() {}

    @Builtin(value = "date_pli(date, int4) -> date", operator = "+")
    static int addDays(int date, int days) {
        return Dates.plusDays(date, days);
    }

    @Builtin(value = "integer_pl_date(int4, date) -> date", operator = "+")
    static int addToDate(int days, int date) {
        return Dates.plusDays(date, days);
    }

    @Builtin(value = "date_mii(date, int4) -> date", operator = "-")
    static int subtractDays(int date, int days) {
        return Dates.plusDays(date, -(long) days);
    }

    @Builtin(value = "date_mi(date, date) -> int4", operator = "-")
    static int daysBetween(int end, int start) {
        if (!Dates.isFinite(end) || !Dates.isFinite(start)) {
            throw new SqlException(SqlState.DATETIME_FIELD_OVERFLOW, "cannot subtract infinite dates");
        }
        return end - start;
    }

    @Builtin(value = "date_pl_interval(date, interval) -> timestamp", operator = "+")
    static long datePlus(int date, Interval interval) {
        return timestampPlus(Dates.midnight(date), interval);
    }

    @Builtin(value = "interval_pl_date(interval, date) -> timestamp", operator = "+")
    static long plusDate(Interval interval, int date) {
        return datePlus(date, interval);
    }

    @Builtin(value = "date_mi_interval(date, interval) -> timestamp", operator = "-")
    static long dateMinus(int date, Interval interval) {
        return datePlus(date, interval.negate());
    }

    @Builtin(value = "datetime_pl(date, time) -> timestamp", operator = "+")
    @Builtin("timestamp(date, time) -> timestamp")
    static long dateAtTime(int date, long time) {
        return Dates.isFinite(date) ? Timestamps.checked(Dates.midnight(date) + time) : Dates.midnight(date);
    }

    @Builtin(value = "timedate_pl(time, date) -> timestamp", operator = "+")
    static long timeOnDate(long time, int date) {
        return dateAtTime(date, time);
    }

    @Builtin(value = "timestamptz(date, time) -> timestamptz", stable = true)
    static long dateAtLocalTime(Call call, int date, long time) {
        return TimeZones.toInstant(dateAtTime(date, time), call.session().timeZone());
    }

    @Builtin(value = "datetimetz_pl(date, timetz) -> timestamptz", operator = "+")
    @Builtin("timestamptz(date, timetz) -> timestamptz")
    static long dateAtZonedTime(int date, TimeWithZone time) {
        return dateAtTime(date, time.utcMicros());
    }

    @Builtin(value = "timetzdate_pl(timetz, date) -> timestamptz", operator = "+")
    static long zonedTimeOnDate(TimeWithZone time, int date) {
        return dateAtZonedTime(date, time);
    }

    @Builtin(value = "time_pl_interval(time, interval) -> time", operator = "+")
    static long timePlus(long time, Interval interval) {
        if (!interval.isFinite()) {
            throw new SqlException(SqlState.DATETIME_FIELD_OVERFLOW, "cannot add infinite interval to time");
        }
        return Timestamps.timeOfDay(time + interval.micros() % Timestamps.DAY);
    }

    @Builtin(value = "interval_pl_time(interval, time) -> time", operator = "+")
    static long plusTime(Interval interval, long time) {
        return timePlus(time, interval);
    }

    @Builtin(value = "time_mi_interval(time, interval) -> time", operator = "-")
    static long timeMinus(long time, Interval interval) {
        if (!interval.isFinite()) {
            throw new SqlException(SqlState.DATETIME_FIELD_OVERFLOW, "cannot subtract infinite interval from time");
        }
        return Timestamps.timeOfDay(time - interval.micros() % Timestamps.DAY);
    }

    @Builtin(value = "time_mi_time(time, time) -> interval", operator = "-")
    static Interval betweenTimes(long end, long start) {
        return new Interval(0, 0, end - start);
    }

    @Builtin(value = "timetz_pl_interval(timetz, interval) -> timetz", operator = "+")
    static TimeWithZone zonedTimePlus(TimeWithZone time, Interval interval) {
        return new TimeWithZone(timePlus(time.micros(), interval), time.offset());
    }

    @Builtin(value = "interval_pl_timetz(interval, timetz) -> timetz", operator = "+")
    static TimeWithZone plusZonedTime(Interval interval, TimeWithZone time) {
        return zonedTimePlus(time, interval);
    }

    @Builtin(value = "timetz_mi_interval(timetz, interval) -> timetz", operator = "-")
    static TimeWithZone zonedTimeMinus(TimeWithZone time, Interval interval) {
        return new TimeWithZone(timeMinus(time.micros(), interval), time.offset());
    }

    @Builtin(value = "timestamp_pl_interval(timestamp, interval) -> timestamp", operator = "+")
    static long timestampPlus(long timestamp, Interval interval) {
        return Timestamps.plus(timestamp, interval, Zone.UTC);
    }

    @Builtin(value = "interval_pl_timestamp(interval, timestamp) -> timestamp", operator = "+")
    static long plusTimestamp(Interval interval, long timestamp) {
        return timestampPlus(timestamp, interval);
    }

    @Builtin(value = "timestamp_mi_interval(timestamp, interval) -> timestamp", operator = "-")
    static long timestampMinus(long timestamp, Interval interval) {
        return timestampPlus(timestamp, interval.negate());
    }

    @Builtin(value = "timestamptz_pl_interval(timestamptz, interval) -> timestamptz", operator = "+", stable = true)
    @Builtin(value = "date_add(timestamptz, interval) -> timestamptz", stable = true)
    static long instantPlus(Call call, long instant, Interval interval) {
        return Timestamps.plus(instant, interval, call.session().timeZone());
    }

    @Builtin("date_add(timestamptz, interval, text) -> timestamptz")
    static long instantPlus(Call call, long instant, Interval interval, String zone) {
        return Timestamps.plus(instant, interval, TimeZones.named(call, zone));
    }

    @Builtin(value = "interval_pl_timestamptz(interval, timestamptz) -> timestamptz", operator = "+", stable = true)
    static long plusInstant(Call call, Interval interval, long instant) {
        return instantPlus(call, instant, interval);
    }

    @Builtin(value = "timestamptz_mi_interval(timestamptz, interval) -> timestamptz", operator = "-", stable = true)
    @Builtin(value = "date_subtract(timestamptz, interval) -> timestamptz", stable = true)
    static long instantMinus(Call call, long instant, Interval interval) {
        return instantPlus(call, instant, interval.negate());
    }

    @Builtin("date_subtract(timestamptz, interval, text) -> timestamptz")
    static long instantMinus(Call call, long instant, Interval interval, String zone) {
        return instantPlus(call, instant, interval.negate(), zone);
    }

    @Builtin(value = "timestamp_mi(timestamp, timestamp) -> interval", operator = "-")
    @Builtin(value = "timestamptz_mi(timestamptz, timestamptz) -> interval", operator = "-")
    static Interval betweenTimestamps(long end, long start) {
        return Timestamps.difference(end, start);
    }

    @Builtin(value = "interval_pl(interval, interval) -> interval", operator = "+")
    static Interval add(Interval a, Interval b) {
        return a.add(b);
    }

    @Builtin(value = "interval_mi(interval, interval) -> interval", operator = "-")
    static Interval subtract(Interval a, Interval b) {
        return a.subtract(b);
    }

    @Builtin(value = "interval_um(interval) -> interval", operator = "-")
    static Interval negate(Interval interval) {
        return interval.negate();
    }

    @Builtin(value = "interval_mul(interval, float8) -> interval", operator = "*")
    static Interval multiply(Interval interval, double factor) {
        return interval.multiply(factor);
    }

    @Builtin(value = "mul_d_interval(float8, interval) -> interval", operator = "*")
    static Interval scale(double factor, Interval interval) {
        return interval.multiply(factor);
    }

    @Builtin(value = "interval_div(interval, float8) -> interval", operator = "/")
    static Interval divide(Interval interval, double divisor) {
        return interval.divide(divisor);
    }

    @Builtin("isfinite(date) -> bool")
    static boolean isFiniteDate(int date) {
        return Dates.isFinite(date);
    }

    @Builtin("isfinite(timestamp) -> bool")
    @Builtin("isfinite(timestamptz) -> bool")
    static boolean isFiniteTimestamp(long timestamp) {
        return Timestamps.isFinite(timestamp);
    }

    @Builtin("isfinite(interval) -> bool")
    static boolean isFiniteInterval(Interval interval) {
        return interval.isFinite();
    }
}
