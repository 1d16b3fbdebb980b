package io.ingotdb.functions.window;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Zone;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.Dates;
import io.ingotdb.types.datetime.Interval;
import io.ingotdb.types.datetime.TimeWithZone;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.number.Numeric;

/** Whether a value is at most ({@code less}) or at least a base plus or minus an offset. An edge beyond the type's range is no error, and the edge at an infinite distance back from an infinity includes everything. */
final class RangeOffsets {
    private RangeOffsets() {}

    @Builtin("in_range(int2, int2, int2, bool, bool) -> bool")
    @Builtin("in_range(int2, int2, int4, bool, bool) -> bool")
    @Builtin("in_range(int2, int2, int8, bool, bool) -> bool")
    @Builtin("in_range(int4, int4, int2, bool, bool) -> bool")
    @Builtin("in_range(int4, int4, int4, bool, bool) -> bool")
    @Builtin("in_range(int4, int4, int8, bool, bool) -> bool")
    @Builtin("in_range(int8, int8, int8, bool, bool) -> bool")
    static boolean integers(long value, long base, long offset, boolean subtract, boolean less) {
        refuseOffset(offset < 0);
        long edge = subtract ? base - offset : base + offset;
        boolean overflowed = subtract ? edge > base : edge < base;
        return overflowed ? subtract != less : holds(Long.compare(value, edge), less);
    }

    @Builtin("in_range(float4, float4, float8, bool, bool) -> bool")
    @Builtin("in_range(float8, float8, float8, bool, bool) -> bool")
    static boolean floats(double value, double base, double offset, boolean subtract, boolean less) {
        refuseOffset(Double.isNaN(offset) || offset < 0);
        if (Double.isNaN(value) || Double.isNaN(base)) {
            return holds(Boolean.compare(Double.isNaN(value), Double.isNaN(base)), less);
        }
        double edge = subtract ? base - offset : base + offset;
        return Double.isNaN(edge) || (less ? value <= edge : value >= edge);
    }

    @Builtin("in_range(numeric, numeric, numeric, bool, bool) -> bool")
    static boolean numerics(Numeric value, Numeric base, Numeric offset, boolean subtract, boolean less) {
        refuseOffset(offset.isNaN() || offset.signum() < 0);
        if (value.isNaN() || base.isNaN()) {
            return holds(value.compareTo(base), less);
        }
        Numeric edge = subtract ? base.subtract(offset) : base.add(offset);
        return edge.isNaN() || holds(value.compareTo(edge), less);
    }

    @Builtin("in_range(date, date, interval, bool, bool) -> bool")
    static boolean dates(int value, int base, Interval offset, boolean subtract, boolean less) {
        return timestamps(Dates.midnight(value), Dates.midnight(base), offset, subtract, less);
    }

    @Builtin("in_range(timestamp, timestamp, interval, bool, bool) -> bool")
    static boolean timestamps(long value, long base, Interval offset, boolean subtract, boolean less) {
        return inZone(Zone.UTC, value, base, offset, subtract, less);
    }

    @Builtin(value = "in_range(timestamptz, timestamptz, interval, bool, bool) -> bool", stable = true)
    static boolean instants(Call call, long value, long base, Interval offset, boolean subtract, boolean less) {
        return inZone(call.session().timeZone(), value, base, offset, subtract, less);
    }

    private static boolean inZone(Zone zone, long value, long base, Interval offset, boolean subtract, boolean less) {
        refuseOffset(offset.signum() < 0);
        if (!offset.isFinite() && base == (subtract ? Timestamps.POSITIVE_INFINITY : Timestamps.NEGATIVE_INFINITY)) {
            return true;
        }
        return holds(Long.compare(value, Timestamps.plus(base, subtract ? offset.negate() : offset, zone)), less);
    }

    @Builtin("in_range(interval, interval, interval, bool, bool) -> bool")
    static boolean intervals(Interval value, Interval base, Interval offset, boolean subtract, boolean less) {
        refuseOffset(offset.signum() < 0);
        if (!offset.isFinite() && base.equals(subtract ? Interval.POSITIVE_INFINITY : Interval.NEGATIVE_INFINITY)) {
            return true;
        }
        return holds(value.compareSpan(subtract ? base.subtract(offset) : base.add(offset)), less);
    }
    /** Days and months of the offset do not count, and the edge does not wrap around midnight. */
    @Builtin("in_range(time, time, interval, bool, bool) -> bool")
    static boolean times(long value, long base, Interval offset, boolean subtract, boolean less) {
        return integers(value, base, offset.micros(), subtract, less);
    }

    @Builtin("in_range(timetz, timetz, interval, bool, bool) -> bool")
    static boolean zonedTimes(TimeWithZone value, TimeWithZone base, Interval offset, boolean subtract, boolean less) {
        refuseOffset(offset.micros() < 0);
        long distance = Math.min(offset.micros(), Long.MAX_VALUE / 2);
        TimeWithZone edge = new TimeWithZone(base.micros() + (subtract ? -distance : distance), base.offset());
        return holds(Types.TIMETZ.compare(value, edge), less);
    }

    private static boolean holds(int order, boolean less) {
        return less ? order <= 0 : order >= 0;
    }

    private static void refuseOffset(boolean invalid) {
        if (invalid) {
            throw new SqlException(
                    SqlState.INVALID_PRECEDING_OR_FOLLOWING_SIZE,
                    "invalid preceding or following size in window function");
        }
    }
}
