package io.ingotdb.executor.expression;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.FixedArray;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeTraits;
import io.ingotdb.types.builtin.MapType;
import io.ingotdb.types.extension.Hstore;
import io.ingotdb.types.json.Jsonb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates subscripts, and applies them as the type of the container says. */
final class Subscripting implements Evaluator {
    private final Expr.Subscript node;
    private final SqlType type;
    private final TypeTraits.Subscripts kind;
    private final Evaluator container;
    private final List<@Nullable Evaluator> lower = new ArrayList<>();
    private final List<@Nullable Evaluator> upper = new ArrayList<>();
    private final @Nullable Evaluator replacement;

    private Subscripting(ExpressionCompiler compiler, Expr.Subscript node) {
        this.node = node;
        this.type = node.container().type().base();
        this.kind = type.traits().subscripts();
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
        if (!fill(lower, from, frame) || !fill(upper, to, frame)) {
            if (replacement != null) {
                throw new SqlException(
                        SqlState.NULL_VALUE_NOT_ALLOWED,
                        "%s subscript in assignment must not be null",
                        kind == TypeTraits.Subscripts.ARRAY ? "array" : type.name());
            }
            return null;
        }
        if (replacement == null) {
            return whole == null ? null : read(whole, from, to);
        }
        return replace(whole, from, to, replacement.evaluate(frame));
    }

    private @Nullable Object read(Object whole, @Nullable Object[] from, @Nullable Object[] to) {
        return switch (kind) {
            case NONE -> throw new IllegalStateException(type + " has no subscripts");
            case ARRAY ->
                node.slice()
                        ? ArrayParts.slice((ArrayValue) whole, from, to)
                        : ArrayParts.element((ArrayValue) whole, to);
            case FIXED_ARRAY -> {
                Object[] parts = ((FixedArray) type).parts(whole);
                yield ArrayParts.element(new ArrayValue(parts, new int[] {parts.length}, new int[] {0}), to);
            }
            case JSON_PATH -> JsonParts.read((Jsonb) whole, Arrays.asList(to));
            case TEXT_KEY -> ((Hstore) whole).pairs().get(to[0]);
            case MAP_KEY -> entry((ArrayValue) whole, requireNonNull(to[0]));
        };
    }

    private @Nullable Object entry(ArrayValue entries, Object key) {
        for (Object entry : entries.elements()) {
            RowValue pair = (RowValue) requireNonNull(entry);
            Object candidate = pair.get(0);
            if (candidate != null && ((MapType) type).key().equal(candidate, key)) {
                return pair.get(1);
            }
        }
        return null;
    }

    private @Nullable Object replace(
            @Nullable Object whole, @Nullable Object[] from, @Nullable Object[] to, @Nullable Object value) {
        return switch (kind) {
            case NONE, MAP_KEY -> throw SqlException.unsupported("assigning to a part of a " + type.name());
            case ARRAY -> replaceInArray((ArrayValue) whole, from, to, value);
            case FIXED_ARRAY -> whole == null || value == null ? whole : replacePart(whole, to, value);
            case JSON_PATH ->
                JsonParts.replace((Jsonb) whole, Arrays.asList(to), value == null ? Jsonb.NULL : (Jsonb) value);
            case TEXT_KEY -> {
                Hstore store = whole == null ? new Hstore(Hstore.newPairs()) : (Hstore) whole;
                yield store.edit(pairs -> pairs.put((String) requireNonNull(to[0]), (String) value));
            }
        };
    }

    private @Nullable Object replaceInArray(
            @Nullable ArrayValue whole, @Nullable Object[] from, @Nullable Object[] to, @Nullable Object value) {
        ArrayValue array = whole == null ? ArrayValue.EMPTY : whole;
        if (!node.slice()) {
            return ArrayParts.replaceElement(array, to, value);
        }
        return value == null ? whole : ArrayParts.replaceSlice(array, from, to, (ArrayValue) value);
    }

    private Object replacePart(Object whole, @Nullable Object[] to, Object value) {
        FixedArray fixed = (FixedArray) type;
        Object[] parts = fixed.parts(whole);
        int index = (Integer) requireNonNull(to[0]);
        if (to.length > 1 || index < 0 || index >= parts.length) {
            throw new SqlException(SqlState.ARRAY_SUBSCRIPT_ERROR, "array subscript out of range");
        }
        parts[index] = value;
        return fixed.ofParts(parts);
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
