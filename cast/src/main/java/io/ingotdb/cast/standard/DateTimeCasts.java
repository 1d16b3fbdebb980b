package io.ingotdb.cast.standard;

import static io.ingotdb.cast.CastContext.ASSIGNMENT;
import static io.ingotdb.cast.CastContext.IMPLICIT;
import static io.ingotdb.cast.CastRule.Trait.INFALLIBLE;
import static io.ingotdb.cast.CastRule.Trait.MONOTONIC;
import static io.ingotdb.cast.CastRule.Trait.STABLE;

import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.Converter;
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
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Casts among dates, times, timestamps and intervals. An infinite timestamp has no time of day, and gives NULL. */
final class DateTimeCasts {
    private DateTimeCasts() {}

    static @Nullable CastRule find(SqlType source, SqlType target) {
        if (target instanceof NanoTimestampType) {
            return toNanoseconds(source);
        }
        if (source instanceof NanoTimestampType) {
            return fromNanoseconds(target);
        }
        if (source.equals(Types.DATE)) {
            return fromDate(target);
        }
        if (source.equals(Types.TIME)) {
            return fromTime(target);
        }
        if (source.equals(Types.TIMESTAMP)) {
            return fromTimestamp(target);
        }
        if (source.equals(Types.TIMESTAMPTZ)) {
            return fromInstant(target);
        }
        if (!target.equals(Types.TIME)) {
            return null;
        }
        return source.equals(Types.TIMETZ)
                ? CastRule.from(
                        ASSIGNMENT, (value, modifier, environment) -> ((TimeWithZone) value).micros(), INFALLIBLE)
                : CastRule.from(ASSIGNMENT, (value, modifier, environment) -> timeOfDay((Interval) value));
    }

    private static @Nullable CastRule fromDate(SqlType target) {
        if (target.equals(Types.TIMESTAMP)) {
            return CastRule.from(
                    IMPLICIT,
                    (value, modifier, environment) -> Dates.toTimestamp((Integer) value, Zone.UTC),
                    MONOTONIC);
        }
        return target.equals(Types.TIMESTAMPTZ)
                ? CastRule.from(
                        IMPLICIT,
                        (value, modifier, environment) -> Dates.toTimestamp((Integer) value, environment.timeZone()),
                        STABLE)
                : null;
    }

    private static @Nullable CastRule fromTime(SqlType target) {
        if (target.equals(Types.INTERVAL)) {
            return CastRule.from(
                    IMPLICIT,
                    (value, modifier, environment) -> new Interval(0, 0, (Long) value),
                    INFALLIBLE,
                    MONOTONIC);
        }
        return target.equals(Types.TIMETZ)
                ? CastRule.from(
                        IMPLICIT,
                        (value, modifier, environment) -> withTodaysOffset((Long) value, environment),
                        INFALLIBLE,
                        STABLE)
                : null;
    }

    private static @Nullable CastRule fromTimestamp(SqlType target) {
        if (target.equals(Types.DATE)) {
            return CastRule.from(
                    ASSIGNMENT, (value, modifier, environment) -> Timestamps.date((Long) value), INFALLIBLE);
        }
        if (target.equals(Types.TIME)) {
            return CastRule.from(ASSIGNMENT, (value, modifier, environment) -> timeOfDay((Long) value), INFALLIBLE);
        }
        return target.equals(Types.TIMESTAMPTZ)
                ? CastRule.from(
                        IMPLICIT,
                        (value, modifier, environment) ->
                                inRange(Timestamps.toInstant((Long) value, environment.timeZone())),
                        STABLE)
                : null;
    }

    private static @Nullable CastRule fromInstant(SqlType target) {
        if (target.equals(Types.TIMESTAMP)) {
            return CastRule.from(
                    ASSIGNMENT, (value, modifier, environment) -> inRange(local(value, environment)), STABLE);
        }
        if (target.equals(Types.TIMETZ)) {
            return CastRule.from(
                    ASSIGNMENT,
                    (value, modifier, environment) -> timeWithZone((Long) value, environment.timeZone()),
                    INFALLIBLE,
                    STABLE);
        }
        CastRule onClock = fromTimestamp(target);
        return onClock == null
                ? null
                : CastRule.from(
                        ASSIGNMENT,
                        (value, modifier, environment) ->
                                onClock.converter().convert(local(value, environment), modifier, environment),
                        INFALLIBLE,
                        STABLE);
    }

    private static @Nullable CastRule toNanoseconds(SqlType source) {
        CastRule first = source.equals(Types.TIMESTAMP) ? CastRule.relabel(IMPLICIT) : find(source, Types.TIMESTAMP);
        if (first == null) {
            return null;
        }
        Converter converter = (value, modifier, environment) -> {
            Object timestamp = first.converter().convert(value, modifier, environment);
            return timestamp instanceof Long micros ? NanoTimestampType.fromTimestamp(micros) : timestamp;
        };
        return new CastRule(first.contexts(), Set.of(first.has(STABLE) ? STABLE : MONOTONIC), converter);
    }

    private static @Nullable CastRule fromNanoseconds(SqlType target) {
        CastRule second = target.equals(Types.TIMESTAMP) ? CastRule.relabel(IMPLICIT) : fromTimestamp(target);
        if (second == null) {
            return null;
        }
        Converter converter = (value, modifier, environment) ->
                second.converter().convert(NanoTimestampType.toTimestamp((Long) value), modifier, environment);
        return CastRule.from(ASSIGNMENT, converter, second.has(STABLE) ? STABLE : INFALLIBLE);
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
