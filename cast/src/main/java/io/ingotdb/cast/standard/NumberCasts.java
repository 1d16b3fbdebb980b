package io.ingotdb.cast.standard;

import static io.ingotdb.cast.CastContext.ASSIGNMENT;
import static io.ingotdb.cast.CastContext.IMPLICIT;
import static io.ingotdb.cast.CastRule.Trait.INFALLIBLE;
import static io.ingotdb.cast.CastRule.Trait.MONOTONIC;
import static io.ingotdb.cast.CastRule.Trait.STABLE;
import static io.ingotdb.cast.RuleRow.cast;
import static io.ingotdb.cast.RuleRow.relabel;
import static io.ingotdb.cast.TypeSet.types;

import io.ingotdb.cast.RuleTable;
import io.ingotdb.cast.TypePair;
import io.ingotdb.cast.TypeSet;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.number.FloatType;
import io.ingotdb.types.number.IntegerType;
import io.ingotdb.types.number.Numeric;
import io.ingotdb.types.number.WideIntegerType;
import java.math.BigInteger;
import java.math.MathContext;

/** Casts among the numbers. Widening is implicit; narrowing takes an assignment, and checks the range. */
final class NumberCasts {
    /** The integers whose values are Java's. Those of the wide ones are {@link Numeric}s. */
    private static final TypeSet INTEGERS =
            types(Types.INT4, Types.INT8, Types.INT2, Types.TINYINT, Types.UINT16, Types.UINT32);

    private static final TypeSet WIDE = types(Types.UINT64, Types.INT128);
    private static final TypeSet FLOATS = types(Types.FLOAT8, Types.FLOAT4);
    private static final TypeSet NUMERIC = types(Types.NUMERIC);
    private static final TypeSet DECIMALS = NUMERIC.or(WIDE);
    private static final Numeric CENTS = Numeric.of(100);

    static final TypeSet NUMBERS = INTEGERS.or(DECIMALS, FLOATS);

    static final RuleTable TABLE = RuleTable.of(
            cast(
                    types(Types.TINYINT, Types.INT2),
                    types(Types.INT2, Types.INT4, Types.INT8),
                    IMPLICIT.andUp(),
                    NumberCasts::resize,
                    INFALLIBLE,
                    MONOTONIC),
            cast(
                    types(Types.UINT16),
                    types(Types.INT4, Types.UINT32, Types.INT8),
                    IMPLICIT.andUp(),
                    NumberCasts::resize,
                    INFALLIBLE,
                    MONOTONIC),
            cast(
                    types(Types.INT4, Types.UINT32),
                    types(Types.INT8),
                    IMPLICIT.andUp(),
                    NumberCasts::resize,
                    INFALLIBLE,
                    MONOTONIC),
            cast(INTEGERS, INTEGERS, ASSIGNMENT.andUp(), NumberCasts::resize),
            cast(
                    types(Types.TINYINT, Types.INT2, Types.UINT16),
                    FLOATS,
                    IMPLICIT.andUp(),
                    NumberCasts::approximate,
                    INFALLIBLE,
                    MONOTONIC),
            cast(
                    types(Types.INT4, Types.UINT32),
                    types(Types.FLOAT8),
                    IMPLICIT.andUp(),
                    NumberCasts::approximate,
                    INFALLIBLE,
                    MONOTONIC),
            cast(INTEGERS, FLOATS, IMPLICIT.andUp(), NumberCasts::approximate, INFALLIBLE),
            cast(
                    types(Types.TINYINT, Types.INT2, Types.INT4, Types.INT8),
                    types(Types.UINT64),
                    ASSIGNMENT.andUp(),
                    NumberCasts::toWide),
            cast(INTEGERS, DECIMALS, IMPLICIT.andUp(), NumberCasts::decimal, INFALLIBLE, MONOTONIC),
            cast(
                    types(Types.FLOAT4),
                    types(Types.FLOAT8),
                    IMPLICIT.andUp(),
                    NumberCasts::approximate,
                    INFALLIBLE,
                    MONOTONIC),
            cast(types(Types.FLOAT8), types(Types.FLOAT4), ASSIGNMENT.andUp(), value -> narrow((Double) value)),
            cast(FLOATS, INTEGERS.or(WIDE), ASSIGNMENT.andUp(), NumberCasts::roundFloat),
            cast(FLOATS, NUMERIC, ASSIGNMENT.andUp(), NumberCasts::significantDigits, INFALLIBLE),
            cast(
                    DECIMALS,
                    INTEGERS,
                    ASSIGNMENT.andUp(),
                    (value, pair, environment) -> toInteger((Numeric) value, (IntegerType) pair.target())),
            cast(
                    DECIMALS,
                    FLOATS,
                    IMPLICIT.andUp(),
                    (value, pair, environment) -> toFloat((Numeric) value, pair.target(), environment)),
            relabel(WIDE, types(Types.INT128, Types.NUMERIC), IMPLICIT.andUp(), MONOTONIC),
            cast(DECIMALS, WIDE, ASSIGNMENT.andUp(), NumberCasts::toWide),
            cast(
                    types(Types.INT4, Types.INT8, Types.NUMERIC),
                    types(Types.MONEY),
                    ASSIGNMENT.andUp(),
                    value -> toInteger(decimal(value).multiply(CENTS), (IntegerType) Types.INT8),
                    STABLE),
            cast(
                    types(Types.MONEY),
                    NUMERIC,
                    ASSIGNMENT.andUp(),
                    value -> Numeric.of((Long) value, 2),
                    INFALLIBLE,
                    MONOTONIC,
                    STABLE));

    private NumberCasts() {}

    private static Object resize(Object value, TypePair pair, Environment environment) {
        return ((IntegerType) pair.target()).valueOf(((Number) value).longValue());
    }

    private static Object approximate(Object value, TypePair pair, Environment environment) {
        if (pair.target().length() == Float.BYTES) {
            return ((Number) value).floatValue();
        }
        return ((Number) value).doubleValue();
    }

    private static Object toWide(Object value, TypePair pair, Environment environment) {
        return ((WideIntegerType) pair.target()).valueOf(decimal(value));
    }

    private static Object roundFloat(Object value, TypePair pair, Environment environment) {
        double whole = nearest(value);
        if (pair.target() instanceof IntegerType integer) {
            return whole >= -0x1p63 && whole < 0x1p63 ? integer.valueOf((long) whole) : integer.outOfRange();
        }
        return toWide(Numeric.ofDouble(whole, MathContext.UNLIMITED.getPrecision()), pair, environment);
    }

    private static Object significantDigits(Object value) {
        int digits = value instanceof Float ? FloatType.FLOAT4_DIGITS : FloatType.FLOAT8_DIGITS;
        return Numeric.ofDouble(((Number) value).doubleValue(), digits);
    }

    private static Numeric decimal(Object value) {
        return value instanceof Numeric number ? number : Numeric.of(((Number) value).longValue());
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

    static Object toInteger(Numeric number, IntegerType target) {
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
