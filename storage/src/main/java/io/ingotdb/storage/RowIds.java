package io.ingotdb.storage;

import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;

/** Gathers the ids of rows. A set of ids is an array in ascending order, without repeats. */
public final class RowIds {
    private long[] ids = new long[8];
    private int size;

    public RowIds() {}

    public void add(long id) {
        if (size == ids.length) {
            ids = Arrays.copyOf(ids, 2 * size);
        }
        ids[size++] = id;
    }

    public void addAll(long[] more, int from, int to) {
        if (size + to - from > ids.length) {
            ids = Arrays.copyOf(ids, Math.max(2 * size, size + to - from));
        }
        System.arraycopy(more, from, ids, size, to - from);
        size += to - from;
    }

    /** How many were added, repeats included. */
    public int size() {
        return size;
    }

    public long[] toSet() {
        Arrays.sort(ids, 0, size);
        int distinct = 0;
        for (int i = 0; i < size; i++) {
            if (distinct == 0 || ids[i] != ids[distinct - 1]) {
                ids[distinct++] = ids[i];
            }
        }
        size = distinct;
        return Arrays.copyOf(ids, distinct);
    }

    /** The intersection of two sets, where null stands for all rows. */
    public static long @Nullable [] intersection(long @Nullable [] left, long @Nullable [] right) {
        if (left == null || right == null) {
            return left == null ? right : left;
        }
        long[] shared = new long[Math.min(left.length, right.length)];
        int count = 0;
        int j = 0;
        for (long id : left) {
            while (j < right.length && right[j] < id) {
                j++;
            }
            if (j < right.length && right[j] == id) {
                shared[count++] = id;
            }
        }
        return Arrays.copyOf(shared, count);
    }

    public static PrimitiveIterator.OfLong iterator(long[] set) {
        return Spliterators.iterator(Arrays.spliterator(set));
    }
}
