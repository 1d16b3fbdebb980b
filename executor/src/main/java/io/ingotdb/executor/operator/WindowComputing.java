package io.ingotdb.executor.operator;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.tree.AggregateCall;
import io.ingotdb.catalog.tree.Ordering;
import io.ingotdb.catalog.tree.Windowing;
import io.ingotdb.executor.expression.Invocation;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.RowOrder;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.frame.Rows;
import io.ingotdb.functions.call.Accumulator;
import io.ingotdb.functions.call.SlidingAccumulator;
import io.ingotdb.functions.call.WindowFunction;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Sorts rows by a window's keys, and computes its calls one partition at a time. */
final class WindowComputing implements RowSource {
    private static final Object[] NONE = {};

    private final RowSource input;
    private final Windowing window;
    private final Evaluator[] keys;
    private final int[] kept;
    private final RowOrder partitionOrder;
    private final RowOrder peerOrder;
    private final RowOrder order;
    private final WindowFrames.Edges edges;
    private final List<Function<Pass, IntFunction<@Nullable Object>>> calls = new ArrayList<>();
    private final int[] resultSlots;

    WindowComputing(PlanCompiler compiler, Plan.Window node, BitSet needed) {
        window = node.window();
        BitSet below = PlanCompiler.plus(needed, node);
        input = compiler.compile(node.input(), below);
        kept = PlanCompiler.kept(node.input(), below);
        List<Ordering> partition = RowOrder.ascending(window.partition());
        List<Ordering> all = Lists.concat(partition, window.order());
        keys = compiler.expressions.compileAll(Lists.map(all, Ordering::value));
        partitionOrder = new RowOrder(compiler.catalog, partition, 0);
        peerOrder = new RowOrder(compiler.catalog, window.order(), partition.size());
        order = new RowOrder(compiler.catalog, all, 0);
        edges = new WindowFrames.Edges(compiler, window);
        window.calls().forEach(call -> calls.add(compile(compiler, call)));
        resultSlots = PlanCompiler.slots(Lists.map(window.calls(), AggregateCall::result));
    }

    private Function<Pass, IntFunction<@Nullable Object>> compile(PlanCompiler compiler, AggregateCall call) {
        Routine routine = compiler.catalog.routine(call.callee().oid());
        if (routine.kind() != Routine.Kind.WINDOW) {
            AggregateFunction aggregate = new AggregateFunction(
                    compiler, call, window.frame().start().edge() != Windowing.Edge.UNBOUNDED_PRECEDING);
            return pass -> pass.new RunningAggregate(aggregate);
        }
        Invocation factory = AggregateFunction.invocation(compiler, routine, call);
        Evaluator[] arguments = compiler.expressions.compileAll(call.arguments());
        return pass -> {
            WindowFunction function = (WindowFunction) requireNonNull(factory.invoke(pass.frame, NONE));
            WindowFunction.Partition partition = pass.frames().withArguments((row, index) -> {
                pass.load(row);
                return arguments[index].evaluate(pass.frame);
            });
            return row -> function.evaluate(partition, row);
        };
    }

    @Override
    public Rows open(Frame frame) {
        List<@Nullable Object[]> sorted = new ArrayList<>();
        for (Rows rows = input.open(frame); rows.next(); ) {
            @Nullable Object[] row = new Object[keys.length + kept.length];
            Evaluator.evaluateAll(keys, frame, row);
            frame.save(kept, row, keys.length);
            sorted.add(row);
        }
        order.sort(sorted, frame);
        return new Pass(frame, sorted);
    }

    private final class Pass implements Rows {
        private final Frame frame;
        private final List<@Nullable Object[]> sorted;
        private @Nullable WindowFrames partition;
        private List<IntFunction<@Nullable Object>> results = List.of();
        private int start;
        private int end;
        private int position;

        Pass(Frame frame, List<@Nullable Object[]> sorted) {
            this.frame = frame;
            this.sorted = sorted;
        }

        @Override
        public boolean next() {
            if (position == sorted.size()) {
                return false;
            } else if (position == end) {
                start = position;
                do {
                    end++;
                } while (end < sorted.size() && partitionOrder.compare(sorted.get(start), sorted.get(end)) == 0);
                partition = new WindowFrames(
                        frame,
                        edges,
                        sorted.subList(start, end),
                        peerOrder,
                        window.partition().size());
                results = Lists.map(calls, call -> call.apply(this));
            }
            frame.tick();
            int row = position++ - start;
            for (int i = 0; i < resultSlots.length; i++) {
                frame.slots[resultSlots[i]] = results.get(i).apply(row);
            }
            load(row);
            return true;
        }

        WindowFrames frames() {
            return requireNonNull(partition);
        }

        void load(int row) {
            frame.restore(kept, sorted.get(start + row), keys.length);
        }

        /** An aggregate over each row's frame. It goes on from the last frame if it can give up the rows that have left. */
        private final class RunningAggregate implements IntFunction<@Nullable Object> {
            private final AggregateFunction function;
            private final Map<Integer, Optional<@Nullable Object[]>> arguments = new HashMap<>();
            private @Nullable Accumulator accumulator;
            private @Nullable Object result;
            private int from;
            private int to;

            RunningAggregate(AggregateFunction function) {
                this.function = function;
            }

            @Override
            public @Nullable Object apply(int row) {
                int first = frames().start(row);
                int afterLast = Math.max(first, frames().end(row));
                boolean moved = first != from;
                if (accumulator == null
                        || afterLast < to
                        || window.frame().exclusion() != Windowing.Exclusion.NO_OTHERS
                        || !slideTo(first)) {
                    accumulator = function.start(frame);
                    from = first;
                    to = first;
                } else if (afterLast == to && !moved) {
                    return result;
                }
                for (; to < afterLast; to++) {
                    frame.tick();
                    if (!frames().excludes(row, to)) {
                        arguments.computeIfAbsent(to, this::read).ifPresent(accumulator::add);
                    }
                }
                result = function.result(accumulator, frame);
                return result;
            }

            private boolean slideTo(int first) {
                for (; from < Math.min(first, to) && accumulator instanceof SlidingAccumulator sliding; from++) {
                    if (!arguments
                            .computeIfAbsent(from, this::read)
                            .map(sliding::remove)
                            .orElse(true)) {
                        return false;
                    }
                }
                return from == first;
            }

            private Optional<@Nullable Object[]> read(int row) {
                load(row);
                @Nullable Object[] values = function.newBuffer();
                return function.read(frame, values) ? Optional.of(values) : Optional.empty();
            }
        }
    }
}
