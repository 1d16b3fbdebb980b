package io.ingotdb.storage;

import io.ingotdb.storage.tree.Tree;

/**
 * What a transaction does to one table.
 *
 * @param rows the new version of each row by id, or {@link #DELETED}, with the stamp of the command that wrote it
 * @param deletions how many of those are deleted
 * @param growth rows inserted less rows deleted
 * @param nextRowId above the id of every inserted row
 * @param padding the table's new padding; an empty one leaves that of a kept table as it is
 */
public record TableChange(
        int id, StorageAction fate, Tree rows, long deletions, long growth, long nextRowId, Padding padding) {
    /** Stands in {@link #rows} for a row that is gone. */
    public static final Object DELETED = new Object();

    static final long FIRST_ROW_ID = 1;

    static TableChange empty(int id, StorageAction fate) {
        return new TableChange(id, fate, Tree.BY_ID, 0, 0, FIRST_ROW_ID, Padding.NONE);
    }

    TableChange withPadding(Padding newPadding) {
        return new TableChange(id, fate, rows, deletions, growth, nextRowId, newPadding);
    }
}
