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
    private final int presorted;
    private final RowOrder presortedOrder;

    Sorting(PlanCompiler compiler, RowSource input, Plan.Sort node, int[] kept) {
        this.input = input;
        this.kept = kept;
        keys = compiler.expressions.compileAll(Lists.map(node.keys(), Ordering::value));
        bound = compiler.expressions.compileAll(node.bound());
        order = new RowOrder(compiler.catalog, node.keys(), 0);
        presorted = node.presorted();
        presortedOrder = new RowOrder(compiler.catalog, node.keys().subList(0, presorted), 0);
    }

    @Override
    public Rows open(Frame frame) {
        return new Pass(frame);
    }

    /** The count of LIMIT plus any offset. */
    private long wanted(Frame frame) {
        if (bound.length == 0 || !(bound[0].evaluate(frame) instanceof Long count)) {
            return Long.MAX_VALUE;
        }
        long total = count + (bound.length > 1 && bound[1].evaluate(frame) instanceof Long offset ? offset : 0);
        return total > 0 ? total : Long.MAX_VALUE;
    }

    private final class Pass implements Rows {
        private final Frame frame;
        private final Rows rows;
        private long wanted;
        private Iterator<@Nullable Object[]> batch;

        /** The first row of the next batch, at which the input stands; null if there is none. */
        private @Nullable Object @Nullable [] ahead;

        Pass(Frame frame) {
            this.frame = frame;
            wanted = wanted(frame);
            rows = input.open(frame);
            batch = sortBatch();
        }

        @Override
        public boolean next() {
            if (wanted > 0 && !batch.hasNext() && ahead != null) {
                batch = sortBatch();
            }
            if (wanted == 0 || !batch.hasNext()) {
                return false;
            }
            wanted--;
            frame.tick();
            frame.restore(kept, batch.next(), keys.length);
            return true;
        }

        private Iterator<@Nullable Object[]> sortBatch() {
            List<@Nullable Object[]> sorted = new ArrayList<>();
            if (ahead != null) {
                // The input goes on from the values that it left in the slots.
                frame.restore(kept, ahead, keys.length);
                sorted.add(ahead);
                ahead = null;
            }
            @Nullable Object[] cutoff = null;
            @Nullable Object[] key = new Object[keys.length];
            while (rows.next()) {
                Evaluator.evaluateAll(keys, frame, key);
                if (presorted > 0 && endsBatch(sorted, key)) {
                    ahead = save(key);
                    break;
                }
                if (cutoff == null || order.compare(key, cutoff) < 0) {
                    sorted.add(save(key));
                }
                if (sorted.size() >= FEWEST_BUFFERED && sorted.size() / 2 >= wanted) {
                    order.sortStably(sorted, frame);
                    sorted.subList((int) wanted, sorted.size()).clear();
                    cutoff = sorted.get(sorted.size() - 1);
                }
            }
            if (bound.length > 0 || presorted > 0) {
                order.sortStably(sorted, frame);
            } else {
                order.sort(sorted, frame);
            }
            return sorted.iterator();
        }

        private boolean endsBatch(List<@Nullable Object[]> sorted, @Nullable Object[] key) {
            return sorted.size() >= Math.min(wanted, SMALLEST_BATCH)
                    && (presorted == keys.length || presortedOrder.compare(sorted.get(sorted.size() - 1), key) != 0);
        }

        private @Nullable Object[] save(@Nullable Object[] key) {
            @Nullable Object[] row = Arrays.copyOf(key, keys.length + kept.length);
            frame.save(kept, row, keys.length);
            return row;
        }
    }
}
