package io.ingotdb.storage.serial;

import io.ingotdb.storage.lock.Blocker;
import io.ingotdb.storage.lock.LockOwner;
import io.ingotdb.storage.xid.Horizon;
import io.ingotdb.storage.xid.TransactionIds;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The serializable transactions of one database, and the conflicts among them. A committed one stays for as long as any
 * that overlapped it is running. Moments are readings of a counter that each prepare and each commit advances.
 */
public final class ConflictGraph {
    /** Beyond so many, the oldest committed transactions are merged, so that one that stays open cannot fill the heap. */
    private static final int MOST_COMMITTED = 5_000;

    private final Set<SerialTransaction> running = new LinkedHashSet<>();

    /** In the order of their commits. */
    private final Deque<SerialTransaction> committed = new ArrayDeque<>();

    private long clock;

    /** Adds a transaction. The caller takes the snapshot under the same hold of this monitor. */
    public synchronized SerialTransaction begin(LockOwner owner, Horizon horizon, boolean readOnly) {
        return add(new SerialTransaction(this, owner, horizon, clock, readOnly));
    }

    /**
     * Adds a transaction that has the snapshot of another, or returns null if that one has ended. There is no exporter for
     * a snapshot that has proved safe, and then the importer can be no part of a dangerous structure.
     */
    public synchronized @Nullable SerialTransaction beginWithSnapshotOf(
            @Nullable SerialTransaction exporter, LockOwner owner, Horizon horizon, boolean readOnly) {
        if (exporter == null) {
            return new SerialTransaction(this, owner, horizon, clock, readOnly);
        }
        return running.contains(exporter)
                ? add(new SerialTransaction(this, owner, horizon, exporter.snapshotAt, readOnly))
                : null;
    }

    /** Adds a transaction that was prepared before a restart. Its reads and conflicts are lost, so the worst is assumed. */
    public synchronized SerialTransaction recover(LockOwner owner, Horizon horizon, long id, List<Integer> written) {
        SerialTransaction recovered = begin(owner, horizon, false);
        recovered.id = id;
        recovered.readEverything = true;
        recovered.earliestWriterAt = 0;
        recovered.preparedAt = ++clock;
        written.forEach(table -> recovered.footprint(table).writeAll());
        return recovered;
    }

    /**
     * For DEFERRABLE: waits for the writers that were running when a read-only transaction began, and takes it out of the
     * graph. Returns whether its snapshot is safe, which it is unless one of them turned out to be a pivot whose T3 it sees.
     */
    public boolean awaitSafety(SerialTransaction reader) {
        try {
            for (SerialTransaction other : writersConcurrentWith(reader)) {
                for (Blocker blocker = blockerFor(other); blocker != null; blocker = blockerFor(other)) {
                    reader.owner.await(blocker);
                }
                synchronized (this) {
                    if (other.isCommitted() && other.earliestWriterAt <= reader.snapshotAt) {
                        return false;
                    }
                }
            }
            return true;
        } finally {
            end(reader, false);
        }
    }

    static SqlException failure(String reason) {
        return new SqlException(
                        SqlState.SERIALIZATION_FAILURE,
                        "could not serialize access due to read/write dependencies among transactions")
                .detail("Reason code: %s", reason)
                .hint("The transaction might succeed if retried.");
    }

    /** The others that may yet commit, or did so after the transaction's snapshot. None, once it has ended itself. */
    List<SerialTransaction> concurrentWith(SerialTransaction transaction) {
        List<SerialTransaction> others = new ArrayList<>();
        if (!running.contains(transaction)) {
            return others;
        }
        for (SerialTransaction other : running) {
            if (other != transaction && !other.doomed) {
                others.add(other);
            }
        }
        for (Iterator<SerialTransaction> newestFirst = committed.descendingIterator(); newestFirst.hasNext(); ) {
            SerialTransaction other = newestFirst.next();
            if (other.committedAt <= transaction.snapshotAt) {
                break;
            }
            others.add(other);
        }
        return others;
    }

    /** Records that the reader did not see a write. The actor is whichever of the two has just found that out. */
    void addConflict(SerialTransaction reader, SerialTransaction writer, SerialTransaction actor) {
        if (writer.doomed || reader.writers.contains(writer)) {
            return;
        }
        if (makesPivotOfWriter(reader, writer) || makesPivotOfReader(reader, writer)) {
            SerialTransaction victim = writer.isPrepared() ? reader : writer;
            // The actor's step does not happen, so it may go on from a savepoint.
            if (victim == actor) {
                throw failure(
                        actor == writer
                                ? "Canceled on identification as a pivot, during write."
                                : "Canceled on conflict out to a pivot, during read.");
            }
            victim.doomed = true;
        }
        reader.writers.add(writer);
        writer.readers.add(reader);
    }

    /** The committer is about to become the T3 of any structure that ends in it. */
    synchronized void prepare(SerialTransaction committer) {
        if (committer.isPrepared()) {
            return;
        } else if (committer.doomed) {
            throw failure("Canceled on identification as a pivot, during commit attempt.");
        }
        for (SerialTransaction pivot : committer.readers) {
            boolean dangerous = !pivot.isCommitted()
                    && !pivot.doomed
                    && pivot.readers.stream()
                            .anyMatch(first ->
                                    first == committer || (!first.isCommitted() && !first.readOnly && !first.doomed));
            if (dangerous && pivot.isPrepared()) {
                throw failure("Canceled on commit attempt with conflict in from prepared pivot.");
            }
            pivot.doomed |= dangerous;
        }
        committer.preparedAt = ++clock;
    }

    synchronized void end(SerialTransaction transaction, boolean commits) {
        if (!running.remove(transaction)) {
            return;
        }
        if (commits) {
            transaction.committedAt = ++clock;
            transaction.readOnly = !transaction.hasWritten();
            for (SerialTransaction writer : transaction.writers) {
                if (!transaction.readOnly && !writer.doomed) {
                    transaction.earliestWriterAt = Math.min(transaction.earliestWriterAt, writer.preparedAt);
                }
            }
            committed.add(transaction);
        } else {
            transaction.doomed = true;
            forget(transaction);
        }
        dropUnneeded();
    }

    /** Whether {@code reader -> writer -> T3} is dangerous for some T3. */
    private static boolean makesPivotOfWriter(SerialTransaction reader, SerialTransaction writer) {
        long deadline = Math.min(reader.committedAt, writer.committedAt);
        if (reader.readOnly) {
            deadline = Math.min(deadline, reader.snapshotAt);
        }
        long earliest = writer.earliestWriterAt;
        for (SerialTransaction third : writer.writers) {
            if (!third.doomed) {
                earliest = Math.min(earliest, third.preparedAt);
            }
        }
        return earliest != SerialTransaction.NOT_YET && earliest <= deadline;
    }

    /** Whether {@code T1 -> reader -> writer} is dangerous for some T1. */
    private static boolean makesPivotOfReader(SerialTransaction reader, SerialTransaction writer) {
        return writer.isPrepared()
                && !reader.readOnly
                && reader.readers.stream()
                        .anyMatch(first -> !first.doomed
                                && first.committedAt >= writer.preparedAt
                                && (!first.readOnly || first.snapshotAt >= writer.preparedAt));
    }

    private SerialTransaction add(SerialTransaction transaction) {
        running.add(transaction);
        return transaction;
    }

    private synchronized List<SerialTransaction> writersConcurrentWith(SerialTransaction reader) {
        return concurrentWith(reader).stream().filter(each -> !each.readOnly).toList();
    }

    private synchronized @Nullable Blocker blockerFor(SerialTransaction other) {
        return running.contains(other) ? other.owner.asBlocker() : null;
    }

    private void dropUnneeded() {
        long oldestSnapshot = SerialTransaction.NOT_YET;
        for (SerialTransaction each : running) {
            oldestSnapshot = Math.min(oldestSnapshot, each.snapshotAt);
        }
        while (!committed.isEmpty() && committed.getFirst().committedAt <= oldestSnapshot) {
            forget(committed.removeFirst());
        }
        if (committed.size() > MOST_COMMITTED) {
            merge(committed.removeFirst(), committed.getFirst());
        }
    }

    /** Makes a transaction stand for an older one too, whole tables at a time. That can only add conflicts. */
    private static void merge(SerialTransaction older, SerialTransaction into) {
        older.footprints.forEach((table, footprint) -> {
            if (footprint.hasReadAny()) {
                into.footprint(table).readAll();
            }
            if (footprint.hasWrittenAny()) {
                into.footprint(table).writeAll();
            }
        });
        into.id = TransactionIds.NONE;
        into.readOnly &= older.readOnly;
        into.readEverything |= older.readEverything;
        into.preparedAt = Math.min(into.preparedAt, older.preparedAt);
        into.earliestWriterAt = Math.min(into.earliestWriterAt, older.earliestWriterAt);
        for (SerialTransaction reader : older.readers) {
            if (reader.writers.remove(older) && reader != into) {
                reader.writers.add(into);
                into.readers.add(reader);
            }
        }
        for (SerialTransaction writer : older.writers) {
            if (writer.readers.remove(older) && writer != into) {
                writer.readers.add(into);
                into.writers.add(writer);
            }
        }
        forget(older);
    }

    /** Those that still point at it need only its moments. */
    private static void forget(SerialTransaction transaction) {
        transaction.footprints.clear();
        transaction.readers.clear();
        transaction.writers.clear();
    }
}
