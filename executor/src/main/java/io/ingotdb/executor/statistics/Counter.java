package io.ingotdb.executor.statistics;

import java.util.List;

/** The events that are counted, for a table, an index or a whole database. */
public enum Counter {
    SCANS,
    /** The rows that a scan of a whole table has read, or the entries that an index has given. */
    RETURNED,
    /** The rows that were read because an index pointed to them. */
    FETCHED,
    INSERTS,
    UPDATES,
    DELETES,
    COMMITS,
    ROLLBACKS,
    DEADLOCKS,
    SESSIONS,
    /** Sessions whose client went away without saying so. */
    ABANDONED_SESSIONS,
    FATAL_SESSIONS,
    /** Sessions that an administrator ended. */
    KILLED_SESSIONS,
    /** This and the next two are in microseconds. */
    SESSION_TIME,
    ACTIVE_TIME,
    IDLE_IN_TRANSACTION_TIME;

    static final List<Counter> ALL = List.of(values());
}
