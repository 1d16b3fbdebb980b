package io.ingotdb.functions.datetime;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.Zone;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.Dates;
import io.ingotdb.types.datetime.Interval;
import io.ingotdb.types.datetime.Timestamps;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Lengths of time in the calendar's units, and whether two periods overlap. */
final class Spans {
    private Spans() {}

    @Builtin("age(timestamp, timestamp) -> interval")
    static Interval age(long end, long start) {
        return ageIn(Zone.UTC, end, start);
    }

    @Builtin("age(timestamptz, timestamptz) -> interval")
    static Interval ageOfInstant(Call call, long end, long start) {
        return ageIn(call.session().timeZone(), end, start);
    }

    @Builtin(value = "age(timestamp) -> interval", stable = true)
    static Interval ageToday(Call call, long start) {
        return age(Dates.midnight(Clock.currentDate(call)), start);
    }

    @Builtin(value = "age(timestamptz) -> interval", stable = true)
    static Interval ageOfInstantToday(Call call, long start) {
        return ageOfInstant(
                call,
                Timestamps.toInstant(
                        Dates.midnight(Clock.currentDate(call)), call.session().timeZone()),
                start);
    }
    /** Subtracts field by field. Days are borrowed from the month of the earlier time. */
    private static Interval ageIn(Zone zone, long end, long start) {
        if (!Timestamps.isFinite(end) || !Timestamps.isFinite(start)) {
            return Timestamps.difference(end, start);
        }
        if (end < start) {
            return ageIn(zone, start, end).negate();
        }
        long later = Timestamps.toLocal(end, zone);
        long earlier = Timestamps.toLocal(start, zone);
        LocalDate last = Dates.toLocalDate(Timestamps.date(later));
        LocalDate first = Dates.toLocalDate(Timestamps.date(earlier));
        long micros = Timestamps.timeOfDay(later) - Timestamps.timeOfDay(earlier);
        int days = last.getDayOfMonth() - first.getDayOfMonth() - (micros < 0 ? 1 : 0);
        int months = (last.getYear() - first.getYear()) * 12
                + last.getMonthValue()
                - first.getMonthValue()
                - (days < 0 ? 1 : 0);
        return new Interval(months, days < 0 ? days + first.lengthOfMonth() : days, Timestamps.timeOfDay(micros));
    }

    @Builtin("justify_hours(interval) -> interval")
    static Interval justifyHours(Interval interval) {
        if (!interval.isFinite()) {
            return interval;
        }
        long days = interval.days() + interval.micros() / Timestamps.DAY;
        long micros = interval.micros() % Timestamps.DAY;
        int borrowed = borrowed(days, micros);
        return Interval.checked(interval.months(), days - borrowed, micros + borrowed * Timestamps.DAY);
    }

    @Builtin("justify_days(interval) -> interval")
    static Interval justifyDays(Interval interval) {
        if (!interval.isFinite()) {
            return interval;
        }
        long months = (long) interval.months() + interval.days() / Interval.DAYS_PER_MONTH;
        long days = interval.days() % Interval.DAYS_PER_MONTH;
        long borrowed = borrowed(months, days);
        return Interval.checked(months - borrowed, days + borrowed * Interval.DAYS_PER_MONTH, interval.micros());
    }

    @Builtin("justify_interval(interval) -> interval")
    static Interval justify(Interval interval) {
        if (!interval.isFinite()) {
            return interval;
        }
        long days = (long) interval.months() * Interval.DAYS_PER_MONTH
                + interval.days()
                + interval.micros() / Timestamps.DAY;
        long micros = interval.micros() % Timestamps.DAY;
        int borrowed = borrowed(days, micros);
        days -= borrowed;
        return Interval.checked(
                days / Interval.DAYS_PER_MONTH, days % Interval.DAYS_PER_MONTH, micros + borrowed * Timestamps.DAY);
    }
    /** What a larger field must lend so that a smaller one has its sign. */
    private static int borrowed(long larger, long smaller) {
        return Long.signum(larger) * Long.signum(smaller) < 0 ? Long.signum(larger) : 0;
    }
    /** Each end is a time, or an interval from its start. */
    @Builtin("overlaps(timestamp, timestamp, timestamp, timestamp) -> bool")
    @Builtin("overlaps(timestamp, interval, timestamp, timestamp) -> bool")
    @Builtin("overlaps(timestamp, timestamp, timestamp, interval) -> bool")
    @Builtin("overlaps(timestamp, interval, timestamp, interval) -> bool")
    @Builtin("overlaps(timestamptz, timestamptz, timestamptz, timestamptz) -> bool")
    @Builtin(value = "overlaps(timestamptz, interval, timestamptz, timestamptz) -> bool", stable = true)
    @Builtin(value = "overlaps(timestamptz, timestamptz, timestamptz, interval) -> bool", stable = true)
    @Builtin(value = "overlaps(timestamptz, interval, timestamptz, interval) -> bool", stable = true)
    @Builtin("overlaps(time, time, time, time) -> bool")
    @Builtin("overlaps(time, interval, time, time) -> bool")
    @Builtin("overlaps(time, time, time, interval) -> bool")
    @Builtin("overlaps(time, interval, time, interval) -> bool")
    @Builtin("overlaps(timetz, timetz, timetz, timetz) -> bool")
    static @Nullable Boolean overlaps(
            Call call,
            @Nullable Object start,
            @Nullable Object end,
            @Nullable Object otherStart,
            @Nullable Object otherEnd) {
        Period left = period(call, start, end);
        Period right = period(call, otherStart, otherEnd);
        if (left == null || right == null) {
            return null;
        }
        SqlType type = call.argumentType(0);
        int order = type.compare(left.start, right.start);
        Period first = order < 0 ? left : right;
        Period second = order < 0 ? right : left;
        if (order != 0 && first.end != null && type.compare(second.start, first.end) < 0) {
            return true;
        }
        return first.end == null || second.end == null ? null : order == 0;
    }

    private static @Nullable Period period(Call call, @Nullable Object start, @Nullable Object end) {
        if (start == null) {
            return end == null || end instanceof Interval ? null : new Period(end, null);
        }
        SqlType type = call.argumentType(0).base();
        Object last = end;
        if (end instanceof Interval length) {
            if (type.equals(Types.TIME)) {
                last = DateTimeArithmetic.timePlus((Long) start, length);
            } else {
                last = Timestamps.plus(
                        (Long) start,
                        length,
                        type.equals(Types.TIMESTAMP) ? Zone.UTC : call.session().timeZone());
            }
        }
        return last != null && type.compare(start, last) > 0 ? new Period(last, start) : new Period(start, last);
    }

    private record Period(Object start, @Nullable Object end) {}
}
