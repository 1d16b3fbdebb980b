package io.ingotdb.executor.operator;

import io.ingotdb.catalog.tree.RowLock;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.frame.Rows;
import io.ingotdb.executor.write.StoredTable;
import io.ingotdb.executor.write.Writes;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.storage.RowStatus;
import io.ingotdb.storage.lock.RowLockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.BitSet;
import java.util.List;

/** FOR UPDATE and the weaker row locks. */
final class Locking implements RowSource {
    private final RowSource input;
    private final List<Plan.LockedTable> tables;
    private final List<CurrentRow> rows;
    private final Evaluator[] conditions;
    private final Computations values;
    private final int changes;

    Locking(PlanCompiler compiler, Plan.Lock node, BitSet needed) {
        input = compiler.compile(node.input(), needed);
        tables = node.tables();
        rows = Lists.map(tables, table -> new CurrentRow(compiler, table.rows(), needed));
        conditions = compiler.expressions.compileAll(node.conditions());
        values = new Computations(compiler, node.values());
        changes = compiler.changesSlot();
    }

    @Override
    public Rows open(Frame frame) {
        Rows candidates = input.open(frame);
        Writes writes = Changes.of(frame, changes).writes;
        return () -> {
            while (candidates.next()) {
                if (lock(frame, writes)) {
                    return true;
                }
            }
            return false;
        };
    }

    private boolean lock(Frame frame, Writes writes) {
        boolean changed = false;
        for (int i = 0; i < rows.size(); i++) {
            CurrentRow row = rows.get(i);
            RowLock.Waiting waiting = tables.get(i).waiting();
            StoredTable table = row.table(frame, writes);
            RowStatus status = table.lock(
                    row.id(frame),
                    row.row(frame),
                    RowLockMode.valueOf(tables.get(i).strength().name()),
                    waiting == RowLock.Waiting.WAIT);
            if (status == RowStatus.BUSY && waiting == RowLock.Waiting.NOWAIT) {
                throw new SqlException(
                        SqlState.LOCK_NOT_AVAILABLE,
                        "could not obtain lock on row in relation \"%s\"",
                        table.relation().name());
            } else if (status == RowStatus.UPDATED) {
                row.reload(frame, table);
                changed = true;
            } else if (status != RowStatus.UNCHANGED) {
                return false;
            }
        }
        if (changed && !Evaluator.allHold(conditions, frame)) {
            return false;
        } else if (changed) {
            values.run(frame);
        }
        return true;
    }
}
