package io.ingotdb.storage;

import io.ingotdb.storage.lock.LockOwner;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A catalog, and the tables, indexes and sequences that it describes. Safe for any number of threads.
 *
 * @param <C> the catalog: an immutable value that the store does not look into
 */
public final class Database<C> {
    private final int id;
    private final Map<Integer, TableActivity> activities = new ConcurrentHashMap<>();
    private final Object commitLock = new Object();

    /** What transactions see. */
    private volatile State<C> published;

    /** What the next commit builds on. It is ahead of the published state while commits wait for the log. */
    private State<C> tip;

    private volatile @Nullable CommitLog<C> log;

    /** An empty database. The id tells its locks from those of the server's other databases. */
    public Database(int id, C catalog) {
        this(id, State.empty(catalog));
    }

    Database(int id, State<C> state) {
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

    /** An independent copy of what is committed, without a log. Its cost does not depend on the tables or rows. */
    public Database<C> fork(int newId) {
        return new Database<>(newId, published.fork());
    }

    public DatabaseImage<C> image() {
        return new DatabaseImage<>(published);
    }

    /** Sends all later commits to the log. Call it before the first transaction begins. */
    public void logTo(CommitLog<C> commitLog) {
        log = commitLog;
    }

    /** Applies a record that has been committed before, without logging it. No transaction may be open. */
    public void replay(CommitRecord<C> record) {
        synchronized (commitLock) {
            tip = tip.apply(record);
            published = tip;
            activities.clear();
        }
    }

    State<C> state() {
        return published;
    }

    boolean isLogged() {
        return log != null;
    }

    TableActivity activity(int tableId) {
        TableActivity activity = activities.get(tableId);
        return activity != null
                ? activity
                : activities.computeIfAbsent(tableId, key -> new TableActivity(id, published.table(key)));
    }

    void commit(Function<State<C>, CommitRecord<C>> changes, @Nullable ReadSet reads) {
        CommitLog<C> commitLog = log;
        State<C> next;
        long ticket;
        synchronized (commitLock) {
            if (reads != null && reads.hasChangedIn(tip)) {
                throw ReadSet.failure();
            }
            CommitRecord<C> record = changes.apply(tip);
            next = tip.apply(record);
            for (TableChange change : record.tables()) {
                if (change.fate() != StorageAction.KEPT) {
                    activities.remove(change.id());
                }
            }
            if (commitLog == null) {
                tip = next;
                published = next;
                return;
            }
            ticket = commitLog.append(record, new DatabaseImage<>(next));
            tip = next;
        }
        // Outside the lock, so that the commits that arrive meanwhile share one write to the disk.
        commitLog.awaitDurable(ticket);
        synchronized (commitLock) {
            if (next.version() > published.version()) {
                published = next;
            }
        }
    }
}
