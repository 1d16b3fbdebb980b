package io.ingotdb.storage;

import io.ingotdb.storage.tree.Entries;
import io.ingotdb.storage.tree.Tree;
import org.jspecify.annotations.Nullable;

/** A table's committed rows under a transaction's own. */
record TableView(Tree committed, Tree own, Padding padding) {
    @Nullable
    Object @Nullable [] row(long rowId) {
        @Nullable Object[] row = stored(committed, own, rowId);
        return row == null ? null : padding.fill(row);
    }

    /** The row without any padding. */
    static @Nullable Object @Nullable [] stored(Entries committed, Entries own, long rowId) {
        Object version = own.isEmpty() ? null : own.get(rowId);
        if (version == null) {
            version = committed.get(rowId);
        }
        return version == TableChange.DELETED ? null : (@Nullable Object[]) version;
    }
}
