package io.ingotdb.engine.memory;

import static java.util.Objects.requireNonNull;

import com.sun.management.ThreadMXBean;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;

/**
 * Stops the greediest transaction before the heap is exhausted, because the JVM's own error would strike whichever thread
 * allocates next. Data has a lower limit than work, which leaves room to query and delete it.
 */
public final class MemoryGuard {
    private static final double DATA_SHARE = 0.6;
    private static final double WORK_SHARE = 0.9;

    /** Short transactions never look at the heap. */
    private static final int STEPS_BETWEEN_LOOKS = 8;

    /** A client may keep an eighth of the free heap in things of one kind, and never more than a sixteenth of the whole. */
    private static final int KEPT_FRACTION = 8;

    private final LongSupplier dataBytes;
    private final Heap heap = new Heap();
    private final Map<Account, Usage> suspects = new ConcurrentHashMap<>();

    /** What a thread had allocated when its transaction was first seen working in a crowded heap, and when it was last seen. */
    private record Usage(long first, long latest) {
        long bytes() {
            return latest - first;
        }
    }

    /** A class of its own, so that only a crowded heap loads the management API. */
    private static final class Threads {
        static final ThreadMXBean BEAN = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    }

    public MemoryGuard(LongSupplier dataBytes) {
        this.dataBytes = dataBytes;
    }

    public static SqlException outOfMemory() {
        return new SqlException(SqlState.OUT_OF_MEMORY, "out of memory")
                .hint("Give the server a larger heap, or ask for less.");
    }

    /** How many bytes a replication slot may lag by: so many megabytes, or if that is -1 a share of the heap. */
    public static long backlogLimit(int megabytes) {
        return megabytes < 0 ? Runtime.getRuntime().maxMemory() / KEPT_FRACTION : (long) megabytes << 20;
    }

    /**
     * Fails if the data has reached its limit. Call it before committing more. The limit is a share of what the program that embeds the
     * server leaves to it, so a heap that is full of other things is not blamed on a few rows.
     */
    public void requireRoomForData() {
        if (heap.isRoomy() || !heap.mayBeFullerThan(DATA_SHARE)) {
            return;
        }
        double own = heap.shareOf(dataBytes.getAsLong());
        double allowedFree = own * (1 - DATA_SHARE) / DATA_SHARE;
        if (heap.isFullerThan(Math.min(WORK_SHARE, Math.max(DATA_SHARE, 1 - allowedFree)))) {
            throw new SqlException(SqlState.OUT_OF_MEMORY, "out of memory")
                    .detail("The data has reached its share of the server's heap.")
                    .hint("Delete some data, or give the server a larger heap.");
        }
    }

    /**
     * Fails if a client has made the server keep too much of something that outlives its statements. The limit is far below that of the
     * data, so that such a client fails before any other does.
     *
     * @param things what they are called
     * @param bytes an estimate for all of them, the new one included
     */
    public void requireRoomToKeep(String things, long bytes) {
        double wantedFree =
                (double) KEPT_FRACTION * bytes / Runtime.getRuntime().maxMemory();
        if (wantedFree > 0.5 || (wantedFree > 1 - WORK_SHARE && !heap.isRoomy() && heap.isFullerThan(1 - wantedFree))) {
            throw new SqlException(SqlState.OUT_OF_MEMORY, "out of memory")
                    .detail("There are too many %s.", things)
                    .hint("Release some of them, or give the server a larger heap.");
        }
    }

    /** The standing of one session's transactions. Only that session's thread calls it. */
    public final class Account {
        private int steps;
        private boolean suspected;
        private boolean warned;

        /** Marks progress in a loop, and fails if this is the transaction that must give way. */
        public void step() {
            if (++steps % STEPS_BETWEEN_LOOKS == 0 && !heap.isRoomy()) {
                look();
            }
        }

        /** Forgets a transaction that has ended. */
        public void settle() {
            steps = 0;
            if (suspected) {
                suspects.remove(this);
                suspected = false;
                warned = false;
            }
        }

        private void look() {
            long allocated = Threads.BEAN.getCurrentThreadAllocatedBytes();
            suspected = true;
            suspects.merge(this, new Usage(allocated, allocated), (old, now) -> new Usage(old.first, allocated));
            // Asked first, because the greediest may be gone by the time that the heap has been measured.
            boolean greediest = isGreediest();
            boolean full = heap.isFullerThan(WORK_SHARE);
            // The greediest gets the time of one collection to give way. If it is idle or waiting it cannot, and this
            // one must.
            if (full && (warned || greediest)) {
                throw outOfMemory();
            }
            warned = full;
        }

        private boolean isGreediest() {
            long own = requireNonNull(suspects.get(this)).bytes();
            return own > 0 && suspects.values().stream().allMatch(usage -> usage.bytes() <= own);
        }
    }
}
