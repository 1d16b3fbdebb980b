package io.ingotdb.cast.profile;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.CastRule.Trait;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.NanoTimestampType;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.number.Numeric;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** QuestDB: an explicit cast cuts bits and never fails, and any other loses nothing. A timestamp is a number too. */
final class QuestDbProfile extends EngineProfile {
    private static final Set<Family> FAMILIES =
            EnumSet.of(Family.BOOLEAN, Family.INTEGER, Family.FLOAT, Family.TEXT, Family.TIMESTAMP);

    QuestDbProfile(CastProfile fallback) {
        super(fallback);
    }

    @Override
    public String name() {
        return "questdb";
    }

    @Override
    Set<Family> families() {
        return FAMILIES;
    }

    @Override
    public @Nullable SqlType redefinedType(String spelling) {
        return spelling.equals("float") ? Types.FLOAT4 : null;
    }

    @Override
    public @Nullable SqlType arithmeticType(SqlType operand) {
        return Family.of(operand) == Family.TIMESTAMP ? Types.INT8 : null;
    }

    @Override
    public String functionName(String written, int arity) {
        return written.equals("to_timestamp") && arity == 2 ? "ingot_parse_timestamp" : written;
    }

    @Override
    @Nullable
    CastRule engineRule(SqlType source, SqlType target, CastContext context) {
        Family from = Family.of(source);
        Family to = Family.of(target);
        if (context != CastContext.EXPLICIT) {
            return context == CastContext.ASSIGNMENT
                            && (from == Family.FLOAT || from == Family.DECIMAL)
                            && to == Family.INTEGER
                    ? Conversions.rule(context, (value, environment) -> whole(value, target))
                    : null;
        } else if (from == Family.TIMESTAMP && to == Family.TEXT) {
            return Conversions.rule(context, (value, environment) -> iso((Long) value, source), Trait.INFALLIBLE);
        } else if (from == Family.INTEGER && target.equals(Types.BPCHAR)) {
            return Conversions.rule(
                    context,
                    (value, environment) ->
                            character(lowBits(value, Character.SIZE).intValue() & Character.MAX_VALUE),
                    Trait.INFALLIBLE);
        } else if (source.equals(target) || !(to.isNumber() || (from.isNumber() && to != Family.TEXT))) {
            return null;
        }
        return Conversions.rule(context, (value, environment) -> {
            Object number = number(value, source, target);
            return number == null ? null : fromNumber(number, target);
        });
    }

    /** What a value is as a number, or null for text that is none. */
    private static @Nullable Object number(Object value, SqlType source, SqlType target) {
        if (value instanceof Boolean truth) {
            return truth ? 1 : 0;
        } else if (value instanceof String text) {
            Object parsed = source.equals(Types.BPCHAR) && text.length() == 1
                    ? (Object) (int) text.charAt(0)
                    : target.read(text, PlainEnvironment.INSTANCE);
            return parsed instanceof Rejection ? null : parsed;
        }
        return Family.of(source) == Family.TIMESTAMP && !source.equals(Types.TIMESTAMP_NS)
                ? (Long) value - Timestamps.UNIX_EPOCH
                : value;
    }

    private static @Nullable Object fromNumber(Object number, SqlType target) {
        Numeric exact = Conversions.decimal(number);
        if (target.equals(Types.BOOL)) {
            return exact.signum() != 0;
        } else if (Family.of(target) == Family.FLOAT) {
            double value = number instanceof Number plain ? plain.doubleValue() : exact.toDouble();
            return target.equals(Types.FLOAT4) ? (Object) (float) value : (Object) value;
        } else if (!exact.isFinite()) {
            return null;
        } else if (target.equals(Types.TIMESTAMP_NS)) {
            return lowBits(exact, Long.SIZE).longValue();
        } else if (Family.of(target) == Family.TIMESTAMP) {
            long timestamp = lowBits(exact, Long.SIZE).longValue() + Timestamps.UNIX_EPOCH;
            return Timestamps.inRange(timestamp) ? timestamp : Timestamps.outOfRange();
        }
        return Conversions.toInteger(
                Numeric.of(new BigDecimal(lowBits(exact, target.length() * Byte.SIZE))), RoundingMode.DOWN, target);
    }

    /** The whole part of a number, cut to a signed integer of so many bits. */
    private static BigInteger lowBits(Object number, int bits) {
        BigInteger modulus = BigInteger.ONE.shiftLeft(bits);
        BigInteger low =
                Conversions.decimal(number).toBigDecimal().toBigInteger().mod(modulus);
        return low.testBit(bits - 1) ? low.subtract(modulus) : low;
    }

    private static @Nullable String character(int code) {
        return code == 0 || Character.isSurrogate((char) code) ? null : Character.toString(code);
    }

    private static Object whole(Object number, SqlType target) {
        Numeric exact = Conversions.decimal(number);
        if (exact.compareTo(exact.truncate(0)) != 0) {
            return Rejection.of(
                    SqlState.NUMERIC_VALUE_OUT_OF_RANGE,
                    "inconvertible value: %s would lose its fraction as %s",
                    exact,
                    target.sqlName());
        }
        return Conversions.toInteger(number, RoundingMode.DOWN, target);
    }

    private static String iso(long value, SqlType source) {
        boolean nanos = source.equals(Types.TIMESTAMP_NS);
        long micros = nanos ? NanoTimestampType.toTimestamp(value) : value;
        if (!Timestamps.isFinite(micros)) {
            return source.format(value, PlainEnvironment.INSTANCE);
        }
        long fraction = Math.floorMod(micros, Timestamps.SECOND);
        String seconds = Types.TIMESTAMP
                .format(micros - fraction, PlainEnvironment.INSTANCE)
                .replace(' ', 'T');
        return nanos
                ? "%s.%09dZ".formatted(seconds, Math.floorMod(value, TimeUnit.SECONDS.toNanos(1)))
                : "%s.%06dZ".formatted(seconds, fraction);
    }
}
