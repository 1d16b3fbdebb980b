package io.ingotdb.executor.statistics;

import io.ingotdb.types.datetime.Timestamps;

/** How a session spends its time. As in PostgreSQL, its database hears of that at most once a second, and when it ends. */
public final class SessionTimes {
    private final DatabaseCounters database;
    private Phase phase = Phase.IDLE;
    private long phaseStart;
    private long published;
    private long active;
    private long idleInTransaction;

    /** What a session is doing. */
    public enum Phase {
        IDLE,
        ACTIVE,
        IDLE_IN_TRANSACTION
    }

    /** All instants are a {@code timestamptz}. */
    public SessionTimes(DatabaseCounters database, long start) {
        this.database = database;
        phaseStart = start;
        published = start;
    }

    public void enter(Phase next, long now) {
        // The clock may have been set back.
        long spent = Math.max(0, now - phaseStart);
        if (phase == Phase.ACTIVE) {
            active += spent;
        } else if (phase == Phase.IDLE_IN_TRANSACTION) {
            idleInTransaction += spent;
        }
        phase = next;
        phaseStart += spent;
        if (phaseStart - published >= Timestamps.SECOND) {
            publish();
        }
    }

    public void end(long now) {
        enter(Phase.IDLE, now);
        publish();
    }

    private void publish() {
        database.add(DatabaseCounters.WHOLE, Counter.SESSION_TIME, phaseStart - published);
        database.add(DatabaseCounters.WHOLE, Counter.ACTIVE_TIME, active);
        database.add(DatabaseCounters.WHOLE, Counter.IDLE_IN_TRANSACTION_TIME, idleInTransaction);
        published = phaseStart;
        active = 0;
        idleInTransaction = 0;
    }
}
