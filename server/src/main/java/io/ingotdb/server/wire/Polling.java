package io.ingotdb.server.wire;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a connection looks out for its client's next message before it sleeps. Waking a processor takes longer
 * than a simple statement, so that pays for a client that answers at once. It is only done while no other connection is
 * busy, because then a processor is spare.
 */
final class Polling {
    static final long NANOS = TimeUnit.MICROSECONDS.toNanos(50);
    private static final int TURNS_ALONE = 8;

    private final boolean hasSpareProcessor = Runtime.getRuntime().availableProcessors() > 1;
    private volatile @Nullable Turns latest;

    /** One connection's history. Only its own thread uses it. */
    final class Turns {
        private int streak;

        /** Call it before each wait for a message. */
        boolean mayPoll() {
            if (latest != this) {
                latest = this;
                streak = 0;
            }
            return hasSpareProcessor && streak == TURNS_ALONE;
        }

        void waited(long nanos) {
            streak = nanos > 2 * NANOS ? 0 : Math.min(TURNS_ALONE, streak + 1);
        }
    }
}
