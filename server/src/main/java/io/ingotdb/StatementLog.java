package io.ingotdb;

import io.ingotdb.engine.watch.Execution;
import io.ingotdb.engine.watch.Recording;
import io.ingotdb.engine.watch.Watch;
import java.util.List;

/** The statements that clients have sent to a database since {@link IngotDatabase#recordStatements()}. Any thread may use it. */
public final class StatementLog implements AutoCloseable {
    private final Watch watch;
    private final Recording recording;

    StatementLog(Watch watch, int capacity) {
        this.watch = watch;
        recording = new Recording(capacity);
        watch.start(recording);
    }

    /** Returns all of them in the order in which they began, with the {@code BEGIN} and {@code SET} that drivers send. */
    public List<RecordedStatement> statements() {
        return recording.executions().stream().map(StatementLog::describe).toList();
    }

    /** Returns only the queries, inserts, updates, deletes and merges that began to run. */
    public List<RecordedStatement> queries() {
        return recording.executions().stream()
                .filter(Execution::isQuery)
                .map(StatementLog::describe)
                .toList();
    }

    /** Forgets the statements so far, and goes on recording. */
    public void clear() {
        recording.clear();
    }

    /** Stops recording. What has been recorded can still be read. */
    @Override
    public void close() {
        watch.stop(recording);
    }

    private static RecordedStatement describe(Execution run) {
        return new RecordedStatement(run.sql(), run.parameters(), run.rows(), run.time(), run.sqlState());
    }
}
