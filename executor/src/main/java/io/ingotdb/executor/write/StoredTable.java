package io.ingotdb.executor.write;

import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.executor.statistics.Counter;
import io.ingotdb.storage.RowStatus;
import io.ingotdb.storage.StoredRow;
import io.ingotdb.storage.TableWriter;
import io.ingotdb.storage.lock.RowLockMode;
import io.ingotdb.storage.xid.RowVersion;
import io.ingotdb.types.SqlException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One table that holds rows, as a statement locks and changes them. Rows here have this table's own columns. */
public final class StoredTable {
    final TableRules rules;

    private final Writes writes;
    private final TableWriter writer;
    private final SharedValues shared = new SharedValues();

    StoredTable(Writes writes, TableRules rules) {
        this.writes = writes;
        this.rules = rules;
        this.writer = rules.indexes.openWriter(writes.command);
    }

    public Relation relation() {
        return rules.table;
    }

    public RowStatus lock(long rowId, @Nullable Object[] seen, RowLockMode mode, boolean wait) {
        return writer.lock(rowId, seen, mode, rules.keyColumns, wait);
    }

    public RowStatus lockToChange(long rowId, @Nullable Object[] seen, RowLockMode mode) {
        return writer.lockToChange(rowId, seen, mode, rules.keyColumns);
    }

    /** For a row that the transaction has changed since the statement read it. */
    public boolean wasChangedByTrigger(long rowId) {
        return writer.wasChangedLater(rowId);
    }

    /** As in PostgreSQL, fetching the row for a BEFORE trigger always speaks of an update. */
    public SqlException changedByTrigger(Trigger.Event event) {
        return WriteTarget.changedByTrigger(
                rules.triggers.has(Trigger.Timing.BEFORE, event, true) ? Trigger.Event.UPDATE : event);
    }

    /** The lock that an update needs: the weaker one lets foreign keys to the row be checked meanwhile. */
    public RowLockMode lockFor(@Nullable Object[] oldRow, @Nullable Object[] newRow) {
        return keepsKeys(oldRow, newRow) ? RowLockMode.NO_KEY_UPDATE : RowLockMode.UPDATE;
    }

    private boolean keepsKeys(@Nullable Object[] oldRow, @Nullable Object[] newRow) {
        for (int position : rules.keyColumns) {
            if (!Objects.deepEquals(position < oldRow.length ? oldRow[position] : null, newRow[position])) {
                return false;
            }
        }
        return true;
    }

    /** The lock for an update whose values are not known yet, by the columns that it assigns. */
    public RowLockMode lockFor(Set<String> assigned) {
        boolean setsKey = Arrays.stream(rules.keyColumns)
                .anyMatch(position ->
                        assigned.contains(rules.table.column(position).name()));
        return setsKey ? RowLockMode.UPDATE : RowLockMode.NO_KEY_UPDATE;
    }

    public @Nullable Object @Nullable [] newestVersion(long rowId) {
        return writer.newestVersion(rowId);
    }

    /** Whether a row that was read is still the newest version. */
    boolean isNewest(long rowId, @Nullable Object[] seen) {
        return writer.isNewest(rowId, seen);
    }

    /** The system columns of the newest version of a row. */
    public RowVersion version(long rowId) {
        return writer.version(rowId);
    }

    /** Makes the row that an upsert has just updated show that in its {@code xmax}. */
    public void showLock(long rowId) {
        writer.showLock(rowId);
    }

    /** The row that one about to be inserted conflicts with in any of the given indexes. */
    public @Nullable StoredRow findConflict(@Nullable Object[] row, Predicate<Index> isArbiter) {
        StoredRow conflict = rules.indexes.findConflict(writer, row, rules.indexes.keysOf(row), isArbiter);
        if (conflict != null) {
            writer.requireVisible(conflict);
        }
        return conflict;
    }

    /** A stored row with all the columns that the table has now. */
    @Nullable
    Object[] widened(@Nullable Object[] row) {
        return row.length == rules.table.columns().size()
                ? row
                : Arrays.copyOf(row, rules.table.columns().size());
    }

    long insert(@Nullable Object[] row) {
        shared.share(row);
        @Nullable Object[] keys = rules.indexes.keysOf(row);
        List<Constraint> unchecked = rules.indexes.claim(writer, TableWriter.NEW_ROW, row, keys, null);
        long rowId = writer.insert(row, keys);
        count(Counter.INSERTS);
        checkLater(unchecked, rowId, null, row);
        return rowId;
    }

    void update(long rowId, @Nullable Object[] oldRow, @Nullable Object[] newRow) {
        @Nullable Object[] oldKeys = rules.indexes.keysOf(oldRow);
        @Nullable Object[] newKeys = rules.indexes.keysOf(newRow);
        List<Constraint> unchecked = rules.indexes.claim(writer, rowId, newRow, newKeys, oldKeys);
        writer.update(rowId, newRow, oldKeys, newKeys);
        count(Counter.UPDATES);
        tellReferrers(oldRow, newRow);
        checkLater(unchecked, rowId, oldRow, newRow);
    }

    /** The rows that refer to it are not told. */
    void delete(long rowId, @Nullable Object[] row) {
        writer.delete(rowId, rules.indexes.keysOf(row));
        count(Counter.DELETES);
    }

    /** Deletes a row that is on its way to another partition. */
    void moveOut(long rowId, @Nullable Object[] row) {
        lockToChange(rowId, row, RowLockMode.UPDATE);
        writer.noteMove(rowId);
        delete(rowId, row);
    }

    /** Queues the actions of the foreign keys that refer to a row. The new row is null if it was deleted. */
    void tellReferrers(@Nullable Object[] oldRow, @Nullable Object @Nullable [] newRow) {
        if (newRow != null && keepsKeys(oldRow, newRow)) {
            return;
        }
        for (ForeignKey key : rules.referrers()) {
            tell(key, oldRow, newRow);
        }
    }

    /** The same for a row that has moved to another partition. To a foreign key that names this one, it is deleted. */
    void tellReferrersOfMove(@Nullable Object[] oldRow, @Nullable Object[] newRow) {
        for (ForeignKey key : rules.referrers()) {
            tell(key, oldRow, key.refersTo(rules.table) ? null : newRow);
        }
    }

    private void tell(ForeignKey key, @Nullable Object[] oldRow, @Nullable Object @Nullable [] newRow) {
        if (!writes.isReplica() && (newRow == null || key.changesKey(oldRow, newRow))) {
            Constraint.Timing timing =
                    key.isDeferrable(newRow == null) ? key.constraint.timing() : Constraint.Timing.NOT_DEFERRABLE;
            writes.later(key.constraint.oid(), timing, rules.table.oid(), then -> key.keyGone(then, oldRow, newRow));
        }
    }

    private void checkLater(
            List<Constraint> unchecked, long rowId, @Nullable Object @Nullable [] oldRow, @Nullable Object[] newRow) {
        for (int i = 0; i < unchecked.size(); i++) {
            Constraint constraint = unchecked.get(i);
            writes.later(
                    constraint.oid(),
                    constraint.timing(),
                    rules.table.oid(),
                    then -> rules.indexes.recheck(writer, constraint, rowId));
        }
        for (int i = 0; i < rules.references.size() && !writes.isReplica(); i++) {
            ForeignKey key = rules.references.get(i);
            if (oldRow == null || key.changesReference(oldRow, newRow)) {
                writes.later(key.constraint.oid(), key.constraint.timing(), rules.table.oid(), then -> {
                    @Nullable Object[] newest = writer.newestVersion(rowId);
                    if (newest != null && (newest == newRow || !key.changesReference(newRow, newest))) {
                        key.checkReference(then, newest);
                    }
                });
            }
        }
    }

    void catchUpIndexes() {
        rules.indexes.catchUp();
    }

    private void count(Counter change) {
        writes.session.counters().count(rules.table.oid(), change);
    }
}
