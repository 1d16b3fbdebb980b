package io.ingotdb.storage;

import io.ingotdb.storage.tree.Entries;
import io.ingotdb.storage.tree.Tree;
import org.jspecify.annotations.Nullable;

/** A table's committed rows under a transaction's own. */
record TableView(Tree committed, Tree own) {
    @Nullable
    Object @Nullable [] row(long rowId) {
        return row(committed, own, rowId);
    }

    static @Nullable Object @Nullable [] row(Entries committed, Entries own, long rowId) {
        Object version = own.isEmpty() ? null : own.get(rowId);
        if (version == null) {
            version = committed.get(rowId);
        }
        return version == TableChange.DELETED ? null : (@Nullable Object[]) version;
    }
}
