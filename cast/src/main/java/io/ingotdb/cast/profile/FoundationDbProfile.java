package io.ingotdb.cast.profile;

import static io.ingotdb.cast.CastContext.EXPLICIT;
import static io.ingotdb.cast.CastRule.Trait.INFALLIBLE;
import static io.ingotdb.cast.Family.BOOLEAN;
import static io.ingotdb.cast.Family.DECIMAL;
import static io.ingotdb.cast.Family.FLOAT;
import static io.ingotdb.cast.Family.INTEGER;
import static io.ingotdb.cast.Family.LIST;
import static io.ingotdb.cast.Family.TEXT;
import static io.ingotdb.cast.RuleRow.cast;
import static io.ingotdb.cast.RuleRow.refuse;
import static io.ingotdb.cast.TypeSet.types;
import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.CastRules;
import io.ingotdb.cast.Converter;
import io.ingotdb.cast.Family;
import io.ingotdb.cast.RuleTable;
import io.ingotdb.cast.TypePair;
import io.ingotdb.cast.TypeSet;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.number.Numeric;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The SQL of FoundationDB's Record Layer: every cast is checked, and every failure has one SQLSTATE. */
final class FoundationDbProfile extends EngineProfile {
    private static final String INVALID_CAST = "22F3H";
    private static final Numeric HALF = Numeric.of(5, 1);
    private static final Pattern WHOLE_NUMBER = Pattern.compile("[-+]?\\d+");
    private static final Set<String> TRUTHS = Set.of("true", "false", "1", "0");

    private static final RuleTable TABLE = RuleTable.of(
            cast(NUMBER, INTEGER, CAST_OR_INSERT, FoundationDbProfile::roundHalfUp),
            cast(
                    NUMBER,
                    FRACTION,
                    CAST_OR_INSERT,
                    (value, pair, environment) ->
                            inRange(Conversions.cast(value, pair.source(), pair.target(), environment), pair)),
            cast(NUMBER.or(BOOLEAN, TEXT), TEXT, EXPLICIT.only(), FoundationDbProfile::asJavaPrints, INFALLIBLE),
            cast(TEXT, NUMBER.or(BOOLEAN), EXPLICIT.only(), FoundationDbProfile::parse),
            cast(BOOLEAN, BOOLEAN.or(types(Types.INT4)), EXPLICIT.only(), Conversions::postgres, INFALLIBLE),
            cast(types(Types.INT4), BOOLEAN, EXPLICIT.only(), Conversions::postgres, INFALLIBLE),
            cast(LIST, LIST, EXPLICIT.only(), FoundationDbProfile::elementwise),
            refuse(TypeSet.ANY, TypeSet.ANY, EXPLICIT.only()));

    static CastProfile create() {
        return new FoundationDbProfile()
                .profile(
                        "foundationdb",
                        new CastRules.Engine(BOOLEAN.or(INTEGER, FLOAT, TEXT, LIST), TABLE, List.of(), Map.of()));
    }

    @Override
    public SqlType decimalLiteralType() {
        return Types.FLOAT8;
    }

    @Override
    public String typeName(SqlType type) {
        return nameOf(type);
    }

    @Override
    public @Nullable SqlType redefinedType(String spelling) {
        return spelling.equals("float") ? Types.FLOAT4 : null;
    }

    @Override
    public SqlException impossibleCast(SqlType source, SqlType target) {
        return new SqlException(INVALID_CAST, "No cast defined from " + nameOf(source) + " to " + nameOf(target));
    }

    private static String nameOf(SqlType type) {
        if (type instanceof ArrayType array) {
            return nameOf(array.element()) + " ARRAY";
        } else if (TEXT.contains(type)) {
            return "STRING";
        }
        return switch (type.name()) {
            case "int4" -> "INT";
            case "int8" -> "LONG";
            case "float4" -> "FLOAT";
            case "float8" -> "DOUBLE";
            default -> type.sqlName().toUpperCase(Locale.ROOT);
        };
    }

    /** Halves go up, as with {@link Math#round}. */
    private static @Nullable Object roundHalfUp(Object value, TypePair pair, Environment environment) {
        return inRange(
                Conversions.toInteger(Conversions.decimal(value).add(HALF), RoundingMode.FLOOR, pair.target()), pair);
    }

    private static @Nullable Object inRange(@Nullable Object result, TypePair pair) {
        return result instanceof Rejection
                ? Rejection.of(INVALID_CAST, "Value out of range for %s", nameOf(pair.target()))
                : result;
    }

    private static Object asJavaPrints(Object value, TypePair pair, Environment environment) {
        return switch (Family.of(pair.source())) {
            case TEXT -> Conversions.text(value, pair.source());
            case DECIMAL -> Double.toString(((Numeric) value).toDouble());
            default -> value.toString();
        };
    }

    private static Object parse(Object written, TypePair pair, Environment environment) {
        String text = Conversions.text(written, pair.source());
        boolean allowed = switch (Family.of(pair.target())) {
            case BOOLEAN -> TRUTHS.contains(text.strip().toLowerCase(Locale.ROOT));
            case INTEGER -> WHOLE_NUMBER.matcher(text.strip()).matches();
            default -> true;
        };
        Object value = pair.target().read(text, environment);
        return allowed && !(value instanceof Rejection)
                ? value
                : Rejection.of(INVALID_CAST, "Cannot cast string '%s' to %s", text, nameOf(pair.target()));
    }

    private static @Nullable Converter elementwise(SqlType source, SqlType target) {
        CastRule each = TABLE.find(((ArrayType) source).element(), ((ArrayType) target).element(), EXPLICIT);
        if (each == null || !each.allows(EXPLICIT)) {
            return null;
        }
        return (value, modifier, environment) -> {
            ArrayValue array = (ArrayValue) value;
            if (array.hasNulls()) {
                return Rejection.of(INVALID_CAST, "Cannot cast an array that holds NULL");
            }
            return array.map(
                    element -> requireNonNull(each.converter().convert(element, SqlType.NO_MODIFIER, environment)));
        };
    }
}
