package io.ingotdb.executor.function.math;

import java.math.BigDecimal;
import java.math.MathContext;

/** The exponential and the natural logarithm, to any number of significant digits. */
final class DecimalSeries {
    private DecimalSeries() {}

    static final BigDecimal TWO = BigDecimal.valueOf(2);
    private static final int GUARD_DIGITS = 12;
    /** The common logarithm of the size of a value that may be beyond the range of a double. */
    static double log10(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        return exponent
                + Math.log10(value.abs()
                        .round(MathContext.DECIMAL128)
                        .scaleByPowerOfTen(-exponent)
                        .doubleValue());
    }
    /** Halves the argument until Taylor's series converges quickly, and squares the sum as many times. */
    static BigDecimal exp(BigDecimal x, int digits) {
        int halvings = x.toBigInteger().bitLength() + 8;
        MathContext context = new MathContext(digits + GUARD_DIGITS + halvings / 3);
        BigDecimal small = x.divide(TWO.pow(halvings), context);
        BigDecimal sum = BigDecimal.ONE;
        BigDecimal term = small;
        for (int n = 2; matters(term, sum, context); n++) {
            sum = sum.add(term, context);
            term = term.multiply(small).divide(BigDecimal.valueOf(n), context);
        }
        for (int i = 0; i < halvings; i++) {
            sum = sum.multiply(sum, context);
        }
        return sum;
    }
    /** Corrects a first estimate with the series for a number near 1. The argument must be positive. */
    static BigDecimal ln(BigDecimal x, int digits) {
        MathContext context = new MathContext(digits + GUARD_DIGITS);
        double estimate = log10(x) * Math.log(10);
        if (Math.abs(estimate) < 0.01) {
            return lnNearOne(x, context);
        }
        BigDecimal first = BigDecimal.valueOf(estimate);
        return first.add(lnNearOne(x.multiply(exp(first.negate(), digits + 2), context), context), context);
    }

    private static BigDecimal lnNearOne(BigDecimal x, MathContext context) {
        BigDecimal ratio = x.subtract(BigDecimal.ONE).divide(x.add(BigDecimal.ONE), context);
        BigDecimal square = ratio.multiply(ratio, context);
        BigDecimal sum = ratio;
        BigDecimal power = ratio.multiply(square, context);
        for (int n = 3; matters(power, sum, context); n += 2) {
            sum = sum.add(power.divide(BigDecimal.valueOf(n), context), context);
            power = power.multiply(square, context);
        }
        return sum.multiply(TWO);
    }
    /** Whether adding the term would change the sum at this precision. */
    static boolean matters(BigDecimal term, BigDecimal sum, MathContext context) {
        return term.signum() != 0
                && term.precision() - term.scale() >= sum.precision() - sum.scale() - context.getPrecision();
    }
}
