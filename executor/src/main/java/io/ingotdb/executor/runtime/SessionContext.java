package io.ingotdb.executor.runtime;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.catalog.type.UserCast;
import io.ingotdb.executor.settings.Settings;
import io.ingotdb.planner.resolve.AnalysisContext;
import io.ingotdb.storage.Transaction;
import io.ingotdb.types.Environment;
import io.ingotdb.types.SqlType;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A session, as the statements and functions that run in it see it. */
public interface SessionContext extends Environment, AnalysisContext, UserCast.Caller {
    /** The transaction that the running statement is in. */
    Transaction<Catalog> transaction();

    /** The checks and triggers that wait for the end of a statement or of the transaction. */
    PendingEvents deferredChecks();

    /** The value of a setting, as SHOW gives it. */
    String setting(String name);

    /** The number of committed rows in a table, for estimates. */
    long estimatedRows(int table);

    /** An oid that no object of this server has had. */
    int newOid();

    /** The oid of the role whose privileges apply. */
    default int currentRole() {
        return authority().role();
    }

    /** The oid of {@code session_user}. */
    int sessionRole();

    /** What the current role may do. */
    Authority authority();

    /** Runs work with another role's privileges. */
    <T extends @Nullable Object> T runAs(int role, Supplier<T> work);

    /** The catalog of roles and databases, with this transaction's changes. */
    Catalog sharedCatalog();

    void editShared(CatalogChange change);

    /** The session's one instance of a class in which functions keep state between statements. */
    <T> T state(Class<T> kind, Supplier<T> initial);

    /** The oid of the session's temporary schema, which is created if there is none yet. */
    int requireTemporarySchema();

    /** Runs a query or data change inside the running statement, with a snapshot of its own, and returns its row count. */
    long execute(ResolvedStatement statement, Consumer<@Nullable Object[]> rows);

    /** The rows of a relation of kind SYSTEM, which are computed when they are read. */
    List<@Nullable Object[]> systemRows(Relation relation);

    /** The rows of a system table, in the order of one of its indexes. */
    List<@Nullable Object[]> systemRows(Index index);

    /** The code of a routine that is written in SQL or PL/pgSQL. */
    FunctionBody bodyOf(Routine routine);

    /** The rows of a transition table of the trigger that is running. */
    List<@Nullable Object[]> transitionRows(String name);

    /** Calls a trigger's function, and returns the row that it returns. */
    @Nullable
    Object @Nullable [] fire(TriggerCall call);

    ServerContext server();

    int databaseOid();

    /** The typed values of the settings. Change them with {@link #changeSetting}. */
    Settings settings();

    /** As SET or SET LOCAL; as RESET if the text is null. */
    void changeSetting(String name, @Nullable String text, boolean local);

    /** The schemas of {@code search_path} that exist. Objects are created in the first. */
    List<Integer> explicitSearchPath();

    /** When the client's message arrived, as a {@code timestamptz}. */
    long statementStart();

    /** A number for the transaction, greater than that of any that asked before it. */
    long transactionId();
    /** Whether the transaction has asked for its number. */
    boolean hasTransactionId();

    /** Runs the work, and undoes all that it did if it throws. */
    <T extends @Nullable Object> T inSubtransaction(Supplier<T> work);

    /** Fails with 25006 in a read-only transaction. */
    void requireWritable(String command);

    /** Fails with 25001 inside BEGIN, or among several statements in one message. */
    void refuseInTransactionBlock(String command);

    SequenceValues sequences();

    /** Waits, unless the statement is cancelled first. */
    void sleep(long nanoseconds);

    /** As NOTIFY. */
    void sendNotification(String channel, String payload);

    List<String> listeningChannels();

    /** The id of the row that a cursor over a table is on; null if it is on a row of another partition or child. */
    @Nullable
    Long currentRowOf(String cursor, int table, int tableOfRow);

    /** Whether an open cursor or a running query uses the table, which then must not be altered, truncated or dropped. */
    boolean hasCursorOn(int table);

    List<StatementStatus> preparedStatements();

    List<CursorStatus> cursors();

    /** One end of the session's connection, if it has one. */
    @Nullable
    InetSocketAddress address(boolean ofServer);

    CopyChannel copyChannel();

    NestedSql nested();

    /** A named statement, as {@code pg_prepared_statements} shows it. */
    record StatementStatus(
            String name, String text, long created, List<SqlType> parameters, List<SqlType> results, boolean fromSql) {}

    /** A portal, as {@code pg_cursors} shows it. */
    record CursorStatus(String name, String text, long created, boolean holdable, boolean binary, boolean scrollable) {}
}
