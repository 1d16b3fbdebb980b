package io.ingotdb.executor.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A session's counts on their way to its database's. An event can come with every row, so it only increments a number that no other
 * thread touches, and the end of the transaction publishes them.
 */
public final class SessionCounters {
    private static final int SLOTS = 16;
    private static final int MOST_KEPT = 256;

    private final DatabaseCounters database;
    private final Map<Integer, Tally> tallies = new HashMap<>();
    private final List<Tally> pending = new ArrayList<>();

    /** Spares most look-ups the map. A relation has the slot that its oid leads to, until another needs that. */
    private final @Nullable Tally[] recent = new Tally[SLOTS];

    public SessionCounters(DatabaseCounters database) {
        this.database = database;
    }

    public void count(int relation, Counter counter) {
        tallyOf(relation).count(counter);
    }

    /** A scan may keep it until the transaction ends. */
    public Tally tallyOf(int relation) {
        int slot = relation & (SLOTS - 1);
        Tally tally = recent[slot];
        if (tally == null || tally.relation != relation) {
            tally = tallies.computeIfAbsent(relation, Tally::new);
            recent[slot] = tally;
        }
        if (!tally.isPending) {
            tally.isPending = true;
            pending.add(tally);
        }
        return tally;
    }

    /** Publishes everything, with the commit or rollback itself. */
    public void endTransaction(Counter outcome) {
        for (int i = 0; i < pending.size(); i++) {
            Tally tally = pending.get(i);
            database.add(tally);
            Arrays.fill(tally.counts, 0);
            tally.isPending = false;
        }
        pending.clear();
        if (tallies.size() > MOST_KEPT) {
            tallies.clear();
            Arrays.fill(recent, null);
        }
        database.add(DatabaseCounters.WHOLE, outcome, 1);
    }
}
