package io.ingotdb.planner.resolve;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastContext;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.StructType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the one type for the values of a UNION column, a CASE, an array constructor and their like. */
public final class CommonTypes {
    private final Coercions coercions;

    public CommonTypes(Coercions coercions) {
        this.coercions = coercions;
    }

    /** The values, each converted to their common type. The construct is named in errors. */
    public List<Expr> unify(List<Expr> values, String construct) {
        SqlType type = choose(Lists.map(values, Expr::type), construct);
        return Lists.map(values, value -> convert(value, type, construct));
    }

    public SqlType choose(List<SqlType> types, String construct) {
        return requireNonNull(select(types, construct));
    }

    /** The common type, if there is one that every type converts to. */
    public @Nullable SqlType find(List<SqlType> types) {
        SqlType common = select(types, null);
        return common != null && types.stream().allMatch(type -> coercions.isPassable(type, common)) ? common : null;
    }

    public Expr convert(Expr value, SqlType type, String construct) {
        Expr converted =
                coercions.coerce(value, ModifiedType.of(type), CastContext.COMBINATION, Expr.CastForm.IMPLICIT);
        if (converted == null) {
            throw new SqlException(
                    SqlState.CANNOT_COERCE,
                    "%s could not convert type %s to %s",
                    construct,
                    describe(value.type()),
                    describe(type));
        }
        return converted;
    }

    /** The modifier that all the values have, if they agree. */
    public static int modifier(List<? extends Expr> values) {
        int first = values.get(0).modifier();
        return values.stream().allMatch(value -> value.modifier() == first) ? first : SqlType.NO_MODIFIER;
    }

    private @Nullable SqlType select(List<SqlType> types, @Nullable String construct) {
        SqlType first = types.get(0);
        if (!first.equals(Types.UNKNOWN) && types.stream().allMatch(first::equals)) {
            return first;
        }
        SqlType chosen = Types.UNKNOWN;
        for (SqlType declared : types) {
            SqlType type = declared.base();
            if (type.equals(Types.UNKNOWN) || type.equals(chosen)) {
                continue;
            }
            SqlType special = chosen.equals(Types.UNKNOWN) ? type : byProfile(chosen, type, CastContext.COMBINATION);
            if (special != null) {
                chosen = special;
            } else if (type.category() != chosen.category()) {
                if (construct == null) {
                    return null;
                }
                throw new SqlException(
                        SqlState.DATATYPE_MISMATCH,
                        "%s types %s and %s cannot be matched",
                        construct,
                        describe(chosen),
                        describe(type));
            } else if (!chosen.isPreferred()
                    && coercions.isPassable(chosen, type)
                    && !coercions.isPassable(type, chosen)) {
                chosen = type;
            }
        }
        return chosen.equals(Types.UNKNOWN) ? coercions.profile().dialect().stringType() : chosen;
    }

    /** The type that the profile gives two different types, or that two structs make of all their fields. */
    @Nullable
    SqlType byProfile(SqlType left, SqlType right, CastContext why) {
        if (left instanceof StructType first && right instanceof StructType second) {
            Map<String, SqlType> fields = new LinkedHashMap<>();
            Stream.concat(first.fields().stream(), second.fields().stream())
                    .forEach(field -> fields.merge(
                            field.name(), field.type(), (one, other) -> choose(List.of(one, other), "STRUCT")));
            return new StructType(fields.entrySet().stream()
                    .map(field -> new Field(field.getKey(), field.getValue()))
                    .toList());
        } else if (left instanceof ArrayType first && right instanceof ArrayType second) {
            SqlType element =
                    first.element().equals(second.element()) ? null : byProfile(first.element(), second.element(), why);
            return element == null ? null : element.array();
        }
        return coercions.profile().rules().commonType(left, right, why);
    }

    private String describe(SqlType type) {
        return coercions.typeNames().describe(type);
    }
}
