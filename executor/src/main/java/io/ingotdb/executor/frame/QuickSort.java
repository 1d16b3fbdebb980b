package io.ingotdb.executor.frame;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The quicksort of Bentley and McIlroy's "Engineering a Sort Function", which leaves a sorted stretch alone. PostgreSQL sorts by it too, so rows that tie come out in the order that its users are used to. */
final class QuickSort<T> {
    private static final int MOST_BY_INSERTION = 6;
    private static final int MOST_WITH_THREE_SAMPLES = 40;
    private final List<T> items;
    private final Comparator<T> order;

    QuickSort(List<T> items, Comparator<T> order) {
        this.items = items;
        this.order = order;
    }
    /** Sorts from the start up to the end. It recurses only into the smaller part, so that the stack stays shallow. */
    void sort(int start, int end) {
        int from = start;
        int to = end;
        while (to - from > MOST_BY_INSERTION) {
            if (isSorted(from, to)) {
                return;
            }
            Collections.swap(items, from, pivot(from, to));
            Split split = partition(from, to);
            if (split.smaller <= split.greater) {
                sort(from, from + split.smaller);
                from = to - split.greater;
            } else {
                sort(to - split.greater, to);
                to = from + split.smaller;
            }
        }
        for (int next = from + 1; next < to; next++) {
            for (int i = next; i > from && compare(i - 1, i) > 0; i--) {
                Collections.swap(items, i - 1, i);
            }
        }
    }
    /** How many items lie before those that equal the pivot, and how many after. */
    private record Split(int smaller, int greater) {}
    /** Items that equal the first are gathered at both ends, and then moved to the middle. */
    private Split partition(int from, int to) {
        T pivot = items.get(from);
        int equalLow = from + 1;
        int low = equalLow;
        int equalHigh = to - 1;
        int high = equalHigh;
        while (low <= high) {
            int side = order.compare(items.get(low), pivot);
            if (side <= 0) {
                if (side == 0) {
                    Collections.swap(items, equalLow++, low);
                }
                low++;
                continue;
            }
            for (; low <= high; high--) {
                side = order.compare(items.get(high), pivot);
                if (side < 0) {
                    Collections.swap(items, low++, high--);
                    break;
                } else if (side == 0) {
                    Collections.swap(items, high, equalHigh--);
                }
            }
        }
        Split split = new Split(low - equalLow, equalHigh - high);
        exchange(from, low, Math.min(equalLow - from, split.smaller));
        exchange(low, to, Math.min(to - 1 - equalHigh, split.greater));
        return split;
    }
    /** Swaps so many items at the start of a stretch with those at its end. */
    private void exchange(int from, int to, int count) {
        for (int i = 0; i < count; i++) {
            Collections.swap(items, from + i, to - count + i);
        }
    }

    private int pivot(int from, int to) {
        int count = to - from;
        int middle = from + count / 2;
        int last = to - 1;
        if (count <= MOST_WITH_THREE_SAMPLES) {
            return count == MOST_BY_INSERTION + 1 ? middle : median(from, middle, last);
        }
        int step = count / 8;
        return median(
                median(from, from + step, from + 2 * step),
                median(middle - step, middle, middle + step),
                median(last - 2 * step, last - step, last));
    }

    private int median(int a, int b, int c) {
        if (compare(a, b) < 0) {
            if (compare(b, c) < 0) {
                return b;
            }
            return compare(a, c) < 0 ? c : a;
        }
        if (compare(b, c) > 0) {
            return b;
        }
        return compare(a, c) < 0 ? a : c;
    }

    private boolean isSorted(int from, int to) {
        for (int i = from + 1; i < to; i++) {
            if (compare(i - 1, i) > 0) {
                return false;
            }
        }
        return true;
    }

    private int compare(int a, int b) {
        return order.compare(items.get(a), items.get(b));
    }
}
