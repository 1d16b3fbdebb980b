package io.ingotdb.storage.lock;

import java.util.List;

/** The locks of a transaction as plain data, from which they can be taken again after a restart. */
public record HeldLocks(List<OnObject> objects, List<OnRow> rows) {
    /** A lock in the manager's table. */
    public record OnObject(LockTag tag, LockMode mode) {}

    /** A lock on a row of the transaction's database. */
    public record OnRow(int table, long rowId, RowLockMode mode) {}
}
