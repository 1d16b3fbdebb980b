package io.ingotdb.engine.session;

import io.ingotdb.engine.client.ResultColumn;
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
    private final Nesting nesting;
    private final Snapshot snapshot;
    private final @Nullable Runnable afterwards;
    private @Nullable QueryResult caller;

    QueryResult(Plan plan, QueryRun run, Nesting nesting, Snapshot snapshot, @Nullable Runnable afterwards) {
        this.afterwards = afterwards;
        this.nesting = nesting;
        this.snapshot = snapshot;
        this.plan = plan;
        this.run = run;
    }

    /** Runs to the end, as a statement that changes data must before any of its rows is sent. */
    Result completed() {
        List<@Nullable Object[]> rows = new ArrayList<>();
        while (next()) {
            if (plan.columns() != null) {
                rows.add(copyOfRow());
            }
        }
        return new StoredResult(plan.columns(), rows, tag(rows.size()), false);
    }

    Plan plan() {
        return plan;
    }

    @Override
    public @Nullable List<Field> fields() {
        return plan.fields();
    }

    @Override
    public long count() {
        return run.count();
    }

    @Override
    public @Nullable List<ResultColumn> columns() {
        return plan.columns();
    }

    @Override
    public boolean next() {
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
            if (afterwards != null) {
                afterwards.run();
            }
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
