package io.ingotdb.cast.profile;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.CastRule.Trait;
import io.ingotdb.cast.Converter;
import io.ingotdb.types.Environment;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.NanoTimestampType;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.number.Numeric;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Stoolap: casts that do not fail. Unreadable text is zero, and an explicit cast makes a value even of NULL. */
final class StoolapProfile extends EngineProfile {
    private static final Set<Family> FAMILIES =
            EnumSet.of(Family.BOOLEAN, Family.INTEGER, Family.FLOAT, Family.TEXT, Family.TIMESTAMP, Family.JSON);
    private static final int MICROSECOND_PLACES = 6;

    StoolapProfile(CastProfile fallback) {
        super(fallback);
    }

    @Override
    public String name() {
        return "stoolap";
    }

    @Override
    Set<Family> families() {
        return FAMILIES;
    }

    @Override
    public @Nullable SqlType redefinedType(String spelling) {
        return switch (spelling) {
            case "integer", "int" -> Types.INT8;
            case "float" -> Types.FLOAT8;
            case "varchar", "char" -> Types.TEXT;
            case "date", "time" -> Types.TIMESTAMP;
            default -> null;
        };
    }

    /** Text is compared with an integer as one, where a function would take it as a float. */
    @Override
    public @Nullable SqlType commonType(SqlType left, SqlType right, CastContext context) {
        boolean textAndInteger =
                EnumSet.of(Family.of(left), Family.of(right)).equals(EnumSet.of(Family.TEXT, Family.INTEGER));
        return context == CastContext.COMPARISON && textAndInteger
                ? Types.INT8
                : super.commonType(left, right, context);
    }

    @Override
    @Nullable
    CastRule engineRule(SqlType source, SqlType target, CastContext context) {
        Conversions.Step step = step(source, target);
        if (context != CastContext.EXPLICIT) {
            boolean readsNumber = Family.of(source) == Family.TEXT
                    && Family.of(target).isNumber()
                    && context != CastContext.COMBINATION;
            return readsNumber ? Conversions.rule(context, requireNonNull(step)) : null;
        }
        return step == null
                ? CastRule.REFUSED
                : CastRule.only(
                        context,
                        new Converter() {
                            @Override
                            public @Nullable Object convert(Object value, int modifier, Environment environment) {
                                return step.apply(value, environment);
                            }

                            @Override
                            public @Nullable Object convertNull(Environment environment) {
                                return zero(target);
                            }
                        },
                        source.equals(Types.TIMESTAMPTZ) || Family.of(target) == Family.TIMESTAMP
                                ? new Trait[] {Trait.STABLE}
                                : new Trait[0]);
    }

    private static Conversions.@Nullable Step step(SqlType source, SqlType target) {
        Family from = Family.of(source);
        Family to = Family.of(target);
        if (from == Family.JSON && to != Family.JSON && to != Family.TEXT) {
            return null;
        }
        return switch (to) {
            case INTEGER ->
                (value, environment) -> Conversions.toInteger(number(value, source), RoundingMode.DOWN, target);
            case FLOAT -> (value, environment) -> Conversions.toFraction(number(value, source), target);
            case BOOLEAN ->
                from == Family.TIMESTAMP
                        ? null
                        : (value, environment) -> value instanceof String text
                                ? truth(text)
                                : Conversions.decimal(number(value, source)).signum() != 0;
            case TEXT ->
                (value, environment) -> from == Family.TIMESTAMP
                        ? iso(value, source)
                        : Conversions.cast(value, source, target, environment);
            case TIMESTAMP ->
                !from.isNumber() && Conversions.standard(source, target, CastContext.EXPLICIT) == null
                        ? null
                        : (value, environment) -> from.isNumber()
                                ? fromSeconds(value, target)
                                : Conversions.cast(value, source, target, environment);
            default ->
                (value, environment) -> target.read(
                        from == Family.TIMESTAMP
                                ? '"' + iso(value, source) + '"'
                                : from == Family.BOOLEAN ? value.toString() : source.format(value, environment),
                        environment);
        };
    }

    /** What a value is as a number: for a timestamp its Unix seconds, and for text that is no number 0. */
    private static Object number(Object value, SqlType source) {
        return switch (Family.of(source)) {
            case BOOLEAN -> (Boolean) value ? 1 : 0;
            case TEXT ->
                Types.NUMERIC.read((String) value, PlainEnvironment.INSTANCE) instanceof Numeric parsed
                                && parsed.isFinite()
                        ? parsed
                        : Numeric.ZERO;
            case TIMESTAMP ->
                Numeric.of(micros(value, source), MICROSECOND_PLACES)
                        .subtract(Numeric.of(Timestamps.UNIX_EPOCH, MICROSECOND_PLACES));
            default -> value;
        };
    }

    private static Object truth(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "t", "yes", "y", "1" -> true;
            case "false", "f", "no", "n", "0", "" -> false;
            default ->
                Rejection.of(
                        SqlState.INVALID_TEXT_REPRESENTATION, "invalid input syntax for type boolean: \"%s\"", text);
        };
    }

    private static @Nullable Object fromSeconds(Object seconds, SqlType target) {
        Object micros = Conversions.toInteger(
                Conversions.decimal(seconds)
                        .multiply(Numeric.of(Timestamps.SECOND))
                        .add(Numeric.of(Timestamps.UNIX_EPOCH)),
                RoundingMode.HALF_EVEN,
                Types.INT8);
        if (!(micros instanceof Long timestamp) || !Timestamps.inRange(timestamp)) {
            return Timestamps.outOfRange();
        }
        return target.equals(Types.TIMESTAMP_NS) ? NanoTimestampType.fromTimestamp(timestamp) : micros;
    }

    private static long micros(Object value, SqlType source) {
        return source.equals(Types.TIMESTAMP_NS) ? NanoTimestampType.toTimestamp((Long) value) : (Long) value;
    }

    private static String iso(Object value, SqlType source) {
        long micros = micros(value, source);
        return Timestamps.isFinite(micros)
                ? Types.TIMESTAMP
                                .format(micros - Math.floorMod(micros, Timestamps.SECOND), PlainEnvironment.INSTANCE)
                                .replace(' ', 'T')
                        + "Z"
                : source.format(value, PlainEnvironment.INSTANCE);
    }

    private static @Nullable Object zero(SqlType type) {
        return switch (Family.of(type)) {
            case TEXT -> "";
            case TIMESTAMP -> type.read("0001-01-01 00:00:00", PlainEnvironment.INSTANCE);
            case JSON -> null;
            default -> type.parse("0", PlainEnvironment.INSTANCE);
        };
    }
}
