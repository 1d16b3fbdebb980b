package io.ingotdb.engine.session;

import io.ingotdb.engine.client.Client;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The reasons for which other threads stop a session's statement, or the session. */
final class Interrupts {
    enum Reason {
        CANCEL(SqlState.QUERY_CANCELED, "canceling statement due to user request"),
        STATEMENT_TIMEOUT(SqlState.QUERY_CANCELED, "canceling statement due to statement timeout"),
        TERMINATE(SqlState.ADMIN_SHUTDOWN, "terminating connection due to administrator command"),
        ROLE_CHANGE(
                SqlState.ADMIN_SHUTDOWN, "terminating connection because this node's place in the cluster has changed"),
        RECOVERY_CONFLICT(SqlState.SERIALIZATION_FAILURE, "terminating connection due to conflict with recovery"),
        TRANSACTION_TIMEOUT(SqlState.TRANSACTION_TIMEOUT, "terminating connection due to transaction timeout"),
        IDLE_IN_TRANSACTION(
                SqlState.IDLE_IN_TRANSACTION_SESSION_TIMEOUT,
                "terminating connection due to idle-in-transaction timeout"),
        IDLE(SqlState.IDLE_SESSION_TIMEOUT, "terminating connection due to idle-session timeout");

        private final SqlState state;
        private final String message;

        Reason(SqlState state, String message) {
            this.state = state;
            this.message = message;
        }

        boolean endsSession() {
            return state != SqlState.QUERY_CANCELED;
        }
    }

    private final AtomicReference<@Nullable Reason> pending = new AtomicReference<>();
    private final Alarms alarms;
    private final Client client;
    private volatile @Nullable Thread thread;
    private volatile boolean sleeping;

    Interrupts(Alarms alarms, Client client) {
        this.alarms = alarms;
        this.client = client;
    }

    void raise(Reason reason) {
        pending.updateAndGet(old -> old != null && old.endsSession() ? old : reason);
        LockSupport.unpark(thread);
        client.wake();
    }

    /** Raises the reason after a time, unless the result is cancelled first. Null if the time is 0. */
    @Nullable
    Future<?> raiseAfter(int milliseconds, Reason reason) {
        return milliseconds == 0 ? null : alarms.set(milliseconds, () -> raise(reason));
    }

    static void disarm(@Nullable Future<?> timeout) {
        if (timeout != null) {
            timeout.cancel(false);
        }
    }

    /** Called when an idle session gets work. A request to cancel that found nothing running is dropped. */
    void resume() {
        thread = Thread.currentThread();
        Reason reason = pending.get();
        if (reason != null && !reason.endsSession()) {
            pending.compareAndSet(reason, null);
        }
    }

    boolean isTerminated() {
        Reason reason = pending.get();
        return reason != null && reason.endsSession();
    }

    void check() {
        Reason reason = pending.get();
        if (reason != null) {
            if (!reason.endsSession()) {
                pending.compareAndSet(reason, null);
            }
            throw new SqlException(reason.state, reason.message);
        }
    }

    /** Lets a session that is ending run the statements that clean up after it. */
    void clear() {
        pending.set(null);
    }

    void sleep(long nanoseconds) {
        long start = System.nanoTime();
        sleeping = true;
        try {
            for (long left = nanoseconds; left > 0; left = nanoseconds - (System.nanoTime() - start)) {
                check();
                LockSupport.parkNanos(this, left);
            }
        } finally {
            sleeping = false;
        }
    }

    boolean isSleeping() {
        return sleeping;
    }
}
