package io.ingotdb.executor.runtime;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.executor.settings.ServerConfiguration;
import io.ingotdb.executor.statistics.DatabaseCounters;
import io.ingotdb.executor.statistics.StatementStatistics;
import io.ingotdb.storage.LogRecord;
import io.ingotdb.storage.Transaction;
import io.ingotdb.storage.lock.LockManager;
import io.ingotdb.storage.stream.ReplicationSlots;
import io.ingotdb.storage.xid.TransactionIds;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The server, as the statements of any session see it. */
public interface ServerContext {
    LockManager locks();

    ServerConfiguration configuration();

    /** Reads the configuration files again. Each session follows before its next transaction. */
    void reloadConfiguration();

    TransactionIds transactionIds();

    /** How full the queue of undelivered notifications is, from 0 to 1. */
    double notificationQueueUsage();

    /** Fails with 53200 if things that outlive their statements, of about this size in all, are more than a client may keep. */
    void requireRoomToKeep(String things, long bytes);

    /** The transactions that wait for COMMIT PREPARED or ROLLBACK PREPARED, in all databases. */
    List<LogRecord.Prepare<Catalog>> preparedTransactions();

    ReplicationSlots<Catalog> slots();

    /** Stops the statement that a session is running. Returns false if there is no such session. */
    boolean cancel(int pid);

    /** Ends a session. Returns false if there is no such session. */
    boolean terminate(int pid);

    /** When the server started, as a {@code timestamptz}. */
    long startTime();

    /** The committed catalog of a database, or null if it has been dropped. */
    @Nullable
    Catalog catalogOf(int database);

    /** The number of committed rows in a table of any database, or 0 if either has gone. */
    long committedRows(int database, int table);

    /** Runs work in a transaction of its own, which no session's rollback undoes. One runs at a time, so it must not wait for a lock. */
    void commitApart(int database, Consumer<Transaction<Catalog>> work);

    /** What is stored in place of a password. A text that already is a verifier stays as it is. */
    String verifierFor(String password, int iterations);

    List<SessionStatus> sessions();

    /** Null if the database has been dropped. */
    @Nullable
    DatabaseCounters countersOf(int database);

    /** An estimate of the bytes that a database's committed state takes, with what it shares with its copies. */
    long memoryOf(int database);

    /** Null unless {@code shared_preload_libraries} asks for them. */
    @Nullable
    StatementStatistics statementStatistics();

    /**
     * A session, as {@code pg_stat_activity} shows it. It is read while the session runs, so its parts may not agree.
     *
     * @param waitEvent null for a wait for a lock, of which the locks tell
     */
    record SessionStatus(
            int pid,
            int database,
            int role,
            String application,
            long start,
            @Nullable Long transactionStart,
            long statementStart,
            long stateChange,
            String state,
            @Nullable WaitEvent waitEvent,
            String query,
            Transport transport,
            @Nullable SenderProgress sender) {}

    /** Null for a single server. */
    @Nullable
    ClusterContext cluster();

    /** Whether it is a follower in a cluster, which changes nothing by itself. */
    boolean isStandby();

    /** Fails with 25006 on a follower. */
    default void refuseOnStandby(String command) {
        if (isStandby()) {
            throw new SqlException(SqlState.READ_ONLY_SQL_TRANSACTION, "cannot execute %s during recovery", command);
        }
    }
}
