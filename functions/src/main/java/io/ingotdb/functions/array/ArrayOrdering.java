package io.ingotdb.functions.array;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.scalar.ArgumentOrder;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Reorders or drops the slices along the first dimension of an array. */
final class ArrayOrdering {
    private ArrayOrdering() {}

    @Builtin("array_reverse(anyarray) -> anyarray")
    static ArrayValue reverse(ArrayValue array) {
        List<@Nullable Object[]> slices = slices(array);
        Collections.reverse(slices);
        return array.withElements(flatten(slices));
    }

    @Builtin("array_sort(anyarray) -> anyarray")
    static ArrayValue sort(Call call, ArrayValue array) {
        return sort(call, array, false);
    }

    @Builtin("array_sort(array anyarray, descending bool) -> anyarray")
    static ArrayValue sort(Call call, ArrayValue array, boolean descending) {
        return sort(call, array, descending, descending);
    }
    /** The rule for NULLs is for the elements of a list. Slices are never NULL, and compare as arrays do. */
    @Builtin("array_sort(array anyarray, descending bool, nulls_first bool) -> anyarray")
    static ArrayValue sort(Call call, ArrayValue array, boolean descending, boolean nullsFirst) {
        List<@Nullable Object[]> slices = slices(array);
        if (slices.size() < 2) {
            return array;
        }
        Comparator<Object> values = ArgumentOrder.required(call, Shapes.elementType(call));
        Comparator<Object> directed = descending ? values.reversed() : values;
        Comparator<@Nullable Object> elements = (array.dimensions().length == 1 ? nullsFirst : descending)
                ? Comparator.nullsFirst(directed)
                : Comparator.nullsLast(directed);
        slices.sort((a, b) -> Arrays.compare(a, b, elements));
        return array.withElements(flatten(slices));
    }

    @Builtin(value = "array_shuffle(anyarray) -> anyarray", isVolatile = true)
    static ArrayValue shuffle(ArrayValue array) {
        return array.withElements(flatten(shuffled(array)));
    }

    @Builtin(value = "array_sample(anyarray, int4) -> anyarray", isVolatile = true)
    static ArrayValue sample(ArrayValue array, int count) {
        List<@Nullable Object[]> slices = shuffled(array);
        if (count < 0 || count > slices.size()) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE, "sample size must be between 0 and %d", slices.size());
        }
        return renumbered(Shapes.resized(array, flatten(slices.subList(0, count))), 1);
    }

    @Builtin("trim_array(anyarray, int4) -> anyarray")
    static ArrayValue trim(ArrayValue array, int count) {
        List<@Nullable Object[]> slices = slices(array);
        if (count < 0 || count > slices.size()) {
            throw new SqlException(
                    SqlState.ARRAY_SUBSCRIPT_ERROR,
                    "number of elements to trim must be between 0 and %d",
                    slices.size());
        }
        return renumbered(
                Shapes.resized(array, flatten(slices.subList(0, slices.size() - count))), ArrayValue.MAX_DIMENSIONS);
    }
    /** Makes so many leading dimensions count from 1. */
    private static ArrayValue renumbered(ArrayValue array, int dimensions) {
        int[] lowerBounds = array.lowerBounds().clone();
        Arrays.fill(lowerBounds, 0, Math.min(dimensions, lowerBounds.length), 1);
        return new ArrayValue(array.elements(), array.dimensions(), lowerBounds);
    }

    private static List<@Nullable Object[]> shuffled(ArrayValue array) {
        List<@Nullable Object[]> slices = slices(array);
        Collections.shuffle(slices, ThreadLocalRandom.current());
        return slices;
    }

    private static List<@Nullable Object[]> slices(ArrayValue array) {
        List<@Nullable Object[]> slices = new ArrayList<>();
        for (int start = 0; start < array.size(); start += Shapes.sliceSize(array)) {
            slices.add(Arrays.copyOfRange(array.elements(), start, start + Shapes.sliceSize(array)));
        }
        return slices;
    }

    private static @Nullable Object[] flatten(List<@Nullable Object[]> slices) {
        return slices.stream().flatMap(Arrays::stream).toArray();
    }
}
