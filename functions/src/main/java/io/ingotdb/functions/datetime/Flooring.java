package io.ingotdb.functions.datetime;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Zone;
import io.ingotdb.types.datetime.Dates;
import io.ingotdb.types.datetime.Interval;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.zone.Zones;
import java.time.LocalDate;

/** Moves a time back to the start of the unit, or of the bin, that it lies in. */
final class Flooring {
    private Flooring() {}

    @Builtin("date_trunc(text, timestamp) -> timestamp")
    static long truncateTimestamp(Call call, String name, long timestamp) {
        return inZone(unit(call, name), timestamp, Zone.UTC);
    }

    @Builtin(value = "date_trunc(text, timestamptz) -> timestamptz", stable = true)
    static long truncateInstant(Call call, String name, long instant) {
        return inZone(unit(call, name), instant, call.session().timeZone());
    }

    @Builtin("date_trunc(text, timestamptz, text) -> timestamptz")
    static long truncateInstant(Call call, String name, long instant, String zone) {
        Zone named = Zones.resolve(zone, call.session().timeZone());
        return inZone(unit(call, name), instant, named);
    }

    @Builtin("date_trunc(text, interval) -> interval")
    static Interval truncateInterval(Call call, String name, Interval interval) {
        DatePart unit = unit(call, name);
        if (unit == DatePart.WEEK) {
            throw DatePart.unsupported(call, name).detail("Months usually have fractional weeks.");
        }
        if (!interval.isFinite()) {
            return interval;
        }
        if (unit.compareTo(DatePart.DAY) <= 0) {
            return new Interval(
                    interval.months(),
                    interval.days(),
                    unit == DatePart.DAY ? 0 : interval.micros() - interval.micros() % micros(unit));
        }
        return new Interval(interval.months() - interval.months() % months(unit), 0, 0);
    }

    private static DatePart unit(Call call, String name) {
        DatePart part = DatePart.named(call, name);
        if (part.compareTo(DatePart.MILLENNIUM) > 0) {
            throw part.isOfZone() ? DatePart.unsupported(call, name) : DatePart.unrecognized(call, name);
        }
        return part;
    }
    /** Units of the clock keep the offset that the instant has, so that a repeated hour stays two hours. */
    private static long inZone(DatePart unit, long instant, Zone zone) {
        if (!Timestamps.isFinite(instant)) {
            return instant;
        }
        long local = Timestamps.toLocal(instant, zone);
        return Timestamps.checked(
                unit.isOfClock()
                        ? instant - Math.floorMod(local, micros(unit))
                        : Timestamps.toInstant(firstDay(unit, Timestamps.date(local)) * Timestamps.DAY, zone));
    }

    private static long firstDay(DatePart unit, int days) {
        if (unit == DatePart.DAY || unit == DatePart.WEEK) {
            return unit == DatePart.DAY ? days : days - (Dates.dayOfWeek(days) + 6L) % 7;
        }
        LocalDate date = Dates.toLocalDate(days);
        int origin = unit == DatePart.CENTURY || unit == DatePart.MILLENNIUM ? 12 : 0;
        int month = date.getYear() * 12 + date.getMonthValue() - 1;
        month -= Math.floorMod(month - origin, months(unit));
        return Dates.days(Math.floorDiv(month, 12), Math.floorMod(month, 12) + 1, 1);
    }

    private static long micros(DatePart unit) {
        return switch (unit) {
            case HOUR -> Timestamps.HOUR;
            case MINUTE -> Timestamps.MINUTE;
            case SECOND -> Timestamps.SECOND;
            case MILLISECOND -> 1000;
            default -> 1;
        };
    }

    private static int months(DatePart unit) {
        return switch (unit) {
            case MILLENNIUM -> 12_000;
            case CENTURY -> 1200;
            case DECADE -> 120;
            case YEAR -> 12;
            case QUARTER -> 3;
            default -> 1;
        };
    }

    @Builtin("date_bin(interval, timestamp, timestamp) -> timestamp")
    @Builtin("date_bin(interval, timestamptz, timestamptz) -> timestamptz")
    static long bin(Interval stride, long timestamp, long origin) {
        if (!Timestamps.isFinite(timestamp)) {
            return timestamp;
        }
        if (!Timestamps.isFinite(origin)) {
            throw new SqlException(SqlState.DATETIME_FIELD_OVERFLOW, "origin out of range");
        }
        if (!stride.isFinite()) {
            throw new SqlException(
                    SqlState.DATETIME_FIELD_OVERFLOW, "timestamps cannot be binned into infinite intervals");
        }
        if (stride.months() != 0) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "timestamps cannot be binned into intervals containing months or years");
        }
        try {
            long width = Math.addExact(Math.multiplyExact(stride.days(), Timestamps.DAY), stride.micros());
            if (width <= 0) {
                throw new SqlException(SqlState.DATETIME_FIELD_OVERFLOW, "stride must be greater than zero");
            }
            long excess = Math.floorMod(Math.subtractExact(timestamp, origin), width);
            return Timestamps.checked(
                    timestamp - excess > timestamp ? Timestamps.NEGATIVE_INFINITY : timestamp - excess);
        } catch (ArithmeticException overflow) {
            throw Interval.outOfRange().toException();
        }
    }
}
