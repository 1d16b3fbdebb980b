package io.ingotdb.storage;

import io.ingotdb.storage.lock.LockOwner;
import io.ingotdb.storage.serial.ConflictGraph;
import io.ingotdb.storage.xid.TransactionIds;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A catalog, and the tables, indexes and sequences that it describes. Safe for any number of threads.
 *
 * @param <C> the catalog: an immutable value that the store does not look into
 */
public final class Database<C> {
    final Store<C> store;
    final ConflictGraph conflicts = new ConflictGraph();

    final Map<Integer, DerivedIndex> derived = new ConcurrentHashMap<>();

    // These three only change under the store's monitor.

    /** What the next commit builds on. It is ahead of the published state while commits wait for the log. */
    volatile State<C> tip;

    /** The tables into which a large commit is being merged. */
    final Set<Integer> merging = new HashSet<>();

    boolean dropped;

    private final int id;
    private final Map<Integer, TableActivity> activities = new ConcurrentHashMap<>();

    /** What transactions see. */
    private volatile State<C> published;

    Database(Store<C> store, int id, State<C> state) {
        this.store = store;
        this.id = id;
        published = state;
        tip = state;
    }

    public int id() {
        return id;
    }

    /** The newest committed catalog. */
    public C catalog() {
        return published.catalog();
    }

    /** The number of committed rows in a table, for estimates; 0 if there is no such table. */
    public long committedRowCount(int tableId) {
        return published.rows(tableId).size();
    }

    /** Starts a transaction. An owner has one at a time. */
    public Transaction<C> begin(LockOwner owner, IsolationLevel isolation) {
        return new Transaction<>(this, owner, isolation);
    }

    public DatabaseImage<C> image() {
        return new DatabaseImage<>(published);
    }

    State<C> state() {
        return published;
    }

    TableActivity activity(int tableId) {
        TableActivity activity = activities.get(tableId);
        return activity != null
                ? activity
                : activities.computeIfAbsent(tableId, key -> new TableActivity(id, published.table(key)));
    }

    void publish(State<C> state, DatabaseChange<C> change) {
        for (TableChange table : change.tables()) {
            if (table.fate() != StorageAction.KEPT) {
                activities.remove(table.id());
            }
        }
        published = state;
    }

    /** The id of a transaction that has a lock on the row, or 0. */
    long locker(int tableId, long rowId) {
        TableActivity activity = activities.get(tableId);
        return activity == null ? TransactionIds.NONE : activity.rowLocks.locker(rowId);
    }
}
