package io.ingotdb.storage;

import org.jspecify.annotations.Nullable;

/** Rows of a snapshot. It starts before the first, allocates nothing as it moves, and needs no closing. */
public sealed interface RowCursor permits TableCursor, IndexCursor {
    /** Moves to the next row. Once it has returned false, it always does. */
    boolean next();

    @Nullable
    Object[] row();

    long rowId();
}
