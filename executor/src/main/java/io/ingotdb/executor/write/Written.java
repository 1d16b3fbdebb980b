package io.ingotdb.executor.write;

import org.jspecify.annotations.Nullable;

/** A row and the table that it is in, or is about to be in. A view's rows are in no table. */
public final class Written {
    public final @Nullable StoredTable table;
    public final long rowId;
    public final @Nullable Object[] row;

    public Written(@Nullable StoredTable table, long rowId, @Nullable Object[] row) {
        this.table = table;
        this.rowId = rowId;
        this.row = row;
    }
}
