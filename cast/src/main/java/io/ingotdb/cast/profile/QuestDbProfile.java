package io.ingotdb.cast.profile;

import static io.ingotdb.cast.CastContext.ASSIGNMENT;
import static io.ingotdb.cast.CastContext.EXPLICIT;
import static io.ingotdb.cast.CastContext.IMPLICIT;
import static io.ingotdb.cast.CastRule.Trait.INFALLIBLE;
import static io.ingotdb.cast.Family.BOOLEAN;
import static io.ingotdb.cast.Family.FLOAT;
import static io.ingotdb.cast.Family.INTEGER;
import static io.ingotdb.cast.Family.TEXT;
import static io.ingotdb.cast.Family.TIMESTAMP;
import static io.ingotdb.cast.RuleRow.cast;
import static io.ingotdb.cast.TypeSet.types;
import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.CastRules;
import io.ingotdb.cast.RuleTable;
import io.ingotdb.cast.TypePair;
import io.ingotdb.cast.TypeSet;
import io.ingotdb.types.Environment;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.number.Numeric;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** QuestDB: an explicit cast cuts bits and never fails, and any other loses nothing. A timestamp is a number too. */
final class QuestDbProfile extends EngineProfile {
    private static final TypeSet CHAR = types(Types.BPCHAR);
    private static final TypeSet COUNTABLE = NUMBER.or(BOOLEAN, TEXT, TIMESTAMP);

    private static final RuleTable TABLE = RuleTable.of(
            cast(COUNTABLE, INTEGER, EXPLICIT.only(), QuestDbProfile::keepLowBits),
            cast(COUNTABLE, FLOAT, EXPLICIT.only(), QuestDbProfile::approximate, INFALLIBLE),
            cast(
                    NUMBER,
                    BOOLEAN,
                    EXPLICIT.only(),
                    value -> Conversions.decimal(value).signum() != 0,
                    INFALLIBLE),
            cast(NUMBER, TIMESTAMP, EXPLICIT.only(), (value, pair, environment) -> sinceEpoch(value, pair.target())),
            cast(INTEGER, CHAR, EXPLICIT.only(), QuestDbProfile::character, INFALLIBLE),
            cast(TIMESTAMP, TEXT, CAST_OR_INSERT, QuestDbProfile::iso, INFALLIBLE),
            cast(FRACTION, INTEGER, ASSIGNMENT.only(), (value, pair, environment) -> whole(value, pair.target())),
            cast(INTEGER, FLOAT, ASSIGNMENT.only(), QuestDbProfile::withEveryDigit),
            cast(NUMBER, TIMESTAMP, ASSIGNMENT.only(), QuestDbProfile::wholeSinceEpoch));

    static CastProfile create() {
        CastRules.Meeting timestamps = new CastRules.Meeting(
                types(Types.TIMESTAMP_NS), types(Types.TIMESTAMP), IMPLICIT.andUp(), (nanos, micros) -> nanos);
        return new QuestDbProfile()
                .profile(
                        "questdb",
                        new CastRules.Engine(
                                BOOLEAN.or(INTEGER, FLOAT, TEXT, TIMESTAMP),
                                TABLE,
                                List.of(timestamps),
                                Map.of(TIMESTAMP, Types.INT8)));
    }

    @Override
    public SqlType decimalLiteralType() {
        return Types.FLOAT8;
    }

    @Override
    public @Nullable SqlType redefinedType(String spelling) {
        return spelling.equals("float") ? Types.FLOAT4 : null;
    }

    @Override
    public String functionName(String written, int arity) {
        return written.equals("to_timestamp") && arity == 2 ? "ingot_parse_timestamp" : written;
    }

    /** The whole part of a number, cut to a signed integer of so many bits. */
    private static BigInteger lowBits(Object number, int bits) {
        BigInteger modulus = BigInteger.ONE.shiftLeft(bits);
        BigInteger low =
                Conversions.decimal(number).toBigDecimal().toBigInteger().mod(modulus);
        return low.testBit(bits - 1) ? low.subtract(modulus) : low;
    }

    /** What a value is as a number, or null for text that is none. */
    private static @Nullable Object number(Object value, TypePair pair) {
        if (value instanceof Boolean truth) {
            return truth ? 1 : 0;
        } else if (value instanceof String text) {
            if (CHAR.contains(pair.source()) && text.length() == 1) {
                return (int) text.charAt(0);
            }
            Object parsed = pair.target().read(text, PlainEnvironment.INSTANCE);
            return parsed instanceof Rejection ? null : parsed;
        } else if (TIMESTAMP.contains(pair.source()) && !pair.source().equals(Types.TIMESTAMP_NS)) {
            return (Long) value - Timestamps.UNIX_EPOCH;
        }
        return value;
    }

    private static @Nullable Object keepLowBits(Object value, TypePair pair, Environment environment) {
        if (pair.source().equals(pair.target())) {
            return value;
        }
        Object number = number(value, pair);
        if (number == null || !Conversions.decimal(number).isFinite()) {
            return null;
        }
        BigInteger low = lowBits(number, pair.target().length() * Byte.SIZE);
        return Conversions.towardZero(Numeric.of(new BigDecimal(low)), pair, environment);
    }

    private static @Nullable Object approximate(Object value, TypePair pair, Environment environment) {
        Object number = number(value, pair);
        if (number == null) {
            return null;
        }
        double nearest = number instanceof Number plain ? plain.doubleValue() : ((Numeric) number).toDouble();
        if (pair.target().equals(Types.FLOAT4)) {
            return (float) nearest;
        }
        return nearest;
    }

    /** Microseconds since 1970, or nanoseconds for the type that has them. */
    private static @Nullable Object sinceEpoch(Object number, SqlType target) {
        if (!Conversions.decimal(number).isFinite()) {
            return null;
        }
        long count = lowBits(number, Long.SIZE).longValue();
        if (target.equals(Types.TIMESTAMP_NS)) {
            return count;
        }
        long timestamp = count + Timestamps.UNIX_EPOCH;
        return Timestamps.inRange(timestamp) ? timestamp : Timestamps.outOfRange();
    }

    private static @Nullable Object wholeSinceEpoch(Object number, TypePair pair, Environment environment) {
        Object count = whole(number, Types.INT8);
        return count instanceof Rejection ? count : sinceEpoch(count, pair.target());
    }

    private static @Nullable String character(Object number) {
        char code = (char) lowBits(number, Character.SIZE).intValue();
        return code == 0 || Character.isSurrogate(code) ? null : Character.toString(code);
    }

    private static Object whole(Object number, SqlType target) {
        Numeric exact = Conversions.decimal(number);
        return exact.compareTo(exact.truncate(0)) == 0
                ? Conversions.toInteger(number, RoundingMode.DOWN, target)
                : wouldLose("its fraction", exact, target);
    }

    private static Object withEveryDigit(Object integer, TypePair pair, Environment environment) {
        Number nearest = (Number) requireNonNull(approximate(integer, pair, environment));
        Numeric exact = Conversions.decimal(integer);
        return new BigDecimal(nearest.doubleValue()).compareTo(exact.toBigDecimal()) == 0
                ? nearest
                : wouldLose("digits", exact, pair.target());
    }

    private static Rejection wouldLose(String what, Numeric value, SqlType target) {
        return Rejection.of(
                SqlState.NUMERIC_VALUE_OUT_OF_RANGE,
                "inconvertible value: %s would lose %s as %s",
                value,
                what,
                target.sqlName());
    }

    private static String iso(Object value, TypePair pair, Environment environment) {
        long micros = Conversions.micros(value, pair.source());
        if (!Timestamps.isFinite(micros)) {
            return pair.source().format(value, environment);
        }
        String seconds = Conversions.isoSeconds(micros);
        if (pair.source().equals(Types.TIMESTAMP_NS)) {
            return String.format(
                    Locale.ROOT, "%s.%09dZ", seconds, Math.floorMod((Long) value, TimeUnit.SECONDS.toNanos(1)));
        }
        return String.format(Locale.ROOT, "%s.%06dZ", seconds, Math.floorMod(micros, Timestamps.SECOND));
    }
}
