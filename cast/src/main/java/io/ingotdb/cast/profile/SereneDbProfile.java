package io.ingotdb.cast.profile;

import static io.ingotdb.cast.CastContext.COMPARISON;
import static io.ingotdb.cast.CastContext.IMPLICIT;
import static io.ingotdb.cast.CastRule.Trait.INFALLIBLE;
import static io.ingotdb.cast.CastRule.Trait.STABLE;
import static io.ingotdb.cast.Family.BINARY;
import static io.ingotdb.cast.Family.BOOLEAN;
import static io.ingotdb.cast.Family.DATE;
import static io.ingotdb.cast.Family.DECIMAL;
import static io.ingotdb.cast.Family.FLOAT;
import static io.ingotdb.cast.Family.INTEGER;
import static io.ingotdb.cast.Family.LIST;
import static io.ingotdb.cast.Family.STRUCT;
import static io.ingotdb.cast.Family.TEXT;
import static io.ingotdb.cast.Family.TIME;
import static io.ingotdb.cast.Family.TIMESTAMP;
import static io.ingotdb.cast.RuleRow.cast;

import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.CastRules;
import io.ingotdb.cast.Family;
import io.ingotdb.cast.RuleTable;
import io.ingotdb.cast.TextConverter;
import io.ingotdb.cast.TypePair;
import io.ingotdb.cast.TypeSet;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.Environment;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.StructType;
import io.ingotdb.types.builtin.Types;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** SereneDB: nested types, and values that combine more leniently than they are passed to functions. */
final class SereneDbProfile extends EngineProfile {
    private static final TypeSet NESTED = LIST.or(STRUCT);
    private static final TypeSet OTHER_SCALARS = BOOLEAN.or(DATE, TIME, TIMESTAMP, BINARY);

    private static final RuleTable TABLE = RuleTable.of(
            cast(
                    BOOLEAN,
                    INTEGER,
                    COMPARISON.andUp(),
                    (value, pair, environment) -> pair.target().parse((Boolean) value ? "1" : "0", environment),
                    INFALLIBLE),
            cast(NUMBER, TEXT, COMPARISON.andUp(), TextConverter::new, INFALLIBLE),
            cast(
                    NUMBER,
                    INTEGER,
                    CAST_OR_INSERT,
                    (value, pair, environment) ->
                            inRange(Conversions.toInteger(value, RoundingMode.HALF_UP, pair.target()), value, pair)),
            cast(
                    NUMBER,
                    FRACTION,
                    CAST_OR_INSERT,
                    (value, pair, environment) ->
                            inRange(Conversions.cast(value, pair.source(), pair.target(), environment), value, pair)),
            cast(
                    NESTED,
                    TEXT,
                    CAST_OR_INSERT,
                    (value, pair, environment) -> NestedText.write(value, pair.source(), environment),
                    INFALLIBLE,
                    STABLE),
            cast(TEXT, NUMBER, CAST_OR_INSERT, SereneDbProfile::parse),
            cast(TEXT, OTHER_SCALARS.or(NESTED), CAST_OR_INSERT, SereneDbProfile::parse, STABLE));

    private static final List<CastRules.Meeting> MEETINGS = List.of(
            new CastRules.Meeting(BOOLEAN, INTEGER, IMPLICIT.andUp(), (truth, integer) -> integer),
            new CastRules.Meeting(NUMBER, TEXT, IMPLICIT.andUp(), (number, text) -> Types.TEXT));

    static CastProfile create() {
        return new SereneDbProfile()
                .profile(
                        "serenedb",
                        new CastRules.Engine(NUMBER.or(TEXT, OTHER_SCALARS, NESTED), TABLE, MEETINGS, Map.of()));
    }

    @Override
    public @Nullable SqlType redefinedType(String spelling) {
        return spelling.equals("varchar") ? Types.TEXT : null;
    }

    @Override
    public boolean checksArrayLengths() {
        return true;
    }

    @Override
    public String typeName(SqlType type) {
        return nameOf(type);
    }

    private static String nameOf(SqlType type) {
        if (type instanceof ArrayType array) {
            return nameOf(array.element()) + "[]";
        } else if (type instanceof StructType struct) {
            return struct.fields().stream()
                    .map(field -> field.name() + " " + nameOf(field.type()))
                    .collect(Collectors.joining(", ", "STRUCT(", ")"));
        }
        return switch (Family.of(type)) {
            case INTEGER -> (type.name().startsWith("u") ? "UINT" : "INT") + type.length() * Byte.SIZE;
            case FLOAT -> type.equals(Types.FLOAT4) ? "FLOAT" : "DOUBLE";
            case DECIMAL, BOOLEAN -> Family.of(type).name();
            case TEXT -> "VARCHAR";
            default -> type.name().toUpperCase(Locale.ROOT);
        };
    }

    private static @Nullable Object inRange(@Nullable Object result, Object value, TypePair pair) {
        if (!(result instanceof Rejection)) {
            return result;
        }
        return Rejection.of(
                SqlState.NUMERIC_VALUE_OUT_OF_RANGE,
                "Type %s with value %s can't be cast because the value is out of range for the destination type %s",
                nameOf(pair.source()),
                pair.source().format(value, PlainEnvironment.INSTANCE),
                nameOf(pair.target()));
    }

    private static Object parse(Object text, TypePair pair, Environment environment) {
        Object value = pair.target().read(NestedText.inPostgresForm((String) text, pair.target()), environment);
        if (!(value instanceof Rejection rejection)) {
            return value;
        }
        boolean overflows = rejection.is(SqlState.NUMERIC_VALUE_OUT_OF_RANGE);
        return Rejection.of(
                overflows ? SqlState.NUMERIC_VALUE_OUT_OF_RANGE : SqlState.INVALID_TEXT_REPRESENTATION,
                "Could not convert string '%s' to %s",
                text,
                nameOf(pair.target()));
    }
}
