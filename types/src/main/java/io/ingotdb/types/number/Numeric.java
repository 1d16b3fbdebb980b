package io.ingotdb.types.number;

import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A value of {@code numeric}: a decimal with a display scale that is never negative, NaN, or an infinity. Digits that
 * fit a long are kept in one. Equality ignores the scale, and NaN is equal to itself and above everything else.
 */
public final class Numeric implements Comparable<Numeric> {
    public static final int MAX_SCALE = 16_383;
    public static final int MAX_INTEGER_DIGITS = 131_072;

    private static final int MAX_DIVISION_SCALE = 1000;
    private static final int MIN_SIGNIFICANT_DIGITS = 16;
    private static final int SPECIAL = -1;
    private static final long[] POWERS_OF_TEN = powersOfTen();

    public static final Numeric ZERO = new Numeric(0, 0, null);
    public static final Numeric ONE = new Numeric(1, 0, null);
    public static final Numeric NEGATIVE_INFINITY = new Numeric(-1, SPECIAL, null);
    public static final Numeric POSITIVE_INFINITY = new Numeric(1, SPECIAL, null);
    public static final Numeric NAN = new Numeric(2, SPECIAL, null);

    /** The digits, unless {@link #big} holds them. For a special value, its place in the order. */
    private final long unscaled;

    private final int scale;
    private final @Nullable BigDecimal big;

    private Numeric(long unscaled, int scale, @Nullable BigDecimal big) {
        this.unscaled = unscaled;
        this.scale = scale;
        this.big = big;
    }

    private static long[] powersOfTen() {
        long[] powers = new long[19];
        powers[0] = 1;
        for (int i = 1; i < powers.length; i++) {
            powers[i] = powers[i - 1] * 10;
        }
        return powers;
    }

    public static Numeric of(long value) {
        return of(value, 0);
    }

    public static Numeric of(long unscaled, int scale) {
        return unscaled == Long.MIN_VALUE || scale < 0 || scale > MAX_SCALE
                ? of(BigDecimal.valueOf(unscaled, scale))
                : new Numeric(unscaled, scale, null);
    }

    public static Numeric of(BigDecimal value) {
        if (!fits(value)) {
            throw overflow().toException();
        }
        BigDecimal plain = value.scale() < 0 ? value.setScale(0) : value;
        BigInteger digits = plain.unscaledValue();
        boolean compact = digits.bitLength() < Long.SIZE && digits.longValue() != Long.MIN_VALUE;
        return compact ? new Numeric(digits.longValue(), plain.scale(), null) : new Numeric(0, plain.scale(), plain);
    }

    /** Converts a float, keeping the given number of significant digits. */
    public static Numeric ofDouble(double value, int digits) {
        if (!Double.isFinite(value)) {
            if (Double.isNaN(value)) {
                return NAN;
            }
            return value > 0 ? POSITIVE_INFINITY : NEGATIVE_INFINITY;
        }
        return of(new BigDecimal(value)
                .round(new MathContext(digits, RoundingMode.HALF_EVEN))
                .stripTrailingZeros());
    }

    static boolean fits(BigDecimal value) {
        return value.scale() <= MAX_SCALE
                && (value.signum() == 0 || (long) value.precision() - value.scale() <= MAX_INTEGER_DIGITS);
    }

    static Rejection overflow() {
        return Rejection.of(SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "value overflows numeric format");
    }

    public boolean isFinite() {
        return scale != SPECIAL;
    }

    public boolean isNaN() {
        return scale == SPECIAL && unscaled == NAN.unscaled;
    }

    public boolean isInfinite() {
        return !isFinite() && !isNaN();
    }

    /** Whether {@link #unscaled} holds the digits. */
    public boolean isCompact() {
        return big == null && scale != SPECIAL;
    }

    public long unscaled() {
        return unscaled;
    }

    /** The number of digits after the point, of a finite value. */
    public int scale() {
        return scale;
    }

    public int signum() {
        return big != null ? big.signum() : Long.signum(unscaled);
    }

    /** The value, which must be finite. */
    public BigDecimal toBigDecimal() {
        if (!isFinite()) {
            throw new IllegalStateException(this + " has no digits");
        }
        return big != null ? big : BigDecimal.valueOf(unscaled, scale);
    }

    public double toDouble() {
        if (!isFinite()) {
            return isNaN() ? Double.NaN : signum() * Double.POSITIVE_INFINITY;
        }
        boolean exact = big == null && scale < POWERS_OF_TEN.length && Math.abs(unscaled) < 1L << 53;
        return exact
                ? (double) unscaled / (double) POWERS_OF_TEN[scale]
                : Double.parseDouble(toBigDecimal().toString());
    }

    public Numeric negate() {
        if (!isFinite()) {
            if (isNaN()) {
                return NAN;
            }
            return unscaled > 0 ? NEGATIVE_INFINITY : POSITIVE_INFINITY;
        }
        return big != null ? of(big.negate()) : new Numeric(-unscaled, scale, null);
    }

    public Numeric abs() {
        return signum() < 0 ? negate() : this;
    }

    /** The digits at a scale no smaller than this one's, or {@code Long.MIN_VALUE} if they do not fit. */
    private long digitsAt(int newScale) {
        int shift = newScale - scale;
        if (big != null || shift >= POWERS_OF_TEN.length) {
            return Long.MIN_VALUE;
        }
        return shift == 0 ? unscaled : product(unscaled, POWERS_OF_TEN[shift]);
    }

    private static long product(long a, long b) {
        long low = a * b;
        return Math.multiplyHigh(a, b) == low >> 63 ? low : Long.MIN_VALUE;
    }

    /** Stands for the value in arithmetic with a special one, where only the sign of a finite value matters. */
    private double sign() {
        return isFinite() ? signum() : toDouble();
    }

    public Numeric add(Numeric other) {
        if (!isFinite() || !other.isFinite()) {
            return ofDouble(sign() + other.sign(), 1);
        }
        int common = Math.max(scale, other.scale);
        long a = digitsAt(common);
        long b = other.digitsAt(common);
        long sum = a + b;
        if (a != Long.MIN_VALUE && b != Long.MIN_VALUE && ((a ^ sum) & (b ^ sum)) >= 0) {
            return of(sum, common);
        }
        return of(toBigDecimal().add(other.toBigDecimal()));
    }

    public Numeric subtract(Numeric other) {
        return add(other.negate());
    }

    public Numeric multiply(Numeric other) {
        if (!isFinite() || !other.isFinite()) {
            return ofDouble(sign() * other.sign(), 1);
        }
        long digits = big == null && other.big == null ? product(unscaled, other.unscaled) : Long.MIN_VALUE;
        if (digits != Long.MIN_VALUE && scale + other.scale <= MAX_SCALE) {
            return new Numeric(digits, scale + other.scale, null);
        }
        BigDecimal exact = toBigDecimal().multiply(other.toBigDecimal());
        return of(exact.setScale(Math.min(exact.scale(), MAX_SCALE), RoundingMode.HALF_UP));
    }

    /** Divides to at least 16 significant digits, and to no fewer places than either operand has. */
    public Numeric divide(Numeric divisor) {
        checkDivisor(divisor);
        if (!isFinite() || !divisor.isFinite()) {
            return ofDouble(sign() / divisor.sign(), 1);
        }
        BigDecimal a = toBigDecimal();
        BigDecimal b = divisor.toBigDecimal();
        int weight = weight(a) - weight(b) - (leadingGroup(a) <= leadingGroup(b) ? 1 : 0);
        int places = Math.max(MIN_SIGNIFICANT_DIGITS - 4 * weight, Math.max(scale, divisor.scale));
        return of(a.divide(b, Math.min(places, MAX_DIVISION_SCALE), RoundingMode.HALF_UP));
    }

    /** The quotient, cut to a whole number. */
    public Numeric divideToInteger(Numeric divisor) {
        checkDivisor(divisor);
        return isFinite() && divisor.isFinite()
                ? of(toBigDecimal().divide(divisor.toBigDecimal(), 0, RoundingMode.DOWN))
                : divide(divisor);
    }

    public Numeric modulo(Numeric divisor) {
        checkDivisor(divisor);
        if (!isFinite() || !divisor.isFinite()) {
            return isFinite() && !divisor.isNaN() ? this : NAN;
        }
        int common = Math.max(scale, divisor.scale);
        long a = digitsAt(common);
        long b = divisor.digitsAt(common);
        if (a != Long.MIN_VALUE && b != Long.MIN_VALUE) {
            return of(a % b, common);
        }
        return of(toBigDecimal().remainder(divisor.toBigDecimal()).setScale(common, RoundingMode.UNNECESSARY));
    }

    private void checkDivisor(Numeric divisor) {
        if (divisor.signum() == 0 && !isNaN()) {
            throw new SqlException(SqlState.DIVISION_BY_ZERO, "division by zero");
        }
    }

    /** The power of 10,000 of the first group of four digits. PostgreSQL's result scales are defined by it. */
    public static int weight(BigDecimal value) {
        return value.signum() == 0 ? 0 : Math.floorDiv(value.precision() - value.scale() - 1, 4);
    }

    private static int leadingGroup(BigDecimal value) {
        return value.abs().scaleByPowerOfTen(-4 * weight(value)).intValue();
    }

    /** Rounds half away from zero. Negative places round to tens, hundreds and so on. */
    public Numeric round(int places) {
        return round(places, RoundingMode.HALF_UP);
    }

    public Numeric truncate(int places) {
        return round(places, RoundingMode.DOWN);
    }

    public Numeric round(int places, RoundingMode mode) {
        if (!isFinite() || places == scale) {
            return this;
        }
        int bounded = Math.max(-MAX_INTEGER_DIGITS - 1, Math.min(places, MAX_SCALE));
        if (bounded >= scale) {
            long digits = digitsAt(bounded);
            if (digits != Long.MIN_VALUE) {
                return new Numeric(digits, bounded, null);
            }
        } else if (big == null
                && bounded >= 0
                && mode == RoundingMode.HALF_UP
                && scale - bounded < POWERS_OF_TEN.length) {
            long unit = POWERS_OF_TEN[scale - bounded];
            return new Numeric(unscaled / unit + (Math.abs(unscaled % unit) * 2 >= unit ? signum() : 0), bounded, null);
        }
        return of(toBigDecimal().setScale(bounded, mode));
    }

    /** Whether the finite value is less than ten to the given power, ignoring its sign. */
    public boolean isBelowPowerOfTen(int power) {
        if (big == null && power + scale >= 0 && power + scale < POWERS_OF_TEN.length) {
            return Math.abs(unscaled) < POWERS_OF_TEN[power + scale];
        }
        return signum() == 0 || toBigDecimal().precision() - scale <= power;
    }

    @Override
    public int compareTo(Numeric other) {
        if (!isFinite() || !other.isFinite()) {
            return Long.compare(isFinite() ? 0 : unscaled, other.isFinite() ? 0 : other.unscaled);
        }
        int common = Math.max(scale, other.scale);
        long a = digitsAt(common);
        long b = other.digitsAt(common);
        return a != Long.MIN_VALUE && b != Long.MIN_VALUE
                ? Long.compare(a, b)
                : toBigDecimal().compareTo(other.toBigDecimal());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Numeric number && compareTo(number) == 0;
    }

    @Override
    public int hashCode() {
        long digits = unscaled;
        int places = scale;
        if (big != null) {
            BigDecimal stripped = big.stripTrailingZeros();
            places = Math.max(stripped.scale(), 0);
            digits = stripped.setScale(places).unscaledValue().longValue();
        } else {
            while (places > 0 && digits % 10 == 0) {
                digits /= 10;
                places--;
            }
        }
        return Long.hashCode(digits) + 1_000_003 * places;
    }

    @Override
    public String toString() {
        if (!isFinite()) {
            if (isNaN()) {
                return "NaN";
            }
            return unscaled > 0 ? "Infinity" : "-Infinity";
        }
        return big == null && scale == 0
                ? Long.toString(unscaled)
                : toBigDecimal().toPlainString();
    }
}
