package io.ingotdb.executor.operator;

import static java.util.Objects.requireNonNull;

import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.write.ColumnMap;
import io.ingotdb.executor.write.StoredTable;
import io.ingotdb.executor.write.Writes;
import io.ingotdb.planner.plan.Plan;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The stored row behind the current row of a plan, which a statement is about to lock or change. */
final class CurrentRow {
    private final RowBinding binding;
    private final int version;
    private final int rowId;
    private final int tableOid;

    CurrentRow(PlanCompiler compiler, Plan.StoredRows rows, BitSet needed) {
        binding = new RowBinding(compiler.catalog, rows.table(), needed);
        version = rows.version().id();
        rowId = rows.table().rowId().id();
        tableOid = rows.table().tableOid().id();
    }

    /** False where an outer join has no row of the table. */
    boolean exists(Frame frame) {
        return frame.slots[version] != null;
    }

    StoredTable table(Frame frame, Writes writes) {
        return writes.table((Integer) requireNonNull(frame.slots[tableOid]));
    }

    long id(Frame frame) {
        return (Long) requireNonNull(frame.slots[rowId]);
    }

    @Nullable
    Object[] row(Frame frame) {
        return (Object[]) requireNonNull(frame.slots[version]);
    }

    /** Makes a version of a stored row the current one. */
    void load(Frame frame, StoredTable table, long id, @Nullable Object[] row) {
        binding.load(frame, table.relation().oid(), id, new ColumnMap(table.relation(), binding.relation()).apply(row));
        if (binding.needsVersion()) {
            binding.load(frame, table.version(id));
        }
        frame.slots[version] = row;
    }

    /** Moves on to the version that another transaction has committed. */
    void reload(Frame frame, StoredTable table) {
        load(frame, table, id(frame), requireNonNull(table.newestVersion(id(frame))));
    }
}
