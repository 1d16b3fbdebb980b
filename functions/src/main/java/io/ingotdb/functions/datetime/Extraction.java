package io.ingotdb.functions.datetime;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.Zone;
import io.ingotdb.types.datetime.Dates;
import io.ingotdb.types.datetime.Interval;
import io.ingotdb.types.datetime.TimeWithZone;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.number.Numeric;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import org.jspecify.annotations.Nullable;

/** {@code extract}, which is exact, and {@code date_part}, which gives the same as a float. */
final class Extraction {
    private Extraction() {}

    private static final long SECONDS_PER_DAY = 86_400;
    /** The year of an interval has 365.25 days. */
    private static final long SECONDS_PER_YEAR = 31_557_600;

    @Builtin("extract(text, date) -> numeric")
    static @Nullable Numeric ofDate(Call call, String name, int date) {
        DatePart part = DatePart.named(call, name);
        if (part.isOfClock() || part.isOfZone()) {
            throw DatePart.unsupported(call, name);
        }
        if (!Dates.isFinite(date)) {
            return atInfinity(part.isUnbounded(), date);
        }
        return Numeric.of(ofCalendar(part, date));
    }

    @Builtin("extract(text, timestamp) -> numeric")
    static @Nullable Numeric ofTimestamp(Call call, String name, long timestamp) {
        DatePart part = DatePart.named(call, name);
        if (part.isOfZone() && Timestamps.isFinite(timestamp)) {
            throw DatePart.unsupported(call, name);
        }
        return inZone(part, timestamp, Zone.UTC);
    }

    @Builtin(value = "extract(text, timestamptz) -> numeric", stable = true)
    static @Nullable Numeric ofInstant(Call call, String name, long instant) {
        return inZone(DatePart.named(call, name), instant, call.session().timeZone());
    }

    @Builtin("extract(text, time) -> numeric")
    static Numeric ofTime(Call call, String name, long time) {
        DatePart part = DatePart.named(call, name);
        if (!part.isOfClock() && part != DatePart.EPOCH) {
            throw DatePart.unsupported(call, name);
        }
        return ofClock(part, time);
    }

    @Builtin("extract(text, timetz) -> numeric")
    static Numeric ofZonedTime(Call call, String name, TimeWithZone time) {
        DatePart part = DatePart.named(call, name);
        if (part.isOfZone()) {
            return ofOffset(part, time.offset());
        }
        return ofTime(call, name, part == DatePart.EPOCH ? time.utcMicros() : time.micros());
    }

    @Builtin("extract(text, interval) -> numeric")
    static @Nullable Numeric ofInterval(Call call, String name, Interval interval) {
        DatePart part = DatePart.named(call, name);
        if (part.compareTo(DatePart.MILLENNIUM) > 0 && part != DatePart.EPOCH) {
            throw DatePart.unsupported(call, name);
        }
        if (!interval.isFinite()) {
            return atInfinity(part.isUnbounded() || part == DatePart.HOUR || part == DatePart.DAY, interval.signum());
        }
        int years = interval.months() / 12;
        int months = interval.months() % 12;
        return switch (part) {
            case DAY -> Numeric.of(interval.days());
            case WEEK -> Numeric.of(interval.days() / 7);
            case MONTH -> Numeric.of(months);
            case QUARTER -> Numeric.of(months / 3 + (interval.months() < 0 ? -1 : 1));
            case YEAR -> Numeric.of(years);
            case DECADE -> Numeric.of(years / 10);
            case CENTURY -> Numeric.of(years / 100);
            case MILLENNIUM -> Numeric.of(years / 1000);
            case EPOCH ->
                ofClock(part, interval.micros())
                        .add(Numeric.of(years * SECONDS_PER_YEAR
                                + ((long) months * Interval.DAYS_PER_MONTH + interval.days()) * SECONDS_PER_DAY));
            default -> ofClock(part, interval.micros());
        };
    }

    @Builtin("date_part(text, date) -> float8")
    static @Nullable Double floatOfDate(Call call, String name, int date) {
        return floatOfTimestamp(call, name, Dates.midnight(date));
    }

    @Builtin("date_part(text, timestamp) -> float8")
    static @Nullable Double floatOfTimestamp(Call call, String name, long timestamp) {
        return toFloat(call, name, ofTimestamp(call, name, timestamp));
    }

    @Builtin(value = "date_part(text, timestamptz) -> float8", stable = true)
    static @Nullable Double floatOfInstant(Call call, String name, long instant) {
        return toFloat(call, name, ofInstant(call, name, instant));
    }

    @Builtin("date_part(text, time) -> float8")
    static @Nullable Double floatOfTime(Call call, String name, long time) {
        return toFloat(call, name, ofTime(call, name, time));
    }

    @Builtin("date_part(text, timetz) -> float8")
    static @Nullable Double floatOfZonedTime(Call call, String name, TimeWithZone time) {
        return toFloat(call, name, ofZonedTime(call, name, time));
    }

    @Builtin("date_part(text, interval) -> float8")
    static @Nullable Double floatOfInterval(Call call, String name, Interval interval) {
        return toFloat(call, name, ofInterval(call, name, interval));
    }
    /** PostgreSQL adds the fraction to the whole seconds as floats, which shows in the last digit. */
    private static @Nullable Double toFloat(Call call, String name, @Nullable Numeric exact) {
        if (exact == null) {
            return null;
        }
        DatePart part = DatePart.named(call, name);
        if (part != DatePart.SECOND && part != DatePart.MILLISECOND) {
            return exact.toDouble();
        }
        double unit = part == DatePart.SECOND ? 1e6 : 1e3;
        long fraction = exact.unscaled() % Timestamps.SECOND;
        return (double) (exact.unscaled() - fraction) / unit + (double) fraction / unit;
    }

    private static @Nullable Numeric inZone(DatePart part, long instant, Zone zone) {
        if (!Timestamps.isFinite(instant)) {
            return atInfinity(part.isUnbounded(), instant);
        }
        if (part == DatePart.EPOCH) {
            return ofClock(part, instant).subtract(ofClock(part, Timestamps.UNIX_EPOCH));
        }
        if (part.isOfZone()) {
            return ofOffset(part, Timestamps.offset(instant, zone));
        }
        long local = Timestamps.toLocal(instant, zone);
        long time = Timestamps.timeOfDay(local);
        if (part.isOfClock()) {
            return ofClock(part, time);
        }
        Numeric whole = Numeric.of(ofCalendar(part, Timestamps.date(local)));
        return part == DatePart.JULIAN ? whole.add(Numeric.of(time).divide(Numeric.of(Timestamps.DAY))) : whole;
    }

    private static @Nullable Numeric atInfinity(boolean unbounded, long sign) {
        if (!unbounded) {
            return null;
        }
        return sign < 0 ? Numeric.NEGATIVE_INFINITY : Numeric.POSITIVE_INFINITY;
    }

    private static Numeric ofClock(DatePart part, long micros) {
        return switch (part) {
            case MICROSECOND -> Numeric.of(micros % Timestamps.MINUTE);
            case MILLISECOND -> Numeric.of(micros % Timestamps.MINUTE, 3);
            case SECOND -> Numeric.of(micros % Timestamps.MINUTE, 6);
            case MINUTE -> Numeric.of(micros / Timestamps.MINUTE % 60);
            case HOUR -> Numeric.of(micros / Timestamps.HOUR);
            case EPOCH -> Numeric.of(micros, 6);
            default -> throw new IllegalArgumentException(part.name());
        };
    }

    private static Numeric ofOffset(DatePart part, int seconds) {
        return Numeric.of(
                switch (part) {
                    case TIMEZONE -> seconds;
                    case TIMEZONE_HOUR -> seconds / 3600;
                    default -> seconds / 60 % 60;
                });
    }

    private static long ofCalendar(DatePart part, int days) {
        LocalDate date = Dates.toLocalDate(days);
        return switch (part) {
            case DAY -> date.getDayOfMonth();
            case WEEK -> date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
            case MONTH -> date.getMonthValue();
            case QUARTER -> (date.getMonthValue() + 2) / 3;
            case YEAR -> Dates.ordinalPeriod(date.getYear(), 1);
            case DECADE -> Math.floorDiv(date.getYear(), 10);
            case CENTURY -> Dates.ordinalPeriod(date.getYear(), 100);
            case MILLENNIUM -> Dates.ordinalPeriod(date.getYear(), 1000);
            case ISO_YEAR -> Dates.ordinalPeriod(date.get(IsoFields.WEEK_BASED_YEAR), 1);
            case DAY_OF_WEEK -> Dates.dayOfWeek(days);
            case ISO_DAY_OF_WEEK -> date.getDayOfWeek().getValue();
            case DAY_OF_YEAR -> date.getDayOfYear();
            case JULIAN -> (long) days + Dates.JULIAN_EPOCH;
            case EPOCH -> ((long) days - Dates.UNIX_EPOCH) * SECONDS_PER_DAY;
            default -> throw new IllegalArgumentException(part.name());
        };
    }
}
