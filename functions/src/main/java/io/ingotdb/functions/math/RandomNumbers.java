package io.ingotdb.functions.math;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.number.Numeric;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Pseudo-random numbers, which are not fit for secrets. */
final class RandomNumbers {
    private RandomNumbers() {}
    /** How many decimal digits one draw supplies. */
    private static final int DRAW_DIGITS = 16;

    private static final int GROUP_DIGITS = 4;
    private static final int GROUP = 10_000;

    @Builtin(value = "random() -> float8", isVolatile = true)
    static double fraction(Call call) {
        return RandomStream.of(call).fraction();
    }

    @Builtin(value = "setseed(float8) -> void", isVolatile = true)
    static void seed(Call call, double seed) {
        if (Double.isNaN(seed) || Math.abs(seed) > 1) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "setseed parameter %s is out of allowed range [-1,1]",
                    Types.FLOAT8.format(seed, call.session()));
        }
        RandomStream.of(call).seed((long) ((0x1p52 - 1) * seed));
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
        return least.add(Numeric.of(
                new BigDecimal(upTo(RandomStream.of(call), width.unscaledValue(), width.scale()), width.scale())));
    }

    /** Draws the digits in the groups that PostgreSQL does, which are aligned with the decimal point. */
    private static BigInteger upTo(RandomStream stream, BigInteger maximum, int scale) {
        int padding = Math.floorMod(-scale, GROUP_DIGITS);
        int groups = (maximum.toString().length() + padding + GROUP_DIGITS - 1) / GROUP_DIGITS;
        int lowDigits = Math.max(0, groups * GROUP_DIGITS - DRAW_DIGITS - padding);
        long leading = maximum.divide(BigInteger.TEN.pow(lowDigits)).longValue();
        BigInteger value;
        do {
            value = BigInteger.valueOf(stream.upTo(leading));
            int rest = lowDigits;
            while (rest > 0) {
                int digits = rest >= DRAW_DIGITS ? DRAW_DIGITS : Math.min(rest, GROUP_DIGITS);
                rest -= digits;
                long draw = stream.upTo(BigInteger.TEN.pow(digits).longValue() - 1);
                for (; digits > 0; digits -= GROUP_DIGITS, draw /= GROUP) {
                    value = value.multiply(BigInteger.TEN.pow(Math.min(digits, GROUP_DIGITS)))
                            .add(BigInteger.valueOf(draw % GROUP));
                }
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
