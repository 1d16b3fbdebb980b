package io.ingotdb.storage;

import io.ingotdb.storage.lock.Blocker;
import io.ingotdb.storage.lock.LockOwner;
import io.ingotdb.storage.tree.Entries;
import io.ingotdb.storage.tree.Tree;
import io.ingotdb.storage.tree.TreeEditor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The changeable form of an {@link IndexChange}.
 *
 * <p>The pending keys of a unique index double as the locks on them: other writers look here before they use a key. A key
 * that was added and then removed stays among the removed, because a rollback to a savepoint may bring it back.
 */
final class PendingIndex {
    final int id;
    private final int table;
    private final Database<?> database;
    private final LockOwner owner;
    private StorageAction fate;
    private IndexLayout layout;
    private TreeEditor removed;
    private TreeEditor added;
    private boolean dirty;

    /** A key that has been found free, for a row that is about to be written. */
    private @Nullable Object reserved = IndexLayout.NOT_INDEXED;

    /** Where other writers find this index, once it has a unique key that could concern them. */
    private @Nullable TableActivity activity;

    /** The outcome of an attempt to reserve a key: a row that has it, a transaction that may, or neither. */
    record Claim(long rowId, @Nullable Blocker blocker) {
        static final Claim GRANTED = new Claim(Entries.NONE, null);
    }

    PendingIndex(Database<?> database, LockOwner owner, IndexChange change) {
        this.database = database;
        this.owner = owner;
        id = change.id();
        table = change.table();
        fate = change.fate();
        layout = change.layout();
        removed = change.removed().edit();
        added = change.added().edit();
    }

    IndexLayout layout() {
        return layout;
    }

    /** Moves a row from one key to another, and returns whether they differ. Either may be {@link IndexLayout#NOT_INDEXED}. */
    boolean move(long rowId, @Nullable Object from, @Nullable Object to) {
        if (layout.isSameKey(from, to)) {
            cancelReservation();
            return false;
        }
        dirty = true;
        synchronized (monitor()) {
            if (from != IndexLayout.NOT_INDEXED) {
                removed.put(from, rowId);
                added.remove(from, rowId);
            }
            if (to != IndexLayout.NOT_INDEXED) {
                added.put(to, rowId);
            }
            reserved = IndexLayout.NOT_INDEXED;
        }
        return true;
    }

    Claim tryClaim(@Nullable Object key, long exceptRowId) {
        if (!layout.mustBeUnique(key)) {
            return Claim.GRANTED;
        }
        synchronized (monitor()) {
            Blocker blocker = rivalFor(key);
            if (blocker != null) {
                return new Claim(Entries.NONE, blocker);
            }
            long rowId = liveRowWith(key, exceptRowId);
            if (rowId != Entries.NONE) {
                return new Claim(rowId, null);
            }
            reserved = key;
            return Claim.GRANTED;
        }
    }

    void cancelReservation() {
        if (reserved != IndexLayout.NOT_INDEXED) {
            synchronized (monitor()) {
                reserved = IndexLayout.NOT_INDEXED;
            }
            owner.announceRelease();
        }
    }

    private @Nullable Blocker rivalFor(@Nullable Object key) {
        List<PendingIndex> writers = activity == null ? List.of() : activity.uniqueIndexes;
        for (int i = 0; i < writers.size(); i++) {
            PendingIndex other = writers.get(i);
            if (other != this && other.id == id && other.touches(key)) {
                return other.owner.asBlocker();
            }
        }
        return null;
    }

    private boolean touches(@Nullable Object key) {
        return layout.isSameKey(reserved, key)
                || added.nextId(key, Entries.NONE) != Entries.NONE
                || removed.nextId(key, Entries.NONE) != Entries.NONE;
    }

    private long liveRowWith(@Nullable Object key, long exceptRowId) {
        long rowId = added.nextId(key, Entries.NONE);
        if (rowId != Entries.NONE && rowId == exceptRowId) {
            rowId = added.nextId(key, rowId);
        }
        if (rowId != Entries.NONE || fate != StorageAction.KEPT) {
            return rowId;
        }
        Tree committed = database.state().index(id).entries();
        do {
            rowId = committed.nextId(key, rowId);
        } while (rowId != Entries.NONE && (rowId == exceptRowId || removed.contains(key, rowId)));
        return rowId;
    }

    private Object monitor() {
        join();
        return activity == null ? this : activity;
    }

    /** Shows the pending keys to other writers, if they could concern them. */
    void join() {
        if (activity == null && fate == StorageAction.KEPT && layout.isUnique()) {
            TableActivity shared = database.activity(table);
            activity = shared;
            synchronized (shared) {
                shared.uniqueIndexes.add(this);
            }
        }
    }

    Overlay freezeInto(Overlay overlay) {
        if (!dirty) {
            return overlay;
        }
        Overlay result = overlay.with(new IndexChange(id, table, fate, layout, removed.freeze(), added.freeze()));
        dirty = false;
        return result;
    }

    void resetTo(Overlay overlay) {
        IndexChange change = overlay.indexes().get(id);
        if (change == null) {
            State.Index committed = database.state().indexes().get(id);
            change = committed == null
                    ? IndexChange.empty(id, table, StorageAction.DROPPED, layout)
                    : IndexChange.empty(id, table, StorageAction.KEPT, committed.layout());
        }
        synchronized (activity == null ? this : activity) {
            fate = change.fate();
            layout = change.layout();
            removed = change.removed().edit();
            added = change.added().edit();
            reserved = IndexLayout.NOT_INDEXED;
        }
        dirty = false;
    }

    /** Gives up all keys, at the end of the transaction. */
    void leave() {
        TableActivity shared = activity;
        if (shared != null) {
            synchronized (shared) {
                shared.uniqueIndexes.remove(this);
            }
        }
    }
}
