package io.ingotdb.ddl.edit;

import io.ingotdb.catalog.table.Relation;
import io.ingotdb.executor.runtime.CatalogChange;
import io.ingotdb.executor.runtime.DefinitionLog;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.executor.runtime.ServerContext;
import org.jspecify.annotations.Nullable;

/** A session, as a statement that changes a definition sees it. */
public interface DefinitionContext extends ExecutionContext {
    // The reasons for a rewrite, as pg_event_trigger_table_rewrite_reason gives them.
    int REWRITE_FOR_PERSISTENCE = 1;
    int REWRITE_FOR_DEFAULT = 2;
    int REWRITE_FOR_TYPE = 4;

    /** An oid that no object of this server has had. */
    int newOid();

    /** The oid of {@code session_user}. */
    int sessionRole();

    /** Changes the catalog of roles and databases. */
    void editShared(CatalogChange change);

    /** The oid of the session's temporary schema, which is created if there is none yet. */
    int requireTemporarySchema();

    /** Fails with 25001 inside BEGIN, or among several statements in one message. */
    void refuseInTransactionBlock(String command);

    /** Commits what a statement outside any block has done so far, and goes on in a new transaction. */
    void commitAndContinue();

    /** Whether an open cursor or a running query uses the table, which then must not be altered, truncated or dropped. */
    boolean hasCursorOn(int table);

    ServerContext server();

    /** Null unless the running statement has event triggers. */
    @Nullable
    DefinitionLog definitionLog();

    /** Fires the event triggers that are told before a table is rewritten. */
    void beforeRewrite(Relation table, int reason);
}
