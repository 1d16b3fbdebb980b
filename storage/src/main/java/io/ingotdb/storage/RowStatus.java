package io.ingotdb.storage;

/** What an attempt to lock a row found, compared with the version that the caller had seen. */
public enum RowStatus {
    /** Locked, and the version that was seen still stands. */
    UNCHANGED,
    /** Locked, but another transaction has committed a newer version: {@link TableWriter#newestVersion}. */
    UPDATED,
    /** Another transaction has deleted it. */
    DELETED,
    /** This transaction has written a newer version. */
    SELF_UPDATED,
    /** This transaction has deleted it. */
    SELF_DELETED,
    /** Another transaction holds a conflicting lock, and the caller would not wait. */
    BUSY
}
