package io.ingotdb.cast.standard;

import static io.ingotdb.cast.CastContext.EXPLICIT;
import static io.ingotdb.cast.CastContext.IMPLICIT;
import static io.ingotdb.cast.CastRule.Trait.INFALLIBLE;
import static io.ingotdb.cast.CastRule.Trait.MONOTONIC;
import static io.ingotdb.cast.CastRule.Trait.RELABEL;

import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.Converter;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.number.IntegerType;
import io.ingotdb.types.string.BitString;
import io.ingotdb.types.string.BitType;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Casts that see an integer as its bits: to and from {@code boolean}, {@code "char"}, {@code bit} and {@code bytea}. */
final class BitPatternCasts {
    private BitPatternCasts() {}

    static @Nullable CastRule find(SqlType source, SqlType target) {
        if (source instanceof BitType && target instanceof BitType) {
            return CastRule.from(IMPLICIT, Converter.IDENTITY, RELABEL, INFALLIBLE, MONOTONIC);
        }
        if (source instanceof IntegerType integer && source.wireType().equals(source)) {
            return fromInteger(integer, target);
        }
        return target instanceof IntegerType integer && target.wireType().equals(target)
                ? toInteger(source, integer)
                : null;
    }

    private static @Nullable CastRule fromInteger(IntegerType source, SqlType target) {
        if (target.equals(Types.BYTEA)) {
            return CastRule.from(
                    EXPLICIT,
                    (value, modifier, environment) -> {
                        ByteSink bytes = new ByteSink(source.length());
                        source.writeBinary(value, bytes, environment);
                        return bytes.toByteArray();
                    },
                    INFALLIBLE);
        }
        if (target.equals(Types.BIT) && !source.equals(Types.INT2)) {
            return CastRule.from(
                    EXPLICIT,
                    (value, modifier, environment) -> BitString.of(((Number) value).longValue(), Math.max(modifier, 1)),
                    INFALLIBLE);
        }
        if (!source.equals(Types.INT4)) {
            return null;
        }
        if (target.equals(Types.BOOL)) {
            return CastRule.from(EXPLICIT, (value, modifier, environment) -> (Integer) value != 0, INFALLIBLE);
        }
        return target.equals(Types.CHAR)
                ? CastRule.from(EXPLICIT, (value, modifier, environment) -> toChar((Integer) value))
                : null;
    }

    private static Object toChar(int number) {
        return (byte) number == number
                ? number & 0xFF
                : Rejection.of(SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "\"char\" out of range");
    }

    private static @Nullable CastRule toInteger(SqlType source, IntegerType target) {
        if (source.equals(Types.BYTEA)) {
            return CastRule.from(EXPLICIT, (value, modifier, environment) -> {
                byte[] bytes = (byte[]) value;
                return bytes.length > target.length()
                        ? target.outOfRange()
                        : signed(new BigInteger(1, bytes).longValue(), target);
            });
        }
        if (source.equals(Types.BIT) && !target.equals(Types.INT2)) {
            return CastRule.from(EXPLICIT, (value, modifier, environment) -> {
                BitString bits = (BitString) value;
                return bits.length() > Byte.SIZE * target.length()
                        ? target.outOfRange()
                        : signed(bits.toLong(), target);
            });
        }
        if (!target.equals(Types.INT4)) {
            return null;
        }
        if (source.equals(Types.BOOL)) {
            return CastRule.from(
                    EXPLICIT, (value, modifier, environment) -> (Boolean) value ? 1 : 0, INFALLIBLE, MONOTONIC);
        }
        return source.equals(Types.CHAR)
                ? CastRule.from(
                        EXPLICIT, (value, modifier, environment) -> (int) ((Integer) value).byteValue(), INFALLIBLE)
                : null;
    }

    /** Takes the target's top bit as the sign. */
    private static Object signed(long bits, IntegerType target) {
        int unused = Long.SIZE - Byte.SIZE * target.length();
        return target.valueOf(bits << unused >> unused);
    }
}
