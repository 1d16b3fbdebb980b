package io.ingotdb.executor.runtime;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.executor.settings.Settings;
import io.ingotdb.executor.statistics.SessionCounters;
import io.ingotdb.functions.call.FunctionContext;
import io.ingotdb.functions.call.QueryRows;
import io.ingotdb.parser.ParsedStatement;
import io.ingotdb.parser.SqlParser;
import io.ingotdb.planner.resolve.AnalysisContext;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.storage.Transaction;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A session, as a running plan or routine sees it. */
public interface ExecutionContext extends FunctionContext, AnalysisContext {
    /** The transaction that the running statement is in. */
    Transaction<Catalog> transaction();

    /** Fails with 25006 in a read-only transaction. */
    void requireWritable(String command);

    /** The checks and triggers that wait for the end of a statement or of the transaction. */
    PendingEvents deferredChecks();

    SequenceValues sequences();

    SessionCounters counters();

    /** The typed values of the settings. Change them with {@link #changeSetting}. */
    Settings settings();

    int databaseOid();

    /** The number of rows in a table, with the transaction's own changes, for estimates. */
    long estimatedRows(int table);

    /** What the current role may do. */
    Authority authority();

    /** What any role may do in this database. */
    Authority authorityOf(int role);

    /** The oid of the role whose privileges apply. */
    default int currentRole() {
        return authority().role();
    }

    /** Runs work with another role's privileges. */
    <T extends @Nullable Object> T runAs(int role, Supplier<T> work);

    /**
     * Runs code that a relation's owner has chosen, on behalf of whoever maintains the relation. It has the owner's
     * privileges and a search path that nobody else can write to, and may leave nothing behind in the session.
     */
    void runRestricted(Relation relation, Runnable work);

    CopyChannel copyChannel();

    UserRoutines routines();

    SystemTableReader systemTables();

    NestedSql nested();

    @Override
    default QueryRows run(String sql, boolean readOnly) {
        List<ParsedStatement> statements = SqlParser.parse(sql, settings().current().dialect, this::notice);
        if (statements.size() != 1) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE, "a query given to a function must be one statement");
        }
        NestedRows result = nested().prepare(statements.get(0).statement(), sql, () -> Parameters.NONE)
                .start(new Object[0], readOnly);
        List<Field> fields = result.fields();
        List<@Nullable Object[]> rows = new ArrayList<>();
        for (@Nullable Object[] row = result.next(); row != null; row = result.next()) {
            rows.add(row.clone());
        }
        return new QueryRows(fields == null ? List.of() : fields, rows);
    }
}
