package io.ingotdb.storage;

import org.jspecify.annotations.Nullable;

/** Rows of a snapshot. It starts before the first, allocates nothing as it moves, and needs no closing. */
public sealed interface RowCursor permits TableCursor, IndexCursor, IdCursor, ReadAhead, BlockCursor {
    /** Moves to the next row. Once it has returned false, it always does. */
    boolean next();

    @Nullable
    Object[] row();

    long rowId();

    /** In place of this cursor, which must not have moved, one that reads blocks. Null unless it is over many rows that the transaction has not changed. */
    default @Nullable BlockCursor inBlocks() {
        return null;
    }
    /** The same rows, more quickly if many are wanted. The caller means to read the columns at these positions. */
    default RowCursor readingAhead(int[] columns) {
        return new ReadAhead(this, columns);
    }
}
