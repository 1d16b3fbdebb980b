package io.ingotdb.storage;

import io.ingotdb.storage.tree.Entries;
import io.ingotdb.storage.tree.Tree;
import io.ingotdb.storage.tree.TreeEditor;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The changeable form of a {@link TableChange}. */
final class PendingTable {
    final int id;
    private StorageAction fate = StorageAction.KEPT;
    private TreeEditor rows = Tree.BY_ID.edit();
    private long deletions;
    private long growth;
    private long nextRowId = TableChange.FIRST_ROW_ID;
    private boolean dirty;

    PendingTable(int id) {
        this.id = id;
    }

    /** Whether the transaction has created or truncated the table, so that no other can be using it. */
    boolean isPrivate() {
        return fate != StorageAction.KEPT;
    }

    Entries rows() {
        return rows;
    }

    long nextRowId() {
        return nextRowId;
    }

    void insert(long rowId, @Nullable Object[] row) {
        update(rowId, row);
        growth++;
        nextRowId = rowId + 1;
    }

    void update(long rowId, @Nullable Object[] row) {
        dirty = true;
        rows.put(row, rowId);
    }

    void delete(long rowId) {
        dirty = true;
        rows.put(TableChange.DELETED, rowId);
        deletions++;
        growth--;
    }

    Overlay freezeInto(Overlay overlay) {
        if (!dirty) {
            return overlay;
        }
        Overlay result = overlay.with(new TableChange(id, fate, rows.freeze(), deletions, growth, nextRowId));
        dirty = false;
        return result;
    }

    void resetTo(Overlay overlay) {
        TableChange change = Objects.requireNonNullElseGet(
                overlay.tables().get(id), () -> TableChange.empty(id, StorageAction.KEPT));
        fate = change.fate();
        rows = change.rows().edit();
        deletions = change.deletions();
        growth = change.growth();
        nextRowId = change.nextRowId();
        dirty = false;
    }
}
