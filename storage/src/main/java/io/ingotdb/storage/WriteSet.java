package io.ingotdb.storage;

import io.ingotdb.storage.lock.LockOwner;
import io.ingotdb.storage.tree.TreeCursor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A transaction's changes to tables and indexes. Writes go into pending tables and indexes, in place; they become an
 * immutable {@link Overlay} only when a snapshot, savepoint or commit asks for one.
 */
final class WriteSet {
    private final Database<?> database;
    private final LockOwner owner;
    private final Map<Integer, PendingTable> tables = new HashMap<>();
    private final Map<Integer, PendingIndex> indexes = new HashMap<>();
    private final List<ExclusionClaim> exclusionClaims = new ArrayList<>();

    /** The writers that have been used since the overlay was last brought up to date. */
    private final List<TableWriter> unfrozen = new ArrayList<>();

    private Overlay overlay = Overlay.EMPTY;

    WriteSet(Database<?> database, LockOwner owner) {
        this.database = database;
        this.owner = owner;
    }

    PendingTable table(int id) {
        PendingTable table = tables.get(id);
        if (table == null) {
            table = new PendingTable(id);
            tables.put(id, table);
        }
        return table;
    }

    @Nullable
    PendingTable findTable(int id) {
        return tables.get(id);
    }

    PendingIndex index(int id) {
        PendingIndex index = indexes.get(id);
        if (index == null) {
            State.Index committed = database.state().index(id);
            index = new PendingIndex(
                    database, owner, IndexChange.empty(id, committed.table(), StorageAction.KEPT, committed.layout()));
            indexes.put(id, index);
        }
        return index;
    }

    void noteUnfrozen(TableWriter writer) {
        unfrozen.add(writer);
    }

    void add(ExclusionClaim claim) {
        exclusionClaims.add(claim);
    }

    int exclusionClaimCount() {
        return exclusionClaims.size();
    }

    Overlay freeze() {
        for (int i = 0; i < unfrozen.size(); i++) {
            overlay = unfrozen.get(i).freezeInto(overlay);
        }
        unfrozen.clear();
        return overlay;
    }

    void replace(TableChange change) {
        overlay = freeze().with(change);
        table(change.id()).resetTo(overlay);
    }

    void replace(IndexChange change) {
        overlay = freeze().with(change);
        indexes.computeIfAbsent(change.id(), id -> new PendingIndex(database, owner, change))
                .resetTo(overlay);
    }

    void replace(Overlay.OwnSequence sequence) {
        overlay = overlay.with(sequence);
    }

    Overlay.@Nullable OwnSequence sequence(int id) {
        return overlay.sequences().get(id);
    }

    void noteIndexBuiltAt(long version) {
        overlay = overlay.withIndexBuiltAt(version);
    }

    /** Drops the table's indexes, or makes them empty. */
    void replaceIndexesOf(int tableId, StorageAction fate) {
        for (IndexChange own : freeze().indexes().values()) {
            if (own.table() == tableId && own.fate() != StorageAction.DROPPED) {
                replace(IndexChange.empty(own.id(), tableId, fate, own.layout()));
            }
        }
        for (State.Index index : database.state().indexes().values()) {
            if (index.table() == tableId && overlay.indexes().get(index.id()) == null) {
                replace(IndexChange.empty(index.id(), tableId, fate, index.layout()));
            }
        }
    }

    /** Resets the pending tables and indexes in place, so that the writers of an enclosing statement stay usable. */
    void rollbackTo(Overlay saved, int exclusionClaimCount) {
        unfrozen.forEach(TableWriter::forgetWrites);
        unfrozen.clear();
        overlay = saved;
        tables.values().forEach(table -> table.resetTo(saved));
        indexes.values().forEach(index -> index.resetTo(saved));
        withdrawExclusionClaims(exclusionClaimCount);
    }

    void withdrawExclusionClaims(int kept) {
        while (exclusionClaims.size() > kept) {
            exclusionClaims.remove(exclusionClaims.size() - 1).withdraw();
        }
    }

    /** Withdraws all that other writers can see of this transaction. */
    void leave() {
        indexes.values().forEach(PendingIndex::leave);
        withdrawExclusionClaims(0);
    }

    /** Takes up the writes of a transaction that was prepared before a restart, and shows them to other writers again. */
    void recover(DatabaseChange<?> change) {
        for (TableChange table : change.tables()) {
            replace(table);
            if (table.fate() == StorageAction.KEPT) {
                TableActivity activity = database.activity(table.id());
                activity.nextRowId.accumulateAndGet(table.nextRowId(), Math::max);
                for (TreeCursor rows = table.rows().cursor(); rows.next(); ) {
                    if (rows.item() instanceof Object[] row) {
                        ExclusionClaim claim = new ExclusionClaim(activity, owner, row);
                        add(claim);
                        claim.stake();
                    }
                }
            }
        }
        change.indexes().forEach(this::replace);
        indexes.values().forEach(PendingIndex::join);
    }
}
