package io.ingotdb.storage.lock;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A list of the locks on one row. A row with one lock, the usual case, points at a value that its owner reuses. */
record RowHolder(
        LockOwner owner, RowLockMode mode, @Nullable RowHolder next) {
    /** This list less one lock, which must be in it. */
    @Nullable
    RowHolder without(RowHolder lock) {
        if (owner == lock.owner && mode == lock.mode) {
            return next;
        }
        return new RowHolder(owner, mode, requireNonNull(next).without(lock));
    }
}
