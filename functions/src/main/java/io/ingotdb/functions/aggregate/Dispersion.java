package io.ingotdb.functions.aggregate;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Accumulator;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.number.Numeric;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Variance and standard deviation. */
final class Dispersion {
    private Dispersion() {}

    @Builtin("var_pop(int2) -> numeric")
    @Builtin("var_pop(int4) -> numeric")
    @Builtin("var_pop(int8) -> numeric")
    @Builtin("var_pop(numeric) -> numeric")
    @Builtin("var_pop(float4) -> float8")
    @Builtin("var_pop(float8) -> float8")
    static Accumulator populationVariance(Call call) {
        return measuring(call, Spread.POPULATION_VARIANCE);
    }

    @Builtin("var_samp(int2) -> numeric")
    @Builtin("var_samp(int4) -> numeric")
    @Builtin("var_samp(int8) -> numeric")
    @Builtin("var_samp(numeric) -> numeric")
    @Builtin("var_samp(float4) -> float8")
    @Builtin("var_samp(float8) -> float8")
    @Builtin("variance(int2) -> numeric")
    @Builtin("variance(int4) -> numeric")
    @Builtin("variance(int8) -> numeric")
    @Builtin("variance(numeric) -> numeric")
    @Builtin("variance(float4) -> float8")
    @Builtin("variance(float8) -> float8")
    static Accumulator sampleVariance(Call call) {
        return measuring(call, Spread.SAMPLE_VARIANCE);
    }

    @Builtin("stddev_pop(int2) -> numeric")
    @Builtin("stddev_pop(int4) -> numeric")
    @Builtin("stddev_pop(int8) -> numeric")
    @Builtin("stddev_pop(numeric) -> numeric")
    @Builtin("stddev_pop(float4) -> float8")
    @Builtin("stddev_pop(float8) -> float8")
    static Accumulator populationDeviation(Call call) {
        return measuring(call, Spread.POPULATION_DEVIATION);
    }

    @Builtin("stddev_samp(int2) -> numeric")
    @Builtin("stddev_samp(int4) -> numeric")
    @Builtin("stddev_samp(int8) -> numeric")
    @Builtin("stddev_samp(numeric) -> numeric")
    @Builtin("stddev_samp(float4) -> float8")
    @Builtin("stddev_samp(float8) -> float8")
    @Builtin("stddev(int2) -> numeric")
    @Builtin("stddev(int4) -> numeric")
    @Builtin("stddev(int8) -> numeric")
    @Builtin("stddev(numeric) -> numeric")
    @Builtin("stddev(float4) -> float8")
    @Builtin("stddev(float8) -> float8")
    static Accumulator sampleDeviation(Call call) {
        return measuring(call, Spread.SAMPLE_DEVIATION);
    }

    private static Accumulator measuring(Call call, Spread measure) {
        return call.resultType().equals(Types.FLOAT8) ? new OfFloats(measure) : new Exact(measure);
    }

    private static final class OfFloats implements Accumulator {
        private final Spread measure;
        private Moments moments = Moments.NONE;

        OfFloats(Spread measure) {
            this.measure = measure;
        }

        @Override
        public void add(@Nullable Object[] arguments) {
            if (arguments[0] instanceof Number value) {
                moments = moments.plus(value.doubleValue());
            }
        }

        @Override
        public @Nullable Object result(@Nullable Object[] directArguments) {
            return moments.spread(measure);
        }
    }

    private static final class Exact implements Accumulator {
        private static final int GUARD_DIGITS = 8;
        private final Spread measure;
        private static final int MOST_QUOTIENT_PLACES = 1000;
        /** The sums may well be beyond what a numeric holds. */
        private BigDecimal sum = BigDecimal.ZERO;

        private BigDecimal squares = BigDecimal.ZERO;
        private long count;
        private boolean finite = true;

        Exact(Spread measure) {
            this.measure = measure;
        }

        @Override
        public void add(@Nullable Object[] arguments) {
            Object argument = arguments[0];
            if (argument != null) {
                Numeric value =
                        argument instanceof Number integer ? Numeric.of(integer.longValue()) : (Numeric) argument;
                finite &= value.isFinite();
                BigDecimal exact = finite ? value.toBigDecimal() : BigDecimal.ZERO;
                sum = sum.add(exact);
                squares = squares.add(exact.multiply(exact));
                count++;
            }
        }

        @Override
        public @Nullable Object result(@Nullable Object[] directArguments) {
            long divisor = measure.ofSample ? count - 1 : count;
            if (divisor <= 0) {
                return null;
            }
            BigDecimal numerator = BigDecimal.valueOf(count).multiply(squares).subtract(sum.multiply(sum));
            if (!finite || numerator.signum() <= 0) {
                return finite ? Numeric.ZERO : Numeric.NAN;
            }
            BigDecimal denominator = BigDecimal.valueOf(count).multiply(BigDecimal.valueOf(divisor));
            Numeric variance = numerator.scale() > MOST_QUOTIENT_PLACES
                    ? Numeric.of(numerator.divide(denominator, MOST_QUOTIENT_PLACES, RoundingMode.HALF_UP))
                    : Numeric.of(numerator).divide(Numeric.of(denominator));
            if (!measure.isRoot) {
                return variance;
            }
            BigDecimal square = variance.toBigDecimal();
            return Numeric.of(square.sqrt(
                            new MathContext(square.precision() + square.scale() + GUARD_DIGITS, RoundingMode.DOWN)))
                    .round(variance.scale());
        }
    }
}
