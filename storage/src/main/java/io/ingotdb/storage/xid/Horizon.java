package io.ingotdb.storage.xid;

import io.ingotdb.types.scalar.TransactionSnapshot;
import java.util.Arrays;

/** Which transactions had ended at one moment: all whose ids are below a limit, but for some that were still running. */
public final class Horizon {
    private final long limit;
    private final long[] running;

    /** The running ids are in ascending order. */
    Horizon(long limit, long[] running) {
        this.limit = limit;
        this.running = running;
    }

    public boolean hasEnded(long id) {
        return id < limit && Arrays.binarySearch(running, id) < 0;
    }

    /** All transactions with a lower id had ended. */
    public long oldestRunning() {
        return running.length == 0 ? limit : running[0];
    }

    /** As {@code pg_current_snapshot} shows it to a transaction, which is not among the running ones itself. */
    public TransactionSnapshot seenBy(long ownId) {
        return new TransactionSnapshot(
                oldestRunning(),
                limit,
                Arrays.stream(running).filter(id -> id != ownId).boxed().toList());
    }

    /** Ids are handed out in order, so all that a new limit passes over belong to running transactions. */
    Horizon afterEndOf(long id) {
        if (id >= limit) {
            long[] more = Arrays.copyOf(running, running.length + (int) (id - limit));
            for (int i = running.length; i < more.length; i++) {
                more[i] = limit + i - running.length;
            }
            return new Horizon(id + 1, more);
        }
        int position = Arrays.binarySearch(running, id);
        if (position < 0) {
            return this;
        }
        long[] fewer = Arrays.copyOf(running, running.length - 1);
        System.arraycopy(running, position + 1, fewer, position, fewer.length - position);
        return new Horizon(limit, fewer);
    }
}
