package io.ingotdb.executor.statistics;

/** What one session has counted for one relation since it last published. Only the session's thread uses it. */
@SuppressWarnings("EnumOrdinal") // The positions are never stored.
public final class Tally {
    private static final int RETURNED = Counter.RETURNED.ordinal();
    private static final int FETCHED = Counter.FETCHED.ordinal();

    final int relation;
    final long[] counts = new long[Counter.ALL.size()];

    /** Whether it is among those that the end of the transaction will publish. */
    boolean isPending;

    Tally(int relation) {
        this.relation = relation;
    }

    public void count(Counter counter) {
        counts[counter.ordinal()]++;
    }

    public void countRows(int returned, int fetched) {
        counts[RETURNED] += returned;
        counts[FETCHED] += fetched;
    }
}
