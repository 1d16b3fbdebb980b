package io.ingotdb.storage.xid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicLong;

/** The transaction ids of a server. Safe for any number of threads. */
public final class TransactionIds {
    /** Stands for no transaction. */
    public static final long NONE = 0;

    /** As in PostgreSQL, 1 is the writer of the built-in definitions, and 2 of rows that are older than any snapshot. */
    public static final long BOOTSTRAP = 1;

    public static final long FROZEN = 2;
    public static final long FIRST = 3;

    /** The outcomes of at least this many of the latest transactions are known. Each takes a bit. */
    private static final int REMEMBERED = 1 << 23;

    private final AtomicLong next = new AtomicLong(FIRST);
    private volatile Horizon horizon = new Horizon(FIRST, new long[0]);

    // Bit i is set if the transaction with the id oldestKnown + i has committed.
    private long oldestKnown = FIRST;
    private BitSet committed = new BitSet();

    /** What has become of a transaction. */
    public enum Status {
        IN_PROGRESS,
        COMMITTED,
        ABORTED,
        /** It ended too long ago. */
        FORGOTTEN
    }

    /** What a checkpoint keeps. Bit i tells whether the transaction {@code oldestKnown + i} has committed. */
    public record Outcomes(long next, long oldestKnown, BitSet committed) {}

    /** The caller must {@link #end} it. */
    public long assign() {
        return next.getAndIncrement();
    }

    /** The id that the next transaction will get. */
    public long next() {
        return next.get();
    }

    public Horizon horizon() {
        return horizon;
    }

    public synchronized void end(long id, boolean commits) {
        if (commits) {
            noteCommit(id);
        }
        horizon = horizon.afterEndOf(id);
    }

    /** The id must have been handed out. */
    public synchronized Status status(long id) {
        if (id < FIRST) {
            return id == NONE ? Status.FORGOTTEN : Status.COMMITTED;
        } else if (!horizon.hasEnded(id)) {
            return Status.IN_PROGRESS;
        } else if (id < oldestKnown) {
            return Status.FORGOTTEN;
        }
        return committed.get((int) (id - oldestKnown)) ? Status.COMMITTED : Status.ABORTED;
    }

    public synchronized Outcomes outcomes() {
        return new Outcomes(next.get(), oldestKnown, (BitSet) committed.clone());
    }

    /** In recovery: takes up what a checkpoint kept. */
    public synchronized void restore(Outcomes outcomes) {
        next.set(outcomes.next());
        oldestKnown = outcomes.oldestKnown();
        committed = outcomes.committed();
        horizon = new Horizon(outcomes.next(), new long[0]);
    }

    /** In recovery: notes an id that the log mentions. The log does not say which are still running, so all count as ended. */
    public synchronized void replay(long id, boolean commits) {
        horizon = new Horizon(next.accumulateAndGet(id + 1, Math::max), new long[0]);
        if (commits) {
            noteCommit(id);
        }
    }

    /** Ends recovery. Of the ids below the limit, all that have not committed and are not prepared have aborted. */
    public synchronized void resume(long limit, long[] prepared) {
        horizon = new Horizon(
                next.accumulateAndGet(limit, Math::max),
                Arrays.stream(prepared).sorted().toArray());
    }

    private void noteCommit(long id) {
        while (id - oldestKnown >= 2L * REMEMBERED) {
            committed = committed.get(REMEMBERED, 2 * REMEMBERED);
            oldestKnown += REMEMBERED;
        }
        if (id >= oldestKnown) {
            committed.set((int) (id - oldestKnown));
        }
    }
}
