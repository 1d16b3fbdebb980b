package io.ingotdb.executor.runtime;

import io.ingotdb.storage.lock.LockManager;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The server, as the statements of any session see it. */
public interface ServerContext {
    LockManager locks();

    /** Stops the statement that a session is running. Returns false if there is no such session. */
    boolean cancel(int pid);

    /** Ends a session. Returns false if there is no such session. */
    boolean terminate(int pid);

    /** When the server started, as a {@code timestamptz}. */
    long startTime();

    List<DatabaseStatus> databases();

    List<SessionStatus> sessions();

    /** A database, as {@code pg_database} shows it. */
    record DatabaseStatus(int oid, String name, boolean template, boolean connectable, int connectionLimit) {}

    /** A session, as {@code pg_stat_activity} shows it. It is read while the session runs, so its parts may not agree. */
    record SessionStatus(
            int pid,
            DatabaseStatus database,
            String user,
            String application,
            long start,
            @Nullable Long transactionStart,
            long statementStart,
            String state,
            String query) {}
}
