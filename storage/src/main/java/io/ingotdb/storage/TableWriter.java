package io.ingotdb.storage;

import io.ingotdb.storage.lock.Blocker;
import io.ingotdb.storage.lock.LockOwner;
import io.ingotdb.storage.lock.RowLockMode;
import io.ingotdb.storage.serial.SerialTransaction;
import io.ingotdb.storage.stream.Event;
import io.ingotdb.storage.tree.Entries;
import io.ingotdb.storage.tree.Tree;
import io.ingotdb.storage.xid.RowVersion;
import io.ingotdb.storage.xid.TransactionIds;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Locks and changes the rows of one table within a transaction.
 *
 * <p>The caller computes index keys. An array of keys has one for each index that the writer was opened with, in that
 * order (see {@link IndexLayout} for their form); the array is not kept, so it can be reused. Writing checks nothing:
 * {@link #lock} a row before updating or deleting it, and {@link #claimKey claim} its unique keys just before writing it.
 */
public final class TableWriter {
    /** In place of a row id, for a row that has not been inserted yet. */
    public static final long NEW_ROW = Entries.NONE;

    private final Transaction<?> transaction;
    private final Database<?> database;
    private final LockOwner owner;
    private final WriteSet writes;
    private final PendingTable table;
    private final PendingIndex[] indexes;
    private final int command;
    private final boolean streams;
    private @Nullable TableActivity activity;
    private boolean unfrozen;

    /** What the rows that it writes are stamped with; 0 until the first of them. */
    private long stamp;

    TableWriter(
            Transaction<?> transaction,
            Database<?> database,
            WriteSet writes,
            int command,
            int tableId,
            int[] indexIds,
            boolean streams) {
        this.command = command;
        this.streams = streams;
        this.transaction = transaction;
        this.database = database;
        this.writes = writes;
        owner = transaction.locks();
        table = writes.table(tableId);
        indexes = new PendingIndex[indexIds.length];
        for (int i = 0; i < indexIds.length; i++) {
            indexes[i] = writes.index(indexIds[i]);
        }
    }

    /** Returns the new row's id, which is positive. */
    public long insert(@Nullable Object[] row, @Nullable Object[] keys) {
        beginWrite();
        long rowId =
                table.isPrivate() ? table.nextRowId() : activity().nextRowId.getAndIncrement();
        SerialTransaction serial = serial();
        if (serial != null) {
            serial.insertRow(table.id);
        }
        if (isStreamed()) {
            transaction.stream(new Event.RowChange(table.id, rowId, null, row));
        }
        table.insert(rowId, row, stamp);
        for (int i = 0; i < indexes.length; i++) {
            moveKey(indexes[i], rowId, IndexLayout.NOT_INDEXED, keys[i]);
        }
        return rowId;
    }

    /** Replaces the newest version, whose keys are {@code oldKeys}. An index whose key stays the same is not touched. */
    public void update(long rowId, @Nullable Object[] row, @Nullable Object[] oldKeys, @Nullable Object[] newKeys) {
        beginChange(rowId, row);
        table.update(rowId, row, stamp);
        for (int i = 0; i < indexes.length; i++) {
            moveKey(indexes[i], rowId, oldKeys[i], newKeys[i]);
        }
    }

    public void delete(long rowId, @Nullable Object[] oldKeys) {
        beginChange(rowId, null);
        table.delete(rowId, stamp);
        for (int i = 0; i < indexes.length; i++) {
            moveKey(indexes[i], rowId, oldKeys[i], IndexLayout.NOT_INDEXED);
        }
    }

    /** The transaction's own version of a row, or else the newest committed one; null if it is deleted. */
    public @Nullable Object @Nullable [] newestVersion(long rowId) {
        State.Table committed =
                table.isPrivate() ? null : database.state().tables().get(table.id);
        @Nullable
        Object[] row = TableView.stored(committed == null ? Tree.BY_ID : committed.rows(), table.rows(), rowId);
        Padding padding = committed == null || table.padding().width() > 0 ? table.padding() : committed.padding();
        return row == null ? null : padding.fill(row);
    }

    /** Whether a row that was read is still the {@linkplain #newestVersion newest version}. */
    public boolean isNewest(long rowId, @Nullable Object[] seen) {
        return Padding.isSameVersion(TableView.stored(committedRows(), table.rows(), rowId), seen);
    }

    /** The system columns of the newest version of a row. */
    public RowVersion version(long rowId) {
        return table.rows().get(rowId) != null
                ? RowVersion.of(table.rows().stamp(rowId), TransactionIds.NONE)
                : RowVersion.of(committedRows().stamp(rowId), database.locker(table.id, rowId));
    }

    /** Whether the transaction has changed or deleted a row in a later command, such as one that a trigger ran. */
    public boolean wasChangedLater(long rowId) {
        return RowVersion.of(table.rows().stamp(rowId), TransactionIds.NONE).command() > command;
    }

    /** Makes the version that was just written show the writer in {@code xmax}, as that of an upsert does in PostgreSQL. */
    public void showLock(long rowId) {
        if (table.rows().get(rowId) instanceof Object[] row) {
            beginWrite();
            table.update(rowId, row, RowVersion.locked(table.rows().stamp(rowId)));
        }
    }

    /**
     * Locks a row and reports what has become of it. Above READ COMMITTED, a change by another transaction is 40001.
     *
     * @param seen the very array that the caller read
     * @param keyColumns the columns that a foreign key could refer to. Only {@code KEY_SHARE} reads them: to it, a row
     *     is unchanged while they are.
     * @param wait false for NOWAIT and SKIP LOCKED
     */
    public RowStatus lock(long rowId, @Nullable Object[] seen, RowLockMode mode, int[] keyColumns, boolean wait) {
        return lock(rowId, seen, mode, keyColumns, wait, "update");
    }

    /** The same, before an update or a delete. Only the wording of an error differs, as it does in PostgreSQL. */
    public RowStatus lockToChange(long rowId, @Nullable Object[] seen, RowLockMode mode, int[] keyColumns) {
        return lock(rowId, seen, mode, keyColumns, true, "delete");
    }

    /** Says that a row is being deleted only to be inserted into another table, so that a rival who finds it gone must start again. */
    public void noteMove(long rowId) {
        if (committedRows().get(rowId) instanceof Object[] committed) {
            activity().movedRows.put(committed, rowId);
        }
    }

    private RowStatus lock(
            long rowId, @Nullable Object[] seen, RowLockMode mode, int[] keyColumns, boolean wait, String deletion) {
        Object own = table.rows().get(rowId);
        if (own == TableChange.DELETED) {
            return RowStatus.SELF_DELETED;
        }
        transaction.id();
        long mark = owner.mark();
        boolean knownToOthers = own == null || committedRows().get(rowId) != null;
        if (knownToOthers && !activity().rowLocks.lock(owner, rowId, mode, wait)) {
            return RowStatus.BUSY;
        }
        if (own != null) {
            return Padding.isSameVersion(own, seen) ? RowStatus.UNCHANGED : RowStatus.SELF_UPDATED;
        }
        @Nullable Object[] newest = (Object[]) committedRows().get(rowId);
        State<?> fixed = transaction.fixedState();
        if (newest == null) {
            owner.releaseTo(mark);
            boolean moved = activity().movedRows.containsValue(rowId);
            if (fixed != null) {
                throw concurrentChange(moved ? "update" : deletion);
            } else if (moved) {
                throw new SqlException(
                        SqlState.SERIALIZATION_FAILURE,
                        "tuple to be locked was already moved to another partition due to concurrent update");
            }
            return RowStatus.DELETED;
        }
        boolean unchanged;
        if (mode == RowLockMode.KEY_SHARE) {
            unchanged = haveSameColumns(seen, newest, keyColumns);
        } else if (fixed == null) {
            unchanged = Padding.isSameVersion(newest, seen);
        } else {
            unchanged = newest == fixed.rows(table.id).get(rowId);
        }
        if (!unchanged && fixed != null) {
            throw concurrentChange("update");
        }
        return unchanged ? RowStatus.UNCHANGED : RowStatus.UPDATED;
    }

    /** Whether an update from one key to the other leaves the index alone, and so needs no claim. */
    public boolean isSameKey(int index, @Nullable Object oldKey, @Nullable Object newKey) {
        return indexes[index].layout().isSameKey(oldKey, newKey);
    }

    /**
     * Finds the live row that has a unique key, after waiting for any open transaction that has added or removed that
     * key. If there is none, the key is reserved for the next write; if there is one, the reservations that were made
     * for that write are dropped. A key that need not be unique is always free.
     *
     * @param index a position among this writer's indexes
     * @param rowId the row that wants the key, which does not conflict with itself; or {@link #NEW_ROW}
     */
    public @Nullable StoredRow claimKey(int index, @Nullable Object key, long rowId) {
        while (true) {
            PendingIndex.Claim claim = indexes[index].tryClaim(key, rowId);
            if (claim.blocker() != null) {
                owner.await(claim.blocker());
            } else if (claim.rowId() == Entries.NONE) {
                return null;
            } else {
                @Nullable Object[] row = newestVersion(claim.rowId());
                // Unless a commit has just taken the row or its key away.
                if (row != null && indexes[index].tryClaim(key, rowId).rowId() == claim.rowId()) {
                    noteUnseenKey(index, key, claim.rowId(), row);
                    return conflictWith(claim.rowId(), row);
                }
            }
        }
    }

    /**
     * As {@link #claimKey}, for a deferrable constraint: it never waits. If it returns false, write the row all the same
     * and claim its key when the constraint is due.
     */
    public boolean tryClaimKey(int index, @Nullable Object key, long rowId) {
        return indexes[index].tryClaim(key, rowId).equals(PendingIndex.Claim.GRANTED);
    }

    /**
     * As {@link #claimKey}, for an exclusion constraint: finds a live row that conflicts with the given one, after
     * waiting for any open transaction that has claimed such a row or is changing one.
     *
     * @param candidates the rows of a view that may conflict
     * @param conflicts tests another row against the given one, and takes no locks
     */
    public @Nullable StoredRow claimExclusion(
            @Nullable Object[] row,
            long rowId,
            Function<Snapshot, RowCursor> candidates,
            Predicate<@Nullable Object[]> conflicts) {
        int earlierClaims = writes.exclusionClaimCount();
        while (true) {
            if (!table.isPrivate()) {
                ExclusionClaim claim = new ExclusionClaim(activity(), owner, row);
                writes.add(claim);
                for (Blocker blocker = claim.tryStake(conflicts);
                        blocker != null;
                        blocker = claim.tryStake(conflicts)) {
                    owner.await(blocker);
                }
            }
            RowCursor other = candidates.apply(transaction.latest());
            boolean found = false;
            while (!found && other.next()) {
                found = other.rowId() != rowId && conflicts.test(other.row());
            }
            if (!found) {
                return null;
            }
            writes.withdrawExclusionClaims(earlierClaims);
            owner.announceRelease();
            awaitWriterOf(other.rowId());
            if (isNewest(other.rowId(), other.row())) {
                return conflictWith(other.rowId(), other.row());
            }
        }
    }

    /** For ON CONFLICT: above READ COMMITTED, fails with 40001 if the transaction's snapshot cannot see the version. */
    public void requireVisible(StoredRow conflict) {
        if (!isVisible(conflict.rowId(), conflict.row())) {
            throw concurrentChange("update");
        }
        SerialTransaction serial = serial();
        if (serial != null) {
            serial.readRow(table.id, conflict.rowId(), committedRows().stamp(conflict.rowId()));
        }
    }

    /** Drops the keys reserved for a row that will not be written after all. */
    public void cancelClaims() {
        for (PendingIndex index : indexes) {
            index.cancelReservation();
        }
    }

    Overlay freezeInto(Overlay overlay) {
        Overlay result = table.freezeInto(overlay);
        for (PendingIndex index : indexes) {
            result = index.freezeInto(result);
        }
        unfrozen = false;
        return result;
    }

    void forgetWrites() {
        unfrozen = false;
    }

    private boolean isStreamed() {
        return streams && transaction.isStreamed();
    }

    private void beginChange(long rowId, @Nullable Object @Nullable [] successor) {
        beginWrite();
        if (isStreamed()) {
            transaction.stream(new Event.RowChange(table.id, rowId, newestVersion(rowId), successor));
        }
        SerialTransaction serial = serial();
        if (serial != null) {
            serial.changeRow(table.id, rowId, committedRows().stamp(rowId));
        }
    }

    private void moveKey(PendingIndex index, long rowId, @Nullable Object from, @Nullable Object to) {
        SerialTransaction serial = serial();
        if (index.move(rowId, from, to) && serial != null && to != IndexLayout.NOT_INDEXED) {
            serial.addKey(table.id, index.id, to);
        }
    }

    /** Nobody else can have read a private table. */
    private @Nullable SerialTransaction serial() {
        return table.isPrivate() ? null : transaction.serial();
    }

    private void beginWrite() {
        if (stamp == 0) {
            stamp = RowVersion.stamp(transaction.id(), command);
        }
        if (!unfrozen) {
            writes.noteUnfrozen(this);
            unfrozen = true;
        }
    }

    /** A serializable transaction that looked first and saw no such key should retry, and not report a duplicate. */
    private void noteUnseenKey(int index, @Nullable Object key, long rowId, @Nullable Object[] row) {
        SerialTransaction serial = serial();
        if (serial != null && !isVisible(rowId, row)) {
            serial.addKey(table.id, indexes[index].id, key);
        }
    }

    private StoredRow conflictWith(long rowId, @Nullable Object[] row) {
        cancelClaims();
        return new StoredRow(rowId, row);
    }

    private boolean isVisible(long rowId, @Nullable Object[] row) {
        State<?> fixed = transaction.fixedState();
        return fixed == null || Padding.isSameVersion(TableView.stored(fixed.rows(table.id), table.rows(), rowId), row);
    }

    private void awaitWriterOf(long rowId) {
        if (table.rows().get(rowId) == null) {
            long mark = owner.mark();
            activity().rowLocks.lock(owner, rowId, RowLockMode.SHARE, true);
            owner.releaseTo(mark);
        }
    }

    private Tree committedRows() {
        return table.isPrivate() ? Tree.BY_ID : database.state().rows(table.id);
    }

    private TableActivity activity() {
        if (activity == null) {
            activity = database.activity(table.id);
        }
        return activity;
    }

    private static boolean haveSameColumns(@Nullable Object[] left, @Nullable Object[] right, int[] columns) {
        for (int column : columns) {
            // A row that is older than a column does not have it.
            if (column < left.length && column < right.length && !Objects.deepEquals(left[column], right[column])) {
                return false;
            }
        }
        return true;
    }

    private static SqlException concurrentChange(String kind) {
        return new SqlException(
                SqlState.SERIALIZATION_FAILURE, "could not serialize access due to concurrent %s", kind);
    }
}
