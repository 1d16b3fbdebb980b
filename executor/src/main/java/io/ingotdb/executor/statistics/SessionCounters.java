package io.ingotdb.executor.statistics;

/**
 * A session's counts on their way to its database's. An event can come with every row, so it only increments a number that no other
 * thread touches. A relation has the slot that its oid leads to, until another needs that or the transaction ends.
 */
public final class SessionCounters {
    private static final int WIDTH = Counter.ALL.size();
    private static final int SLOTS = Integer.highestOneBit(Long.SIZE / WIDTH);

    private final DatabaseCounters database;
    private final int[] relations = new int[SLOTS];
    private final long[] counts = new long[SLOTS * WIDTH];

    /** A bit for each element of {@link #counts} that is not zero. */
    private long pending;

    public SessionCounters(DatabaseCounters database) {
        this.database = database;
    }

    @SuppressWarnings("EnumOrdinal") // The position is never stored.
    public void count(int relation, Counter counter) {
        int slot = relation & (SLOTS - 1);
        if (relations[slot] != relation) {
            publish(((1L << WIDTH) - 1) << (slot * WIDTH));
            relations[slot] = relation;
        }
        int position = slot * WIDTH + counter.ordinal();
        counts[position]++;
        pending |= 1L << position;
    }

    /** Publishes everything, with the commit or rollback itself. */
    public void endTransaction(Counter outcome) {
        publish(pending);
        database.add(DatabaseCounters.WHOLE, outcome, 1);
    }

    private void publish(long wanted) {
        for (long rest = pending & wanted; rest != 0; rest &= rest - 1) {
            int position = Long.numberOfTrailingZeros(rest);
            Counter counter = Counter.ALL.get(position % WIDTH);
            database.add(relations[position / WIDTH], counter, counts[position]);
            if (counter != Counter.SCANS) {
                database.add(DatabaseCounters.WHOLE, counter, counts[position]);
            }
            counts[position] = 0;
        }
        pending &= ~wanted;
    }
}
