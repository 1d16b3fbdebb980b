package io.ingotdb.storage.lock;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The locks on the rows of one table: an open-addressed hash table from row id to holders, under its own monitor. */
public final class RowLocks {
    private static final int INITIAL_CAPACITY = 64;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final int database;
    private final int table;
    private long[] rowIds = new long[INITIAL_CAPACITY];
    private @Nullable RowHolder[] holders = new RowHolder[INITIAL_CAPACITY];
    private int size;

    public RowLocks(int database, int table) {
        this.database = database;
        this.table = table;
    }

    /** Locks a row until the owner's transaction ends. Returns false if it is not free and {@code wait} is false. */
    public boolean lock(LockOwner owner, long rowId, RowLockMode mode, boolean wait) {
        Blocker blocker = tryLock(owner, rowId, mode);
        if (blocker == null || !wait) {
            return blocker == null;
        }
        // Waiters take turns. One that already holds the row skips the queue, whose head may be waiting for it.
        LockTag turn = new LockTag.Row(database, table, rowId);
        boolean queued = !isHeldBy(owner, rowId) && owner.lockForSession(turn, mode.queueMode, true);
        try {
            for (; blocker != null; blocker = tryLock(owner, rowId, mode)) {
                owner.await(blocker);
            }
        } finally {
            if (queued) {
                owner.unlockForSession(turn, mode.queueMode);
            }
        }
        return true;
    }

    /** The id of a transaction that has a lock on the row, or 0. */
    public synchronized long locker(long rowId) {
        RowHolder holder = holders[slotOf(rowId)];
        return holder == null ? 0 : holder.owner().transactionId();
    }

    int table() {
        return table;
    }

    private synchronized @Nullable Blocker tryLock(LockOwner owner, long rowId, RowLockMode mode) {
        if (size * 2 >= rowIds.length) {
            resize(rowIds.length * 2);
        }
        int slot = slotOf(rowId);
        RowHolder first = holders[slot];
        for (RowHolder holder = first; holder != null; holder = holder.next()) {
            if (holder.owner() == owner) {
                if (holder.mode().compareTo(mode) >= 0) {
                    return null;
                }
            } else if (holder.mode().conflictsWith(mode)) {
                return holder.owner().asBlocker();
            }
        }
        owner.rows.reserve();
        RowHolder lock = owner.rows.soleHolder(mode);
        holders[slot] = first == null ? lock : new RowHolder(owner, mode, first);
        rowIds[slot] = rowId;
        size += first == null ? 1 : 0;
        owner.rows.add(this, rowId, lock);
        return null;
    }

    private synchronized boolean isHeldBy(LockOwner owner, long rowId) {
        RowHolder holder = holders[slotOf(rowId)];
        while (holder != null && holder.owner() != owner) {
            holder = holder.next();
        }
        return holder != null;
    }

    synchronized void release(long rowId, RowHolder lock) {
        int slot = slotOf(rowId);
        holders[slot] = requireNonNull(holders[slot]).without(lock);
        if (holders[slot] == null) {
            closeGap(slot);
            if (--size == 0 && rowIds.length > INITIAL_CAPACITY) {
                resize(INITIAL_CAPACITY);
            }
        }
    }

    /** Places again the entries that may have probed past a slot that is now free. */
    private void closeGap(int gap) {
        int mask = rowIds.length - 1;
        for (int slot = (gap + 1) & mask; holders[slot] != null; slot = (slot + 1) & mask) {
            RowHolder holder = holders[slot];
            holders[slot] = null;
            place(rowIds[slot], holder);
        }
    }

    private int slotOf(long rowId) {
        int mask = rowIds.length - 1;
        int slot = (int) ((rowId * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(mask));
        while (holders[slot] != null && rowIds[slot] != rowId) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void place(long rowId, @Nullable RowHolder holder) {
        int slot = slotOf(rowId);
        rowIds[slot] = rowId;
        holders[slot] = holder;
    }

    private void resize(int capacity) {
        long[] oldRowIds = rowIds;
        @Nullable RowHolder[] oldHolders = holders;
        long[] newRowIds = new long[capacity];
        holders = new RowHolder[capacity];
        rowIds = newRowIds;
        for (int slot = 0; slot < oldRowIds.length; slot++) {
            if (oldHolders[slot] != null) {
                place(oldRowIds[slot], oldHolders[slot]);
            }
        }
    }
}
