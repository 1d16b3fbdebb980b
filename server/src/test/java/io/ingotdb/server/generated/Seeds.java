package io.ingotdb.server.generated;

import java.time.Instant;
import java.util.function.LongConsumer;

/** The seeds of a run: {@code -Dingot.seed} is the first, and {@code -Dingot.seconds} ends a run before its count. */
final class Seeds {
    private Seeds() {}

    /** Hands each seed to the work, and returns how many there were. */
    static int forEach(int count, LongConsumer work) {
        long first = Long.getLong("ingot.seed", 0);
        Instant end = Instant.now().plusSeconds(Long.getLong("ingot.seconds", Integer.MAX_VALUE));
        int done = 0;
        while (done < count && Instant.now().isBefore(end)) {
            work.accept(first + done++);
        }
        System.out.printf("%d seeds from %d%n", done, first);
        return done;
    }
}
