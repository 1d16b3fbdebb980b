package io.ingotdb.storage;

import org.jspecify.annotations.Nullable;

/** Rows of a snapshot. It starts before the first, allocates nothing as it moves, and needs no closing. */
public sealed interface RowCursor permits TableCursor, IndexCursor, ReadAhead {
    /** Moves to the next row. Once it has returned false, it always does. */
    boolean next();

    @Nullable
    Object[] row();

    long rowId();

    /** Moves over as many rows as the arrays hold, or as are left, and returns how many it has put in them. */
    default int take(@Nullable Object[][] rows, long[] ids) {
        int count = 0;
        for (; count < ids.length && next(); count++) {
            rows[count] = row();
            ids[count] = rowId();
        }
        return count;
    }
    /** The same rows, more quickly if many are wanted. The caller means to read the columns at these positions. */
    default RowCursor readingAhead(int[] columns) {
        return new ReadAhead(this, columns);
    }
}
