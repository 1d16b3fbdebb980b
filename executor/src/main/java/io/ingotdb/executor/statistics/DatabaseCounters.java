package io.ingotdb.executor.statistics;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.IntPredicate;

/** The counts of one database and its relations. Safe for any number of threads. */
@SuppressWarnings("EnumOrdinal") // The positions are never stored.
public final class DatabaseCounters {
    /** Stands for the database itself, in place of a relation's oid. It also has the sums of the rows that were read and changed. */
    public static final int WHOLE = 0;

    private static final int LEAST_GROWTH = 256;

    private final Map<Integer, AtomicLongArray> byRelation = new ConcurrentHashMap<>();
    private final AtomicLongArray whole = new AtomicLongArray(Counter.ALL.size());
    private final IntPredicate isCommitted;
    private volatile int sweepAt = LEAST_GROWTH;
    private Set<Integer> absentAtLastSweep = Set.of();

    /** The predicate says whether a relation is in the committed catalog. */
    public DatabaseCounters(IntPredicate isCommitted) {
        this.isCommitted = isCommitted;
    }

    public long get(int relation, Counter counter) {
        AtomicLongArray counts = relation == WHOLE ? whole : byRelation.get(relation);
        return counts == null ? 0 : counts.get(counter.ordinal());
    }

    public void add(int relation, Counter counter, long events) {
        countsOf(relation).addAndGet(counter.ordinal(), events);
    }

    void add(Tally tally) {
        AtomicLongArray counts = countsOf(tally.relation);
        for (int i = 0; i < tally.counts.length; i++) {
            long events = tally.counts[i];
            if (events != 0) {
                counts.addAndGet(i, events);
                if (i != Counter.SCANS.ordinal()) {
                    whole.addAndGet(i, events);
                }
            }
        }
    }

    public void reset() {
        byRelation.clear();
        for (int i = 0; i < whole.length(); i++) {
            whole.set(i, 0);
        }
    }

    public void reset(int relation) {
        byRelation.remove(relation);
    }

    private AtomicLongArray countsOf(int relation) {
        AtomicLongArray counts = relation == WHOLE ? whole : byRelation.get(relation);
        if (counts != null) {
            return counts;
        }
        if (byRelation.size() >= sweepAt) {
            sweep();
        }
        return byRelation.computeIfAbsent(relation, oid -> new AtomicLongArray(Counter.ALL.size()));
    }

    /** Forgets dropped relations. One that is missing for the first time stays, since its creator may have yet to commit. */
    private synchronized void sweep() {
        Set<Integer> absent = new HashSet<>(byRelation.keySet());
        absent.removeIf(isCommitted::test);
        Set<Integer> dropped = new HashSet<>(absent);
        dropped.retainAll(absentAtLastSweep);
        byRelation.keySet().removeAll(dropped);
        absent.removeAll(dropped);
        absentAtLastSweep = absent;
        sweepAt = byRelation.size() + Math.max(LEAST_GROWTH, byRelation.size() - absent.size());
    }
}
