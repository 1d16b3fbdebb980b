package io.ingotdb.system;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.ddl.edit.DefinitionContext;
import io.ingotdb.executor.largeobject.Descriptors;
import io.ingotdb.executor.runtime.DefinitionLog;
import io.ingotdb.storage.DatabaseImage;
import io.ingotdb.storage.Snapshot;
import io.ingotdb.types.SqlType;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A session, as the system tables and the functions that report on it see it. */
public interface SystemContext extends DefinitionContext {
    Descriptors largeObjects();

    /** The states that have been saved of the session's database, by name. All its sessions share them. */
    Map<String, DatabaseImage<Catalog>> savedStates();

    /** That of the innermost statement whose event triggers are running, or null. */
    @Nullable
    DefinitionLog firingLog();

    /** The transaction's id, which it gets now if it has none. */
    long transactionId();

    /** The snapshot of the running statement. */
    Snapshot activeSnapshot();

    /** Lets other transactions import that snapshot until this one ends, by the name that it returns. */
    String exportSnapshot();

    /** Waits, unless the statement is cancelled first. */
    void sleep(long nanoseconds);

    /** As NOTIFY. */
    void sendNotification(String channel, String payload);

    List<String> listeningChannels();

    /** The id of the row that a cursor over a table is on; null if it is on a row of another partition or child. */
    @Nullable
    Long currentRowOf(String cursor, int table, int tableOfRow);

    List<StatementStatus> preparedStatements();

    List<CursorStatus> cursors();

    /** One end of the session's connection, if it has one. */
    @Nullable
    InetSocketAddress address(boolean ofServer);

    /** A named statement, as {@code pg_prepared_statements} shows it. */
    record StatementStatus(
            String name, String text, long created, List<SqlType> parameters, List<SqlType> results, boolean fromSql) {}

    /** A portal, as {@code pg_cursors} shows it. */
    record CursorStatus(String name, String text, long created, boolean holdable, boolean binary, boolean scrollable) {}
}
