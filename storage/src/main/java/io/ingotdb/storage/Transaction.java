package io.ingotdb.storage;

import static java.util.Objects.requireNonNull;

import io.ingotdb.storage.lock.HeldLocks;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.storage.lock.LockOwner;
import io.ingotdb.storage.lock.LockTag;
import io.ingotdb.storage.serial.SerialTransaction;
import io.ingotdb.storage.stream.Event;
import io.ingotdb.storage.stream.LogicalChange;
import io.ingotdb.storage.tree.Entries;
import io.ingotdb.storage.tree.Tree;
import io.ingotdb.storage.xid.TransactionIds;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.datetime.Timestamps;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One transaction, used by one thread at a time. After any method here or on a {@link TableWriter} has thrown, roll back
 * to a savepoint or altogether.
 *
 * @param <C> the catalog, which the store does not look into
 */
public final class Transaction<C> {
    private final Database<C> database;
    private final LockOwner locks;
    private final Visibility<C> visibility;
    private long id;
    private boolean ended;
    private boolean hasEntered;

    /** Whether a client knows the id, so that the outcome must be logged even if nothing has changed. */
    private boolean idShown;

    /** The number of the present command, which moves on at a snapshot once it has been used. */
    private int command;

    private boolean commandUsed;

    // These stay null until they are needed, so that a transaction that only reads costs next to nothing.
    private @Nullable WriteSet writes;
    private @Nullable CatalogDraft<C> draft;
    private @Nullable Set<Integer> usedSequences;
    private @Nullable DatabaseChange<C> joined;
    private @Nullable DerivedIndexes derived;

    /** Its steps for change streams. Null unless its database had a slot when it got its id. */
    private @Nullable List<LogicalChange<C>> streamed;

    Transaction(Database<C> database, LockOwner locks, IsolationLevel isolation) {
        this.database = database;
        this.locks = locks;
        visibility = new Visibility<>(database, locks, isolation);
    }

    public LockOwner locks() {
        return locks;
    }

    public IsolationLevel isolation() {
        return visibility.isolation();
    }

    /** Fails with 25001 if the level differs and a snapshot has been taken. The other two only matter to SERIALIZABLE. */
    public void setModes(IsolationLevel level, boolean readOnly, boolean deferrable) {
        visibility.setModes(level, readOnly, deferrable);
    }

    /** Whether {@link #snapshot} has been called. */
    public boolean hasSnapshot() {
        return visibility.hasStarted();
    }

    /** Its id, or 0 if it has not yet written, locked a row or been asked for one. */
    public long idIfAssigned() {
        return id;
    }

    /** Its id, for a client that may later ask what became of it. */
    public long showId() {
        idShown = true;
        return id();
    }

    /** The id of the transaction that last changed an object of the catalog, or with 0 any object; 0 if none has. */
    public long definerOf(int oid) {
        return editsAny(edited -> oid == 0 || edited == oid)
                ? id
                : database.state().definers().stamp(oid);
    }

    /** Whether it has changed an object of the catalog whose id passes a test. */
    public boolean editsAny(IntPredicate test) {
        return draft != null && draft.editsAny(test);
    }

    /**
     * The newest committed catalog with this transaction's edits, at every isolation level. It is the same object until
     * either of them changes.
     */
    public C catalog() {
        C committed = database.catalog();
        if (draft == null) {
            return committed;
        }
        draft = draft.rebasedOn(committed);
        return draft.result();
    }

    /** The catalog that was committed when one of its snapshots was taken. */
    @SuppressWarnings("unchecked") // Its snapshots are of its own database.
    public C catalogAt(Snapshot snapshot) {
        return ((Viewpoint<C>) snapshot.viewpoint).state().catalog();
    }

    public void editCatalog(CatalogEdit<C> edit) {
        id();
        useCommand();
        C committed = database.catalog();
        draft = (draft == null ? CatalogDraft.of(committed) : draft.rebasedOn(committed)).with(edit);
    }

    /** Makes edits to the catalog of another database part of the commit. Call it just before that. */
    public void alsoEdit(Database<C> other, List<? extends CatalogEdit<C>> edits) {
        id();
        joined = new DatabaseChange<>(other.id(), List.copyOf(edits), List.of(), List.of(), List.of());
    }

    /** A view for a statement: what the isolation level shows of the commits of others, and own writes so far. */
    public Snapshot snapshot() {
        if (commandUsed) {
            command++;
            commandUsed = false;
        }
        Viewpoint<C> viewpoint = visibility.next();
        State<C> newest = fixedState() == null ? viewpoint.state() : database.state();
        return new Snapshot(database, viewpoint, newest, overlay(), serial());
    }

    /** Lets other transactions see the commits that one of its snapshots shows, until it ends. Returns a name for that. */
    @SuppressWarnings("unchecked") // Its snapshots are of its own database.
    public String exportSnapshot(Snapshot snapshot) {
        return visibility.export((Viewpoint<C>) snapshot.viewpoint);
    }

    /** Takes its first snapshot, and returns the position in the change stream of the commits that this does not show. */
    public long snapshotAtEndOfStream() {
        synchronized (database.store) {
            snapshot();
            return database.store.backlog.end();
        }
    }

    /** Whether change streams are told what it does. It gets an id now if it has none. */
    public boolean isStreamed() {
        id();
        return streamed != null;
    }

    /** Adds a step to those that change streams get if it commits. A {@link TableWriter} can do that for rows. */
    public void stream(Event event) {
        if (isStreamed()) {
            requireNonNull(streamed).add(new LogicalChange<>(catalog(), event));
        }
    }

    /** Adopts what another transaction has exported. It must come before any snapshot of its own. */
    public void importSnapshot(String name) {
        visibility.adopt(name);
    }

    /** A view for constraints and DDL: all that is committed, and own writes so far. Its reads are not recorded. */
    public Snapshot latest() {
        Viewpoint<C> viewpoint = database.store.viewpoint(database);
        return new Snapshot(database, viewpoint, viewpoint.state(), overlay(), null);
    }

    /** Whether a row of the {@link #latest} view is missing from the snapshot, above READ COMMITTED. This is not recorded as a read. */
    public boolean isNewerThanSnapshot(int tableId, long rowId) {
        return fixedState() != null
                && new Snapshot(database, visibility.next(), database.state(), overlay(), null).row(tableId, rowId)
                        == null;
    }

    /** The number of rows that the {@link #latest} view has, without making that view. */
    public long rowCount(int tableId) {
        PendingTable own = writes == null ? null : writes.findTable(tableId);
        if (own == null) {
            return database.committedRowCount(tableId);
        }
        return own.growth() + (own.isPrivate() ? 0 : database.committedRowCount(tableId));
    }

    /** Locks a table, index, view or sequence of this database. Returns false if it is busy and {@code wait} is false. */
    public boolean lockRelation(int id, LockMode mode, boolean wait) {
        return enterDatabase(wait) && locks.lock(new LockTag.Relation(database.id(), id), mode, wait);
    }

    /** Keeps the database from being {@linkplain #restore restored} until the transaction ends. Any use of a relation does that too. */
    public boolean enterDatabase(boolean wait) {
        hasEntered = hasEntered || locks.lock(LockTag.Relation.ofDatabase(database.id()), LockMode.ACCESS_SHARE, wait);
        return hasEntered;
    }

    /** Waits until no other transaction is using the database, and keeps them all out until this one ends. */
    public void lockDatabase() {
        locks.lock(LockTag.Relation.ofDatabase(database.id()), LockMode.ACCESS_EXCLUSIVE, true);
    }

    /** What is committed now, with the sequences as they stand. */
    public DatabaseImage<C> committedImage() {
        return new DatabaseImage<>(database.state().fork());
    }

    /**
     * Makes the tables, indexes and sequences those of an image, without copying a row. The caller has {@linkplain #lockDatabase locked}
     * the database, and changes the catalog to match.
     *
     * @param isExempt says by its id that a table or a sequence is to stay as it is
     * @param beforeReplacing is told of each table that differs, and may throw
     */
    public void restore(DatabaseImage<C> image, IntPredicate isExempt, IntConsumer beforeReplacing) {
        new Restoration(database.state(), writes(), image.state).run(isExempt, table -> {
            beforeReplacing.accept(table);
            noteReplacement(table);
        });
    }

    /**
     * Opens a table for locking and changing rows. It is cheap, and the result lasts as long as the transaction.
     *
     * @param indexIds all the indexes whose keys the writes may change
     */
    public TableWriter writer(int tableId, int... indexIds) {
        return writerFor(useCommand(), tableId, indexIds, false);
    }

    /**
     * The same for a command that began earlier, and may have run others since.
     *
     * @param streams whether change streams are to be told of the rows
     */
    public TableWriter writerFor(int earlierCommand, int tableId, int[] indexIds, boolean streams) {
        return new TableWriter(this, database, writes(), earlierCommand, tableId, indexIds, streams);
    }

    /** The number of the present command, which is going to write. Any that begins after this gets a greater one. */
    public int useCommand() {
        commandUsed = true;
        return command;
    }

    public void createTable(int tableId) {
        writes().replace(TableChange.empty(tableId, StorageAction.CREATED));
    }

    /** Empties a table and its indexes. To rewrite a table, take {@link #latest}, truncate, and insert from that view. */
    public void truncateTable(int tableId) {
        noteReplacement(tableId);
        createTable(tableId);
        writes().replaceIndexesOf(tableId, StorageAction.CREATED);
    }

    /** Gives all rows of a table a value in a new column, in constant time. No row may reach as far as that position. */
    public void padColumn(int tableId, int position, Object value) {
        TableChange own = overlay().tables().get(tableId);
        State.Table committed = database.state().tables().get(tableId);
        Padding padding = (committed == null ? Padding.NONE : committed.padding()).after(own);
        TableChange change = own != null ? own : TableChange.empty(tableId, StorageAction.KEPT);
        writes().replace(change.withPadding(padding.with(position, value)));
    }

    /** Whether every row is known to have a value in a column, because it has just been {@linkplain #padColumn padded}. */
    public boolean isJustPadded(int tableId, int position) {
        TableChange own = overlay().tables().get(tableId);
        return own != null
                && own.fate() == StorageAction.KEPT
                && own.rows().isEmpty()
                && own.padding().at(position) != null
                && database.state().table(tableId).padding().at(position) == null;
    }

    /** Drops a table and its indexes. */
    public void dropTable(int tableId) {
        noteReplacement(tableId);
        writes().replace(TableChange.empty(tableId, StorageAction.DROPPED));
        writes().replaceIndexesOf(tableId, StorageAction.DROPPED);
    }

    /**
     * Builds an index over the {@link #latest} rows of a table, in place of any with the same id.
     *
     * @param keyOf a row's key, or {@link IndexLayout#NOT_INDEXED}
     * @return null; or a row whose key should be unique and is not, and then no index is made
     */
    public @Nullable StoredRow createIndex(
            int indexId, int tableId, IndexLayout layout, Function<@Nullable Object[], @Nullable Object> keyOf) {
        Snapshot rows = latest();
        IndexBuilder builder = new IndexBuilder(layout, rows.scan(tableId), keyOf);
        long duplicate = builder.findDuplicate();
        if (duplicate != Entries.NONE) {
            return new StoredRow(duplicate, requireNonNull(rows.row(tableId, duplicate)));
        }
        writes().replace(new IndexChange(
                indexId, tableId, StorageAction.CREATED, layout, Tree.orderedBy(layout), builder.build()));
        writes().noteIndexBuiltAt(rows.viewpoint.state().version());
        return null;
    }

    /** Drops an index, if it has not already gone with its table. */
    public void dropIndex(int indexId) {
        IndexChange own = overlay().indexes().get(indexId);
        if (own != null) {
            writes().replace(IndexChange.empty(indexId, own.table(), StorageAction.DROPPED, own.layout()));
        } else {
            State.Index index = database.state().index(indexId);
            writes().replace(IndexChange.empty(indexId, index.table(), StorageAction.DROPPED, index.layout()));
        }
    }

    public DerivedIndexes derivedIndexes() {
        if (derived == null) {
            derived = new DerivedIndexes(database.derived);
        }
        return derived;
    }

    /** Creates or restarts a sequence. A rollback brings back the counter that it had before. */
    public void createSequence(int sequenceId, long value, boolean called) {
        SequenceCounter counter = new SequenceCounter(sequenceId, new SequenceCounter.Position(value, called, 0));
        writes().replace(new Overlay.OwnSequence(StorageAction.CREATED, counter));
    }

    public void dropSequence(int sequenceId) {
        writes().replace(new Overlay.OwnSequence(StorageAction.DROPPED, sequence(sequenceId)));
    }

    public SequenceCounter sequence(int sequenceId) {
        Overlay.OwnSequence own = writes == null ? null : writes.sequence(sequenceId);
        if (own != null) {
            return own.counter();
        }
        if (database.store.isLogged()) {
            if (usedSequences == null) {
                usedSequences = new HashSet<>();
            }
            usedSequences.add(sequenceId);
        }
        return database.state().sequence(sequenceId);
    }

    public Savepoint<C> savepoint() {
        int claims = writes == null ? 0 : writes.exclusionClaimCount();
        return new Savepoint<>(overlay(), draft, claims, streamedSteps().size(), locks.mark());
    }

    /** Undoes the changes and releases the locks that came after the savepoint. Later savepoints become invalid. */
    public void rollbackTo(Savepoint<C> savepoint) {
        if (writes != null) {
            writes.rollbackTo(savepoint.overlay, savepoint.exclusionClaims);
        }
        if (streamed != null) {
            streamed.subList(savepoint.streamed, streamed.size()).clear();
        }
        draft = savepoint.catalog;
        locks.releaseTo(savepoint.locks);
        hasEntered = false;
    }

    public boolean hasChanges() {
        return draft != null
                || !Objects.equals(overlay(), Overlay.EMPTY)
                || !streamedSteps().isEmpty();
    }

    /** Whether it has written more rows than it has deleted, or has filled an index. */
    public boolean addsData() {
        if (writes == null) {
            return false;
        }
        Overlay overlay = writes.freeze();
        long balance = 0;
        for (TableChange change : overlay.tables().values()) {
            balance += change.rows().size() - 2 * change.deletions();
        }
        return balance > 0
                || overlay.indexes().values().stream()
                        .anyMatch(index -> index.fate() == StorageAction.CREATED
                                && !index.added().isEmpty());
    }

    /** Publishes the changes and releases the locks. If it throws, the transaction has been rolled back. */
    public void commit() {
        requireOpen();
        boolean committed = false;
        try {
            boolean changed = hasChanges();
            passLastCheck(changed ? id() : id);
            if (changed || joined != null || usedSequences != null || idShown) {
                DatabaseChange<C> change = ownChange();
                long time = Timestamps.now();
                database.store.submit(
                        database, change, draft, () -> new LogRecord.Commit<>(id, time, changesWith(change)));
            } else if (id != TransactionIds.NONE) {
                database.store.ids().end(id, true);
            }
            committed = true;
        } finally {
            end(committed);
        }
    }

    /** Discards the changes and releases the locks. It does nothing if the transaction has ended. */
    public void rollback() {
        if (ended) {
            return;
        }
        end(false);
        if (usedSequences != null && database.store.isFollowed()) {
            synchronized (database.store) {
                List<SequenceCounter> counters = new ArrayList<>();
                for (int used : usedSequences) {
                    SequenceCounter counter = database.tip.sequences().get(used);
                    if (counter != null) {
                        counters.add(counter);
                    }
                }
                database.store.appendSequences(database, counters, StorageAction.KEPT);
            }
        }
    }

    void checkPreparable() {
        if (visibility.hasExported()) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "cannot PREPARE a transaction that has exported snapshots");
        } else if (locks.sharesLockWithSession()) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "cannot PREPARE while holding both session-level and transaction-level locks on the same object");
        }
    }

    /** Logs all that a commit would do. The transaction stays open, but can only be {@linkplain #finish finished}. */
    LogRecord.Prepare<C> prepare(String name, int owner) {
        passLastCheck(id());
        LogRecord.Prepare<C> record = new LogRecord.Prepare<>(
                id,
                Timestamps.now(),
                name,
                owner,
                serial() != null,
                changesWith(ownChange()),
                locks.heldByTransaction());
        database.store.submit(record);
        visibility.releaseState();
        return record;
    }

    /** If it throws, the transaction is still prepared. */
    void finish(LogRecord.Prepare<C> record, boolean commits) {
        LogRecord<C> outcome = new LogRecord.Finish<>(id, Timestamps.now(), commits);
        if (commits) {
            database.store.submit(database, record.changes().get(0), null, () -> outcome);
        } else {
            database.store.submit(outcome);
        }
        end(commits);
        locks.close();
    }

    /** Makes a new transaction hold all that a prepared one held before a restart. */
    void recover(LogRecord.Prepare<C> record) {
        DatabaseChange<C> change = record.changes().get(0);
        id = record.transaction();
        locks.setTransactionId(id);
        writes().recover(change);
        record.locks().objects().forEach(lock -> locks.lock(lock.tag(), lock.mode(), false));
        for (HeldLocks.OnRow lock : record.locks().rows()) {
            if (database.state().tables().get(lock.table()) != null) {
                database.activity(lock.table()).rowLocks.lock(locks, lock.rowId(), lock.mode(), false);
            }
        }
        if (record.serializable()) {
            visibility.recover(id, Lists.map(change.tables(), TableChange::id));
        }
    }

    /** Its id, which it gets now if it has none. */
    long id() {
        if (id == TransactionIds.NONE) {
            requireOpen();
            id = database.store.ids().assign();
            locks.setTransactionId(id);
            // Asked once the id is taken, so that a new slot either is seen here or waits for that id.
            streamed = database.store.backlog.isFollowed(database.id()) ? new ArrayList<>() : null;
        }
        return id;
    }

    /** The state that all snapshots show, above READ COMMITTED. */
    @Nullable
    State<C> fixedState() {
        return visibility.fixedState();
    }

    @Nullable
    SerialTransaction serial() {
        return visibility.serial();
    }

    private void noteReplacement(int tableId) {
        SerialTransaction serial = serial();
        if (serial != null) {
            serial.replaceTable(tableId);
        }
    }

    private List<LogicalChange<C>> streamedSteps() {
        return streamed == null ? List.of() : streamed;
    }

    private void passLastCheck(long finalId) {
        if (!streamedSteps().isEmpty()) {
            database.store.slots().enforceLimit();
        }
        SerialTransaction serial = serial();
        if (serial != null) {
            serial.prepare(finalId);
        }
    }

    /** Its change to its database, less the sequences. */
    private DatabaseChange<C> ownChange() {
        Overlay overlay = overlay();
        List<CatalogEdit<C>> edits = draft == null ? List.of() : draft.inOrder();
        return new DatabaseChange<>(
                database.id(),
                edits,
                overlay.tables().values(),
                overlay.indexes().values(),
                List.of());
    }

    /** All of its changes, with the sequences as they stand now. */
    private List<DatabaseChange<C>> changesWith(DatabaseChange<C> own) {
        List<SequenceChange> sequences = new ArrayList<>(0);
        for (int used : usedSequences == null ? Set.<Integer>of() : usedSequences) {
            SequenceCounter counter = database.tip.sequences().get(used);
            if (counter != null) {
                sequences.add(new SequenceChange(used, StorageAction.KEPT, counter.position()));
            }
        }
        for (Overlay.OwnSequence sequence : overlay().sequences().values()) {
            SequenceCounter counter = sequence.counter();
            sequences.add(new SequenceChange(counter.id(), sequence.fate(), counter.position()));
        }
        DatabaseChange<C> whole = new DatabaseChange<>(
                own.database(), own.catalogEdits(), own.tables(), own.indexes(), sequences, streamedSteps());
        return joined == null ? List.of(whole) : List.of(whole, joined);
    }

    private void end(boolean committed) {
        ended = true;
        if (id != TransactionIds.NONE) {
            if (!committed) {
                database.store.ids().end(id, false);
            }
            locks.setTransactionId(TransactionIds.NONE);
        }
        visibility.end(committed);
        if (writes != null) {
            writes.leave();
        }
        if (derived != null && committed) {
            derived.shareAll();
        }
        derived = null;
        streamed = null;
        writes = null;
        draft = null;
        locks.releaseTo(LockOwner.NOTHING_HELD);
    }

    private Overlay overlay() {
        return writes == null ? Overlay.EMPTY : writes.freeze();
    }

    private WriteSet writes() {
        if (writes == null) {
            requireOpen();
            writes = new WriteSet(database, locks);
        }
        return writes;
    }

    private void requireOpen() {
        if (ended) {
            throw new IllegalStateException("the transaction has ended");
        }
    }
}
