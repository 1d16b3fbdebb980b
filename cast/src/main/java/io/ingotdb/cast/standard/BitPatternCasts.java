package io.ingotdb.cast.standard;

import static io.ingotdb.cast.CastContext.EXPLICIT;
import static io.ingotdb.cast.CastContext.IMPLICIT;
import static io.ingotdb.cast.CastRule.Trait.INFALLIBLE;
import static io.ingotdb.cast.CastRule.Trait.MONOTONIC;
import static io.ingotdb.cast.RuleRow.cast;
import static io.ingotdb.cast.RuleRow.relabel;
import static io.ingotdb.cast.TypeSet.types;

import io.ingotdb.cast.Converter;
import io.ingotdb.cast.RuleTable;
import io.ingotdb.cast.TypePair;
import io.ingotdb.cast.TypeSet;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.number.IntegerType;
import io.ingotdb.types.string.BitString;
import java.math.BigInteger;

/** Casts that see an integer as its bits: to and from {@code boolean}, {@code "char"}, {@code bit} and {@code bytea}. */
final class BitPatternCasts {
    private static final TypeSet INTEGER = types(Types.INT4);
    private static final TypeSet INTEGERS = types(Types.INT2, Types.INT4, Types.INT8);
    private static final TypeSet BIT_STRINGS = types(Types.BIT, Types.VARBIT);

    static final RuleTable TABLE = RuleTable.of(
            relabel(BIT_STRINGS, BIT_STRINGS, IMPLICIT.andUp(), MONOTONIC),
            cast(INTEGER, types(Types.BOOL), EXPLICIT.only(), value -> (Integer) value != 0, INFALLIBLE),
            cast(types(Types.BOOL), INTEGER, EXPLICIT.only(), value -> (Boolean) value ? 1 : 0, INFALLIBLE, MONOTONIC),
            cast(INTEGER, types(Types.CHAR), EXPLICIT.only(), value -> toChar((Integer) value)),
            cast(types(Types.CHAR), INTEGER, EXPLICIT.only(), value -> (int) ((Integer) value).byteValue(), INFALLIBLE),
            cast(types(Types.INT4, Types.INT8), types(Types.BIT), EXPLICIT.only(), BitPatternCasts::toBits, INFALLIBLE),
            cast(types(Types.BIT), types(Types.INT4, Types.INT8), EXPLICIT.only(), BitPatternCasts::fromBits),
            cast(INTEGERS, types(Types.BYTEA), EXPLICIT.only(), BitPatternCasts::toBytes, INFALLIBLE),
            cast(types(Types.BYTEA), INTEGERS, EXPLICIT.only(), BitPatternCasts::fromBytes));

    private BitPatternCasts() {}

    private static Converter toBits(SqlType source, SqlType target) {
        return (value, modifier, environment) -> BitString.of(((Number) value).longValue(), Math.max(modifier, 1));
    }

    private static Object fromBits(Object value, TypePair pair, Environment environment) {
        BitString bits = (BitString) value;
        IntegerType target = (IntegerType) pair.target();
        return bits.length() > Byte.SIZE * target.length() ? target.outOfRange() : signed(bits.toLong(), target);
    }

    private static Object toBytes(Object value, TypePair pair, Environment environment) {
        ByteSink bytes = new ByteSink(pair.source().length());
        pair.source().writeBinary(value, bytes, environment);
        return bytes.toByteArray();
    }

    private static Object fromBytes(Object value, TypePair pair, Environment environment) {
        byte[] bytes = (byte[]) value;
        IntegerType target = (IntegerType) pair.target();
        return bytes.length > target.length()
                ? target.outOfRange()
                : signed(new BigInteger(1, bytes).longValue(), target);
    }

    private static Object toChar(int number) {
        return (byte) number == number
                ? number & 0xFF
                : Rejection.of(SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "\"char\" out of range");
    }

    /** Takes the target's top bit as the sign. */
    private static Object signed(long bits, IntegerType target) {
        int unused = Long.SIZE - Byte.SIZE * target.length();
        return target.valueOf(bits << unused >> unused);
    }
}
