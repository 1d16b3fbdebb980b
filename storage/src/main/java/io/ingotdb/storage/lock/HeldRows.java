package io.ingotdb.storage.lock;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The row locks of one transaction in the order it took them, in arrays so that a lock is not an object. */
final class HeldRows {
    private static final int INITIAL_CAPACITY = 16;

    private final Map<RowLockMode, RowHolder> soleHolders = new EnumMap<>(RowLockMode.class);
    private @Nullable RowLocks[] tables = new RowLocks[INITIAL_CAPACITY];
    private long[] rowIds = new long[INITIAL_CAPACITY];
    private RowHolder[] locks = new RowHolder[INITIAL_CAPACITY];
    private int size;

    HeldRows(LockOwner owner) {
        for (RowLockMode mode : RowLockMode.values()) {
            soleHolders.put(mode, new RowHolder(owner, mode, null));
        }
    }

    int size() {
        return size;
    }

    RowHolder soleHolder(RowLockMode mode) {
        return requireNonNull(soleHolders.get(mode));
    }

    /** Makes room first, so that running out of memory cannot leave a lock that is held but not noted. */
    void reserve() {
        if (size == rowIds.length) {
            resize(size * 2);
        }
    }

    void add(RowLocks table, long rowId, RowHolder lock) {
        tables[size] = table;
        rowIds[size] = rowId;
        locks[size++] = lock;
    }

    List<HeldLocks.OnRow> list() {
        return IntStream.range(0, size)
                .mapToObj(i -> new HeldLocks.OnRow(requireNonNull(tables[i]).table(), rowIds[i], locks[i].mode()))
                .toList();
    }

    void releaseTo(int mark) {
        while (size > mark) {
            size--;
            requireNonNull(tables[size]).release(rowIds[size], locks[size]);
            tables[size] = null;
        }
        if (size == 0 && rowIds.length > INITIAL_CAPACITY) {
            resize(INITIAL_CAPACITY);
        }
    }

    private void resize(int capacity) {
        @Nullable RowLocks[] resizedTables = Arrays.copyOf(tables, capacity);
        RowHolder[] resizedLocks = Arrays.copyOf(locks, capacity);
        rowIds = Arrays.copyOf(rowIds, capacity);
        tables = resizedTables;
        locks = resizedLocks;
    }
}
