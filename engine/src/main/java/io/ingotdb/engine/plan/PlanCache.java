package io.ingotdb.engine.plan;

import static java.util.Objects.requireNonNull;

import io.ingotdb.types.SqlType;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The analysed statements of a server, with their plans. Nothing is ever invalidated: whoever finds an entry checks its
 * {@link Premises}.
 *
 * <p>It is bounded by keeping two generations. New entries, and old ones that are used again, go into the young one. When that
 * has taken half of the room, the old one is dropped and the young one takes its place.
 */
public final class PlanCache {
    /** A longer text is mostly data, and is seldom sent twice. */
    public static final int LONGEST_TEXT = 20_000;

    /** An estimate for a text's syntax tree and its resolved tree. */
    private static final int BYTES_PER_CHARACTER = 64;

    private static final int BYTES_PER_ENTRY = 256;
    private static final long MOST_BYTES = 64L << 20;
    private static final int SHARE_OF_HEAP = 32;

    /** A text, and those of its circumstances that commonly differ between the sessions of one application. */
    public record Key(String text, List<SqlType> declaredTypes, int role, List<Integer> searchPath, String notation) {
        public static Key of(String text, List<SqlType> declaredTypes, PlanningSession session) {
            return new Key(text, declaredTypes, session.currentRole(), session.searchPath(), session.values().notation);
        }
    }

    private static final class Entry {
        final Variants variants = new Variants();
        final AtomicInteger misses = new AtomicInteger();
        final AtomicLong bytes = new AtomicLong();
    }

    private record Generations(Map<Key, Entry> young, AtomicLong youngBytes, Map<Key, Entry> old) {
        static Generations after(Map<Key, Entry> old) {
            return new Generations(new ConcurrentHashMap<>(), new AtomicLong(), old);
        }
    }

    private final long room;
    private final AtomicReference<Generations> generations = new AtomicReference<>(Generations.after(Map.of()));

    public PlanCache() {
        this(Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP));
    }

    PlanCache(long room) {
        this.room = room;
    }

    public <T extends Cached> @Nullable T find(Key key, Class<T> kind, PlanningSession session) {
        Entry entry = existing(key);
        return entry == null ? null : entry.variants.find(kind, session);
    }

    public void keep(Key key, Cached result) {
        Entry entry = entry(key);
        entry.variants.add(result);
        entry.misses.set(0);
        charge(key, (long) BYTES_PER_CHARACTER * key.text.length());
    }

    /** Counts a look-up that found nothing, and returns how many there have been since something was last kept. */
    public int countMiss(Key key) {
        return entry(key).misses.incrementAndGet();
    }

    /** Says that what is kept under a key has grown. */
    void charge(Key key, long bytes) {
        Entry entry = existing(key);
        if (entry != null) {
            entry.bytes.addAndGet(bytes);
            grow(bytes);
        }
    }

    int size() {
        Generations now = current();
        return now.young.size() + now.old.size();
    }

    private Generations current() {
        return requireNonNull(generations.get());
    }

    private Entry entry(Key key) {
        Entry entry = existing(key);
        if (entry == null) {
            entry = new Entry();
            entry.bytes.set(BYTES_PER_ENTRY + 2L * key.text.length());
            admit(key, entry);
        }
        return entry;
    }

    private @Nullable Entry existing(Key key) {
        Generations now = current();
        Entry entry = now.young.get(key);
        if (entry == null) {
            entry = now.old.get(key);
            if (entry != null) {
                admit(key, entry);
            }
        }
        return entry;
    }

    private void admit(Key key, Entry entry) {
        current().young.put(key, entry);
        grow(entry.bytes.get());
    }

    private void grow(long bytes) {
        Generations now = current();
        if (now.youngBytes.addAndGet(bytes) > room / 2) {
            generations.compareAndSet(now, Generations.after(now.young));
        }
    }
}
