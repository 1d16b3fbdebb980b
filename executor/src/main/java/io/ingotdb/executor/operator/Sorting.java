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

/**
 * Sorts rows. If only the first few are wanted, it keeps not many more than those at any time, and sorts stably so that the pages
 * of a result agree with each other. An input that is in order by some of the keys is sorted in batches, each of which ends where
 * those keys change, so that the rest need never be read.
 */
final class Sorting implements RowSource {
    private static final int FEWEST_BUFFERED = 256;
    private static final int SMALLEST_BATCH = 32;

    private final RowSource input;
    private final Evaluator[] keys;
    private final Evaluator[] bound;
    private final int[] kept;
    private final RowOrder order;
    private final @Nullable Batching batching;

    Sorting(PlanCompiler compiler, RowSource input, Plan.Sort node, int[] kept) {
        this.input = input;
        this.kept = kept;
        keys = compiler.expressions.compileAll(Lists.map(node.keys(), Ordering::value));
        bound = compiler.expressions.compileAll(node.bound());
        order = new RowOrder(compiler.catalog, node.keys(), 0);
        List<Ordering> together =
                node.presorted() == keys.length ? List.of() : node.keys().subList(0, node.presorted());
        batching = node.presorted() == 0 ? null : new Batching(compiler, together, kept);
    }

    @Override
    public Rows open(Frame frame) {
        long wanted = wanted(frame);
        Rows rows = input.open(frame);
        Rows sorted = batching == null
                ? sort(frame, rows, wanted)
                : batching.open(frame, rows, Math.min(wanted, SMALLEST_BATCH), batch -> sort(frame, batch, wanted));
        long[] given = {0};
        return bound.length == 0 ? sorted : () -> given[0]++ < wanted && sorted.next();
    }

    private Rows sort(Frame frame, Rows rows, long wanted) {
        List<@Nullable Object[]> sorted = new ArrayList<>();
        @Nullable Object[] cutoff = null;
        @Nullable Object[] key = new Object[keys.length];
        while (rows.next()) {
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
        if (bound.length > 0 || batching != null) {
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
