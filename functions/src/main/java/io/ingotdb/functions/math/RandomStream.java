package io.ingotdb.functions.math;

import io.ingotdb.functions.call.Call;
import java.util.concurrent.ThreadLocalRandom;

/** The xoroshiro128** generator, seeded by SplitMix64. After {@code setseed} it gives the numbers that PostgreSQL gives. */
public final class RandomStream {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;
    private long first;
    private long second;

    private RandomStream() {
        seed(ThreadLocalRandom.current().nextLong());
    }
    /** The session's stream. */
    public static RandomStream of(Call call) {
        return call.session().state(RandomStream.class, RandomStream::new);
    }

    void seed(long seed) {
        first = scramble(seed + GOLDEN_GAMMA);
        second = scramble(seed + GOLDEN_GAMMA + GOLDEN_GAMMA);
    }

    private static long scramble(long state) {
        long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    private long next() {
        long result = Long.rotateLeft(first * 5, 7) * 9;
        long both = first ^ second;
        first = Long.rotateLeft(first, 24) ^ both ^ (both << 16);
        second = Long.rotateLeft(both, 37);
        return result;
    }
    /** At least 0 and less than 1. */
    double fraction() {
        return (next() >>> 12) * 0x1p-52;
    }
    /** From 0 to an unsigned maximum, both included. */
    public long upTo(long maximum) {
        long value = 0;
        if (maximum != 0) {
            do {
                value = next() >>> Long.numberOfLeadingZeros(maximum);
            } while (Long.compareUnsigned(value, maximum) > 0);
        }
        return value;
    }
}
