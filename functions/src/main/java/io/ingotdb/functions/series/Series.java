package io.ingotdb.functions.series;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Zone;
import io.ingotdb.types.datetime.Interval;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.number.Numeric;
import io.ingotdb.types.zone.Zones;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.stream.Stream;

/** Evenly spaced values from a start up to and including a stop. Each is computed when it is asked for. */
final class Series {
    private Series() {}

    @Builtin("generate_series(int4, int4) -> SETOF int4")
    static Iterator<Object> integers(int start, int stop) {
        return integers(start, stop, 1);
    }

    @Builtin("generate_series(int4, int4, int4) -> SETOF int4")
    static Iterator<Object> integers(int start, int stop, int step) {
        return new Counter(start, stop, step, true);
    }

    @Builtin("generate_series(int8, int8) -> SETOF int8")
    static Iterator<Object> bigints(long start, long stop) {
        return bigints(start, stop, 1);
    }

    @Builtin("generate_series(int8, int8, int8) -> SETOF int8")
    static Iterator<Object> bigints(long start, long stop, long step) {
        return new Counter(start, stop, step, false);
    }

    @Builtin("generate_series(numeric, numeric) -> SETOF numeric")
    static Iterator<Numeric> numerics(Numeric start, Numeric stop) {
        return numerics(start, stop, Numeric.ONE);
    }

    @Builtin("generate_series(numeric, numeric, numeric) -> SETOF numeric")
    static Iterator<Numeric> numerics(Numeric start, Numeric stop, Numeric step) {
        requireFinite(start, "start value");
        requireFinite(stop, "stop value");
        requireFinite(step, "step size");
        int direction = direction(step.signum());
        // The value after the last may be beyond what a numeric holds.
        BigDecimal last = stop.toBigDecimal();
        return Stream.iterate(
                        start.toBigDecimal(), value -> value.compareTo(last) * direction <= 0, step.toBigDecimal()::add)
                .map(Numeric::of)
                .iterator();
    }

    @Builtin("generate_series(timestamp, timestamp, interval) -> SETOF timestamp")
    static Iterator<Long> timestamps(long start, long stop, Interval step) {
        return times(start, stop, step, Zone.UTC);
    }

    @Builtin(value = "generate_series(timestamptz, timestamptz, interval) -> SETOF timestamptz", stable = true)
    static Iterator<Long> instants(Call call, long start, long stop, Interval step) {
        return times(start, stop, step, call.session().timeZone());
    }

    @Builtin("generate_series(timestamptz, timestamptz, interval, text) -> SETOF timestamptz")
    static Iterator<Long> instants(Call call, long start, long stop, Interval step, String zone) {
        return times(start, stop, step, Zones.resolve(zone, call.session().timeZone()));
    }

    private static Iterator<Long> times(long start, long stop, Interval step, Zone zone) {
        int direction = direction(step.signum());
        if (!step.isFinite()) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "step size cannot be infinite");
        }
        return Stream.iterate(
                        start,
                        time -> direction > 0 ? time <= stop : time >= stop,
                        time -> Timestamps.plus(time, step, zone))
                .iterator();
    }

    private static void requireFinite(Numeric value, String role) {
        if (!value.isFinite()) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE, "%s cannot be %s", role, value.isNaN() ? "NaN" : "infinity");
        }
    }

    private static int direction(int sign) {
        if (sign == 0) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "step size cannot equal zero");
        }
        return sign;
    }

    private static final class Counter implements Iterator<Object> {
        private final long stop;
        private final long step;
        private final boolean narrow;
        private long current;
        private boolean more;

        Counter(long start, long stop, long step, boolean narrow) {
            this.stop = stop;
            this.step = step;
            this.narrow = narrow;
            current = start;
            more = direction(Long.signum(step)) > 0 ? start <= stop : start >= stop;
        }

        @Override
        public boolean hasNext() {
            return more;
        }

        @Override
        public Object next() {
            if (!more) {
                throw new NoSuchElementException();
            }
            long value = current;
            current += step;
            more = step > 0 ? current > value && current <= stop : current < value && current >= stop;
            if (narrow) {
                return (int) value;
            }
            return value;
        }
    }
}
