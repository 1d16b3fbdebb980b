package io.ingotdb.functions.math;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** The exponential and the natural logarithm, to any number of significant digits. */
final class DecimalSeries {
    private DecimalSeries() {}

    static final BigDecimal TWO = BigDecimal.valueOf(2);
    private static final int GUARD_DIGITS = 12;
    /** The common logarithm of the size of a value that may be beyond the range of a double. */
    static double log10(BigDecimal value) {
        BigInteger digits = value.unscaledValue().abs();
        int dropped = Math.max(0, digits.bitLength() - Long.SIZE);
        double direct = Math.abs(value.doubleValue());
        return direct >= Double.MIN_NORMAL && Double.isFinite(direct)
                ? Math.log10(direct)
                : Math.log10(digits.shiftRight(dropped).doubleValue()) + dropped * Math.log10(2) - value.scale();
    }
    /** Halves the argument until Taylor's series converges quickly, and squares the sum as many times. It works in binary, where rounding is a shift. */
    static BigDecimal exp(BigDecimal x, int digits) {
        int halvings = x.toBigInteger().bitLength() + 6;
        int bits = (digits + GUARD_DIGITS) * 10 / 3 + halvings;
        BigInteger small = x.unscaledValue().abs().shiftLeft(bits - halvings);
        small = x.scale() < 0
                ? small.multiply(BigInteger.TEN.pow(-x.scale()))
                : small.divide(BigInteger.TEN.pow(x.scale()));
        BigInteger sum = BigInteger.ONE.shiftLeft(bits);
        BigInteger term = small;
        for (int n = 1; term.signum() > 0; n++) {
            sum = x.signum() < 0 && n % 2 == 1 ? sum.subtract(term) : sum.add(term);
            term = term.multiply(small).shiftRight(bits).divide(BigInteger.valueOf(n + 1L));
        }
        int binaryExponent = -bits;
        for (int i = 0; i < halvings; i++) {
            sum = sum.multiply(sum);
            int excess = sum.bitLength() - bits;
            sum = sum.shiftRight(excess);
            binaryExponent = 2 * binaryExponent + excess;
        }
        int scale = Math.max(0, digits + GUARD_DIGITS - (int) ((binaryExponent + bits) * Math.log10(2)));
        return new BigDecimal(sum.multiply(BigInteger.TEN.pow(scale)).shiftLeft(binaryExponent), scale);
    }
    /** Corrects a first estimate with the series for a number near 1. The argument must be positive. */
    static BigDecimal ln(BigDecimal x, int digits) {
        MathContext context = new MathContext(digits + GUARD_DIGITS);
        double estimate = log10(x) * Math.log(10);
        if (Math.abs(estimate) < 0.01) {
            return lnNearOne(x, context);
        }
        BigDecimal first = BigDecimal.valueOf(Math.round(estimate * 1e12), 12);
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
