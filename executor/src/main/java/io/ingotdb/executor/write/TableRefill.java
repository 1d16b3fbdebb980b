package io.ingotdb.executor.write;

import io.ingotdb.catalog.table.Relation;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.storage.RowCursor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Replaces a table's rows by deleting and inserting, so that readers go on, and older snapshots keep the old rows. */
public final class TableRefill {
    private TableRefill() {}

    /** The caller has a lock that keeps other writers out. */
    public static void run(Relation relation, ExecutionContext session, List<@Nullable Object[]> rows) {
        StoredTable table = new Writes(session).table(relation.oid());
        for (RowCursor old = session.transaction().latest().scan(relation.oid()); old.next(); ) {
            session.checkInterrupt();
            table.delete(old.rowId(), old.row());
        }
        for (@Nullable Object[] row : rows) {
            session.checkInterrupt();
            table.insert(row);
        }
    }
}
