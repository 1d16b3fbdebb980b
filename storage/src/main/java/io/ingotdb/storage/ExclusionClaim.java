package io.ingotdb.storage;

import io.ingotdb.storage.lock.Blocker;
import io.ingotdb.storage.lock.LockOwner;
import io.ingotdb.types.collection.Lists;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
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
            for (Map.Entry<LockOwner, Set<ExclusionClaim>> rival : table.exclusionClaims.entrySet()) {
                if (rival.getKey() != owner && Lists.any(rival.getValue(), other -> conflicts.test(other.row))) {
                    return rival.getKey().asBlocker();
                }
            }
            stake();
            return null;
        }
    }

    void withdraw() {
        synchronized (table) {
            Set<ExclusionClaim> claims = table.exclusionClaims.get(owner);
            if (claims != null && claims.remove(this) && claims.isEmpty()) {
                table.exclusionClaims.remove(owner);
            }
        }
    }

    /** Shows a row that is known to conflict with none. */
    void stake() {
        synchronized (table) {
            table.exclusionClaims
                    .computeIfAbsent(owner, key -> new LinkedHashSet<>())
                    .add(this);
        }
    }
}
