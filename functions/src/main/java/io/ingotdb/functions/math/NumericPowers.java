package io.ingotdb.functions.math;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.Interruptible;
import io.ingotdb.types.number.Numeric;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** Roots, powers and logarithms of {@code numeric}. A result has at least 16 significant digits, by an estimate of its size, and no fewer places than an argument. */
final class NumericPowers {
    private NumericPowers() {}

    private static final int SIGNIFICANT_DIGITS = 16;
    private static final int MAX_PLACES = 1000;
    private static final int GUARD_DIGITS = 20;
    /** The exponential of anything larger is refused. */
    private static final int MAX_EXPONENT = 6000;

    private static final double LOG10_E = 0.434294481903252;
    private static final BigDecimal TENTH = new BigDecimal("0.1");

    private static int places(int estimatedMagnitude, int argumentPlaces) {
        return Math.min(Math.max(SIGNIFICANT_DIGITS - estimatedMagnitude, argumentPlaces), MAX_PLACES);
    }

    private static int workingDigits(int magnitude, int places) {
        return Math.max(magnitude + places, 0) + GUARD_DIGITS;
    }

    private static Numeric rounded(BigDecimal value, int places) {
        return Numeric.of(value.setScale(places, RoundingMode.HALF_UP));
    }

    @Builtin("sqrt(numeric) -> numeric")
    @Builtin("numeric_sqrt(numeric) -> numeric")
    static Numeric squareRoot(Numeric value) {
        if (!value.isNaN() && value.signum() < 0) {
            throw MathErrors.negativeRoot();
        }
        if (!value.isFinite()) {
            return value;
        }
        BigDecimal x = value.toBigDecimal();
        int places = places(2 * Numeric.weight(x) + 1, value.scale());
        return rounded(new BigDecimal(wholeRoot(x.movePointRight(2 * places + 2).toBigInteger()), places + 1), places);
    }

    @Builtin("exp(numeric) -> numeric")
    @Builtin("numeric_exp(numeric) -> numeric")
    static Numeric exp(Numeric value) {
        if (!value.isFinite()) {
            return value.equals(Numeric.NEGATIVE_INFINITY) ? Numeric.ZERO : value;
        }
        return exponential(value.toBigDecimal(), value.scale());
    }

    private static Numeric exponential(BigDecimal x, int argumentPlaces) {
        double estimate = x.doubleValue();
        if (Math.abs(estimate) >= MAX_EXPONENT) {
            return beyondRange(estimate);
        }
        int magnitude = (int) (estimate * LOG10_E);
        int places = places(magnitude, argumentPlaces);
        return rounded(DecimalSeries.exp(x, workingDigits(magnitude, places)), places);
    }

    private static Numeric beyondRange(double logarithm) {
        if (logarithm > 0) {
            throw MathErrors.numericOverflow();
        }
        return rounded(BigDecimal.ZERO, MAX_PLACES);
    }

    @Builtin("ln(numeric) -> numeric")
    @Builtin("numeric_ln(numeric) -> numeric")
    static Numeric ln(Numeric value) {
        if (value.isNaN()) {
            return value;
        }
        MathErrors.checkLogarithm(value.signum());
        if (value.isInfinite()) {
            return value;
        }
        int magnitude = magnitudeOfLogarithm(value.toBigDecimal());
        int places = places(magnitude, value.scale());
        return rounded(DecimalSeries.ln(value.toBigDecimal(), workingDigits(magnitude, places)), places);
    }

    private static int magnitudeOfLogarithm(BigDecimal x) {
        BigDecimal distance = x.subtract(BigDecimal.ONE).abs();
        if (distance.compareTo(TENTH) <= 0) {
            return distance.signum() == 0 ? 0 : distance.precision() - distance.scale() - 1;
        }
        return (int) Math.log10(Math.abs(DecimalSeries.log10(x) * Math.log(10)));
    }

    @Builtin("log(numeric) -> numeric")
    @Builtin("log10(numeric) -> numeric")
    static Numeric log10(Numeric value) {
        return log(Numeric.of(10), value);
    }

    @Builtin("log(numeric, numeric) -> numeric")
    @Builtin("numeric_log(numeric, numeric) -> numeric")
    static Numeric log(Numeric base, Numeric value) {
        if (base.isNaN() || value.isNaN()) {
            return Numeric.NAN;
        }
        MathErrors.checkLogarithm(
                base.isFinite() && value.isFinite() ? base.signum() : Math.min(base.signum(), value.signum()));
        MathErrors.checkLogarithm(value.signum());
        if (base.isInfinite()) {
            return value.isInfinite() ? Numeric.NAN : Numeric.ZERO;
        }
        if (value.isInfinite()) {
            return value;
        }
        if (base.equals(Numeric.ONE)) {
            throw MathErrors.divisionByZero();
        }
        int magnitude = magnitudeOfLogarithm(value.toBigDecimal()) - magnitudeOfLogarithm(base.toBigDecimal());
        int places = places(magnitude, Math.max(base.scale(), value.scale()));
        int digits = workingDigits(magnitude, places);
        return Numeric.of(DecimalSeries.ln(value.toBigDecimal(), digits)
                .divide(DecimalSeries.ln(base.toBigDecimal(), digits), places, RoundingMode.HALF_UP));
    }

    @Builtin(value = "numeric_power(numeric, numeric) -> numeric", operator = "^")
    @Builtin("power(numeric, numeric) -> numeric")
    @Builtin("pow(numeric, numeric) -> numeric")
    static Numeric power(Numeric base, Numeric exponent) {
        if (base.isNaN() || exponent.isNaN()) {
            return base.equals(Numeric.ONE) || exponent.equals(Numeric.ZERO) ? Numeric.ONE : Numeric.NAN;
        }
        if (base.signum() == 0 && exponent.signum() < 0) {
            throw MathErrors.zeroToNegativePower();
        }
        boolean whole = exponent.truncate(0).equals(exponent);
        if (base.signum() < 0 && !whole) {
            throw MathErrors.complexPower();
        }
        Numeric size = base.isFinite() && exponent.isFinite()
                ? finitePower(base.abs().toBigDecimal(), exponent.toBigDecimal(), whole)
                : limitOfPower(base.abs(), exponent);
        return base.signum() < 0
                        && exponent.isFinite()
                        && exponent.toBigDecimal().toBigInteger().testBit(0)
                ? size.negate()
                : size;
    }

    private static Numeric limitOfPower(Numeric base, Numeric exponent) {
        int growth = base.compareTo(Numeric.ONE) * exponent.signum();
        if (growth == 0) {
            return Numeric.ONE;
        }
        return growth > 0 ? Numeric.POSITIVE_INFINITY : Numeric.ZERO;
    }

    private static Numeric finitePower(BigDecimal base, BigDecimal exponent, boolean whole) {
        int argumentPlaces = Math.max(base.scale(), exponent.scale());
        if (whole && exponent.toBigInteger().bitLength() < Integer.SIZE) {
            return integerPower(base, exponent.intValue(), argumentPlaces);
        }
        if (base.signum() == 0) {
            return rounded(base, SIGNIFICANT_DIGITS);
        }
        double estimate = DecimalSeries.ln(base, 0).multiply(exponent).doubleValue();
        if (Math.abs(estimate) >= MAX_EXPONENT) {
            return beyondRange(estimate);
        }
        int magnitude = (int) (estimate * LOG10_E);
        return exponential(
                DecimalSeries.ln(base, workingDigits(magnitude, places(magnitude, argumentPlaces)))
                        .multiply(exponent),
                argumentPlaces);
    }

    private static Numeric integerPower(BigDecimal base, int exponent, int argumentPlaces) {
        double magnitude = base.signum() == 0 ? 0 : DecimalSeries.log10(base) * exponent;
        if (magnitude > Numeric.MAX_INTEGER_DIGITS || magnitude + 1 < -MAX_PLACES) {
            return beyondRange(magnitude);
        }
        int places = places((int) magnitude, argumentPlaces);
        MathContext context = new MathContext(workingDigits((int) magnitude, places));
        BigDecimal product = BigDecimal.ONE;
        long count = Math.abs((long) exponent);
        for (long bit = Long.highestOneBit(count); bit > 0; bit >>= 1) {
            product = product.multiply(product, context);
            if ((count & bit) != 0) {
                product = product.multiply(base, context);
            }
        }
        return exponent < 0
                ? Numeric.of(BigDecimal.ONE.divide(product, places, RoundingMode.HALF_UP))
                : rounded(product, places);
    }

    /** The root of the upper half of the bits has half of the result's, and a step of Newton's method doubles that. The JDK's takes a step for each doubling at full length. */
    private static BigInteger wholeRoot(BigInteger square) {
        int dropped = square.bitLength() / 4;
        if (dropped < Long.SIZE) {
            return square.sqrt();
        }
        BigInteger root =
                wholeRoot(square.shiftRight(2 * dropped)).add(BigInteger.ONE).shiftLeft(dropped);
        do {
            Interruptible.check();
            root = root.add(square.divide(root)).shiftRight(1);
        } while (root.pow(2).compareTo(square) > 0);
        return root;
    }
}
