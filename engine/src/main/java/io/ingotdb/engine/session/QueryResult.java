package io.ingotdb.engine.session;

import io.ingotdb.engine.client.ResultColumn;
import io.ingotdb.engine.plan.Plan;
import io.ingotdb.executor.query.QueryRun;
import io.ingotdb.storage.Snapshot;
import io.ingotdb.types.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a running query, made as they are read. */
final class QueryResult implements Result {
    private final Plan plan;
    private final QueryRun run;
    private final Session session;
    private final @Nullable Object[] parameters;
    private final Snapshot snapshot;

    private @Nullable QueryResult caller;

    private QueryResult(Session session, Plan plan, @Nullable Object[] parameters, Snapshot snapshot) {
        this.session = session;
        this.plan = plan;
        this.parameters = parameters;
        this.snapshot = snapshot;
        run = plan.start(session, parameters, snapshot);
    }

    /** Starts a plan whose tables are locked, with a new snapshot unless it is given one. */
    static QueryResult start(Session session, Plan plan, @Nullable Object[] parameters, @Nullable Snapshot given) {
        plan.runBefore(session, parameters);
        return new QueryResult(
                session,
                plan,
                parameters,
                given != null ? given : session.transaction().snapshot());
    }

    /** The same, but one that changes data runs to its end before any of its rows is sent. */
    static Result run(Session session, Plan plan, @Nullable Object[] parameters) {
        QueryResult result = start(session, plan, parameters, null);
        return plan.writes() ? result.completed() : result;
    }

    /** Runs to the end, as a statement that changes data must before any of its rows is sent. */
    Result completed() {
        List<@Nullable Object[]> rows = new ArrayList<>();
        while (next()) {
            if (plan.analysis().columns() != null) {
                rows.add(copyOfRow());
            }
        }
        return new StoredResult(plan.analysis().columns(), rows, tag(rows.size()), false);
    }

    Plan plan() {
        return plan;
    }

    @Override
    public @Nullable List<Field> fields() {
        return plan.analysis().fields();
    }

    @Override
    public long count() {
        return run.count();
    }

    @Override
    public @Nullable List<ResultColumn> columns() {
        return plan.analysis().columns();
    }

    @Override
    public boolean next() {
        Nesting nesting = session.nesting;
        Snapshot outer = nesting.activeSnapshot;
        nesting.activeSnapshot = snapshot;
        caller = nesting.running;
        nesting.running = this;
        try {
            if (run.next()) {
                return true;
            }
            nesting.activeSnapshot = null;
            run.finish();
            plan.runAfter(session, parameters);
            return false;
        } finally {
            nesting.activeSnapshot = outer;
            nesting.running = caller;
        }
    }

    /** Whether this query, or one that is waiting for it, reads or writes a table. */
    boolean uses(int table) {
        return plan.reads(table) || (caller != null && caller.uses(table));
    }

    @Override
    public @Nullable Object value(int column) {
        return run.value(column);
    }

    @Override
    public String tag(long rowsSent) {
        String command = plan.command();
        return switch (command) {
            case "SELECT" -> "SELECT " + rowsSent;
            case "INSERT" -> "INSERT 0 " + run.count();
            default -> command + " " + run.count();
        };
    }

    @Override
    public @Nullable Long rowIdOf(int table) {
        return run.rowIdOf(table);
    }
}
