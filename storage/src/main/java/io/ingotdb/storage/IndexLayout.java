package io.ingotdb.storage;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * How an index orders its keys, and which of them must be unique.
 *
 * <p>The key of a one-column index is the value itself, which may be null. That of any other is an array of values.
 */
public final class IndexLayout implements Comparator<@Nullable Object> {
    /** Given in place of a key for a row that a partial index leaves out. */
    public static final Object NOT_INDEXED = new Object();

    private final Column[] columns;
    private final Uniqueness uniqueness;

    /** One column of the key. Its comparator never sees a null. */
    public record Column(Comparator<Object> order, boolean descending, boolean nullsFirst) {
        public static Column ascending(Comparator<Object> order) {
            return new Column(order, false, false);
        }

        int compare(@Nullable Object left, @Nullable Object right) {
            if (left == null || right == null) {
                int nullsLast = Boolean.compare(left == null, right == null);
                return nullsFirst ? -nullsLast : nullsLast;
            }
            return descending ? order.compare(right, left) : order.compare(left, right);
        }
    }

    public enum Uniqueness {
        NONE,
        /** A key that contains a null conflicts with no other. */
        NULLS_DISTINCT,
        NULLS_NOT_DISTINCT
    }

    public IndexLayout(List<Column> columns, Uniqueness uniqueness) {
        this.columns = columns.toArray(new Column[0]);
        this.uniqueness = uniqueness;
    }

    public int columnCount() {
        return columns.length;
    }

    @Override
    public int compare(@Nullable Object left, @Nullable Object right) {
        return columns.length == 1 ? columns[0].compare(left, right) : compareToPrefix(left, values(right));
    }

    /** A value of the first column as an int, provided that the column is in the order of signed integers with nulls last. */
    OptionalInt asLeadingNumber(@Nullable Object value) {
        Column first = columns[0];
        boolean signed = false;
        if (value instanceof Integer) {
            signed = first.compare(-1, 0) < 0;
        } else if (value instanceof Long number && number == number.intValue()) {
            signed = first.compare(-1L, 0L) < 0;
        }
        return signed && !first.nullsFirst && !first.descending
                ? OptionalInt.of(((Number) requireNonNull(value)).intValue())
                : OptionalInt.empty();
    }
    /** Compares as many columns of the key as the prefix has. */
    int compareToPrefix(@Nullable Object key, @Nullable Object[] prefix) {
        if (columns.length == 1) {
            return prefix.length == 0 ? 0 : columns[0].compare(key, prefix[0]);
        }
        @Nullable Object[] values = values(key);
        for (int i = 0; i < prefix.length; i++) {
            int comparison = columns[i].compare(values[i], prefix[i]);
            if (comparison != 0) {
                return comparison;
            }
        }
        return 0;
    }

    /** Whether two keys, either of which may be {@link #NOT_INDEXED}, have the same place in the index. */
    boolean isSameKey(@Nullable Object left, @Nullable Object right) {
        return left == right || (left != NOT_INDEXED && right != NOT_INDEXED && compare(left, right) == 0);
    }

    boolean isUnique() {
        return uniqueness != Uniqueness.NONE;
    }

    /** Whether at most one row may have the key. */
    boolean mustBeUnique(@Nullable Object key) {
        if (key == NOT_INDEXED || !isUnique()) {
            return false;
        }
        return uniqueness == Uniqueness.NULLS_NOT_DISTINCT
                || (columns.length == 1
                        ? key != null
                        : !Arrays.asList(values(key)).contains(null));
    }

    private static @Nullable Object[] values(@Nullable Object key) {
        return (@Nullable Object[]) requireNonNull(key);
    }
}
