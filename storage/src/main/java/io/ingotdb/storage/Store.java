package io.ingotdb.storage;

import static java.util.Objects.requireNonNull;

import io.ingotdb.storage.lock.LockManager;
import io.ingotdb.storage.lock.Monitors;
import io.ingotdb.storage.stream.Backlog;
import io.ingotdb.storage.stream.ReplicationSlots;
import io.ingotdb.storage.xid.TransactionIds;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.datetime.Timestamps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The databases of a server, and the one sequence of {@link LogRecord}s that changes them. Safe for any number of threads.
 *
 * <p>A record takes two steps, each under this monitor. It is <i>staged</i>: it gets its number, goes to the log, and is
 * applied to the tips that later records build on. Once the log has made it safe it is <i>published</i>, and transactions
 * see it. Nobody holds the monitor in between, so the commits that arrive meanwhile share one write to the disk.
 *
 * @param <C> a catalog: an immutable value that the store does not look into
 */
public final class Store<C> {
    /** A commit with more rows than this merges them into their tables before it takes the monitor. */
    private static final int MOST_ROWS_UNDER_MONITOR = 1_000;

    final Map<String, Visibility.Export<C>> exports = new ConcurrentHashMap<>();
    final AtomicInteger exportCount = new AtomicInteger();
    private final TransactionIds ids = new TransactionIds();
    private final PreparedTransactions<C> preparedTransactions = new PreparedTransactions<>(this);
    final Backlog<C> backlog = new Backlog<>();
    private final ReplicationSlots<C> slots =
            new ReplicationSlots<>(backlog, ids, (name, state) -> submit(new LogRecord.ChangeSlot<>(name, state)));
    private final Map<Integer, Database<C>> databases = new ConcurrentHashMap<>();
    private final Map<Long, LogRecord.Prepare<C>> prepared = new LinkedHashMap<>();
    private final Deque<Staged<C>> unpublished = new ArrayDeque<>();
    private long lastStaged;
    private long lastPublished;
    private boolean recovering;
    private volatile @Nullable CommitLog<C> log;

    /** Odd while a record is being published. A reader that finds it even and unchanged has seen no record in part. */
    private final AtomicInteger publications = new AtomicInteger();

    /** All that the records up to a number have made. */
    public record Image<C>(
            long number,
            SortedMap<Integer, DatabaseImage<C>> databases,
            List<LogRecord.Prepare<C>> prepared,
            TransactionIds.Outcomes outcomes,
            Backlog.Image<C> backlog) {}

    private record Staged<C>(long number, LogRecord<C> record, List<Effect<C>> effects) {}

    /** The state in which a record leaves a database. There is no change for one that it creates. */
    private record Effect<C>(
            Database<C> database, State<C> result, @Nullable DatabaseChange<C> change) {}

    public TransactionIds ids() {
        return ids;
    }

    public PreparedTransactions<C> preparedTransactions() {
        return preparedTransactions;
    }

    public ReplicationSlots<C> slots() {
        return slots;
    }

    /** Fails with 3D000 if there is none. */
    public Database<C> database(int id) {
        Database<C> database = databases.get(id);
        if (database == null) {
            throw justDropped();
        }
        return database;
    }

    public List<Database<C>> databases() {
        return List.copyOf(databases.values());
    }

    /** Adds a database. No record says so, and so it must come before {@link #logTo}. */
    public Database<C> add(int id, DatabaseImage<C> contents) {
        if (log != null) {
            throw new IllegalStateException("a logged store only gets databases by copying");
        }
        Database<C> database = new Database<>(this, id, contents.state);
        databases.put(id, database);
        return database;
    }

    /** An independent copy of what is committed in a database. Its cost does not depend on the tables or rows. */
    public Database<C> copy(int original, int id) {
        submit(new LogRecord.CopyDatabase<>(id, original));
        if (isFollowed()) {
            restateSequences(List.of(database(id)));
        }
        return database(id);
    }

    /** A transaction that is still open in the database can no longer commit. */
    public void drop(int id) {
        submit(new LogRecord.DropDatabase<>(id));
    }

    /** Sends all later records to the log. Call it while no transaction is open. */
    public void logTo(CommitLog<C> commitLog) {
        log = commitLog;
    }

    /** The number of the newest record. */
    public synchronized long lastNumber() {
        return lastStaged;
    }

    /** What the records up to a number have made. They must be safe, and no later one may be. */
    public synchronized Image<C> imageAt(long number) {
        publishThrough(number);
        SortedMap<Integer, DatabaseImage<C>> images = new TreeMap<>();
        databases.forEach((id, database) -> images.put(id, database.image()));
        return new Image<>(lastPublished, images, List.copyOf(prepared.values()), ids.outcomes(), backlog.image());
    }

    /** Begins recovery: gives an empty store the contents of an image. */
    public synchronized void restore(Image<C> image) {
        recovering = true;
        lastStaged = image.number();
        lastPublished = image.number();
        image.databases().forEach(this::add);
        image.prepared().forEach(record -> prepared.put(record.transaction(), record));
        ids.restore(image.outcomes());
        backlog.restore(image.backlog());
    }

    /** As {@link #imageAt}, with sequences that no longer move. Another store can start from it. */
    public synchronized Image<C> frozenImageAt(long number) {
        Image<C> image = imageAt(number);
        image.databases().replaceAll((id, database) -> new DatabaseImage<>(database.state.fork()));
        return image;
    }

    /** In recovery: applies the next record of a log. */
    public synchronized void replay(LogRecord<C> record) {
        publish(stage(record, Shortcuts.none(), null));
    }

    /** The record that prepared the transaction which another is about to finish. */
    public synchronized LogRecord.Prepare<C> prepareOf(LogRecord.Finish<C> finish) {
        return requireNonNull(prepared.get(finish.transaction()));
    }

    /** Ends recovery: the prepared transactions take their locks again, and new ids start no lower than the limit. */
    public void resume(LockManager locks, long idLimit) {
        List<LogRecord.Prepare<C>> open;
        synchronized (this) {
            recovering = false;
            open = List.copyOf(prepared.values());
        }
        ids.resume(
                idLimit, open.stream().mapToLong(LogRecord.Prepare::transaction).toArray());
        open.forEach(record -> preparedTransactions.recover(record, locks));
    }

    /**
     * Gives the followers the exact positions of all sequences in databases that nobody is using. They may differ after a
     * copy or a change of leader, because a sequence moves before any record says so.
     */
    public void restateSequences(List<Database<C>> unused) {
        for (Database<C> database : unused) {
            appendSequences(database, database.tip.sequences().values(), StorageAction.CREATED);
        }
        awaitPublication(lastNumber());
    }

    /** Logs where sequences stand, and does not wait for that. */
    synchronized void appendSequences(Database<C> database, List<SequenceCounter> counters, StorageAction fate) {
        if (!counters.isEmpty() && !database.dropped) {
            List<SequenceChange> positions =
                    Lists.map(counters, counter -> new SequenceChange(counter.id(), fate, counter.position()));
            DatabaseChange<C> change = new DatabaseChange<>(database.id(), List.of(), List.of(), List.of(), positions);
            append(new LogRecord.Commit<>(TransactionIds.NONE, Timestamps.now(), List.of(change)), Shortcuts.none());
        }
    }

    boolean isFollowed() {
        CommitLog<C> commitLog = log;
        return commitLog != null && commitLog.isFollowed();
    }

    boolean isLogged() {
        return log != null;
    }

    /** A database's published state, with the transactions that had ended when it was the newest. */
    Viewpoint<C> viewpoint(Database<C> database) {
        int before = publications.get();
        Viewpoint<C> viewpoint = new Viewpoint<>(database.state(), ids.horizon());
        if (before % 2 == 0 && before == publications.get()) {
            return viewpoint;
        }
        synchronized (this) {
            return new Viewpoint<>(database.state(), ids.horizon());
        }
    }

    /** Stages a record that commits no rows, and returns once it is published. If it throws, the record has no effect. */
    void submit(LogRecord<C> record) {
        awaitPublication(append(record, Shortcuts.none()));
    }

    /**
     * The same for a record that commits rows.
     *
     * <p>Writing rows into a table takes time for each. So a large commit reserves its tables and merges its rows into them
     * outside the monitor, which holds up only the commits to those same tables.
     *
     * @param writes the changes to tables and indexes that the record starts with
     * @param draft its edits of the catalog, if it has them at hand
     * @param making makes the record, under the monitor
     */
    void submit(
            Database<C> database,
            DatabaseChange<C> writes,
            @Nullable CatalogDraft<C> draft,
            Supplier<LogRecord<C>> making) {
        long rows = 0;
        for (TableChange table : writes.tables()) {
            rows += table.rows().size();
        }
        long number;
        if (rows > MOST_ROWS_UNDER_MONITOR) {
            number = mergeAndAppend(database, writes, draft, making);
        } else {
            synchronized (this) {
                awaitMerges(database, writes);
                number = append(making.get(), new Shortcuts<>(null, draft));
            }
        }
        awaitPublication(number);
    }

    private long mergeAndAppend(
            Database<C> database,
            DatabaseChange<C> writes,
            @Nullable CatalogDraft<C> draft,
            Supplier<LogRecord<C>> making) {
        List<Integer> tables = Lists.map(writes.tables(), TableChange::id);
        State<C> base;
        synchronized (this) {
            awaitMerges(database, writes);
            database.merging.addAll(tables);
            base = database.tip;
        }
        try {
            DatabaseChange<C> onlyRows =
                    new DatabaseChange<>(database.id(), List.of(), writes.tables(), writes.indexes(), List.of());
            State<C> merged = base.apply(onlyRows, TransactionIds.NONE, Shortcuts.none());
            synchronized (this) {
                return append(making.get(), new Shortcuts<>(merged, draft));
            }
        } finally {
            synchronized (this) {
                tables.forEach(database.merging::remove);
                notifyAll();
            }
        }
    }

    private void awaitMerges(Database<C> database, DatabaseChange<C> writes) {
        if (!database.merging.isEmpty()) {
            Monitors.awaitUninterruptibly(
                    this, () -> writes.tables().stream().noneMatch(table -> database.merging.contains(table.id())));
        }
    }

    private synchronized long append(LogRecord<C> record, Shortcuts<C> shortcuts) {
        if (recovering) {
            throw new SqlException(SqlState.READ_ONLY_SQL_TRANSACTION, "cannot make changes during recovery");
        }
        CommitLog<C> commitLog = log;
        Staged<C> staged = stage(record, shortcuts, commitLog);
        if (commitLog == null) {
            publish(staged);
        } else {
            unpublished.add(staged);
        }
        return staged.number();
    }

    private void awaitPublication(long number) {
        CommitLog<C> commitLog = log;
        if (commitLog != null) {
            commitLog.awaitDurable(number);
            publishThrough(number);
        }
    }

    /** All that can fail comes before the first thing that it changes. */
    private Staged<C> stage(LogRecord<C> record, Shortcuts<C> shortcuts, @Nullable CommitLog<C> commitLog) {
        List<Effect<C>> effects = effectsOf(record, shortcuts);
        if (commitLog != null) {
            Map<Integer, DatabaseImage<C>> before = new HashMap<>();
            record.changes()
                    .forEach(change -> before.put(change.database(), new DatabaseImage<>(live(change.database()).tip)));
            commitLog.append(lastStaged + 1, record, before);
        }
        for (Effect<C> effect : effects) {
            effect.database().tip = effect.result();
        }
        if (record instanceof LogRecord.DropDatabase<C> drop) {
            database(drop.database()).dropped = true;
        }
        return new Staged<>(++lastStaged, record, effects);
    }

    private List<Effect<C>> effectsOf(LogRecord<C> record, Shortcuts<C> shortcuts) {
        if (record instanceof LogRecord.Commit<C> commit) {
            return effectsOf(commit.changes(), commit.transaction(), shortcuts);
        } else if (record instanceof LogRecord.Finish<C> finish && finish.commits()) {
            return effectsOf(
                    requireNonNull(prepared.get(finish.transaction())).changes(), finish.transaction(), shortcuts);
        } else if (record instanceof LogRecord.Prepare<C> prepare) {
            live(prepare.database()).tip.catchUpSequences(prepare.changes().get(0));
        } else if (record instanceof LogRecord.CopyDatabase<C> copy) {
            State<C> state = live(copy.original()).tip.fork();
            Database<C> fork = new Database<>(this, copy.database(), state);
            fork.derived.putAll(live(copy.original()).derived);
            return List.of(new Effect<>(fork, state, null));
        } else if (record instanceof LogRecord.DropDatabase<C> drop) {
            live(drop.database());
        } else if (record instanceof LogRecord.ChangeSlot<C> change && change.state() != null) {
            live(change.state().database());
        }
        return List.of();
    }

    /** The shortcuts are those of the first change. */
    private List<Effect<C>> effectsOf(List<DatabaseChange<C>> changes, long transaction, Shortcuts<C> shortcuts) {
        List<Effect<C>> effects = new ArrayList<>(changes.size());
        for (DatabaseChange<C> change : changes) {
            Database<C> database = live(change.database());
            State<C> result = database.tip.apply(change, transaction, effects.isEmpty() ? shortcuts : Shortcuts.none());
            effects.add(new Effect<>(database, result, change));
        }
        return effects;
    }

    private Database<C> live(int id) {
        Database<C> database = database(id);
        if (database.dropped) {
            throw justDropped();
        }
        return database;
    }

    private static SqlException justDropped() {
        return new SqlException(SqlState.INVALID_CATALOG_NAME, "the database has just been dropped");
    }

    private synchronized void publishThrough(long number) {
        while (!unpublished.isEmpty() && unpublished.getFirst().number() <= number) {
            publish(unpublished.removeFirst());
        }
    }

    private void publish(Staged<C> staged) {
        publications.incrementAndGet();
        for (Effect<C> effect : staged.effects()) {
            DatabaseChange<C> change = effect.change();
            if (change == null) {
                databases.put(effect.database().id(), effect.database());
            } else {
                effect.database().publish(effect.result(), change);
            }
        }
        if (staged.record() instanceof LogRecord.Commit<C> commit) {
            endTransaction(commit.transaction(), true);
            stream(commit.changes().get(0), commit.transaction(), commit.time());
        } else if (staged.record() instanceof LogRecord.Prepare<C> prepare) {
            prepared.put(prepare.transaction(), prepare);
            if (recovering) {
                ids.replay(prepare.transaction(), false);
            }
        } else if (staged.record() instanceof LogRecord.Finish<C> finish) {
            LogRecord.Prepare<C> prepare = prepared.remove(finish.transaction());
            endTransaction(finish.transaction(), finish.commits());
            if (finish.commits()) {
                stream(requireNonNull(prepare).changes().get(0), finish.transaction(), finish.time());
            }
        } else if (staged.record() instanceof LogRecord.DropDatabase<C> drop) {
            databases.remove(drop.database());
            prepared.values().removeIf(record -> record.database() == drop.database());
            backlog.dropDatabase(drop.database());
        } else if (staged.record() instanceof LogRecord.ChangeSlot<C> change) {
            backlog.change(change.name(), change.state());
        }
        lastPublished = staged.number();
        publications.incrementAndGet();
    }

    private void stream(DatabaseChange<C> change, long transaction, long time) {
        backlog.add(change.database(), transaction, time, change.streamed());
    }

    private void endTransaction(long id, boolean commits) {
        if (recovering) {
            ids.replay(id, commits);
        } else if (id != TransactionIds.NONE) {
            ids.end(id, commits);
        }
    }
}
