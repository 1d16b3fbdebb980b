package io.ingotdb.storage.lock;

/** The row lock modes, weakest first. Each conflicts with all that a weaker one conflicts with. */
public enum RowLockMode {
    KEY_SHARE(LockMode.ACCESS_SHARE),
    SHARE(LockMode.ROW_SHARE),
    /** Taken by an update that changes no column that a foreign key could refer to. */
    NO_KEY_UPDATE(LockMode.EXCLUSIVE),
    /** Taken by a delete, and by any other update. */
    UPDATE(LockMode.ACCESS_EXCLUSIVE);

    /** The table lock mode with the same conflicts, in which waiters queue for the row. */
    final LockMode queueMode;

    RowLockMode(LockMode queueMode) {
        this.queueMode = queueMode;
    }

    boolean conflictsWith(RowLockMode other) {
        return queueMode.conflictsWith(other.queueMode);
    }
}
