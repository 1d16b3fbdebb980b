package io.ingotdb.cast.profile;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.CastRule.Trait;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Environment;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.StructType;
import io.ingotdb.types.builtin.Types;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** SereneDB: nested types, and values that combine more leniently than they are passed to functions. */
final class SereneDbProfile extends EngineProfile {
    private static final Set<Family> FAMILIES =
            EnumSet.complementOf(EnumSet.of(Family.OTHER, Family.BITS, Family.JSON));

    SereneDbProfile(CastProfile fallback) {
        super(fallback);
    }

    @Override
    public String name() {
        return "serenedb";
    }

    @Override
    Set<Family> families() {
        return FAMILIES;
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
        if (type instanceof ArrayType array) {
            return typeName(array.element()) + "[]";
        } else if (type instanceof StructType struct) {
            return struct.fields().stream()
                    .map(field -> field.name() + " " + typeName(field.type()))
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

    /** A boolean joins the integers, and a number with text gives text. */
    @Override
    public @Nullable SqlType commonType(SqlType left, SqlType right, CastContext context) {
        for (List<SqlType> pair : List.of(List.of(left, right), List.of(right, left))) {
            if (yields(Family.of(pair.get(0)), Family.of(pair.get(1)))) {
                return Family.of(pair.get(1)) == Family.TEXT ? Types.TEXT : pair.get(1);
            }
        }
        return super.commonType(left, right, context);
    }

    private static boolean yields(Family from, Family to) {
        return (from == Family.BOOLEAN && to == Family.INTEGER) || (from.isNumber() && to == Family.TEXT);
    }

    @Override
    @Nullable
    CastRule engineRule(SqlType source, SqlType target, CastContext context) {
        Family from = Family.of(source);
        Family to = Family.of(target);
        boolean converts = context == CastContext.EXPLICIT || context == CastContext.ASSIGNMENT;
        if (context != CastContext.IMPLICIT && yields(from, to)) {
            return Conversions.rule(
                    context,
                    (value, environment) -> value instanceof Boolean truth
                            ? target.parse(truth ? "1" : "0", environment)
                            : source.format(value, environment),
                    Trait.INFALLIBLE);
        } else if (!converts || source.equals(target)) {
            return null;
        } else if (to == Family.TEXT && (from == Family.LIST || from == Family.STRUCT)) {
            return Conversions.rule(
                    context,
                    (value, environment) -> spelling(value, source, environment),
                    Trait.INFALLIBLE,
                    Trait.STABLE);
        } else if (from.isNumber() && to.isNumber()) {
            CastRule rule = to == Family.INTEGER
                    ? Conversions.rule(
                            context, (value, environment) -> Conversions.toInteger(value, RoundingMode.HALF_UP, target))
                    : requireNonNull(Conversions.standard(source, target, CastContext.EXPLICIT));
            return Conversions.reworded(
                    rule,
                    (value, rejection) -> Rejection.of(
                            SqlState.NUMERIC_VALUE_OUT_OF_RANGE,
                            "Type %s with value %s can't be cast because the value is out of range for the destination type %s",
                            typeName(source),
                            source.format(value, PlainEnvironment.INSTANCE),
                            typeName(target)));
        }
        return from == Family.TEXT && to != Family.TEXT ? fromText(target, context) : null;
    }

    /** A list may be written in brackets as well as in braces. */
    private CastRule fromText(SqlType target, CastContext context) {
        CastRule reader = Conversions.rule(
                context,
                (value, environment) -> target.read(
                        target instanceof ArrayType ? inBraces((String) value) : (String) value, environment),
                Family.of(target).isNumber() ? new Trait[0] : new Trait[] {Trait.STABLE});
        return Conversions.reworded(
                reader,
                (value, rejection) -> Rejection.of(
                        rejection.is(SqlState.NUMERIC_VALUE_OUT_OF_RANGE)
                                ? SqlState.NUMERIC_VALUE_OUT_OF_RANGE
                                : SqlState.INVALID_TEXT_REPRESENTATION,
                        "Could not convert string '%s' to %s",
                        value,
                        typeName(target)));
    }

    private static String inBraces(String list) {
        return list.strip().startsWith("[") ? list.replace('[', '{').replace(']', '}') : list;
    }

    private static String spelling(@Nullable Object value, SqlType type, Environment environment) {
        if (value instanceof ArrayValue list && type instanceof ArrayType array) {
            List<String> parts = Arrays.stream(list.elements())
                    .map(element -> spelling(element, array.element(), environment))
                    .toList();
            for (int dimension = list.dimensions().length - 1; dimension > 0; dimension--) {
                int length = list.dimensions()[dimension];
                List<String> inner = parts;
                parts = IntStream.range(0, inner.size() / length)
                        .mapToObj(
                                i -> inner.subList(i * length, (i + 1) * length).toString())
                        .toList();
            }
            return parts.toString();
        } else if (value instanceof RowValue row) {
            return IntStream.range(0, row.fields().size())
                    .mapToObj(i -> "'" + row.fields().get(i).name() + "': "
                            + spelling(row.get(i), row.fields().get(i).type(), environment))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return value == null ? "NULL" : value instanceof Boolean ? value.toString() : type.format(value, environment);
    }
}
