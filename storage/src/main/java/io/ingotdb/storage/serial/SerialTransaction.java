package io.ingotdb.storage.serial;

import io.ingotdb.storage.lock.LockOwner;
import io.ingotdb.storage.xid.Horizon;
import io.ingotdb.storage.xid.TransactionIds;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A serializable transaction, as a node of its database's {@link ConflictGraph}. Any method that notes a read or a write
 * may fail with 40001. All fields are guarded by the graph's monitor.
 */
public final class SerialTransaction {
    /** In place of the moment of something that has not happened. It is later than any other. */
    static final long NOT_YET = Long.MAX_VALUE;

    final LockOwner owner;
    final long snapshotAt;
    final Map<Integer, Footprint> footprints = new HashMap<>(4);

    /** The transactions that did not see a write of this one. */
    final Set<SerialTransaction> readers = new LinkedHashSet<>(4);

    /** The transactions with a write that this one did not see. */
    final Set<SerialTransaction> writers = new LinkedHashSet<>(4);

    /** When it passed the point after which it cannot be made to fail. */
    long preparedAt = NOT_YET;

    long committedAt = NOT_YET;

    /** Once it has committed: the least {@link #preparedAt} of its writers that came before it. */
    long earliestWriterAt = NOT_YET;

    /** Declared so, or committed without having written. */
    boolean readOnly;

    /** It has been chosen to fail, or has rolled back. */
    boolean doomed;

    /** Whether it counts as having read every table, because what it did read was lost in a restart. */
    boolean readEverything;

    /** {@link TransactionIds#NONE} until it is prepared, and for one that has not written. */
    long id;

    private final ConflictGraph graph;
    private final Horizon horizon;

    SerialTransaction(ConflictGraph graph, LockOwner owner, Horizon horizon, long snapshotAt, boolean readOnly) {
        this.graph = graph;
        this.owner = owner;
        this.horizon = horizon;
        this.snapshotAt = snapshotAt;
        this.readOnly = readOnly;
    }

    /** As in PostgreSQL, a doomed transaction only learns of it when it comes upon a row. */
    public void readTable(int table, boolean hasRows) {
        synchronized (graph) {
            if (hasRows) {
                requireAlive();
            }
            footprint(table).readAll();
            conflictWithWriters(table, (writer, written) -> written.hasWrittenAny());
        }
    }

    /** The stamp is that of the committed version. */
    public void readRow(int table, long rowId, long stamp) {
        Footprint.Version row = new Footprint.Version(rowId, stamp);
        synchronized (graph) {
            requireAlive();
            footprint(table).read(row);
            conflictWithWriters(table, (writer, written) -> written.hasChanged(row));
        }
    }

    /** Call it before the scan's first step. */
    public void beginRange(RangeRead range) {
        synchronized (graph) {
            footprint(range.table).read(range);
            // A footprint that has lost its ranges is not told of later keys, so the whole range counts from the start.
            if (footprint(range.table).hasReadAll()) {
                range.finish();
            }
            conflictWithWriters(
                    range.table,
                    (writer, written) -> written.hasWrittenAll()
                            || written.addedKeys().stream().anyMatch(key -> range.hasMissed(writer, key)));
        }
    }

    /** Notes the next entry that a scan gives. */
    public void readEntry(RangeRead range, @Nullable Object key, long rowId, long stamp) {
        synchronized (graph) {
            range.advanceTo(key);
            range.takeMissedWriters().forEach(this::missWriteOf);
            readRow(range.table, rowId, stamp);
        }
    }

    public void finishRange(RangeRead range) {
        synchronized (graph) {
            range.finish();
            range.takeMissedWriters().forEach(this::missWriteOf);
        }
    }

    public void insertRow(int table) {
        synchronized (graph) {
            footprint(table).insert();
            conflictWithReaders(table, Footprint::hasReadAll);
        }
    }

    /** An update or a delete of the committed version that has the stamp. */
    public void changeRow(int table, long rowId, long stamp) {
        Footprint.Version row = new Footprint.Version(rowId, stamp);
        synchronized (graph) {
            footprint(table).change(row);
            conflictWithReaders(table, read -> read.hasRead(row));
        }
    }

    public void addKey(int table, int index, @Nullable Object key) {
        Footprint.AddedKey added = new Footprint.AddedKey(index, key);
        synchronized (graph) {
            footprint(table).add(added);
            conflictWithReaders(
                    table,
                    read -> read.hasReadAll()
                            || read.readRanges().stream().anyMatch(range -> range.hasMissed(this, added)));
        }
    }

    /** Truncating, rewriting or dropping. */
    public void replaceTable(int table) {
        synchronized (graph) {
            footprint(table).writeAll();
            conflictWithReaders(table, Footprint::hasReadAny);
        }
    }

    /** The last check. After it the transaction can still roll back, but nothing makes it. */
    public void prepare(long transactionId) {
        synchronized (graph) {
            id = transactionId;
            graph.prepare(this);
        }
    }

    /** Call it after a commit has become visible, and before the locks are released. */
    public void end(boolean committed) {
        graph.end(this, committed);
    }

    boolean isPrepared() {
        return preparedAt != NOT_YET;
    }

    boolean isCommitted() {
        return committedAt != NOT_YET;
    }

    boolean hasWritten() {
        return footprints.values().stream().anyMatch(Footprint::hasWrittenAny);
    }

    Footprint footprint(int table) {
        return footprints.computeIfAbsent(table, key -> new Footprint());
    }

    void requireAlive() {
        if (doomed) {
            throw ConflictGraph.failure("Canceled on identification as a pivot.");
        }
    }

    private void conflictWithWriters(int table, BiPredicate<SerialTransaction, Footprint> isAffected) {
        for (SerialTransaction other : graph.concurrentWith(this)) {
            Footprint written = other.footprints.get(table);
            if (written != null && !sees(other) && isAffected.test(other, written)) {
                missWriteOf(other);
            }
        }
    }

    /** A commit becomes visible a moment before the graph hears of it. */
    private boolean sees(SerialTransaction other) {
        return other.id != TransactionIds.NONE && horizon.hasEnded(other.id);
    }

    private void missWriteOf(SerialTransaction writer) {
        requireAlive();
        graph.addConflict(this, writer, this);
    }

    private void conflictWithReaders(int table, Predicate<Footprint> isAffected) {
        requireAlive();
        for (SerialTransaction other : graph.concurrentWith(this)) {
            Footprint read = other.footprints.get(table);
            if (other.readEverything || (read != null && isAffected.test(read))) {
                graph.addConflict(other, this, this);
            }
        }
    }
}
