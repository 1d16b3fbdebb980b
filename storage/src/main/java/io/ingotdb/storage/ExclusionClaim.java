package io.ingotdb.storage;

import io.ingotdb.storage.lock.Blocker;
import io.ingotdb.storage.lock.LockOwner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An uncommitted row that other transactions must check their own against, for an exclusion constraint. */
final class ExclusionClaim {
    private final TableActivity table;
    private final LockOwner owner;
    private final @Nullable Object[] row;

    ExclusionClaim(TableActivity table, LockOwner owner, @Nullable Object[] row) {
        this.table = table;
        this.owner = owner;
        this.row = row;
    }

    /** Shows the row to others, unless one of theirs conflicts with it. */
    @Nullable
    Blocker tryStake(Predicate<@Nullable Object[]> conflicts) {
        synchronized (table) {
            for (ExclusionClaim other : table.exclusionClaims) {
                if (other.owner != owner && conflicts.test(other.row)) {
                    return other.owner.asBlocker();
                }
            }
            table.exclusionClaims.add(this);
            return null;
        }
    }

    void withdraw() {
        synchronized (table) {
            table.exclusionClaims.remove(this);
        }
    }

    /** Shows a row that is known to conflict with none. */
    void stake() {
        synchronized (table) {
            table.exclusionClaims.add(this);
        }
    }
}
