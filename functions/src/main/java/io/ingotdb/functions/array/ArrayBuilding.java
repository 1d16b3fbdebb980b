package io.ingotdb.functions.array;

import static java.util.Objects.requireNonNull;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import java.util.Arrays;
import java.util.Iterator;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes arrays, and takes them apart. */
final class ArrayBuilding {
    private ArrayBuilding() {}

    @Builtin(value = "array_append(anycompatiblearray, anycompatible) -> anycompatiblearray", operator = "||")
    static ArrayValue append(@Nullable ArrayValue array, @Nullable Object element) {
        ArrayValue list = oneDimensional(array);
        return Shapes.resized(list, join(list.elements(), new Object[] {element}));
    }

    @Builtin(value = "array_prepend(anycompatible, anycompatiblearray) -> anycompatiblearray", operator = "||")
    static ArrayValue prepend(@Nullable Object element, @Nullable ArrayValue array) {
        ArrayValue list = oneDimensional(array);
        return Shapes.resized(list, join(new Object[] {element}, list.elements()));
    }

    private static ArrayValue oneDimensional(@Nullable ArrayValue array) {
        if (array != null && array.dimensions().length > 1) {
            throw new SqlException(SqlState.DATA_EXCEPTION, "argument must be empty or one-dimensional array");
        }
        return array == null ? ArrayValue.EMPTY : array;
    }

    @Builtin(value = "array_cat(anycompatiblearray, anycompatiblearray) -> anycompatiblearray", operator = "||")
    static @Nullable ArrayValue concatenate(@Nullable ArrayValue left, @Nullable ArrayValue right) {
        if (left == null || right == null) {
            return left == null ? right : left;
        }
        if (left.isEmpty() || right.isEmpty()) {
            return left.isEmpty() ? right : left;
        }
        int excess = left.dimensions().length - right.dimensions().length;
        if (Math.abs(excess) > 1) {
            throw incompatible()
                    .detail(
                            "Arrays of %d and %d dimensions are not compatible for concatenation.",
                            left.dimensions().length, right.dimensions().length);
        }
        if (!Shapes.match(left, excess >= 0 ? 1 : 0, right, excess <= 0 ? 1 : 0)) {
            throw incompatible()
                    .detail(
                            "Arrays with differing %sdimensions are not compatible for concatenation.",
                            excess == 0 ? "element " : "");
        }
        return Shapes.resized(excess >= 0 ? left : right, join(left.elements(), right.elements()));
    }

    private static SqlException incompatible() {
        return new SqlException(SqlState.ARRAY_SUBSCRIPT_ERROR, "cannot concatenate incompatible arrays");
    }

    private static @Nullable Object[] join(@Nullable Object[] left, @Nullable Object[] right) {
        @Nullable Object[] joined = Arrays.copyOf(left, left.length + right.length, Object[].class);
        System.arraycopy(right, 0, joined, left.length, right.length);
        return joined;
    }

    @Builtin("array_fill(anyelement, int4[]) -> anyarray")
    static ArrayValue fill(@Nullable Object element, @Nullable ArrayValue lengths) {
        int[] dimensions = subscripts(lengths);
        return filled(
                element, dimensions, Arrays.stream(dimensions).map(length -> 1).toArray());
    }

    @Builtin("array_fill(anyelement, int4[], int4[]) -> anyarray")
    static ArrayValue fill(@Nullable Object element, @Nullable ArrayValue lengths, @Nullable ArrayValue lowerBounds) {
        return filled(element, subscripts(lengths), subscripts(lowerBounds));
    }

    private static ArrayValue filled(@Nullable Object element, int[] dimensions, int[] lowerBounds) {
        Shapes.checkDimensions(dimensions.length);
        if (dimensions.length != lowerBounds.length) {
            throw wrongSubscripts().detail("Low bound array has different size than dimensions array.");
        }
        long size = dimensions.length == 0 ? 0 : 1;
        for (int i = 0; i < dimensions.length; i++) {
            size *= dimensions[i];
            if (dimensions[i] < 0 || size > ArrayValue.MAX_ELEMENTS) {
                throw new SqlException(
                        SqlState.PROGRAM_LIMIT_EXCEEDED,
                        "array size exceeds the maximum allowed (%d)",
                        ArrayValue.MAX_ELEMENTS);
            }
            Shapes.checkBound(lowerBounds[i], dimensions[i]);
        }
        @Nullable Object[] elements = new Object[(int) size];
        Arrays.fill(elements, element);
        return new ArrayValue(elements, dimensions, lowerBounds);
    }

    private static int[] subscripts(@Nullable ArrayValue array) {
        if (array == null) {
            throw new SqlException(
                    SqlState.NULL_VALUE_NOT_ALLOWED, "dimension array or low bound array cannot be null");
        }
        if (array.dimensions().length > 1) {
            throw wrongSubscripts().detail("Dimension array must be one dimensional.");
        }
        if (array.hasNulls()) {
            throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "dimension values cannot be null");
        }
        return IntStream.range(0, array.size())
                .map(i -> (Integer) requireNonNull(array.get(i)))
                .toArray();
    }

    private static SqlException wrongSubscripts() {
        return new SqlException(SqlState.ARRAY_SUBSCRIPT_ERROR, "wrong number of array subscripts");
    }

    @Builtin("unnest(anyarray) -> SETOF anyelement")
    static Iterator<@Nullable Object> unnest(ArrayValue array) {
        return Arrays.asList(array.elements()).iterator();
    }

    @Builtin(value = "array_to_string(anyarray, text) -> text", stable = true)
    static String toText(Call call, ArrayValue array, String delimiter) {
        return toText(call, array, delimiter, null);
    }

    @Builtin(value = "array_to_string(anyarray, text, text) -> text", stable = true)
    static String toText(Call call, ArrayValue array, String delimiter, @Nullable String nullText) {
        SqlType type = Shapes.elementType(call);
        StringJoiner joined = new StringJoiner(delimiter);
        for (Object element : array.elements()) {
            String text = element == null ? nullText : type.format(element, call.session());
            if (text != null) {
                joined.add(text);
            }
        }
        return joined.toString();
    }
}
