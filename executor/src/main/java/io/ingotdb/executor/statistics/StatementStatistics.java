package io.ingotdb.executor.statistics;

import io.ingotdb.types.datetime.Timestamps;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** How often and for how long each kind of statement has run, in all databases. Safe for any number of threads. */
public final class StatementStatistics {
    private static final int MOST_ENTRIES = 5000;
    private static final int EVICTED_AT_ONCE = MOST_ENTRIES / 20;

    /** Who ran what, and where. */
    public record Key(int role, int database, long query) {}

    /**
     * The times are in milliseconds.
     *
     * @param squares the sum of the squares of their distances from the mean, which is kept by Welford's method
     */
    public record Entry(
            Key key,
            String text,
            long calls,
            double total,
            double least,
            double most,
            double squares,
            long rows,
            long since) {
        public double mean() {
            return total / calls;
        }

        public double deviation() {
            return Math.sqrt(Math.max(0, squares) / calls);
        }

        private Entry plus(Entry call) {
            double time = call.total;
            double newMean = (total + time) / (calls + 1);
            return new Entry(
                    key,
                    text,
                    calls + 1,
                    total + time,
                    Math.min(least, time),
                    Math.max(most, time),
                    squares + (time - mean()) * (time - newMean),
                    rows + call.rows,
                    since);
        }
    }

    private final Map<Key, Entry> entries = new ConcurrentHashMap<>();
    private long evictions;
    private volatile long resetTime = Timestamps.now();

    public void record(Key key, String text, double milliseconds, long rows) {
        Entry call = new Entry(key, text, 1, milliseconds, milliseconds, milliseconds, 0, rows, Timestamps.now());
        entries.merge(key, call, Entry::plus);
        if (entries.size() > MOST_ENTRIES) {
            evict();
        }
    }

    public List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    /** How often the least used entries have been dropped to make room. */
    public synchronized long evictions() {
        return evictions;
    }

    public long resetTime() {
        return resetTime;
    }

    /** Drops the entries that match, where 0 matches anything, and returns the time. */
    public synchronized long reset(int role, int database, long query) {
        entries.keySet()
                .removeIf(key -> (role == 0 || role == key.role)
                        && (database == 0 || database == key.database)
                        && (query == 0 || query == key.query));
        long now = Timestamps.now();
        if (role == 0 && database == 0 && query == 0) {
            evictions = 0;
            resetTime = now;
        }
        return now;
    }

    private synchronized void evict() {
        if (entries.size() > MOST_ENTRIES) {
            entries().stream()
                    .sorted(Comparator.comparingLong(Entry::calls).thenComparingLong(Entry::since))
                    .limit(EVICTED_AT_ONCE)
                    .forEach(entry -> entries.remove(entry.key));
            evictions++;
        }
    }
}
