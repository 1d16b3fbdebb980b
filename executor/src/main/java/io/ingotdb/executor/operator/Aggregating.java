package io.ingotdb.executor.operator;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.tree.AggregateCall;
import io.ingotdb.catalog.tree.Computed;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Grouping;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.KeyShape;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.frame.RowTable;
import io.ingotdb.executor.frame.Rows;
import io.ingotdb.functions.call.Accumulator;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.types.collection.Lists;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Groups rows in a hash table for each grouping set. A group is its keys, its dependent columns and its accumulators. */
final class Aggregating implements RowSource {
    private static final int SMALLEST_BATCH = 32;

    private final RowSource input;
    private final @Nullable Batching batching;
    private final Grouping grouping;
    private final Evaluator[] keys;
    private final int[] keySlots;
    private final Evaluator[] dependents;
    private final int[] dependentSlots;
    private final AggregateFunction[] functions;
    private final int[] resultSlots;
    private final KeyShape shape;

    Aggregating(PlanCompiler compiler, Plan.Aggregate node, BitSet needed) {
        Grouping all = node.grouping();
        List<AggregateCall> calls = all.aggregates().stream()
                .filter(call -> needed.get(call.result().id()))
                .toList();
        grouping = all.withAggregates(calls);
        BitSet read = PlanCompiler.plus(new BitSet(), new Plan.Aggregate(node.input(), grouping));
        // HAVING alone makes one group whatever the rows are, so they are not read.
        input = all.keys().isEmpty() && all.aggregates().isEmpty()
                ? frame -> () -> false
                : compiler.compile(node.input(), read);
        batching = node.presorted().isEmpty()
                ? null
                : new Batching(compiler, node.presorted(), PlanCompiler.kept(node.input(), read));
        List<Expr> keyValues = Lists.map(grouping.keys(), Computed::value);
        keys = compiler.expressions.compileAll(keyValues);
        shape = new KeyShape(keyValues);
        keySlots = PlanCompiler.slots(Lists.map(grouping.keys(), Computed::variable));
        dependents = compiler.expressions.compileAll(Lists.map(grouping.dependents(), Computed::value));
        dependentSlots = PlanCompiler.slots(Lists.map(grouping.dependents(), Computed::variable));
        functions = calls.stream()
                .map(call -> new AggregateFunction(compiler, call))
                .toArray(AggregateFunction[]::new);
        resultSlots = PlanCompiler.slots(Lists.map(calls, AggregateCall::result));
    }

    @Override
    public Rows open(Frame frame) {
        Rows rows = input.open(frame);
        return batching == null
                ? group(frame, rows)
                : batching.open(frame, rows, SMALLEST_BATCH, batch -> group(frame, batch));
    }

    private Rows group(Frame frame, Rows rows) {
        Groups[] sets =
                grouping.sets().stream().map(set -> new Groups(frame, set)).toArray(Groups[]::new);
        @Nullable Object[] key = new Object[keys.length];
        @Nullable
        Object[][] buffers =
                Arrays.stream(functions).map(AggregateFunction::newBuffer).toArray(Object[][]::new);
        @Nullable Object[][] groups = new Object[sets.length][];
        int firstAccumulator = keys.length + dependents.length;
        while (rows.next()) {
            Evaluator.evaluateAll(keys, frame, key);
            for (int set = 0; set < sets.length; set++) {
                groups[set] = sets[set].groupOf(key);
            }
            for (int i = 0; i < functions.length; i++) {
                if (functions[i].read(frame, buffers[i])) {
                    for (@Nullable Object[] group : groups) {
                        ((Accumulator) requireNonNull(group[firstAccumulator + i])).add(buffers[i]);
                    }
                }
            }
        }
        return sets.length == 1
                ? sets[0]
                : SetOperators.append(Lists.map(Arrays.asList(sets), set -> same -> set))
                        .open(frame);
    }

    /** The groups of one grouping set. */
    private final class Groups implements Rows {
        private final Frame frame;
        private final List<Integer> set;
        private final RowTable table = new RowTable(shape);

        /** Holds the key with NULL for what the set leaves out; null if it leaves out nothing. */
        private final @Nullable Object @Nullable [] partialKey;

        private int position;

        Groups(Frame frame, List<Integer> set) {
            this.frame = frame;
            this.set = set;
            partialKey = set.size() == keys.length ? null : new Object[keys.length];
            if (set.isEmpty()) {
                // There is a total even of no rows.
                newGroup(new Object[keys.length]);
            }
        }

        @Nullable
        Object[] groupOf(@Nullable Object[] fullKey) {
            if (set.isEmpty()) {
                return table.row(0);
            } else if (partialKey != null) {
                set.forEach(index -> partialKey[index] = fullKey[index]);
            }
            @Nullable Object[] key = partialKey == null ? fullKey : partialKey;
            int found = table.find(key);
            return found == RowTable.NONE ? newGroup(key) : table.row(found);
        }

        private @Nullable Object[] newGroup(@Nullable Object[] key) {
            @Nullable Object[] group = Arrays.copyOf(key, keys.length + dependents.length + functions.length);
            for (int i = 0; i < dependents.length; i++) {
                group[keys.length + i] = dependents[i].evaluate(frame);
            }
            for (int i = 0; i < functions.length; i++) {
                group[keys.length + dependents.length + i] = functions[i].start(frame);
            }
            table.add(group);
            return group;
        }

        @Override
        public boolean next() {
            if (position == table.size()) {
                return false;
            }
            frame.tick();
            @Nullable Object[] group = table.row(position++);
            frame.restore(keySlots, group, 0);
            frame.restore(dependentSlots, group, keys.length);
            for (Grouping.Mask mask : grouping.masks()) {
                frame.slots[mask.result().id()] = mask.keys().stream()
                        .map(key -> set.contains(key) ? 0 : 1)
                        .reduce(0, (bits, bit) -> bits * 2 + bit);
            }
            for (int i = 0; i < functions.length; i++) {
                frame.slots[resultSlots[i]] = functions[i].result(
                        (Accumulator) requireNonNull(group[keys.length + dependents.length + i]), frame);
            }
            return true;
        }
    }
}
