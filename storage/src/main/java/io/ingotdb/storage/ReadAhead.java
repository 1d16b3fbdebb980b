package io.ingotdb.storage;

import org.jspecify.annotations.Nullable;

/** Takes rows from a cursor in batches, and reads a little of each. The processor fetches a batch from memory side by side, whereas the caller would wait for one row at a time. Batches start small, for callers that want only the first row. */
final class ReadAhead implements RowCursor {
    private static final int FIRST_BATCH = 4;
    private static final int LARGEST_BATCH = 64;
    private final RowCursor source;
    private final int[] columns;
    private @Nullable Object[][] rows = new Object[FIRST_BATCH][];
    private long[] ids = new long[FIRST_BATCH];
    private int size;
    private int position;
    private boolean exhausted;

    @SuppressWarnings("unused") // Writing it keeps the compiler from dropping the reads.
    private int touched;

    ReadAhead(RowCursor source, int[] columns) {
        this.source = source;
        this.columns = columns;
    }

    @Override
    public boolean next() {
        return ++position < size || fill();
    }

    @Override
    public @Nullable Object[] row() {
        return rows[position];
    }

    @Override
    public long rowId() {
        return ids[position];
    }

    private boolean fill() {
        if (exhausted) {
            position = size;
            return false;
        }
        if (size > 0 && size < LARGEST_BATCH) {
            rows = new Object[size * 4][];
            ids = new long[size * 4];
        }
        position = 0;
        for (size = 0; size < ids.length && source.next(); size++) {
            rows[size] = source.row();
            ids[size] = source.rowId();
        }
        exhausted = size < ids.length;
        int integers = 0;
        for (int column : columns) {
            for (int i = 0; i < size; i++) {
                integers += column < rows[i].length && rows[i][column] instanceof Integer ? 1 : 0;
            }
        }
        touched = integers;
        return size > 0;
    }
}
