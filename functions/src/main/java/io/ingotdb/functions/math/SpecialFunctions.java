package io.ingotdb.functions.math;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.number.CheckedFloats;
import java.math.BigDecimal;
import java.math.MathContext;

/** The error and gamma functions. They work in decimals, so that a result is the nearest double. */
final class SpecialFunctions {
    private SpecialFunctions() {}

    private static final int DIGITS = 40;
    private static final MathContext CONTEXT = new MathContext(DIGITS);
    private static final BigDecimal PI = new BigDecimal("3.141592653589793238462643383279502884197");
    private static final BigDecimal HALF = new BigDecimal("0.5");
    /** From here on the continued fraction converges faster than the series. */
    private static final int TAIL = 4;

    private static final int FRACTION_DEPTH = 120;
    /** From here on the complement of the error function is less than any double. */
    private static final int VANISHING = 28;
    /** From here on Stirling's series is exact enough. */
    private static final int ASYMPTOTIC = 200;

    private static final int[] STIRLING_DIVISORS = {12, -360, 1260, -1680, 1188};

    @Builtin("erf(float8) -> float8")
    static double erf(double x) {
        return Double.isNaN(x) ? x : Math.copySign(errorFunction(Math.abs(x)).doubleValue(), x);
    }

    @Builtin("erfc(float8) -> float8")
    static double erfc(double x) {
        if (Double.isNaN(x)) {
            return x;
        }
        if (x >= TAIL) {
            return tail(x).doubleValue();
        }
        return (x < 0 ? BigDecimal.ONE.add(errorFunction(-x)) : BigDecimal.ONE.subtract(errorFunction(x)))
                .doubleValue();
    }

    private static BigDecimal errorFunction(double size) {
        if (size >= TAIL) {
            return BigDecimal.ONE.subtract(tail(size));
        }
        BigDecimal x = new BigDecimal(size);
        BigDecimal factor = x.multiply(x).multiply(DecimalSeries.TWO, CONTEXT);
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal term = x;
        for (int n = 3; n == 3 || DecimalSeries.matters(term, sum, CONTEXT); n += 2) {
            sum = sum.add(term, CONTEXT);
            term = term.multiply(factor).divide(BigDecimal.valueOf(n), CONTEXT);
        }
        return sum.multiply(DecimalSeries.TWO).multiply(bell(x), CONTEXT);
    }

    private static BigDecimal tail(double size) {
        if (size >= VANISHING) {
            return BigDecimal.ZERO;
        }
        BigDecimal x = new BigDecimal(size);
        BigDecimal fraction = x;
        for (int n = FRACTION_DEPTH; n > 0; n--) {
            fraction = x.add(HALF.multiply(BigDecimal.valueOf(n)).divide(fraction, CONTEXT));
        }
        return bell(x).divide(fraction, CONTEXT);
    }

    private static BigDecimal bell(BigDecimal x) {
        return DecimalSeries.exp(x.multiply(x, CONTEXT).negate(), DIGITS).divide(PI.sqrt(CONTEXT), CONTEXT);
    }

    @Builtin("gamma(float8) -> float8")
    static double gamma(double x) {
        if (Double.isNaN(x) || x == Double.POSITIVE_INFINITY) {
            return x;
        }
        if (x > ASYMPTOTIC || isPole(x)) {
            throw CheckedFloats.overflow();
        }
        double size = x < -ASYMPTOTIC
                ? 0
                : DecimalSeries.exp(logarithmOfGamma(x), DIGITS).doubleValue();
        if (size == 0) {
            throw CheckedFloats.underflow();
        }
        return finite(x < 0 && Math.floor(x) % 2 != 0 ? -size : size);
    }

    @Builtin("lgamma(float8) -> float8")
    static double logGamma(double x) {
        if (!Double.isFinite(x)) {
            return Math.abs(x);
        }
        if (isPole(x)) {
            throw CheckedFloats.overflow();
        }
        if (x < -ASYMPTOTIC) {
            return Math.log(Math.PI / Math.abs(Math.sin(Math.PI * (x % 1)))) - logGamma(1 - x);
        }
        return x == 1 || x == 2 ? 0 : finite(logarithmOfGamma(x).doubleValue());
    }

    private static boolean isPole(double x) {
        return x <= 0 && x == Math.floor(x);
    }

    private static BigDecimal logarithmOfGamma(double argument) {
        BigDecimal x = new BigDecimal(argument);
        BigDecimal skipped = BigDecimal.ONE;
        for (double at = argument; at < ASYMPTOTIC; at++) {
            skipped = skipped.multiply(x.abs(), CONTEXT);
            x = x.add(BigDecimal.ONE);
        }
        BigDecimal sum = x.subtract(HALF).multiply(DecimalSeries.ln(x, DIGITS)).subtract(x);
        for (int i = 0; i < STIRLING_DIVISORS.length; i++) {
            sum = sum.add(
                    x.pow(-2 * i - 1, CONTEXT).divide(BigDecimal.valueOf(STIRLING_DIVISORS[i]), CONTEXT), CONTEXT);
        }
        return sum.add(DecimalSeries.ln(PI.add(PI).sqrt(CONTEXT).divide(skipped, CONTEXT), DIGITS));
    }

    private static double finite(double result) {
        if (Double.isInfinite(result)) {
            throw CheckedFloats.overflow();
        }
        return result;
    }
}
