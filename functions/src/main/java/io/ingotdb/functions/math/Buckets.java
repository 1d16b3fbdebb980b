package io.ingotdb.functions.math;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.scalar.ArgumentOrder;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.number.Numeric;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;

/** Finds a value's place in a histogram whose buckets are equally wide. */
final class Buckets {
    private Buckets() {}

    @Builtin("width_bucket(float8, float8, float8, int4) -> int4")
    static int ofFloat(double value, double first, double last, int count) {
        check(
                count,
                Double.isNaN(value) || Double.isNaN(first) || Double.isNaN(last),
                Double.isFinite(first) && Double.isFinite(last),
                first == last);
        if (first < last ? value < first : value > first) {
            return 0;
        }
        if (first < last ? value >= last : value <= last) {
            return IntegerArithmetic.integer(count + 1L);
        }
        double share = Double.isInfinite(last - first)
                ? (value / 2 - first / 2) / (last / 2 - first / 2)
                : (value - first) / (last - first);
        return Math.min((int) (count * share), count - 1) + 1;
    }

    @Builtin("width_bucket(numeric, numeric, numeric, int4) -> int4")
    static int ofNumeric(Numeric value, Numeric first, Numeric last, int count) {
        check(
                count,
                value.isNaN() || first.isNaN() || last.isNaN(),
                first.isFinite() && last.isFinite(),
                first.equals(last));
        int direction = Integer.signum(last.compareTo(first));
        if (direction * value.compareTo(first) < 0) {
            return 0;
        }
        if (direction * value.compareTo(last) >= 0) {
            return IntegerArithmetic.integer(count + 1L);
        }
        BigDecimal start = first.toBigDecimal();
        return value.toBigDecimal()
                        .subtract(start)
                        .multiply(BigDecimal.valueOf(count))
                        .divide(last.toBigDecimal().subtract(start), 0, RoundingMode.DOWN)
                        .intValue()
                + 1;
    }

    /** The thresholds are the buckets' lower bounds, in ascending order. */
    @Builtin("width_bucket(anycompatible, anycompatiblearray) -> int4")
    static int amongThresholds(Call call, Object value, ArrayValue thresholds) {
        if (thresholds.dimensions().length > 1) {
            throw new SqlException(SqlState.ARRAY_SUBSCRIPT_ERROR, "thresholds must be one-dimensional array");
        }
        if (thresholds.hasNulls()) {
            throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "thresholds array must not contain NULLs");
        }
        Comparator<Object> order = ArgumentOrder.required(call, call.argumentType(0));
        return -1
                - Arrays.binarySearch(
                        thresholds.elements(),
                        value,
                        (threshold, sought) -> order.compare(threshold, sought) <= 0 ? -1 : 1);
    }

    private static void check(int count, boolean anyNaN, boolean finiteBounds, boolean equalBounds) {
        String fault;
        if (count <= 0) {
            fault = "count must be greater than zero";
        } else if (anyNaN) {
            fault = "operand, lower bound, and upper bound cannot be NaN";
        } else if (!finiteBounds) {
            fault = "lower and upper bounds must be finite";
        } else if (equalBounds) {
            fault = "lower bound cannot equal upper bound";
        } else {
            fault = null;
        }
        if (fault != null) {
            throw new SqlException(SqlState.INVALID_ARGUMENT_FOR_WIDTH_BUCKET_FUNCTION, fault);
        }
    }
}
