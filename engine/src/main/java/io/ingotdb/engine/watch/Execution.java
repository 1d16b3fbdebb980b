package io.ingotdb.engine.watch;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of a client's statement. Its session brings it up to date, and any thread may read it. */
public final class Execution {
    private final String sql;
    private final List<@Nullable String> parameters;
    private final boolean isQuery;

    private long rows;
    private long nanoseconds;
    private long resumedAt = System.nanoTime();
    private boolean running = true;
    private @Nullable String sqlState;

    /** A query is a statement that reads or changes rows through a plan. */
    public Execution(String sql, List<@Nullable String> parameters, boolean isQuery) {
        this.sql = sql;
        this.parameters = parameters;
        this.isQuery = isQuery;
    }

    public String sql() {
        return sql;
    }

    public List<@Nullable String> parameters() {
        return parameters;
    }

    public boolean isQuery() {
        return isQuery;
    }

    public synchronized long rows() {
        return rows;
    }

    /** The time that the server has spent on it so far. */
    public synchronized Duration time() {
        return Duration.ofNanos(running ? nanoseconds + System.nanoTime() - resumedAt : nanoseconds);
    }

    public synchronized @Nullable String sqlState() {
        return sqlState;
    }

    /** The statement has ended, or has sent as many rows as its client asked for. */
    public synchronized void pause(long rowsSoFar) {
        nanoseconds = time().toNanos();
        running = false;
        rows = rowsSoFar;
    }

    /** The client has asked for more rows. */
    public synchronized void resume() {
        resumedAt = System.nanoTime();
        running = true;
    }

    public synchronized void fail(String code) {
        pause(rows);
        sqlState = code;
    }
}
