package io.ingotdb.functions.extension;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.extension.IntegerQuery;
import io.ingotdb.types.extension.IntegerQueryType;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** {@code intarray}: arrays of integers without NULLs, as lists and as sets. */
@PartOf("intarray")
final class IntegerArrays {
    private IntegerArrays() {}

    static Bundle bundle() {
        return new Bundle("intarray", "1.5", "functions, operators, and index support for 1-D arrays of integers")
                .type("query_int", "bqarr_", IntegerQueryType::new)
                .keyLimit("gist__int_ops", IntegerArrays::checkKey);
    }

    private static void checkKey(Map<String, String> options, Object key) {
        int most = 2 * new IndexOptions(options).integer("numranges", 100, 1, 252) - 1;
        long size = values((ArrayValue) key).distinct().count();
        if (size > most) {
            throw new SqlException(
                    SqlState.PROGRAM_LIMIT_EXCEEDED,
                    "input array is too big (%d maximum allowed, %d current), use gist__intbig_ops opclass instead",
                    most,
                    size);
        }
    }

    private static IntStream values(ArrayValue array) {
        if (array.hasNulls()) {
            throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "array must not contain nulls");
        }
        return Arrays.stream(array.elements()).mapToInt(Integer.class::cast);
    }

    private static IntPredicate isIn(ArrayValue array) {
        int[] sorted = values(array).sorted().toArray();
        return value -> Arrays.binarySearch(sorted, value) >= 0;
    }

    private static ArrayValue list(IntStream values) {
        return ArrayValue.of(values.boxed().toList());
    }

    private static ArrayValue set(IntStream values) {
        return list(values.sorted().distinct());
    }

    @Builtin(value = "icount(int4[]) -> int4", operator = "#")
    static int count(ArrayValue array) {
        return array.size();
    }

    @Builtin("intset(int4) -> int4[]")
    static ArrayValue singleton(int value) {
        return list(IntStream.of(value));
    }

    @Builtin("sort(int4[]) -> int4[]")
    @Builtin("sort_asc(int4[]) -> int4[]")
    static ArrayValue ascending(ArrayValue array) {
        return array.withElements(values(array).sorted().boxed().toArray());
    }

    @Builtin("sort_desc(int4[]) -> int4[]")
    static ArrayValue descending(ArrayValue array) {
        return array.withElements(
                values(array).boxed().sorted(Comparator.reverseOrder()).toArray());
    }

    @Builtin("sort(int4[], text) -> int4[]")
    static ArrayValue sort(ArrayValue array, String direction) {
        if (direction.equalsIgnoreCase("desc")) {
            return descending(array);
        } else if (array.size() > 1 && !direction.equalsIgnoreCase("asc")) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "second parameter must be \"ASC\" or \"DESC\"");
        }
        return ascending(array);
    }

    /** Removes only the repeats that are side by side. */
    @Builtin("uniq(int4[]) -> int4[]")
    static ArrayValue withoutRuns(ArrayValue array) {
        int[] all = values(array).toArray();
        return list(IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] != all[i - 1])
                .map(i -> all[i]));
    }

    @Builtin(value = "idx(int4[], int4) -> int4", operator = "#")
    static int position(ArrayValue array, int value) {
        return values(array).boxed().toList().indexOf(value) + 1;
    }

    @Builtin("subarray(int4[], int4) -> int4[]")
    static ArrayValue tail(ArrayValue array, long start) {
        return slice(array, start, 0);
    }

    /** A negative start counts from the end, and a negative length leaves that many off the end. */
    @Builtin("subarray(int4[], int4, int4) -> int4[]")
    static ArrayValue slice(ArrayValue array, long start, long length) {
        long from = start < 0 ? array.size() + start : Math.max(start - 1, 0);
        long to = length > 0 ? from + length : array.size() + length;
        return list(values(array).limit(Math.max(to, 0)).skip(Math.max(from, 0)));
    }

    @Builtin(value = "intarray_push_elem(int4[], int4) -> int4[]", operator = "+")
    static ArrayValue append(ArrayValue array, int value) {
        return concatenate(array, singleton(value));
    }

    @Builtin(value = "intarray_push_array(int4[], int4[]) -> int4[]", operator = "+")
    static ArrayValue concatenate(ArrayValue a, ArrayValue b) {
        return list(IntStream.concat(values(a), values(b)));
    }

    @Builtin(value = "intarray_del_elem(int4[], int4) -> int4[]", operator = "-")
    static ArrayValue remove(ArrayValue array, int value) {
        return list(values(array).filter(each -> each != value));
    }

    @Builtin(value = "intset_subtract(int4[], int4[]) -> int4[]", operator = "-")
    static ArrayValue difference(ArrayValue a, ArrayValue b) {
        return set(values(a).filter(isIn(b).negate()));
    }

    @Builtin(value = "intset_union_elem(int4[], int4) -> int4[]", operator = "|")
    static ArrayValue include(ArrayValue array, int value) {
        return union(array, singleton(value));
    }

    @Builtin(value = "_int_union(int4[], int4[]) -> int4[]", operator = "|")
    static ArrayValue union(ArrayValue a, ArrayValue b) {
        return set(IntStream.concat(values(a), values(b)));
    }

    @Builtin(value = "_int_inter(int4[], int4[]) -> int4[]", operator = "&")
    static ArrayValue intersection(ArrayValue a, ArrayValue b) {
        return set(values(a).filter(isIn(b)));
    }

    @Builtin(value = "_int_contains(int4[], int4[]) -> bool", operator = "@>")
    static boolean contains(ArrayValue a, ArrayValue b) {
        return values(b).allMatch(isIn(a));
    }

    @Builtin(value = "_int_contained(int4[], int4[]) -> bool", operator = "<@")
    static boolean isWithin(ArrayValue a, ArrayValue b) {
        return contains(b, a);
    }

    @Builtin(value = "_int_overlap(int4[], int4[]) -> bool", operator = "&&")
    static boolean overlaps(ArrayValue a, ArrayValue b) {
        return values(b).anyMatch(isIn(a));
    }

    @Builtin("_int_same(int4[], int4[]) -> bool")
    static boolean isPermutation(ArrayValue a, ArrayValue b) {
        return Arrays.equals(ascending(a).elements(), ascending(b).elements());
    }

    @Builtin("_int_different(int4[], int4[]) -> bool")
    static boolean differs(ArrayValue a, ArrayValue b) {
        return !isPermutation(a, b);
    }

    @Builtin(value = "boolop(int4[], query_int) -> bool", operator = "@@")
    static boolean satisfies(ArrayValue array, IntegerQuery query) {
        return query.matches(isIn(array));
    }

    @Builtin(value = "rboolop(query_int, int4[]) -> bool", operator = "~~")
    static boolean matches(IntegerQuery query, ArrayValue array) {
        return satisfies(array, query);
    }
}
