package io.ingotdb.storage;

import org.jspecify.annotations.Nullable;

/** A version of a row, with its id. */
public final class StoredRow {
    private final long rowId;
    private final @Nullable Object[] row;

    StoredRow(long rowId, @Nullable Object[] row) {
        this.rowId = rowId;
        this.row = row;
    }

    public long rowId() {
        return rowId;
    }

    public @Nullable Object[] row() {
        return row;
    }
}
