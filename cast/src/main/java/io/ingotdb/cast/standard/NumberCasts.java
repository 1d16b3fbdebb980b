package io.ingotdb.cast.standard;

import static io.ingotdb.cast.CastContext.ASSIGNMENT;
import static io.ingotdb.cast.CastContext.IMPLICIT;
import static io.ingotdb.cast.CastRule.Trait.INFALLIBLE;
import static io.ingotdb.cast.CastRule.Trait.MONOTONIC;
import static io.ingotdb.cast.CastRule.Trait.RELABEL;
import static io.ingotdb.cast.CastRule.Trait.STABLE;

import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.Converter;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.number.FloatType;
import io.ingotdb.types.number.IntegerType;
import io.ingotdb.types.number.MoneyType;
import io.ingotdb.types.number.Numeric;
import io.ingotdb.types.number.NumericType;
import io.ingotdb.types.number.WideIntegerType;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** Casts among the numbers. Widening is implicit; narrowing takes an assignment, and checks the range. */
final class NumberCasts {
    private static final Numeric CENTS = Numeric.of(100);

    private NumberCasts() {}

    static @Nullable CastRule find(SqlType source, SqlType target) {
        if (source instanceof MoneyType) {
            return target instanceof NumericType
                    ? CastRule.from(
                            ASSIGNMENT,
                            (value, modifier, environment) -> Numeric.of((Long) value, 2),
                            INFALLIBLE,
                            MONOTONIC,
                            STABLE)
                    : null;
        }
        if (target instanceof MoneyType) {
            return toMoney(source);
        }
        if (source instanceof IntegerType integer) {
            return fromInteger(integer, target);
        }
        return source instanceof FloatType ? fromFloat(source, target) : fromDecimal(source, target);
    }

    private static Numeric decimal(Object value) {
        return value instanceof Numeric number ? number : Numeric.of(((Number) value).longValue());
    }

    private static @Nullable CastRule toMoney(SqlType source) {
        if (!source.equals(Types.INT4) && !source.equals(Types.INT8) && !source.equals(Types.NUMERIC)) {
            return null;
        }
        return CastRule.from(
                ASSIGNMENT,
                (value, modifier, environment) -> toInteger(decimal(value).multiply(CENTS), (IntegerType) Types.INT8),
                STABLE);
    }

    private static CastRule fromInteger(IntegerType source, SqlType target) {
        if (target instanceof IntegerType integer) {
            Converter resize = (value, modifier, environment) -> integer.valueOf(((Number) value).longValue());
            boolean widens = integer.minimum() <= source.minimum() && integer.maximum() >= source.maximum();
            return widens ? CastRule.from(IMPLICIT, resize, INFALLIBLE, MONOTONIC) : CastRule.from(ASSIGNMENT, resize);
        }
        if (target instanceof FloatType) {
            Converter approximate = target.equals(Types.FLOAT4)
                    ? (value, modifier, environment) -> ((Number) value).floatValue()
                    : (value, modifier, environment) -> ((Number) value).doubleValue();
            return source.length() < target.length()
                    ? CastRule.from(IMPLICIT, approximate, INFALLIBLE, MONOTONIC)
                    : CastRule.from(IMPLICIT, approximate, INFALLIBLE);
        }
        if (target instanceof WideIntegerType wide && wide.minimum().compareTo(Numeric.of(source.minimum())) > 0) {
            return CastRule.from(ASSIGNMENT, (value, modifier, environment) -> wide.valueOf(decimal(value)));
        }
        return CastRule.from(IMPLICIT, (value, modifier, environment) -> decimal(value), INFALLIBLE, MONOTONIC);
    }

    private static CastRule fromFloat(SqlType source, SqlType target) {
        if (target.equals(Types.FLOAT8)) {
            return CastRule.from(
                    IMPLICIT, (value, modifier, environment) -> ((Float) value).doubleValue(), INFALLIBLE, MONOTONIC);
        }
        if (target.equals(Types.FLOAT4)) {
            return CastRule.from(ASSIGNMENT, (value, modifier, environment) -> narrow((Double) value));
        }
        if (target instanceof IntegerType integer) {
            return CastRule.from(ASSIGNMENT, (value, modifier, environment) -> {
                double whole = nearest(value);
                return whole >= -0x1p63 && whole < 0x1p63 ? integer.valueOf((long) whole) : integer.outOfRange();
            });
        }
        if (target instanceof WideIntegerType wide) {
            return CastRule.from(
                    ASSIGNMENT,
                    (value, modifier, environment) ->
                            wide.valueOf(Numeric.ofDouble(nearest(value), MathContext.UNLIMITED.getPrecision())));
        }
        int digits = source.equals(Types.FLOAT4) ? FloatType.FLOAT4_DIGITS : FloatType.FLOAT8_DIGITS;
        return CastRule.from(
                ASSIGNMENT,
                (value, modifier, environment) -> Numeric.ofDouble(((Number) value).doubleValue(), digits),
                INFALLIBLE);
    }

    /** Floats round half to even, where decimals round half away from zero. */
    private static double nearest(Object value) {
        return Math.rint(((Number) value).doubleValue());
    }

    private static Object narrow(double value) {
        float narrowed = (float) value;
        boolean overflows = Float.isInfinite(narrowed) && !Double.isInfinite(value);
        if (overflows || (narrowed == 0 && value != 0)) {
            return Rejection.of(
                    SqlState.NUMERIC_VALUE_OUT_OF_RANGE,
                    "value out of range: %s",
                    overflows ? "overflow" : "underflow");
        }
        return narrowed;
    }

    /** From a type whose values are {@link Numeric}s. */
    static CastRule fromDecimal(SqlType source, SqlType target) {
        if (target instanceof IntegerType integer) {
            return CastRule.from(ASSIGNMENT, (value, modifier, environment) -> toInteger((Numeric) value, integer));
        }
        if (target instanceof FloatType) {
            return CastRule.from(
                    IMPLICIT, (value, modifier, environment) -> toFloat((Numeric) value, target, environment));
        }
        if (target instanceof WideIntegerType wide
                && !(source instanceof WideIntegerType && source.length() < target.length())) {
            return CastRule.from(ASSIGNMENT, (value, modifier, environment) -> wide.valueOf((Numeric) value));
        }
        return CastRule.from(IMPLICIT, Converter.IDENTITY, RELABEL, INFALLIBLE, MONOTONIC);
    }

    private static Object toInteger(Numeric number, IntegerType target) {
        if (!number.isFinite()) {
            return Rejection.of(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "cannot convert %s to %s",
                    number.isNaN() ? "NaN" : "infinity",
                    target.sqlName());
        }
        Numeric whole = number.round(0);
        if (whole.isCompact()) {
            return target.valueOf(whole.unscaled());
        }
        BigInteger large = whole.toBigDecimal().toBigInteger();
        return large.bitLength() < Long.SIZE ? target.valueOf(large.longValue()) : target.outOfRange();
    }

    /** Reading the digits rounds only once, and reports what is out of range. */
    private static Object toFloat(Numeric number, SqlType target, Environment environment) {
        boolean ordinary = number.isCompact() && number.scale() < Double.MAX_EXPONENT / 4;
        return ordinary && target.length() == Double.BYTES
                ? number.toDouble()
                : target.read(number.toString(), environment);
    }
}
