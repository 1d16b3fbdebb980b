package io.ingotdb.executor.write;

import io.ingotdb.catalog.table.Relation;
import org.jspecify.annotations.Nullable;

/** Translates between the rows of two tables of one hierarchy, whose columns match by name. */
public final class ColumnMap {
    private final int[] sources;
    private final boolean identity;

    public ColumnMap(Relation from, Relation to) {
        sources = new int[to.columns().size()];
        boolean same = from.columns().size() == sources.length;
        for (int i = 0; i < sources.length; i++) {
            if (from.oid() == to.oid()) {
                sources[i] = i;
            } else {
                sources[i] =
                        to.column(i).dropped() ? -1 : from.position(to.column(i).name());
            }
            same &= sources[i] == i;
        }
        identity = same;
    }

    /** The position in the first table of a column of the second, or -1. */
    public int source(int position) {
        return sources[position];
    }

    /** The row with all of the second table's columns. It is the same array if that is what it has. */
    public @Nullable Object[] apply(@Nullable Object[] row) {
        if (identity && row.length == sources.length) {
            return row;
        }
        @Nullable Object[] mapped = new Object[sources.length];
        for (int i = 0; i < mapped.length; i++) {
            mapped[i] = sources[i] >= 0 && sources[i] < row.length ? row[sources[i]] : null;
        }
        return mapped;
    }
}
