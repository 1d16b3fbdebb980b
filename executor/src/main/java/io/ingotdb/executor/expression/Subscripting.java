package io.ingotdb.executor.expression;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.MapType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.extension.Hstore;
import io.ingotdb.types.extension.HstoreType;
import io.ingotdb.types.json.Jsonb;
import io.ingotdb.types.scalar.Point;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates subscripts, and applies them to an array, a point, a name, a map, or a jsonb or hstore value. */
final class Subscripting implements Evaluator {
    private final Expr.Subscript node;
    private final Evaluator container;
    private final List<@Nullable Evaluator> lower = new ArrayList<>();
    private final List<@Nullable Evaluator> upper = new ArrayList<>();
    private final @Nullable Evaluator replacement;

    private Subscripting(ExpressionCompiler compiler, Expr.Subscript node) {
        this.node = node;
        this.container = compiler.compile(node.container());
        for (Expr.Bounds bounds : node.subscripts()) {
            lower.add(compiler.compileOptional(bounds.lower()));
            upper.add(compiler.compileOptional(bounds.upper()));
        }
        this.replacement = compiler.compileOptional(node.replacement());
    }

    static Evaluator compile(ExpressionCompiler compiler, Expr.Subscript node) {
        return new Subscripting(compiler, node);
    }

    @Override
    public @Nullable Object evaluate(Frame frame) {
        Object whole = container.evaluate(frame);
        @Nullable Object[] from = new Object[lower.size()];
        @Nullable Object[] to = new Object[upper.size()];
        SqlType type = node.container().type().base();
        if (!fill(lower, from, frame) || !fill(upper, to, frame)) {
            if (replacement != null) {
                throw new SqlException(
                        SqlState.NULL_VALUE_NOT_ALLOWED,
                        "%s subscript in assignment must not be null",
                        type instanceof ArrayType ? "array" : type.name());
            }
            return null;
        }
        if (replacement == null) {
            return whole == null ? null : read(whole, from, to);
        }
        Object value = replacement.evaluate(frame);
        if (type.equals(Types.JSONB)) {
            return JsonParts.replace((Jsonb) whole, Arrays.asList(to), value == null ? Jsonb.NULL : (Jsonb) value);
        } else if (type instanceof HstoreType) {
            return (whole == null ? new Hstore(Hstore.newPairs()) : (Hstore) whole)
                    .edit(pairs -> pairs.put((String) requireNonNull(to[0]), (String) value));
        } else if (!(type instanceof ArrayType)) {
            return whole == null || value == null ? whole : replaceCoordinate(whole, to, value);
        } else if (node.slice() && value == null) {
            return whole;
        }
        ArrayValue array = whole == null ? ArrayValue.EMPTY : (ArrayValue) whole;
        return node.slice()
                ? ArrayParts.replaceSlice(array, from, to, (ArrayValue) requireNonNull(value))
                : ArrayParts.replaceElement(array, to, value);
    }

    private @Nullable Object read(Object whole, @Nullable Object[] from, @Nullable Object[] to) {
        if (node.container().type().base() instanceof MapType map) {
            return Arrays.stream(((ArrayValue) whole).elements())
                    .map(RowValue.class::cast)
                    .filter(entry -> entry.get(0) != null
                            && map.key().equal(requireNonNull(entry.get(0)), requireNonNull(to[0])))
                    .findFirst()
                    .map(entry -> entry.get(1))
                    .orElse(null);
        } else if (whole instanceof ArrayValue array) {
            return node.slice() ? ArrayParts.slice(array, from, to) : ArrayParts.element(array, to);
        } else if (whole instanceof Jsonb json) {
            return JsonParts.read(json, Arrays.asList(to));
        } else if (whole instanceof Hstore store) {
            return store.pairs().get(to[0]);
        } else if (whole instanceof Point point) {
            return ArrayParts.element(
                    new ArrayValue(new Object[] {point.x(), point.y()}, new int[] {2}, new int[] {0}), to);
        }
        byte[] name = ((String) whole).getBytes(StandardCharsets.UTF_8);
        int index = (Integer) requireNonNull(to[0]);
        return to.length > 1 || index < 0 || index >= Types.NAME.length()
                ? null
                : index < name.length ? name[index] & 0xFF : 0;
    }

    private static Object replaceCoordinate(Object whole, @Nullable Object[] to, Object value) {
        if (!(whole instanceof Point point)) {
            throw SqlException.unsupported("assigning to a part of a name or a map");
        }
        int index = (Integer) requireNonNull(to[0]);
        if (to.length > 1 || index < 0 || index > 1) {
            throw new SqlException(SqlState.ARRAY_SUBSCRIPT_ERROR, "array subscript out of range");
        }
        return index == 0 ? new Point((Double) value, point.y()) : new Point(point.x(), (Double) value);
    }

    /** Leaves null where a bound is omitted, and returns false if one is NULL. */
    private static boolean fill(List<@Nullable Evaluator> bounds, @Nullable Object[] values, Frame frame) {
        for (int i = 0; i < values.length; i++) {
            Evaluator bound = bounds.get(i);
            values[i] = bound == null ? null : bound.evaluate(frame);
            if (bound != null && values[i] == null) {
                return false;
            }
        }
        return true;
    }
}
