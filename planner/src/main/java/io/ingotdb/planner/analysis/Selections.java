package io.ingotdb.planner.analysis;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.Selector;
import io.ingotdb.planner.resolve.Coercions;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.Field;
import io.ingotdb.types.FixedArray;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.MapType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Analyses subscripts and field selections, both to read a part of a value and to replace one. */
final class Selections {
    private static final int MOST_DIMENSIONS = 6;

    private final Scope scope;
    private final Analysis analysis;

    Selections(Scope scope) {
        this.scope = scope;
        this.analysis = scope.analysis;
    }

    Expr select(Expr base, List<Selector> selectors, int position) {
        Expr result = base;
        int next = 0;
        while (next < selectors.size()) {
            Selector selector = selectors.get(next);
            if (selector instanceof Selector.AllFields) {
                throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "row expansion via \"*\" is not supported here");
            } else if (selector instanceof Selector.Field field) {
                result = field(result, field.name(), position);
                next++;
            } else {
                int end = endOfSubscripts(selectors, next);
                result = subscript(result, selectors.subList(next, end));
                next = end;
            }
        }
        return result;
    }

    /** The named field of a row, or null if the value has none. */
    @Nullable
    Expr findField(Expr row, String name) {
        for (Scope level = scope; level != null && row instanceof Var; level = level.parent) {
            for (RangeEntry entry : level.entries) {
                if (entry.row().equals(row) && !entry.columns().contains(row)) {
                    return entry.column(name);
                }
            }
        }
        List<Field> fields = analysis.coercions.shapes().fields(row);
        int position = fields == null ? -1 : positionOf(fields, name);
        if (fields == null || position < 0) {
            return null;
        }
        return new Expr.FieldOf(
                row,
                position,
                name,
                fields.get(position).type(),
                fields.get(position).modifier());
    }

    private Expr field(Expr row, String name, int position) {
        Expr found = findField(row, name);
        found = found != null ? found : new CallAnalyzer(scope).asAttribute(row, name, position);
        if (found != null) {
            return found;
        }
        String type = analysis.types.describe(row.type());
        if (row.type().equals(Types.RECORD)) {
            throw new SqlException(
                    SqlState.UNDEFINED_COLUMN, "could not identify column \"%s\" in record data type", name);
        } else if (analysis.coercions.shapes().fields(row) != null) {
            throw new SqlException(SqlState.UNDEFINED_COLUMN, "column \"%s\" not found in data type %s", name, type);
        }
        throw new SqlException(
                SqlState.WRONG_OBJECT_TYPE,
                "column notation .%s applied to type %s, which is not a composite type",
                name,
                type);
    }

    /** The value that a part is given, once the part's type is known. */
    interface Replacement {
        /** The value as that type, or the error that the callback makes from the value's own type. */
        Expr as(ModifiedType type, Function<SqlType, SqlException> mismatch);
    }

    /** The whole of {@code base} after the part that the selectors lead to is replaced. */
    Expr replace(String name, Expr base, List<Selector> selectors, Replacement value) {
        ModifiedType whole = ModifiedType.of(base);
        if (selectors.isEmpty()) {
            return value.as(
                    whole,
                    actual -> mismatch(
                            "column \"%s\" is of type %s but expression is of type %s", name, whole.type(), actual));
        }
        Expr changed = selectors.get(0) instanceof Selector.Field field
                ? replaceField(name, base, field.name(), selectors.subList(1, selectors.size()), value)
                : replaceElement(name, base, selectors, value);
        return analysis.coercions.implicit(changed, whole.type());
    }

    private Expr replaceField(String name, Expr row, String fieldName, List<Selector> rest, Replacement value) {
        List<Field> fields = analysis.coercions.shapes().fields(row);
        String type = analysis.types.describe(row.type());
        if (fields == null) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH,
                    "cannot assign to field \"%s\" of column \"%s\" because its type %s is not a composite type",
                    fieldName,
                    name,
                    type);
        }
        int position = positionOf(fields, fieldName);
        if (position < 0) {
            throw new SqlException(
                    SqlState.UNDEFINED_COLUMN,
                    "cannot assign to field \"%s\" of column \"%s\" because there is no such column in data type %s",
                    fieldName,
                    name,
                    type);
        }
        Expr current = unchecked(row);
        List<Expr> values = new ArrayList<>(IntStream.range(0, fields.size())
                .mapToObj(i -> Coercions.field(current, fields, i))
                .toList());
        ModifiedType part = new ModifiedType(
                fields.get(position).type(), fields.get(position).modifier());
        values.set(
                position,
                rest.isEmpty()
                        ? value.as(
                                part,
                                actual -> mismatch(
                                        "subfield \"%s\" is of type %s but expression is of type %s",
                                        fieldName, part.type(), actual))
                        : replace(fieldName, values.get(position), rest, value));
        return new Expr.RowOf(values, fields, row.type().base());
    }

    private Expr replaceElement(String name, Expr container, List<Selector> selectors, Replacement value) {
        if (selectors.get(0) instanceof Selector.AllFields) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "row expansion via \"*\" is not supported here");
        }
        int end = endOfSubscripts(selectors, 0);
        Expr.Subscript part = subscript(unchecked(container), selectors.subList(0, end));
        Expr replacement = end == selectors.size()
                ? value.as(
                        ModifiedType.of(part),
                        actual -> mismatch(
                                "subscripted assignment to \"%s\" requires type %s but expression is of type %s",
                                name, part.type(), actual))
                : replace(name, part, selectors.subList(end, selectors.size()), value);
        ModifiedType whole = ModifiedType.of(container).base();
        return new Expr.Subscript(
                part.container(), part.subscripts(), part.slice(), replacement, whole.type(), whole.modifier());
    }

    /** A domain is checked once, after the last of several assignments to parts of one column. */
    private static Expr unchecked(Expr value) {
        return value instanceof Expr.Cast cast
                        && cast.type() instanceof DomainType
                        && cast.operand().type().equals(cast.type().base())
                ? cast.operand()
                : value;
    }

    private SqlException mismatch(String message, String name, SqlType expected, SqlType actual) {
        return new SqlException(
                        SqlState.DATATYPE_MISMATCH,
                        message,
                        name,
                        analysis.types.describe(expected),
                        analysis.types.describe(actual))
                .hint("You will need to rewrite or cast the expression.");
    }

    private Expr.Subscript subscript(Expr container, List<Selector> subscripts) {
        SqlType type = container.type().base();
        boolean slice = subscripts.stream().anyMatch(Selector.Slice.class::isInstance);
        boolean single = !slice && subscripts.size() == 1;
        return switch (type.traits().subscripts()) {
            case NONE -> throw cannotSubscript(type);
            case ARRAY -> indexed(container, subscripts, slice, ((ArrayType) type).element());
            case FIXED_ARRAY -> {
                if (slice) {
                    throw new SqlException(
                            SqlState.FEATURE_NOT_SUPPORTED, "slices of fixed-length arrays not implemented");
                }
                yield indexed(container, subscripts, false, ((FixedArray) type).partType());
            }
            case JSON_PATH -> {
                if (slice) {
                    throw new SqlException(SqlState.DATATYPE_MISMATCH, "jsonb subscript does not support slices");
                }
                yield keyed(container, Lists.map(subscripts, each -> jsonKey(keyOf(each))), Types.JSONB);
            }
            case TEXT_KEY -> {
                if (!single) {
                    throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "hstore allows only one subscript");
                }
                yield keyed(container, List.of(textKey(keyOf(subscripts.get(0)))), Types.TEXT);
            }
            case MAP_KEY -> {
                if (!single) {
                    throw cannotSubscript(type);
                }
                MapType map = (MapType) type;
                Expr key = analysis.coercions.implicit(scope.analyze(keyOf(subscripts.get(0))), map.key());
                yield keyed(container, List.of(key), map.value());
            }
        };
    }

    private SqlException cannotSubscript(SqlType type) {
        return new SqlException(
                SqlState.DATATYPE_MISMATCH,
                "cannot subscript type %s because it does not support subscripting",
                analysis.types.describe(type));
    }

    private static Expression keyOf(Selector subscript) {
        return ((Selector.Subscript) subscript).index();
    }

    private static Expr.Subscript keyed(Expr container, List<Expr> keys, SqlType result) {
        return new Expr.Subscript(
                container,
                Lists.map(keys, key -> new Expr.Bounds(null, key)),
                false,
                null,
                result,
                SqlType.NO_MODIFIER);
    }

    private Expr textKey(Expression expression) {
        Expr key = analysis.coercions.assignable(scope.analyze(expression), ModifiedType.of(Types.TEXT));
        if (key == null) {
            throw new SqlException(SqlState.DATATYPE_MISMATCH, "hstore subscript must have type text");
        }
        return key;
    }

    private Expr.Subscript indexed(Expr container, List<Selector> subscripts, boolean slice, SqlType element) {
        if (subscripts.size() > MOST_DIMENSIONS) {
            throw new SqlException(
                    SqlState.PROGRAM_LIMIT_EXCEEDED,
                    "number of array dimensions (%s) exceeds the maximum allowed (%s)",
                    subscripts.size(),
                    MOST_DIMENSIONS);
        }
        Expr impliedLower = slice ? Expr.Constant.of(Types.INT4, 1) : null;
        List<Expr.Bounds> bounds = Lists.map(
                subscripts,
                each -> each instanceof Selector.Slice range
                        ? new Expr.Bounds(index(range.lower()), index(range.upper()))
                        : new Expr.Bounds(impliedLower, index(keyOf(each))));
        return new Expr.Subscript(
                container,
                bounds,
                slice,
                null,
                slice ? analysis.types.arrayOf(element) : element,
                ArrayType.elementModifier(ModifiedType.of(container).base().modifier()));
    }

    private @Nullable Expr index(@Nullable Expression expression) {
        if (expression == null) {
            return null;
        }
        Expr index = analysis.coercions.assignable(scope.analyze(expression), ModifiedType.of(Types.INT4));
        if (index == null) {
            throw new SqlException(SqlState.DATATYPE_MISMATCH, "array subscript must have type integer")
                    .at(expression.position());
        }
        return index;
    }

    private Expr jsonKey(Expression expression) {
        Expr key = analysis.coercions.typed(scope.analyze(expression));
        for (SqlType type : List.of(Types.INT4, Types.TEXT)) {
            if (analysis.coercions.isPassable(key.type(), type)) {
                return analysis.coercions.implicit(key, type);
            }
        }
        throw new SqlException(
                        SqlState.DATATYPE_MISMATCH,
                        "subscript type %s is not supported",
                        analysis.types.describe(key.type()))
                .hint("jsonb subscript must be coercible to either integer or text.")
                .at(expression.position());
    }

    private static int endOfSubscripts(List<Selector> selectors, int start) {
        int end = start;
        while (end < selectors.size()
                && (selectors.get(end) instanceof Selector.Subscript || selectors.get(end) instanceof Selector.Slice)) {
            end++;
        }
        return end;
    }

    private static int positionOf(List<Field> fields, String name) {
        return IntStream.range(0, fields.size())
                .filter(i -> !fields.get(i).dropped() && fields.get(i).name().equals(name))
                .findFirst()
                .orElse(-1);
    }
}
