package io.ingotdb.storage;

import io.ingotdb.storage.lock.LockOwner;
import io.ingotdb.storage.lock.RowLocks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * What the open transactions that write to one table know of each other. Its monitor guards the collections here and the
 * pending keys of the indexes in them. A transaction leaves only after its commit is visible, so under the monitor a key
 * is always in sight: pending, or in the newest state.
 */
final class TableActivity {
    final RowLocks rowLocks;
    final AtomicLong nextRowId;
    final List<PendingIndex> uniqueIndexes = new ArrayList<>();
    final Map<LockOwner, Set<ExclusionClaim>> exclusionClaims = new LinkedHashMap<>();

    /** The versions that have left for another partition, with their ids. Each stays as long as any snapshot has it. */
    final Map<@Nullable Object[], Long> movedRows = Collections.synchronizedMap(new WeakHashMap<>());

    TableActivity(int database, State.Table table) {
        rowLocks = new RowLocks(database, table.id());
        nextRowId = new AtomicLong(table.nextRowId());
    }
}
