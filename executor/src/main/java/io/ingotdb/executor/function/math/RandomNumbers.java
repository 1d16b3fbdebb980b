package io.ingotdb.executor.function.math;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.executor.runtime.Call;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.number.Numeric;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Pseudo-random numbers, which are not fit for secrets. */
final class RandomNumbers {
    private RandomNumbers() {}
    /** How many decimal digits one draw supplies. */
    private static final int DRAW_DIGITS = 16;

    @Builtin(value = "random() -> float8", isVolatile = true)
    static double fraction(Call call) {
        return RandomStream.of(call).fraction();
    }
    /** By the Box-Muller transform. */
    @Builtin(value = "random_normal(mean float8 = '0', stddev float8 = '1') -> float8", isVolatile = true)
    static double normal(Call call, double mean, double deviation) {
        double radius = Math.sqrt(-2 * Math.log(1 - fraction(call)));
        return deviation * (radius * Math.sin(2 * Math.PI * (1 - fraction(call)))) + mean;
    }

    @Builtin(value = "random(min int4, max int4) -> int4", isVolatile = true)
    static int integerBetween(Call call, int least, int greatest) {
        return (int) between(call, least, greatest);
    }

    @Builtin(value = "random(min int8, max int8) -> int8", isVolatile = true)
    static long between(Call call, long least, long greatest) {
        checkOrder(least <= greatest);
        return least + RandomStream.of(call).upTo(greatest - least);
    }

    @Builtin(value = "random(min numeric, max numeric) -> numeric", isVolatile = true)
    static Numeric numericBetween(Call call, Numeric least, Numeric greatest) {
        checkFinite(least, "lower");
        checkFinite(greatest, "upper");
        checkOrder(least.compareTo(greatest) <= 0);
        BigDecimal width = greatest.subtract(least).toBigDecimal();
        return least.add(Numeric.of(new BigDecimal(upTo(RandomStream.of(call), width.unscaledValue()), width.scale())));
    }

    private static BigInteger upTo(RandomStream stream, BigInteger maximum) {
        BigInteger base = BigInteger.TEN.pow(DRAW_DIGITS);
        int lowDraws = (maximum.toString().length() - 1) / DRAW_DIGITS;
        long leading = maximum.divide(base.pow(lowDraws)).longValue();
        BigInteger value;
        do {
            value = BigInteger.valueOf(stream.upTo(leading));
            for (int i = 0; i < lowDraws; i++) {
                value = value.multiply(base).add(BigInteger.valueOf(stream.upTo(base.longValue() - 1)));
            }
        } while (value.compareTo(maximum) > 0);
        return value;
    }

    private static void checkFinite(Numeric bound, String side) {
        if (!bound.isFinite()) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "%s bound cannot be %s",
                    side,
                    bound.isNaN() ? "NaN" : "infinity");
        }
    }

    private static void checkOrder(boolean ordered) {
        if (!ordered) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE, "lower bound must be less than or equal to upper bound");
        }
    }
}
