package io.ingotdb.executor.operator;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.KeyShape;
import io.ingotdb.executor.frame.Memo;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.frame.RowTable;
import io.ingotdb.executor.frame.Rows;
import io.ingotdb.planner.plan.Plan;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a plan in a hash table, which is built again only when something that they depend on has changed. */
final class HashedRows {
    final int[] kept;

    private final RowSource input;
    private final Evaluator[] keys;
    private final KeyShape shape;
    private final Memo memo;
    private final boolean keepsNullKeys;
    private final Evaluator builder = this::build;

    HashedRows(PlanCompiler compiler, Plan plan, List<Expr> keyValues, BitSet needed, boolean keepsNullKeys) {
        this.keepsNullKeys = keepsNullKeys;
        kept = PlanCompiler.kept(plan, needed);
        input = compiler.compile(plan, PlanCompiler.plus(needed, keyValues));
        keys = compiler.expressions.compileAll(keyValues);
        shape = new KeyShape(keyValues);
        memo = compiler.memo(plan, keyValues);
    }

    RowTable table(Frame frame) {
        return memo.get(frame, RowTable.class, builder);
    }

    void load(Frame frame, RowTable table, int row) {
        frame.restore(kept, table.row(row), keys.length);
    }

    /** The rows whose keys equal the probes. */
    Rows matching(Frame frame, Evaluator[] probes) {
        RowTable table = table(frame);
        @Nullable Object[] key = new Object[probes.length];
        int[] next = {table.size() > 0 && Evaluator.evaluateAll(probes, frame, key) ? table.find(key) : RowTable.NONE};
        return () -> {
            if (next[0] == RowTable.NONE) {
                return false;
            }
            frame.tick();
            load(frame, table, next[0]);
            next[0] = table.findNext(next[0]);
            return true;
        };
    }

    private RowTable build(Frame frame) {
        RowTable table = new RowTable(shape);
        for (Rows rows = input.open(frame); rows.next(); ) {
            @Nullable Object[] row = new Object[keys.length + kept.length];
            if (Evaluator.evaluateAll(keys, frame, row) || keepsNullKeys) {
                frame.save(kept, row, keys.length);
                table.append(row);
            }
        }
        table.index();
        return table;
    }
}
