package io.ingotdb.executor.expression;

import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads and replaces the elements and slices of arrays. A subscript is an Integer, or null for an omitted bound. */
public final class ArrayParts {
    private ArrayParts() {}

    /** Arrays of one shape as the rows of an array with one dimension more. NULL counts as an empty array. */
    public static ArrayValue stack(@Nullable Object[] arrays) {
        ArrayValue first = arrays.length == 0 || arrays[0] == null ? ArrayValue.EMPTY : (ArrayValue) arrays[0];
        List<@Nullable Object> elements = new ArrayList<>();
        for (Object each : arrays) {
            ArrayValue array = each == null ? ArrayValue.EMPTY : (ArrayValue) each;
            if (!Arrays.equals(array.dimensions(), first.dimensions())
                    || !Arrays.equals(array.lowerBounds(), first.lowerBounds())) {
                throw error("multidimensional arrays must have array expressions with matching dimensions");
            }
            Collections.addAll(elements, array.elements());
        }
        if (first.dimensions().length == ArrayValue.MAX_DIMENSIONS) {
            throw new SqlException(
                    SqlState.PROGRAM_LIMIT_EXCEEDED,
                    "number of array dimensions (%s) exceeds the maximum allowed (%s)",
                    ArrayValue.MAX_DIMENSIONS + 1,
                    ArrayValue.MAX_DIMENSIONS);
        }
        return new ArrayValue(
                elements.toArray(), prepend(arrays.length, first.dimensions()), prepend(1, first.lowerBounds()));
    }

    static @Nullable Object element(ArrayValue array, @Nullable Object[] subscripts) {
        int[] index = bounds(subscripts, subscripts.length, i -> 0);
        return index.length == array.dimensions().length && contains(array, index, index)
                ? array.get(offset(array, index))
                : null;
    }

    static ArrayValue slice(ArrayValue array, @Nullable Object[] from, @Nullable Object[] to) {
        int rank = array.dimensions().length;
        if (from.length > rank) {
            return ArrayValue.EMPTY;
        }
        int[] lower = bounds(from, rank, i -> array.lowerBounds()[i]);
        int[] upper = bounds(to, rank, array::upperBound);
        for (int i = 0; i < rank; i++) {
            lower[i] = Math.max(lower[i], array.lowerBounds()[i]);
            upper[i] = Math.min(upper[i], array.upperBound(i));
            if (lower[i] > upper[i]) {
                return ArrayValue.EMPTY;
            }
        }
        @Nullable
        Object[] elements = offsets(array, lower, upper).mapToObj(array::get).toArray();
        return new ArrayValue(
                elements,
                lengths(lower, upper),
                IntStream.range(0, rank).map(i -> 1).toArray());
    }

    static ArrayValue replaceElement(ArrayValue array, @Nullable Object[] subscripts, @Nullable Object value) {
        if (!array.isEmpty() && subscripts.length != array.dimensions().length) {
            throw error("wrong number of array subscripts");
        }
        return replaceSlice(array, subscripts, subscripts, ArrayValue.of(new Object[] {value}));
    }

    /** An empty array takes the slice's shape, and one of a single dimension grows to reach it. */
    static ArrayValue replaceSlice(
            ArrayValue array, @Nullable Object[] from, @Nullable Object[] to, ArrayValue source) {
        if (array.isEmpty()
                && (Arrays.asList(from).contains(null) || Arrays.asList(to).contains(null))) {
            throw error("array slice subscript must provide both boundaries")
                    .detail(
                            "When assigning to a slice of an empty array value, slice boundaries must be fully specified.");
        }
        int rank = array.isEmpty() ? from.length : array.dimensions().length;
        if (from.length > rank) {
            throw error("wrong number of array subscripts");
        }
        int[] lower = bounds(from, rank, i -> array.lowerBounds()[i]);
        int[] upper = bounds(to, rank, array::upperBound);
        if (IntStream.range(0, rank).anyMatch(i -> lower[i] > upper[i])) {
            throw error("upper bound cannot be less than lower bound");
        }
        ArrayValue result;
        if (array.isEmpty()) {
            result = blank(lower, upper);
        } else if (rank == 1) {
            result = blank(
                    new int[] {Math.min(lower[0], array.lowerBounds()[0])},
                    new int[] {Math.max(upper[0], array.upperBound(0))});
            System.arraycopy(array.elements(), 0, result.elements(), offset(result, array.lowerBounds()), array.size());
        } else if (contains(array, lower, upper)) {
            result = array.withElements(Arrays.copyOf(array.elements(), array.size(), Object[].class));
        } else {
            throw error("array subscript out of range");
        }
        int[] offsets = offsets(result, lower, upper).toArray();
        if (source.size() < offsets.length) {
            throw error("source array too small");
        }
        for (int i = 0; i < offsets.length; i++) {
            result.elements()[offsets[i]] = source.get(i);
        }
        return result;
    }

    private static ArrayValue blank(int[] lower, int[] upper) {
        double count = IntStream.range(0, lower.length)
                .mapToDouble(i -> (double) upper[i] - lower[i] + 1)
                .reduce(1, (a, b) -> a * b);
        if (count > ArrayValue.MAX_ELEMENTS) {
            throw new SqlException(
                    SqlState.PROGRAM_LIMIT_EXCEEDED,
                    "array size exceeds the maximum allowed (%s)",
                    ArrayValue.MAX_ELEMENTS);
        } else if (Arrays.stream(upper).anyMatch(bound -> bound == Integer.MAX_VALUE)) {
            throw new SqlException(SqlState.PROGRAM_LIMIT_EXCEEDED, "array lower bound is too large: %s", lower[0]);
        }
        return new ArrayValue(new Object[(int) count], lengths(lower, upper), lower);
    }

    /** The positions, in row-major order, of the elements between two corners. */
    private static IntStream offsets(ArrayValue array, int[] lower, int[] upper) {
        IntStream offsets = IntStream.of(0);
        for (int i = 0; i < lower.length; i++) {
            int length = array.dimensions()[i];
            int first = lower[i] - array.lowerBounds()[i];
            int last = upper[i] - array.lowerBounds()[i];
            offsets = offsets.flatMap(outer -> IntStream.rangeClosed(outer * length + first, outer * length + last));
        }
        return offsets;
    }

    private static int offset(ArrayValue array, int[] index) {
        int offset = 0;
        for (int i = 0; i < index.length; i++) {
            offset = offset * array.dimensions()[i] + index[i] - array.lowerBounds()[i];
        }
        return offset;
    }

    private static boolean contains(ArrayValue array, int[] lower, int[] upper) {
        for (int i = 0; i < lower.length; i++) {
            if (lower[i] < array.lowerBounds()[i] || upper[i] > array.upperBound(i)) {
                return false;
            }
        }
        return true;
    }

    private static int[] bounds(@Nullable Object[] given, int rank, IntUnaryOperator omitted) {
        int[] bounds = new int[rank];
        for (int i = 0; i < rank; i++) {
            bounds[i] = i < given.length && given[i] instanceof Integer bound ? bound : omitted.applyAsInt(i);
        }
        return bounds;
    }

    private static int[] lengths(int[] lower, int[] upper) {
        return IntStream.range(0, lower.length)
                .map(i -> upper[i] - lower[i] + 1)
                .toArray();
    }

    private static int[] prepend(int first, int[] rest) {
        return IntStream.concat(IntStream.of(first), Arrays.stream(rest)).toArray();
    }

    private static SqlException error(String message) {
        return new SqlException(SqlState.ARRAY_SUBSCRIPT_ERROR, message);
    }
}
