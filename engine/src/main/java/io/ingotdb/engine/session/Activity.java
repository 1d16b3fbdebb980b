package io.ingotdb.engine.session;

import static java.util.Objects.requireNonNull;

import io.ingotdb.engine.client.TransactionState;
import io.ingotdb.executor.runtime.ServerContext;
import io.ingotdb.executor.runtime.WaitEvent;
import io.ingotdb.executor.statistics.SessionTimes;
import io.ingotdb.types.datetime.Timestamps;

/** What a session is doing and since when, as {@code pg_stat_activity} shows it. Other sessions read it without a lock. */
final class Activity {
    private final Session session;
    private final long connected = Timestamps.now();
    private final SessionTimes times;
    private String query = "";
    private boolean running;
    private long statementStart = connected;
    private long idleSince = connected;

    Activity(Session session) {
        this.session = session;
        times = new SessionTimes(session.database.counters, connected);
    }

    /** The client's latest statement. */
    String query() {
        return query;
    }

    /** By the real clock, whatever the session's shows. */
    long statementStart() {
        return statementStart;
    }

    void noteQuery(String sql) {
        query = sql;
        running = true;
    }

    void noteStatementStart() {
        statementStart = Timestamps.now();
        times.enter(SessionTimes.Phase.ACTIVE, statementStart);
    }

    void noteIdle() {
        running = false;
        idleSince = Timestamps.now();
        boolean inBlock = session.transactions.state() != TransactionState.IDLE;
        times.enter(inBlock ? SessionTimes.Phase.IDLE_IN_TRANSACTION : SessionTimes.Phase.IDLE, idleSince);
    }

    void end() {
        times.end(Timestamps.now());
    }

    ServerContext.SessionStatus status() {
        ReplicationCommands sender = session.replication;
        return new ServerContext.SessionStatus(
                session.pid(),
                session.database.store.id(),
                session.identity.loggedIn(),
                requireNonNull(session.values().show("application_name")),
                connected,
                session.transactions.isOpen() ? session.transactions.startTime() : null,
                statementStart,
                running ? statementStart : idleSince,
                running ? "active" : idleState(),
                session.interrupts.isSleeping() ? WaitEvent.SLEEP : session.client.waitEvent(),
                query,
                session.client.transport(),
                sender == null ? null : sender.progress());
    }

    private String idleState() {
        return switch (session.transactions.state()) {
            case IDLE -> "idle";
            case IN_BLOCK -> "idle in transaction";
            case FAILED -> "idle in transaction (aborted)";
        };
    }
}
