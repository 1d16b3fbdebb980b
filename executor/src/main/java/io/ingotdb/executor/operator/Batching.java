package io.ingotdb.executor.operator;

import io.ingotdb.catalog.tree.Ordering;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.RowOrder;
import io.ingotdb.executor.frame.Rows;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Lets an operator that needs all of its input work on an ordered input piece by piece, so that the rest need never be read. */
final class Batching {
    private final Evaluator[] keys;
    private final RowOrder order;
    private final int[] kept;

    /**
     * @param together rows that tie in this order stay in one batch. With no keys, a batch may end anywhere.
     * @param kept the slots of the input that are needed
     */
    Batching(PlanCompiler compiler, List<Ordering> together, int[] kept) {
        keys = compiler.expressions.compileAll(Lists.map(together, Ordering::value));
        order = new RowOrder(compiler.catalog, together, 0);
        this.kept = kept;
    }

    /** The results for each batch in turn. The operator must read a batch to its end. */
    Rows open(Frame frame, Rows input, long smallest, UnaryOperator<Rows> operator) {
        Batches batches = new Batches(frame, input, smallest);
        return new Rows() {
            private Rows results = operator.apply(batches);

            @Override
            public boolean next() {
                while (!results.next()) {
                    if (batches.ahead == null) {
                        return false;
                    }
                    results = operator.apply(batches);
                }
                return true;
            }
        };
    }

    /** Ends at the end of each batch, and then goes on with the next. */
    private final class Batches implements Rows {
        private final Frame frame;
        private final Rows input;
        private final long smallest;
        private long size;
        private @Nullable Object[] lastKey = new Object[0];

        /** The first row of the next batch, at which the input stands; null if there is none. */
        private @Nullable Object @Nullable [] ahead;

        Batches(Frame frame, Rows input, long smallest) {
            this.frame = frame;
            this.input = input;
            this.smallest = smallest;
        }

        @Override
        public boolean next() {
            if (ahead != null) {
                // The input goes on from the values that it left in the slots.
                frame.restore(kept, ahead, 0);
                ahead = null;
            } else if (!input.next()) {
                return false;
            }
            if (++size == smallest) {
                lastKey = Evaluator.evaluateAll(keys, frame);
            } else if (size > smallest
                    && (keys.length == 0 || order.compare(lastKey, Evaluator.evaluateAll(keys, frame)) != 0)) {
                ahead = frame.save(kept);
                size = 0;
                return false;
            }
            return true;
        }
    }
}
