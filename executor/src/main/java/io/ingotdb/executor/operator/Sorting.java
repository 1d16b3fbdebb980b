package io.ingotdb.executor.operator;

import io.ingotdb.catalog.tree.Ordering;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.RowOrder;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.frame.Rows;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sorts rows. If only the first few are wanted, it keeps not many more than those at any time, and sorts stably so that the pages of a result agree with each other. */
final class Sorting implements RowSource {
    private static final int FEWEST_BUFFERED = 256;

    private final RowSource input;
    private final Evaluator[] keys;
    private final Evaluator[] bound;
    private final int[] kept;
    private final RowOrder order;

    Sorting(PlanCompiler compiler, RowSource input, Plan.Sort node, int[] kept) {
        this.input = input;
        this.kept = kept;
        keys = compiler.expressions.compileAll(Lists.map(node.keys(), Ordering::value));
        bound = compiler.expressions.compileAll(node.bound());
        order = new RowOrder(compiler.catalog, node.keys(), 0);
    }

    @Override
    public Rows open(Frame frame) {
        long wanted = wanted(frame);
        List<@Nullable Object[]> sorted = new ArrayList<>();
        @Nullable Object[] cutoff = null;
        @Nullable Object[] key = new Object[keys.length];
        for (Rows rows = input.open(frame); rows.next(); ) {
            Evaluator.evaluateAll(keys, frame, key);
            if (cutoff != null && order.compare(key, cutoff) >= 0) {
                continue;
            }
            @Nullable Object[] row = Arrays.copyOf(key, keys.length + kept.length);
            frame.save(kept, row, keys.length);
            sorted.add(row);
            if (sorted.size() >= FEWEST_BUFFERED && sorted.size() / 2 >= wanted) {
                order.sortStably(sorted, frame);
                sorted.subList((int) wanted, sorted.size()).clear();
                cutoff = sorted.get(sorted.size() - 1);
            }
        }
        if (bound.length > 0) {
            order.sortStably(sorted, frame);
        } else {
            order.sort(sorted, frame);
        }
        Iterator<@Nullable Object[]> remaining = sorted.iterator();
        return () -> {
            if (!remaining.hasNext()) {
                return false;
            }
            frame.tick();
            frame.restore(kept, remaining.next(), keys.length);
            return true;
        };
    }

    /** The count of LIMIT plus any offset. */
    private long wanted(Frame frame) {
        if (bound.length == 0 || !(bound[0].evaluate(frame) instanceof Long count)) {
            return Long.MAX_VALUE;
        }
        long total = count + (bound.length > 1 && bound[1].evaluate(frame) instanceof Long offset ? offset : 0);
        return total > 0 ? total : Long.MAX_VALUE;
    }
}
