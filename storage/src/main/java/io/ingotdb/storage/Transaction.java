package io.ingotdb.storage;

import static java.util.Objects.requireNonNull;

import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.storage.lock.LockOwner;
import io.ingotdb.storage.lock.LockTag;
import io.ingotdb.storage.tree.Entries;
import io.ingotdb.storage.tree.Tree;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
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
    private IsolationLevel isolation;
    private boolean hasSnapshot;
    private boolean ended;

    // These stay null until they are needed, so that a transaction that only reads costs next to nothing.
    private @Nullable State<C> fixedState;
    private @Nullable ReadSet reads;
    private @Nullable WriteSet writes;
    private @Nullable CatalogDraft<C> draft;
    private @Nullable Set<Integer> usedSequences;
    private @Nullable Runnable onCommit;

    Transaction(Database<C> database, LockOwner locks, IsolationLevel isolation) {
        this.database = database;
        this.locks = locks;
        this.isolation = isolation;
    }

    public LockOwner locks() {
        return locks;
    }

    public IsolationLevel isolation() {
        return isolation;
    }

    /** Fails with 25001 if the level differs and a snapshot has been taken. */
    public void setIsolation(IsolationLevel level) {
        if (hasSnapshot && level != isolation) {
            throw new SqlException(
                    SqlState.ACTIVE_SQL_TRANSACTION, "SET TRANSACTION ISOLATION LEVEL must be called before any query");
        }
        isolation = level;
    }

    /** Whether {@link #snapshot} has been called. */
    public boolean hasSnapshot() {
        return hasSnapshot;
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

    public void editCatalog(CatalogEdit<C> edit) {
        C committed = database.catalog();
        draft = (draft == null ? CatalogDraft.of(committed) : draft.rebasedOn(committed)).with(edit);
    }

    /** A view for a statement: what the isolation level shows of the commits of others, and own writes so far. */
    public Snapshot snapshot() {
        State<C> newest = database.state();
        if (!hasSnapshot && isolation != IsolationLevel.READ_COMMITTED) {
            fixedState = newest;
            reads = isolation == IsolationLevel.SERIALIZABLE ? new ReadSet(newest) : null;
        }
        hasSnapshot = true;
        return new Snapshot(fixedState == null ? newest : fixedState, newest, overlay(), reads);
    }

    /** A view for constraints and DDL: all that is committed, and own writes so far. Its reads are not recorded. */
    public Snapshot latest() {
        State<C> newest = database.state();
        return new Snapshot(newest, newest, overlay(), null);
    }

    /** Whether a row of the {@link #latest} view is missing from the snapshot, above READ COMMITTED. This is not recorded as a read. */
    public boolean isNewerThanSnapshot(int tableId, long rowId) {
        return fixedState != null
                && new Snapshot(fixedState, database.state(), overlay(), null).row(tableId, rowId) == null;
    }

    /** Locks a table, index, view or sequence of this database. Returns false if it is busy and {@code wait} is false. */
    public boolean lockRelation(int id, LockMode mode, boolean wait) {
        return locks.lock(new LockTag.Relation(database.id(), id), mode, wait);
    }

    /**
     * Opens a table for locking and changing rows. It is cheap, and the result lasts as long as the transaction.
     *
     * @param indexIds all the indexes whose keys the writes may change
     */
    public TableWriter writer(int tableId, int... indexIds) {
        return new TableWriter(this, database, writes(), tableId, indexIds);
    }

    public void createTable(int tableId) {
        writes().replace(TableChange.empty(tableId, StorageAction.CREATED));
    }

    /** Empties a table and its indexes. To rewrite a table, take {@link #latest}, truncate, and insert from that view. */
    public void truncateTable(int tableId) {
        createTable(tableId);
        writes().replaceIndexesOf(tableId, StorageAction.CREATED);
    }

    /** Drops a table and its indexes. */
    public void dropTable(int tableId) {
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
        State<C> newest = database.state();
        Snapshot rows = new Snapshot(newest, newest, overlay(), null);
        IndexBuilder builder = new IndexBuilder(layout, rows.scan(tableId), keyOf);
        long duplicate = builder.findDuplicate();
        if (duplicate != Entries.NONE) {
            return new StoredRow(duplicate, requireNonNull(rows.row(tableId, duplicate)));
        }
        writes().replace(new IndexChange(
                indexId, tableId, StorageAction.CREATED, layout, Tree.orderedBy(layout), builder.build()));
        writes().noteIndexBuiltAt(newest.version());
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
        if (database.isLogged()) {
            if (usedSequences == null) {
                usedSequences = new HashSet<>();
            }
            usedSequences.add(sequenceId);
        }
        return database.state().sequence(sequenceId);
    }

    public Savepoint<C> savepoint() {
        return new Savepoint<>(overlay(), draft, writes == null ? 0 : writes.exclusionClaimCount(), locks.mark());
    }

    /** Undoes the changes and releases the locks that came after the savepoint. Later savepoints become invalid. */
    public void rollbackTo(Savepoint<C> savepoint) {
        if (writes != null) {
            writes.rollbackTo(savepoint.overlay, savepoint.exclusionClaims);
        }
        draft = savepoint.catalog;
        locks.releaseTo(savepoint.locks);
    }

    public boolean hasChanges() {
        return draft != null || !Objects.equals(overlay(), Overlay.EMPTY);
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

    /** Sets something to do once the changes are committed, while the locks are still held. */
    public void onCommit(Runnable action) {
        onCommit = action;
    }

    /** Publishes the changes and releases the locks. If it throws, the transaction has been rolled back. */
    public void commit() {
        requireOpen();
        try {
            Overlay overlay = overlay();
            boolean wrote = hasChanges();
            if (wrote || usedSequences != null) {
                // One that only read is serializable as of its snapshot, whatever has been committed since.
                database.commit(newest -> toRecord(overlay, newest), wrote ? reads : null);
            }
            if (onCommit != null) {
                onCommit.run();
            }
        } finally {
            end();
        }
    }

    /** Discards the changes and releases the locks. It does nothing if the transaction has ended. */
    public void rollback() {
        if (!ended) {
            end();
        }
    }

    /** The state that all snapshots show, above READ COMMITTED. */
    @Nullable
    State<C> fixedState() {
        return fixedState;
    }

    @Nullable
    ReadSet reads() {
        return reads;
    }

    private CommitRecord<C> toRecord(Overlay overlay, State<C> newest) {
        List<SequenceChange> sequences = new ArrayList<>();
        for (int id : usedSequences == null ? Set.<Integer>of() : usedSequences) {
            SequenceCounter counter = newest.sequences().get(id);
            if (counter != null) {
                sequences.add(new SequenceChange(id, StorageAction.KEPT, counter.position()));
            }
        }
        for (Overlay.OwnSequence own : overlay.sequences().values()) {
            sequences.add(new SequenceChange(
                    own.counter().id(), own.fate(), own.counter().position()));
        }
        List<CatalogEdit<C>> edits = draft == null ? List.of() : draft.inOrder();
        return new CommitRecord<>(
                edits, overlay.tables().values(), overlay.indexes().values(), sequences);
    }

    private void end() {
        ended = true;
        if (writes != null) {
            writes.leave();
        }
        writes = null;
        draft = null;
        fixedState = null;
        reads = null;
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
