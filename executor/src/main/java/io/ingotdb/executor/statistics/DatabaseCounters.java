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
    /** Stands for the database itself, in place of a relation's oid. It also has the sums of the changes to its tables. */
    public static final int WHOLE = 0;

    private static final int LEAST_GROWTH = 256;

    private final Map<Integer, AtomicLongArray> byRelation = new ConcurrentHashMap<>();
    private final IntPredicate isCommitted;
    private volatile int sweepAt = LEAST_GROWTH;
    private Set<Integer> absentAtLastSweep = Set.of();

    /** The predicate says whether a relation is in the committed catalog. */
    public DatabaseCounters(IntPredicate isCommitted) {
        this.isCommitted = isCommitted;
    }

    public long get(int relation, Counter counter) {
        AtomicLongArray counts = byRelation.get(relation);
        return counts == null ? 0 : counts.get(counter.ordinal());
    }

    public void add(int relation, Counter counter, long events) {
        AtomicLongArray counts = byRelation.get(relation);
        if (counts == null) {
            if (byRelation.size() >= sweepAt) {
                sweep();
            }
            counts = byRelation.computeIfAbsent(relation, oid -> new AtomicLongArray(Counter.ALL.size()));
        }
        counts.addAndGet(counter.ordinal(), events);
    }

    public void reset() {
        byRelation.clear();
    }

    public void reset(int relation) {
        if (relation != WHOLE) {
            byRelation.remove(relation);
        }
    }

    /** Forgets dropped relations. One that is missing for the first time stays, since its creator may have yet to commit. */
    private synchronized void sweep() {
        Set<Integer> absent = new HashSet<>(byRelation.keySet());
        absent.removeIf(relation -> relation == WHOLE || isCommitted.test(relation));
        Set<Integer> dropped = new HashSet<>(absent);
        dropped.retainAll(absentAtLastSweep);
        byRelation.keySet().removeAll(dropped);
        absent.removeAll(dropped);
        absentAtLastSweep = absent;
        sweepAt = byRelation.size() + Math.max(LEAST_GROWTH, byRelation.size() - absent.size());
    }
}
