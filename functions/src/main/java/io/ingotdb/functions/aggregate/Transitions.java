package io.ingotdb.functions.aggregate;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.math.MathErrors;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.number.Numeric;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** PostgreSQL's own transition and final functions, of which users make aggregates. The built-in aggregates do not call them. */
final class Transitions {
    private Transitions() {}

    @Builtin("int8inc_any(int8, any) -> int8")
    static long countValue(long count, Object value) {
        return increment(count);
    }

    @Builtin("int8inc_float8_float8(int8, float8, float8) -> int8")
    static long countPair(long count, double y, double x) {
        return increment(count);
    }

    private static long increment(long count) {
        if (count == Long.MAX_VALUE) {
            throw MathErrors.outOfRange("bigint");
        }
        return count + 1;
    }

    @Builtin("int2_sum(int8, int2) -> int8")
    @Builtin("int4_sum(int8, int4) -> int8")
    static @Nullable Long sumInteger(@Nullable Long sum, @Nullable Integer value) {
        if (value == null) {
            return sum;
        }
        return sum == null ? (long) value : sum + value;
    }

    @Builtin("int8_sum(numeric, int8) -> numeric")
    static @Nullable Numeric sumBigint(@Nullable Numeric sum, @Nullable Long value) {
        if (value == null) {
            return sum;
        }
        return Numeric.of(value).add(sum == null ? Numeric.ZERO : sum);
    }

    @Builtin("booland_statefunc(bool, bool) -> bool")
    static boolean both(boolean a, boolean b) {
        return a && b;
    }

    @Builtin("boolor_statefunc(bool, bool) -> bool")
    static boolean either(boolean a, boolean b) {
        return a || b;
    }

    @Builtin("any_value_transfn(anyelement, anyelement) -> anyelement")
    static Object first(Object state, Object value) {
        return state;
    }

    @Builtin("int2_avg_accum(int8[], int2) -> int8[]")
    @Builtin("int4_avg_accum(int8[], int4) -> int8[]")
    static ArrayValue countAndSum(ArrayValue state, long value) {
        long[] totals = totals(state);
        return ArrayValue.of(totals[0] + 1, totals[1] + value);
    }

    @Builtin("int2_avg_accum_inv(int8[], int2) -> int8[]")
    @Builtin("int4_avg_accum_inv(int8[], int4) -> int8[]")
    static ArrayValue withdraw(ArrayValue state, long value) {
        long[] totals = totals(state);
        return ArrayValue.of(totals[0] - 1, totals[1] - value);
    }

    @Builtin("int4_avg_combine(int8[], int8[]) -> int8[]")
    static ArrayValue combineTotals(ArrayValue left, ArrayValue right) {
        long[] a = totals(left);
        long[] b = totals(right);
        return ArrayValue.of(a[0] + b[0], a[1] + b[1]);
    }

    @Builtin("int8_avg(int8[]) -> numeric")
    static @Nullable Numeric integerMean(ArrayValue state) {
        long[] totals = totals(state);
        return totals[0] == 0 ? null : Numeric.of(totals[1]).divide(Numeric.of(totals[0]));
    }

    @Builtin("int2int4_sum(int8[]) -> int8")
    static @Nullable Long integerSum(ArrayValue state) {
        long[] totals = totals(state);
        return totals[0] == 0 ? null : totals[1];
    }

    @Builtin("float4_accum(float8[], float4) -> float8[]")
    @Builtin("float8_accum(float8[], float8) -> float8[]")
    static ArrayValue accumulate(ArrayValue state, double value) {
        return toArray(moments(state).plus(value));
    }

    @Builtin("float8_combine(float8[], float8[]) -> float8[]")
    static ArrayValue combine(ArrayValue left, ArrayValue right) {
        return toArray(moments(left).combine(moments(right)));
    }

    @Builtin("float8_avg(float8[]) -> float8")
    static @Nullable Double mean(ArrayValue state) {
        Moments moments = moments(state);
        return moments.count() == 0 ? null : moments.mean();
    }

    @Builtin("float8_var_pop(float8[]) -> float8")
    static @Nullable Double populationVariance(ArrayValue state) {
        return moments(state).spread(Spread.POPULATION_VARIANCE);
    }

    @Builtin("float8_var_samp(float8[]) -> float8")
    static @Nullable Double sampleVariance(ArrayValue state) {
        return moments(state).spread(Spread.SAMPLE_VARIANCE);
    }

    @Builtin("float8_stddev_pop(float8[]) -> float8")
    static @Nullable Double populationDeviation(ArrayValue state) {
        return moments(state).spread(Spread.POPULATION_DEVIATION);
    }

    @Builtin("float8_stddev_samp(float8[]) -> float8")
    static @Nullable Double sampleDeviation(ArrayValue state) {
        return moments(state).spread(Spread.SAMPLE_DEVIATION);
    }

    @Builtin("float8_regr_accum(float8[], float8, float8) -> float8[]")
    static ArrayValue accumulatePair(ArrayValue state, double y, double x) {
        return toArray(jointMoments(state).plus(y, x));
    }

    @Builtin("float8_regr_combine(float8[], float8[]) -> float8[]")
    static ArrayValue combinePairs(ArrayValue left, ArrayValue right) {
        return toArray(jointMoments(left).combine(jointMoments(right)));
    }

    private static long[] totals(ArrayValue state) {
        return numbers(state, 2).mapToLong(Number::longValue).toArray();
    }

    private static Moments moments(ArrayValue state) {
        double[] fields = numbers(state, 3).mapToDouble(Number::doubleValue).toArray();
        return new Moments(fields[0], fields[1], fields[2]);
    }

    private static JointMoments jointMoments(ArrayValue state) {
        double[] fields = numbers(state, 6).mapToDouble(Number::doubleValue).toArray();
        return new JointMoments(
                new Moments(fields[0], fields[1], fields[2]), new Moments(fields[0], fields[3], fields[4]), fields[5]);
    }

    private static Stream<Number> numbers(ArrayValue state, int length) {
        if (state.size() != length || state.hasNulls()) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE, "expected a state array of %d elements without nulls", length);
        }
        return Arrays.stream(state.elements()).map(Number.class::cast);
    }

    private static ArrayValue toArray(Moments moments) {
        return ArrayValue.of(moments.count(), moments.sum(), moments.squares());
    }

    private static ArrayValue toArray(JointMoments pairs) {
        return ArrayValue.of(
                pairs.x().count(),
                pairs.x().sum(),
                pairs.x().squares(),
                pairs.y().sum(),
                pairs.y().squares(),
                pairs.products());
    }
}
