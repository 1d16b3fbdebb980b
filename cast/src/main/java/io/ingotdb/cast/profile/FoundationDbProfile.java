package io.ingotdb.cast.profile;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.CastRule.Trait;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.number.Numeric;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The SQL of FoundationDB's Record Layer: every cast is checked, and every failure has one SQLSTATE. */
final class FoundationDbProfile extends EngineProfile {
    private static final String INVALID_CAST = "22F3H";
    private static final Set<Family> FAMILIES =
            EnumSet.of(Family.BOOLEAN, Family.INTEGER, Family.FLOAT, Family.TEXT, Family.LIST);
    private static final Numeric HALF = Numeric.of(5, 1);

    FoundationDbProfile(CastProfile fallback) {
        super(fallback);
    }

    @Override
    public String name() {
        return "foundationdb";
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
    public String typeName(SqlType type) {
        return type instanceof ArrayType array
                ? typeName(array.element()) + " ARRAY"
                : Family.of(type) == Family.TEXT
                        ? "STRING"
                        : switch (type.name()) {
                            case "int4" -> "INT";
                            case "int8" -> "LONG";
                            case "float4" -> "FLOAT";
                            case "float8" -> "DOUBLE";
                            default -> type.sqlName().toUpperCase(Locale.ROOT);
                        };
    }

    @Override
    public SqlException impossibleCast(SqlType source, SqlType target) {
        return new SqlException(INVALID_CAST, "No cast defined from " + typeName(source) + " to " + typeName(target));
    }

    @Override
    @Nullable
    CastRule engineRule(SqlType source, SqlType target, CastContext context) {
        if (context != CastContext.EXPLICIT
                && !(context == CastContext.ASSIGNMENT
                        && Family.of(source).isNumber()
                        && Family.of(target).isNumber())) {
            return null;
        }
        Conversions.Step step = step(source, target);
        return step == null
                ? CastRule.REFUSED
                : Family.of(target) == Family.TEXT
                        ? Conversions.rule(context, step, Trait.INFALLIBLE)
                        : Conversions.rule(context, step);
    }

    private Conversions.@Nullable Step step(SqlType source, SqlType target) {
        Family from = Family.of(source);
        Family to = Family.of(target);
        if (source instanceof ArrayType || target instanceof ArrayType) {
            return source instanceof ArrayType list && target instanceof ArrayType other
                    ? elementwise(list, other)
                    : null;
        } else if (to == Family.TEXT) {
            return (value, environment) -> value instanceof String
                    ? Conversions.text(value, source)
                    : value instanceof Numeric exact && from == Family.DECIMAL
                            ? Double.toString(exact.toDouble())
                            : value.toString();
        } else if (from == Family.TEXT) {
            return (value, environment) -> parse(Conversions.text(value, source), target);
        } else if (from == Family.BOOLEAN || to == Family.BOOLEAN) {
            return from == to || source.equals(Types.INT4) || target.equals(Types.INT4)
                    ? (value, environment) -> Conversions.cast(value, source, target, environment)
                    : null;
        }
        return (value, environment) -> {
            // Halves go up, as with Math.round.
            Object result = to == Family.INTEGER
                    ? Conversions.toInteger(Conversions.decimal(value).add(HALF), RoundingMode.FLOOR, target)
                    : Conversions.cast(value, source, target, environment);
            return result instanceof Rejection
                    ? Rejection.of(INVALID_CAST, "Value out of range for %s", typeName(target))
                    : result;
        };
    }

    private Conversions.@Nullable Step elementwise(ArrayType source, ArrayType target) {
        Conversions.Step each = step(source.element(), target.element());
        return each == null
                ? null
                : (value, environment) -> ((ArrayValue) value).hasNulls()
                        ? Rejection.of(INVALID_CAST, "Cannot cast an array that holds NULL")
                        : ((ArrayValue) value).map(element -> requireNonNull(each.apply(element, environment)));
    }

    private Object parse(String text, SqlType target) {
        boolean allowed = target.equals(Types.BOOL)
                ? Set.of("true", "false", "1", "0").contains(text.strip().toLowerCase(Locale.ROOT))
                : Family.of(target) == Family.FLOAT || text.strip().matches("[-+]?\\d+");
        Object value = allowed ? target.read(text, PlainEnvironment.INSTANCE) : null;
        return value == null || value instanceof Rejection
                ? Rejection.of(INVALID_CAST, "Cannot cast string '%s' to %s", text, typeName(target))
                : value;
    }
}
