package io.ingotdb.functions.array;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.scalar.ArgumentOrder;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.BiPredicate;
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
        BiPredicate<Object, Object> equality = equality(call);
        SqlType type = Shapes.elementType(call);
        if (!type.hasOrder() || (long) array.size() * probes <= MOST_PAIRS || probes == 1) {
            return value -> value != null && indexOf(equality, array, value, 0) >= 0;
        }
        Comparator<Object> order = isLoose(call, type) ? ArgumentOrder.of(call, type) : type::compare;
        Object[] sorted = Arrays.stream(array.elements())
                .filter(Objects::nonNull)
                .sorted(order)
                .toArray();
        return value -> value != null && Arrays.binarySearch(sorted, value, order) >= 0;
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
        int index = indexOf(equality(call), array, element, (int)
                Math.min(array.size(), Math.max(0, (long) start - lower)));
        return index < 0 ? null : lower + index;
    }

    @Builtin("array_positions(anycompatiblearray, anycompatible) -> int4[]")
    static ArrayValue positions(Call call, ArrayValue array, @Nullable Object element) {
        refuseMatrix(array, "searching for elements in");
        BiPredicate<Object, Object> equality = equality(call);
        return ArrayValue.of(IntStream.range(0, array.size())
                .filter(i -> isSame(equality, array.get(i), element))
                .mapToObj(i -> array.lowerBounds()[0] + i)
                .toArray());
    }

    @Builtin("array_remove(anycompatiblearray, anycompatible) -> anycompatiblearray")
    static ArrayValue remove(Call call, ArrayValue array, @Nullable Object element) {
        refuseMatrix(array, "removing elements from");
        BiPredicate<Object, Object> equality = equality(call);
        return Shapes.resized(
                array,
                Arrays.stream(array.elements())
                        .filter(member -> !isSame(equality, member, element))
                        .toArray());
    }

    @Builtin("array_replace(anycompatiblearray, anycompatible, anycompatible) -> anycompatiblearray")
    static ArrayValue replace(Call call, ArrayValue array, @Nullable Object element, @Nullable Object replacement) {
        BiPredicate<Object, Object> equality = equality(call);
        @Nullable Object[] replaced = new Object[array.size()];
        for (int i = 0; i < replaced.length; i++) {
            replaced[i] = isSame(equality, array.get(i), element) ? replacement : array.get(i);
        }
        return array.withElements(replaced);
    }

    private static int indexOf(
            BiPredicate<Object, Object> equality, ArrayValue array, @Nullable Object element, int from) {
        for (int i = from; i < array.size(); i++) {
            if (isSame(equality, array.get(i), element)) {
                return i;
            }
        }
        return -1;
    }

    private static boolean isSame(BiPredicate<Object, Object> equality, @Nullable Object a, @Nullable Object b) {
        return a == null || b == null ? a == null && b == null : equality.test(a, b);
    }

    private static BiPredicate<Object, Object> equality(Call call) {
        SqlType type = Shapes.elementType(call);
        if (!type.hasEquality()) {
            throw new SqlException(
                    SqlState.UNDEFINED_FUNCTION, "could not identify an equality operator for type %s", type.sqlName());
        }
        return isLoose(call, type) ? (a, b) -> ArgumentOrder.of(call, type).compare(a, b) == 0 : type::equal;
    }
    /** Whether the collation calls some different strings equal. */
    private static boolean isLoose(Call call, SqlType type) {
        return type.isCollatable() && !call.collation().deterministic();
    }

    private static void refuseMatrix(ArrayValue array, String action) {
        if (array.dimensions().length > 1) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "%s multidimensional arrays is not supported", action);
        }
    }
}
