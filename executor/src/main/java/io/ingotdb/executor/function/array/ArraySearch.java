package io.ingotdb.executor.function.array;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.executor.runtime.Call;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds elements in arrays. */
final class ArraySearch {
    private ArraySearch() {}
    /** Above so many pairs of elements, sorting one side is quicker than trying them all. */
    private static final int MOST_PAIRS = 256;

    @Builtin(value = "arraycontains(anyarray, anyarray) -> bool", operator = "@>")
    static boolean contains(Call call, ArrayValue whole, ArrayValue part) {
        return Arrays.stream(part.elements()).allMatch(membership(call, whole, part.size()));
    }

    @Builtin(value = "arraycontained(anyarray, anyarray) -> bool", operator = "<@")
    static boolean isContained(Call call, ArrayValue part, ArrayValue whole) {
        return contains(call, whole, part);
    }

    @Builtin(value = "arrayoverlap(anyarray, anyarray) -> bool", operator = "&&")
    static boolean overlaps(Call call, ArrayValue left, ArrayValue right) {
        return Arrays.stream(right.elements()).anyMatch(membership(call, left, right.size()));
    }

    private static Predicate<@Nullable Object> membership(Call call, ArrayValue array, int probes) {
        SqlType type = equatableElements(call);
        if (!type.hasOrder() || (long) array.size() * probes <= MOST_PAIRS || probes == 1) {
            return value -> value != null && indexOf(type, array, value, 0) >= 0;
        }
        Object[] sorted = Arrays.stream(array.elements())
                .filter(Objects::nonNull)
                .sorted(type::compare)
                .toArray();
        return value -> value != null && Arrays.binarySearch(sorted, value, type::compare) >= 0;
    }

    @Builtin("array_position(anycompatiblearray, anycompatible) -> int4")
    static @Nullable Integer position(Call call, ArrayValue array, @Nullable Object element) {
        return position(call, array, element, Integer.MIN_VALUE);
    }

    @Builtin("array_position(anycompatiblearray, anycompatible, int4) -> int4")
    static @Nullable Integer position(Call call, ArrayValue array, @Nullable Object element, @Nullable Integer start) {
        refuseMatrix(array, "searching for elements in");
        if (array.isEmpty()) {
            return null;
        }
        if (start == null) {
            throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "initial position must not be null");
        }
        int lower = array.lowerBounds()[0];
        int index = indexOf(equatableElements(call), array, element, (int)
                Math.min(array.size(), Math.max(0, (long) start - lower)));
        return index < 0 ? null : lower + index;
    }

    @Builtin("array_positions(anycompatiblearray, anycompatible) -> int4[]")
    static ArrayValue positions(Call call, ArrayValue array, @Nullable Object element) {
        refuseMatrix(array, "searching for elements in");
        SqlType type = equatableElements(call);
        return ArrayValue.of(IntStream.range(0, array.size())
                .filter(i -> isSame(type, array.get(i), element))
                .mapToObj(i -> array.lowerBounds()[0] + i)
                .toArray());
    }

    @Builtin("array_remove(anycompatiblearray, anycompatible) -> anycompatiblearray")
    static ArrayValue remove(Call call, ArrayValue array, @Nullable Object element) {
        refuseMatrix(array, "removing elements from");
        SqlType type = equatableElements(call);
        return Shapes.resized(
                array,
                Arrays.stream(array.elements())
                        .filter(member -> !isSame(type, member, element))
                        .toArray());
    }

    @Builtin("array_replace(anycompatiblearray, anycompatible, anycompatible) -> anycompatiblearray")
    static ArrayValue replace(Call call, ArrayValue array, @Nullable Object element, @Nullable Object replacement) {
        SqlType type = equatableElements(call);
        @Nullable Object[] replaced = new Object[array.size()];
        for (int i = 0; i < replaced.length; i++) {
            replaced[i] = isSame(type, array.get(i), element) ? replacement : array.get(i);
        }
        return array.withElements(replaced);
    }

    private static int indexOf(SqlType type, ArrayValue array, @Nullable Object element, int from) {
        for (int i = from; i < array.size(); i++) {
            if (isSame(type, array.get(i), element)) {
                return i;
            }
        }
        return -1;
    }

    private static boolean isSame(SqlType type, @Nullable Object a, @Nullable Object b) {
        return a == null || b == null ? a == null && b == null : type.equal(a, b);
    }

    private static SqlType equatableElements(Call call) {
        SqlType type = Shapes.elementType(call);
        if (!type.hasEquality()) {
            throw new SqlException(
                    SqlState.UNDEFINED_FUNCTION, "could not identify an equality operator for type %s", type.sqlName());
        }
        return type;
    }

    private static void refuseMatrix(ArrayValue array, String action) {
        if (array.dimensions().length > 1) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "%s multidimensional arrays is not supported", action);
        }
    }
}
