package io.ingotdb.executor.statistics;

import java.util.List;

/** The events that are counted, for a table, an index or a whole database. */
public enum Counter {
    SCANS,
    INSERTS,
    UPDATES,
    DELETES,
    COMMITS,
    ROLLBACKS,
    DEADLOCKS,
    SESSIONS;

    static final List<Counter> ALL = List.of(values());
}
