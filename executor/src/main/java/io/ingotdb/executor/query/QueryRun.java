package io.ingotdb.executor.query;

import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.Rows;
import io.ingotdb.executor.operator.Changes;
import org.jspecify.annotations.Nullable;

/** One run of a statement. Rows are made as they are asked for. */
public final class QueryRun {
    private final CompiledQuery query;
    private final Frame frame;
    private @Nullable Rows rows;
    private boolean exhausted;
    private long count;

    QueryRun(CompiledQuery query, Frame frame) {
        this.query = query;
        this.frame = frame;
    }

    /** Moves to the next row. A statement that changes rows has one for each, with or without RETURNING. */
    public boolean next() {
        if (rows == null) {
            rows = query.root.open(frame);
        }
        exhausted = exhausted || !rows.next();
        count += exhausted ? 0 : 1;
        return !exhausted;
    }

    public @Nullable Object value(int column) {
        return frame.slots[query.outputSlots[column]];
    }

    /** A copy of the current row. */
    public @Nullable Object[] row() {
        return frame.save(query.outputSlots);
    }

    /** How many rows it has returned or changed so far. */
    public long count() {
        return count;
    }

    /** Makes any changes that are left, checks constraints and fires AFTER triggers. It may be called more than once. */
    public void finish() {
        if (frame.slots[query.changesSlot] instanceof Changes changes && query.writes()) {
            while (next()) {
                frame.tick();
            }
            changes.finish();
        }
    }

    /** For WHERE CURRENT OF: the id of the row of a stored table that the current row is made from, if any. */
    public @Nullable Long rowIdOf(int table) {
        return query.rowIdOf(query.planned.plan(), table, frame);
    }
}
