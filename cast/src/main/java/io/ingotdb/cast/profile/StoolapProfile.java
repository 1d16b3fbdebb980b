package io.ingotdb.cast.profile;

import static io.ingotdb.cast.CastContext.COMPARISON;
import static io.ingotdb.cast.CastContext.EXPLICIT;
import static io.ingotdb.cast.CastContext.IMPLICIT;
import static io.ingotdb.cast.CastRule.Trait.INFALLIBLE;
import static io.ingotdb.cast.CastRule.Trait.STABLE;
import static io.ingotdb.cast.Family.BOOLEAN;
import static io.ingotdb.cast.Family.FLOAT;
import static io.ingotdb.cast.Family.INTEGER;
import static io.ingotdb.cast.Family.JSON;
import static io.ingotdb.cast.Family.TEXT;
import static io.ingotdb.cast.Family.TIMESTAMP;
import static io.ingotdb.cast.RuleRow.cast;
import static io.ingotdb.cast.RuleRow.refuse;
import static io.ingotdb.cast.TypeSet.types;
import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.CastRules;
import io.ingotdb.cast.Converter;
import io.ingotdb.cast.Family;
import io.ingotdb.cast.RuleRow;
import io.ingotdb.cast.RuleTable;
import io.ingotdb.cast.TypePair;
import io.ingotdb.cast.TypeSet;
import io.ingotdb.types.DateStyle;
import io.ingotdb.types.Environment;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.datetime.NanoTimestampType;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.number.Numeric;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stoolap: casts that do not fail. Unreadable text is zero, and an explicit cast makes a value even of NULL. */
final class StoolapProfile extends EngineProfile {
    private static final int MICROSECOND_PLACES = 6;
    private static final TypeSet SCALAR = NUMBER.or(TEXT, BOOLEAN);

    /** What a cast or an insert does. */
    private static final List<RuleRow> CASTS = List.of(
            cast(SCALAR.or(TIMESTAMP), INTEGER, CAST_OR_INSERT, StoolapProfile::toInteger),
            cast(SCALAR.or(TIMESTAMP), FLOAT, CAST_OR_INSERT, StoolapProfile::toFloat),
            cast(TIMESTAMP, TEXT, CAST_OR_INSERT, (value, pair, environment) -> iso(value, pair.source()), INFALLIBLE),
            cast(SCALAR.or(JSON), TEXT, CAST_OR_INSERT, Conversions::postgres, INFALLIBLE),
            cast(TEXT, BOOLEAN, CAST_OR_INSERT, value -> truth((String) value)),
            cast(
                    NUMBER.or(BOOLEAN),
                    BOOLEAN,
                    CAST_OR_INSERT,
                    (value, pair, environment) ->
                            Conversions.decimal(number(value, pair.source())).signum() != 0,
                    INFALLIBLE),
            cast(
                    NUMBER,
                    TIMESTAMP,
                    CAST_OR_INSERT,
                    (value, pair, environment) -> fromSeconds(value, pair.target()),
                    STABLE),
            cast(TEXT, TIMESTAMP, CAST_OR_INSERT, StoolapProfile::readInUtc, STABLE),
            cast(TIMESTAMP, TIMESTAMP, CAST_OR_INSERT, Conversions::postgres, STABLE),
            cast(TypeSet.ANY, JSON, CAST_OR_INSERT, StoolapProfile::toJson));

    /** What else the manual says. */
    private static final List<RuleRow> OTHER_RULES = List.of(
            refuse(TypeSet.ANY, TypeSet.ANY, EXPLICIT.only()),
            cast(TEXT, INTEGER, EnumSet.of(IMPLICIT, COMPARISON), StoolapProfile::toInteger),
            cast(TEXT, FLOAT, EnumSet.of(IMPLICIT, COMPARISON), StoolapProfile::toFloat),
            cast(types(Types.UNKNOWN), TIMESTAMP, IMPLICIT.andUp(), StoolapProfile::readInUtc, STABLE));

    static CastProfile create() {
        List<RuleRow> rows = new ArrayList<>(Lists.map(CASTS, StoolapProfile::givingValueForNull));
        rows.addAll(CASTS);
        rows.addAll(OTHER_RULES);
        // Text is compared with an integer as one, where a function would take it as a float.
        CastRules.Meeting textAndInteger =
                new CastRules.Meeting(TEXT, INTEGER, COMPARISON.only(), (text, integer) -> Types.INT8);
        return new StoolapProfile()
                .profile(
                        "stoolap",
                        new CastRules.Engine(
                                BOOLEAN.or(INTEGER, FLOAT, TEXT, TIMESTAMP, JSON),
                                new RuleTable(rows),
                                List.of(textAndInteger),
                                Map.of(TEXT, Types.FLOAT8)));
    }

    @Override
    public SqlType integerLiteralType() {
        return Types.INT8;
    }

    @Override
    public SqlType decimalLiteralType() {
        return Types.FLOAT8;
    }

    /** A row as it is for explicit casts. */
    private static RuleRow givingValueForNull(RuleRow row) {
        RuleRow.Method method = (source, target) ->
                new ValueForNull(requireNonNull(row.ruleFor(source, target)).converter(), zero(target));
        return new RuleRow(row.sources(), row.targets(), EXPLICIT.only(), method, row.traits());
    }

    private record ValueForNull(
            Converter converter, @Nullable Object forNull) implements Converter {
        @Override
        public @Nullable Object convert(Object value, int modifier, Environment environment) {
            return converter.convert(value, modifier, environment);
        }

        @Override
        public @Nullable Object convertNull(Environment environment) {
            return forNull;
        }
    }

    private static Object toInteger(Object value, TypePair pair, Environment environment) {
        return Conversions.towardZero(number(value, pair.source()), pair, environment);
    }

    private static @Nullable Object toFloat(Object value, TypePair pair, Environment environment) {
        return Conversions.toFraction(number(value, pair.source()), pair.target());
    }

    private static Object toJson(Object value, TypePair pair, Environment environment) {
        String text = switch (Family.of(pair.source())) {
            case TIMESTAMP -> '"' + iso(value, pair.source()) + '"';
            case BOOLEAN -> value.toString();
            default -> pair.source().format(value, environment);
        };
        return pair.target().read(text, environment);
    }

    /** An offset in the text is converted, where PostgreSQL would drop it. */
    private static Object readInUtc(Object text, TypePair pair, Environment session) {
        Object asWritten = pair.target().read((String) text, session);
        if (!pair.target().equals(Types.TIMESTAMP) || asWritten instanceof Rejection) {
            return asWritten;
        }
        return Types.TIMESTAMPTZ.read((String) text, new PlainEnvironment() {
            @Override
            public DateStyle dateStyle() {
                return session.dateStyle();
            }

            @Override
            public long transactionStart() {
                return session.transactionStart();
            }
        });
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
                Numeric.of(Conversions.micros(value, source), MICROSECOND_PLACES)
                        .subtract(Numeric.of(Timestamps.UNIX_EPOCH, MICROSECOND_PLACES));
            default -> value;
        };
    }

    private static String iso(Object value, SqlType source) {
        long micros = Conversions.micros(value, source);
        return Timestamps.isFinite(micros)
                ? Conversions.isoSeconds(micros) + "Z"
                : source.format(value, PlainEnvironment.INSTANCE);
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

    private static @Nullable Object zero(SqlType type) {
        return switch (Family.of(type)) {
            case TEXT -> "";
            case TIMESTAMP -> type.read("0001-01-01 00:00:00", PlainEnvironment.INSTANCE);
            case JSON -> null;
            default -> type.parse("0", PlainEnvironment.INSTANCE);
        };
    }
}
