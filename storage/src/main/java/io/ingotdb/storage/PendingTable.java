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
    private Padding padding = Padding.NONE;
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

    long growth() {
        return growth;
    }

    long nextRowId() {
        return nextRowId;
    }

    /** The padding that the transaction has given the table, if any. */
    Padding padding() {
        return padding;
    }

    void insert(long rowId, @Nullable Object[] row, long stamp) {
        update(rowId, row, stamp);
        growth++;
        nextRowId = rowId + 1;
    }

    void update(long rowId, @Nullable Object[] row, long stamp) {
        dirty = true;
        rows.put(row, rowId, stamp);
    }

    void delete(long rowId, long stamp) {
        dirty = true;
        rows.put(TableChange.DELETED, rowId, stamp);
        deletions++;
        growth--;
    }

    Overlay freezeInto(Overlay overlay) {
        if (!dirty) {
            return overlay;
        }
        Overlay result = overlay.with(new TableChange(id, fate, rows.freeze(), deletions, growth, nextRowId, padding));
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
        padding = change.padding();
        dirty = false;
    }
}
