package io.ingotdb.storage;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of an index between two prefixes of its key. Start and end are in the order of the index, so on a descending
 * column the start is the greater value. Null is a value like any other, and an empty inclusive prefix is no bound.
 */
public final class KeyRange {
    public static final KeyRange ALL = equalTo(new Object[0]);

    private final @Nullable Object[] start;
    private final boolean startInclusive;
    private final @Nullable Object[] end;
    private final boolean endInclusive;

    /** The arrays are kept, and must not change afterwards. */
    public KeyRange(@Nullable Object[] start, boolean startInclusive, @Nullable Object[] end, boolean endInclusive) {
        this.start = start;
        this.startInclusive = startInclusive;
        this.end = end;
        this.endInclusive = endInclusive;
    }

    public static KeyRange equalTo(@Nullable Object[] prefix) {
        return new KeyRange(prefix, true, prefix, true);
    }

    /** The part of a list that is in this range. The list must be in the order of the index. */
    public <T> List<T> within(List<T> sorted, IndexLayout layout, Function<T, @Nullable Object> keyOf) {
        int from = firstWhere(sorted, item -> !startsAfter(layout, keyOf.apply(item)));
        return sorted.subList(from, Math.max(from, firstWhere(sorted, item -> endsBefore(layout, keyOf.apply(item)))));
    }

    private static <T> int firstWhere(List<T> items, Predicate<T> holdsFromThereOn) {
        int low = 0;
        for (int high = items.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (holdsFromThereOn.test(items.get(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** The first value of the start or the end, if it is an int and the index is in the order of such. */
    OptionalInt leadingNumber(IndexLayout layout, boolean ofEnd) {
        @Nullable Object[] bound = ofEnd ? end : start;
        return bound.length == 0 ? OptionalInt.empty() : layout.asLeadingNumber(bound[0]);
    }

    boolean startsAfter(IndexLayout layout, @Nullable Object key) {
        int comparison = layout.compareToPrefix(key, start);
        return startInclusive ? comparison < 0 : comparison <= 0;
    }

    boolean endsBefore(IndexLayout layout, @Nullable Object key) {
        int comparison = layout.compareToPrefix(key, end);
        return endInclusive ? comparison > 0 : comparison >= 0;
    }

    boolean contains(IndexLayout layout, @Nullable Object key) {
        return !startsAfter(layout, key) && !endsBefore(layout, key);
    }
}
