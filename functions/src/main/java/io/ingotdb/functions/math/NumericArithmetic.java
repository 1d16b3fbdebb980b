package io.ingotdb.functions.math;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.number.Numeric;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The exact operations of {@code numeric}. */
final class NumericArithmetic {
    private NumericArithmetic() {}

    private static final int LARGEST_FACTORIAL = 32_177;

    @Builtin(value = "numeric_add(numeric, numeric) -> numeric", operator = "+")
    static Numeric add(Numeric a, Numeric b) {
        return a.add(b);
    }

    @Builtin(value = "numeric_sub(numeric, numeric) -> numeric", operator = "-")
    static Numeric subtract(Numeric a, Numeric b) {
        return a.subtract(b);
    }

    @Builtin(value = "numeric_mul(numeric, numeric) -> numeric", operator = "*")
    static Numeric multiply(Numeric a, Numeric b) {
        return a.multiply(b);
    }

    @Builtin(value = "numeric_div(numeric, numeric) -> numeric", operator = "/")
    static Numeric divide(Numeric a, Numeric b) {
        return a.divide(b);
    }

    @Builtin("div(numeric, numeric) -> numeric")
    @Builtin("numeric_div_trunc(numeric, numeric) -> numeric")
    static Numeric quotient(Numeric a, Numeric b) {
        return a.divideToInteger(b);
    }

    @Builtin(value = "numeric_mod(numeric, numeric) -> numeric", operator = "%")
    @Builtin("mod(numeric, numeric) -> numeric")
    static Numeric remainder(Numeric a, Numeric b) {
        return a.modulo(b);
    }

    @Builtin(value = "numeric_uminus(numeric) -> numeric", operator = "-")
    static Numeric negate(Numeric value) {
        return value.negate();
    }

    @Builtin(value = "numeric_uplus(numeric) -> numeric", operator = "+")
    static Numeric unaryPlus(Numeric value) {
        return value;
    }

    @Builtin(value = "numeric_abs(numeric) -> numeric", operator = "@")
    @Builtin("abs(numeric) -> numeric")
    static Numeric absolute(Numeric value) {
        return value.abs();
    }

    @Builtin("numeric_inc(numeric) -> numeric")
    static Numeric increment(Numeric value) {
        return value.add(Numeric.ONE);
    }

    @Builtin("sign(numeric) -> numeric")
    static Numeric sign(Numeric value) {
        return value.isNaN() ? value : Numeric.of(value.signum());
    }

    @Builtin("round(numeric) -> numeric")
    static Numeric round(Numeric value) {
        return value.round(0);
    }

    @Builtin("round(numeric, int4) -> numeric")
    static Numeric round(Numeric value, int places) {
        return value.round(places);
    }

    @Builtin("trunc(numeric) -> numeric")
    static Numeric truncate(Numeric value) {
        return value.truncate(0);
    }

    @Builtin("trunc(numeric, int4) -> numeric")
    static Numeric truncate(Numeric value, int places) {
        return value.truncate(places);
    }

    @Builtin("ceil(numeric) -> numeric")
    @Builtin("ceiling(numeric) -> numeric")
    static Numeric ceiling(Numeric value) {
        return value.round(0, RoundingMode.CEILING);
    }

    @Builtin("floor(numeric) -> numeric")
    static Numeric floor(Numeric value) {
        return value.round(0, RoundingMode.FLOOR);
    }

    @Builtin("scale(numeric) -> int4")
    static @Nullable Integer scale(Numeric value) {
        return value.isFinite() ? value.scale() : null;
    }

    @Builtin("min_scale(numeric) -> int4")
    static @Nullable Integer minimumScale(Numeric value) {
        return scale(trimScale(value));
    }

    @Builtin("trim_scale(numeric) -> numeric")
    static Numeric trimScale(Numeric value) {
        return value.isFinite() ? Numeric.of(value.toBigDecimal().stripTrailingZeros()) : value;
    }

    @Builtin("gcd(numeric, numeric) -> numeric")
    static Numeric gcd(Numeric a, Numeric b) {
        if (!a.isFinite() || !b.isFinite()) {
            return Numeric.NAN;
        }
        int scale = Math.max(a.scale(), b.scale());
        BigInteger digits = a.toBigDecimal().setScale(scale).unscaledValue();
        return Numeric.of(
                new BigDecimal(digits.gcd(b.toBigDecimal().setScale(scale).unscaledValue()), scale));
    }

    @Builtin("lcm(numeric, numeric) -> numeric")
    static Numeric lcm(Numeric a, Numeric b) {
        Numeric divisor = gcd(a, b);
        return divisor.isNaN() || divisor.signum() == 0
                ? divisor
                : a.divideToInteger(divisor).multiply(b).abs().round(divisor.scale());
    }

    @Builtin("factorial(int8) -> numeric")
    static Numeric factorial(long number) {
        if (number < 0) {
            throw new SqlException(SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "factorial of a negative number is undefined");
        }
        if (number > LARGEST_FACTORIAL) {
            throw MathErrors.numericOverflow();
        }
        BigInteger product = BigInteger.ONE;
        for (long factor = 2; factor <= number; factor++) {
            product = product.multiply(BigInteger.valueOf(factor));
        }
        return Numeric.of(new BigDecimal(product));
    }
}
