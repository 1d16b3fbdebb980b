package io.ingotdb.cast.profile;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastResolver;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.CastTable;
import io.ingotdb.cast.Conversion;
import io.ingotdb.cast.Converter;
import io.ingotdb.cast.TypePair;
import io.ingotdb.types.Environment;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.NanoTimestampType;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.number.FloatType;
import io.ingotdb.types.number.Numeric;
import io.ingotdb.types.string.PaddedCharType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The steps that the engines' rules are made of. Those that can fail return a {@link Rejection}. */
final class Conversions {
    private static final CastResolver RESOLVER = new CastResolver(CastTable.EMPTY);

    private Conversions() {}

    /** PostgreSQL's rule in a context, or null if it has none. */
    static @Nullable CastRule standard(SqlType source, SqlType target, CastContext context) {
        Conversion conversion = RESOLVER.resolve(source, target, context, PostgresProfile.PROFILE);
        return conversion == null ? null : conversion.rule();
    }

    /** PostgreSQL's explicit cast, which must exist. */
    static @Nullable Object cast(Object value, SqlType source, SqlType target, Environment environment) {
        return requireNonNull(standard(source, target, CastContext.EXPLICIT))
                .converter()
                .convert(value, SqlType.NO_MODIFIER, environment);
    }

    /** Any number, exactly; a float as the shortest decimal that reads back as it. */
    static Numeric decimal(Object number) {
        if (number instanceof Numeric exact) {
            return exact;
        } else if (number instanceof Double || number instanceof Float) {
            return (Numeric) Types.NUMERIC.parse(
                    FloatType.format(((Number) number).doubleValue(), number instanceof Float, 1),
                    PlainEnvironment.INSTANCE);
        }
        return Numeric.of(((Number) number).longValue());
    }

    /** Any number as an integer type, rounded in the given way and then checked against the type's range. */
    static Object toInteger(Object number, RoundingMode mode, SqlType target) {
        Numeric value = number instanceof Double approximate && Double.isFinite(approximate)
                ? Numeric.of(new BigDecimal(approximate).setScale(0, mode))
                : decimal(number);
        return value.isFinite()
                ? requireNonNull(cast(value.round(0, mode), Types.NUMERIC, target, PlainEnvironment.INSTANCE))
                : Rejection.of(SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "%s out of range", target.sqlName());
    }

    /** Any number as a float or a decimal. */
    static @Nullable Object toFraction(Object number, SqlType target) {
        return cast(decimal(number), Types.NUMERIC, target, PlainEnvironment.INSTANCE);
    }

    /** Text without the padding of {@code character}. */
    static String text(Object value, SqlType source) {
        return source.equals(Types.BPCHAR) ? PaddedCharType.unpad((String) value) : (String) value;
    }

    /** The converter of PostgreSQL's explicit cast, or null if it has none. */
    static @Nullable Converter postgres(SqlType source, SqlType target) {
        CastRule rule = standard(source, target, CastContext.EXPLICIT);
        return rule == null ? null : rule.converter();
    }

    /** Any number as an integer type, without its fraction. */
    static Object towardZero(Object number, TypePair pair, Environment environment) {
        return toInteger(number, RoundingMode.DOWN, pair.target());
    }

    /** Microseconds from 2000, for any type of timestamp. */
    static long micros(Object timestamp, SqlType type) {
        return type.equals(Types.TIMESTAMP_NS) ? NanoTimestampType.toTimestamp((Long) timestamp) : (Long) timestamp;
    }

    /** A finite timestamp to the second, as in {@code 2023-05-15T14:30:00}. */
    static String isoSeconds(long micros) {
        return Types.TIMESTAMP
                .format(micros - Math.floorMod(micros, Timestamps.SECOND), PlainEnvironment.INSTANCE)
                .replace(' ', 'T');
    }
}
