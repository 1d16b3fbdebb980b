package io.ingotdb.functions.array;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.ArrayValue;
import java.util.Iterator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells the shape of an array. A dimension that the array lacks gives NULL. */
final class ArrayBounds {
    private ArrayBounds() {}

    private static boolean has(ArrayValue array, int dimension) {
        return dimension >= 1 && dimension <= array.dimensions().length;
    }

    @Builtin("cardinality(anyarray) -> int4")
    static int cardinality(ArrayValue array) {
        return array.size();
    }

    @Builtin("array_ndims(anyarray) -> int4")
    static @Nullable Integer dimensionCount(ArrayValue array) {
        return array.isEmpty() ? null : array.dimensions().length;
    }

    @Builtin("array_length(anyarray, int4) -> int4")
    static @Nullable Integer length(ArrayValue array, int dimension) {
        return has(array, dimension) ? array.dimensions()[dimension - 1] : null;
    }

    @Builtin("array_lower(anyarray, int4) -> int4")
    static @Nullable Integer lower(ArrayValue array, int dimension) {
        return has(array, dimension) ? array.lowerBounds()[dimension - 1] : null;
    }

    @Builtin("array_upper(anyarray, int4) -> int4")
    static @Nullable Integer upper(ArrayValue array, int dimension) {
        return has(array, dimension) ? array.upperBound(dimension - 1) : null;
    }

    @Builtin("array_dims(anyarray) -> text")
    static @Nullable String describe(ArrayValue array) {
        return array.isEmpty()
                ? null
                : IntStream.range(0, array.dimensions().length)
                        .mapToObj(i -> "[" + array.lowerBounds()[i] + ":" + array.upperBound(i) + "]")
                        .collect(Collectors.joining());
    }

    @Builtin("generate_subscripts(anyarray, int4) -> SETOF int4")
    static Iterator<Integer> subscripts(ArrayValue array, int dimension) {
        return subscripts(array, dimension, false);
    }

    @Builtin("generate_subscripts(anyarray, int4, bool) -> SETOF int4")
    static Iterator<Integer> subscripts(ArrayValue array, int dimension, boolean reverse) {
        int index = dimension - 1;
        return IntStream.range(0, has(array, dimension) ? array.dimensions()[index] : 0)
                .map(i -> reverse ? array.upperBound(index) - i : array.lowerBounds()[index] + i)
                .iterator();
    }
}
