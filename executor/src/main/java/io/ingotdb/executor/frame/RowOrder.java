package io.ingotdb.executor.frame;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Ordering;
import io.ingotdb.types.collection.Lists;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Orders arrays by a run of their values. */
public final class RowOrder implements Comparator<@Nullable Object[]> {
    private record Key(Comparator<Object> order, boolean descending, boolean nullsFirst) {}

    private final Key[] keys;
    private final int offset;

    /** The values of the keys start at the offset. */
    public RowOrder(Catalog catalog, List<Ordering> orderings, int offset) {
        this.keys = orderings.stream()
                .map(key -> new Key(
                        catalog.order(key.value().type(), Collations.of(key.value())),
                        key.descending(),
                        key.nullsFirst()))
                .toArray(Key[]::new);
        this.offset = offset;
    }

    public static List<Ordering> ascending(List<? extends Expr> values) {
        return Lists.map(values, value -> new Ordering(value, false, false));
    }

    @Override
    public int compare(@Nullable Object[] left, @Nullable Object[] right) {
        for (int i = 0; i < keys.length; i++) {
            Key key = keys[i];
            Object first = left[offset + i];
            Object second = right[offset + i];
            if (first == second) {
                continue;
            } else if (first == null || second == null) {
                return (first == null) == key.nullsFirst ? -1 : 1;
            }
            int order = key.descending ? key.order.compare(second, first) : key.order.compare(first, second);
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    /** Sorts in a way that can be cancelled. */
    public void sort(List<@Nullable Object[]> rows, Frame frame) {
        if (keys.length > 0) {
            new QuickSort<>(rows, cancellable(frame)).sort(0, rows.size());
        }
    }
    /** The same, and rows that tie keep their order. */
    public void sortStably(List<@Nullable Object[]> rows, Frame frame) {
        rows.sort(cancellable(frame));
    }

    private Comparator<@Nullable Object[]> cancellable(Frame frame) {
        return (left, right) -> {
            frame.tick();
            return compare(left, right);
        };
    }
}
