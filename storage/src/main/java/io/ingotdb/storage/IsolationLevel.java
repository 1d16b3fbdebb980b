package io.ingotdb.storage;

/** What a transaction sees of the commits of others. */
public enum IsolationLevel {
    /** Each snapshot shows all that was committed before it. */
    READ_COMMITTED,
    /** All snapshots show what was committed before the first. Locking a row that has changed since fails. */
    REPEATABLE_READ,
    /** As repeatable read; and a transaction that wrote cannot commit if anything it read has changed. */
    SERIALIZABLE
}
