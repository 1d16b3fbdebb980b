package io.ingotdb.engine.monitor;

import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.executor.settings.SettingValues;
import io.ingotdb.executor.statistics.StatementStatistics;
import org.jspecify.annotations.Nullable;

/** Times one session's statements for {@code pg_stat_statements}. It does nothing on a server that keeps no such statistics. */
public final class StatementTracker {
    private static final double NANOSECONDS_PER_MILLISECOND = 1e6;

    private final @Nullable StatementStatistics statistics;
    private final ExecutionContext session;
    private long started;

    public StatementTracker(@Nullable StatementStatistics statistics, ExecutionContext session) {
        this.statistics = statistics;
        this.session = session;
    }

    public void start() {
        if (statistics != null) {
            started = System.nanoTime();
        }
    }

    /** Records a statement that has succeeded, and starts to time the next one of the same text. */
    public void finish(String sql, long rows) {
        if (statistics == null) {
            return;
        }
        double milliseconds = (System.nanoTime() - started) / NANOSECONDS_PER_MILLISECOND;
        SettingValues settings = session.settings().current();
        if (!"none".equalsIgnoreCase(settings.show("pg_stat_statements.track"))) {
            Fingerprint fingerprint = Fingerprint.of(sql, settings.dialect);
            StatementStatistics.Key key =
                    new StatementStatistics.Key(session.currentRole(), session.databaseOid(), fingerprint.id());
            statistics.record(key, fingerprint.text(), milliseconds, rows);
        }
        start();
    }
}
