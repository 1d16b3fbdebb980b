package io.ingotdb.cast.standard;

import static io.ingotdb.cast.CastContext.ASSIGNMENT;
import static io.ingotdb.cast.CastContext.IMPLICIT;
import static io.ingotdb.cast.CastRule.Trait.INFALLIBLE;
import static io.ingotdb.cast.CastRule.Trait.MONOTONIC;
import static io.ingotdb.cast.CastRule.Trait.STABLE;
import static io.ingotdb.cast.RuleRow.cast;
import static io.ingotdb.cast.TypeSet.types;
import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.Converter;
import io.ingotdb.cast.RuleTable;
import io.ingotdb.cast.TypeSet;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.Zone;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.Dates;
import io.ingotdb.types.datetime.Interval;
import io.ingotdb.types.datetime.NanoTimestampType;
import io.ingotdb.types.datetime.TimeWithZone;
import io.ingotdb.types.datetime.Timestamps;
import org.jspecify.annotations.Nullable;

/** Casts among dates, times, timestamps and intervals. An infinite timestamp has no time of day, and gives NULL. */
final class DateTimeCasts {
    private static final TypeSet DATE = types(Types.DATE);
    private static final TypeSet TIME = types(Types.TIME);
    private static final TypeSet TIMETZ = types(Types.TIMETZ);
    private static final TypeSet TIMESTAMP = types(Types.TIMESTAMP);
    private static final TypeSet INSTANT = types(Types.TIMESTAMPTZ);
    private static final TypeSet NANOS = types(Types.TIMESTAMP_NS);
    private static final TypeSet INTERVAL = types(Types.INTERVAL);

    static final RuleTable TABLE = RuleTable.of(
            cast(DATE, TIMESTAMP, IMPLICIT.andUp(), value -> Dates.toTimestamp((Integer) value, Zone.UTC), MONOTONIC),
            cast(
                    DATE,
                    INSTANT,
                    IMPLICIT.andUp(),
                    (value, pair, environment) -> Dates.toTimestamp((Integer) value, environment.timeZone()),
                    STABLE),
            cast(TIME, INTERVAL, IMPLICIT.andUp(), value -> new Interval(0, 0, (Long) value), INFALLIBLE, MONOTONIC),
            cast(
                    TIME,
                    TIMETZ,
                    IMPLICIT.andUp(),
                    (value, pair, environment) -> withTodaysOffset((Long) value, environment),
                    INFALLIBLE,
                    STABLE),
            cast(TIMETZ, TIME, ASSIGNMENT.andUp(), value -> ((TimeWithZone) value).micros(), INFALLIBLE),
            cast(INTERVAL, TIME, ASSIGNMENT.andUp(), value -> timeOfDay((Interval) value)),
            cast(TIMESTAMP, DATE, ASSIGNMENT.andUp(), value -> Timestamps.date((Long) value), INFALLIBLE),
            cast(TIMESTAMP, TIME, ASSIGNMENT.andUp(), value -> timeOfDay((Long) value), INFALLIBLE),
            cast(
                    TIMESTAMP,
                    INSTANT,
                    IMPLICIT.andUp(),
                    (value, pair, environment) -> inRange(Timestamps.toInstant((Long) value, environment.timeZone())),
                    STABLE),
            cast(
                    INSTANT,
                    TIMESTAMP,
                    ASSIGNMENT.andUp(),
                    (value, pair, environment) -> inRange(local(value, environment)),
                    STABLE),
            cast(
                    INSTANT,
                    DATE,
                    ASSIGNMENT.andUp(),
                    (value, pair, environment) -> Timestamps.date(local(value, environment)),
                    INFALLIBLE,
                    STABLE),
            cast(
                    INSTANT,
                    TIME,
                    ASSIGNMENT.andUp(),
                    (value, pair, environment) -> timeOfDay(local(value, environment)),
                    INFALLIBLE,
                    STABLE),
            cast(
                    INSTANT,
                    TIMETZ,
                    ASSIGNMENT.andUp(),
                    (value, pair, environment) -> timeWithZone((Long) value, environment.timeZone()),
                    INFALLIBLE,
                    STABLE),
            cast(DATE.or(TIMESTAMP), NANOS, IMPLICIT.andUp(), DateTimeCasts::toNanoseconds, MONOTONIC),
            cast(INSTANT, NANOS, ASSIGNMENT.andUp(), DateTimeCasts::toNanoseconds, STABLE),
            cast(NANOS, DATE.or(TIME, TIMESTAMP), ASSIGNMENT.andUp(), DateTimeCasts::fromNanoseconds, INFALLIBLE),
            cast(NANOS, INSTANT, ASSIGNMENT.andUp(), DateTimeCasts::fromNanoseconds, STABLE));

    private DateTimeCasts() {}

    private static Converter toNanoseconds(SqlType source, SqlType target) {
        Converter first = converter(source, Types.TIMESTAMP);
        return (value, modifier, environment) -> {
            Object timestamp = first.convert(value, modifier, environment);
            return timestamp instanceof Long micros ? NanoTimestampType.fromTimestamp(micros) : timestamp;
        };
    }

    private static Converter fromNanoseconds(SqlType source, SqlType target) {
        Converter second = converter(Types.TIMESTAMP, target);
        return (value, modifier, environment) ->
                second.convert(NanoTimestampType.toTimestamp((Long) value), modifier, environment);
    }

    private static Converter converter(SqlType source, SqlType target) {
        return source.equals(target)
                ? Converter.IDENTITY
                : requireNonNull(TABLE.find(source, target)).converter();
    }

    private static long local(Object instant, Environment environment) {
        return Timestamps.toLocal((Long) instant, environment.timeZone());
    }

    private static Object inRange(long timestamp) {
        return Timestamps.inRange(timestamp) || !Timestamps.isFinite(timestamp) ? timestamp : Timestamps.outOfRange();
    }

    private static @Nullable Long timeOfDay(long timestamp) {
        return Timestamps.isFinite(timestamp) ? Timestamps.timeOfDay(timestamp) : null;
    }

    private static Object timeOfDay(Interval interval) {
        return interval.isFinite()
                ? Timestamps.timeOfDay(interval.micros())
                : Rejection.of(SqlState.DATETIME_FIELD_OVERFLOW, "cannot convert infinite interval to time");
    }

    private static @Nullable TimeWithZone timeWithZone(long instant, Zone zone) {
        return Timestamps.isFinite(instant)
                ? new TimeWithZone(
                        Timestamps.timeOfDay(Timestamps.toLocal(instant, zone)), Timestamps.offset(instant, zone))
                : null;
    }

    private static TimeWithZone withTodaysOffset(long time, Environment environment) {
        long today = Timestamps.combine(Timestamps.date(local(environment.transactionStart(), environment)), time);
        return new TimeWithZone(time, environment.timeZone().offsetOfLocal(Math.floorDiv(today, Timestamps.SECOND)));
    }
}
