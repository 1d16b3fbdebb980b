package io.ingotdb.executor.write;

import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.executor.runtime.ExecutionContext;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Inserts rows that come from outside a plan, as those of COPY and CREATE TABLE AS do. The caller has the lock. */
public final class TableLoader {
    private final Writes writes;
    private final WriteTarget target;

    public TableLoader(Relation table, ExecutionContext session) {
        writes = new Writes(session);
        target = writes.target(table.oid());
        target.begin(Trigger.Event.INSERT, Set.of());
    }

    /** Takes a row with a value for each column position, and keeps the array. False if a trigger skips it. */
    public boolean insert(@Nullable Object[] row) {
        return target.insert(row) != null;
    }

    /** Checks foreign keys and fires AFTER triggers. */
    public void finish() {
        writes.finish();
    }
}
