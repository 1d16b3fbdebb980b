package io.ingotdb.planner.optimize;

import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.Computed;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Ordering;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.planner.plan.Access;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.planner.plan.Planning;
import io.ingotdb.types.collection.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * <b>Order from an index.</b> A scan of an index gives its rows in the index's order, or the reverse. Filters and computed values
 * keep that order, and so does a join that takes its left rows one at a time. A sort above has nothing to do if all its keys are
 * in order, and otherwise sorts only the rows that tie on those that are.
 *
 * @param keys how many of the wanted keys are in order
 * @param backward whether the index must be read backward for that
 */
record KnownOrder(int keys, boolean backward) {
    private static final KnownOrder NONE = new KnownOrder(0, false);

    /** What a B-tree gives once its first columns are fixed. */
    static KnownOrder of(Index index, Rewriter overScan, int fixed, List<Ordering> order) {
        if (order.isEmpty()) {
            return NONE;
        }
        List<Expr> columns =
                Lists.map(index.parts(), part -> KeyMatching.unlabelled(overScan.apply(part.expression())));
        boolean backward = false;
        int next = fixed;
        int keys = 0;
        for (Ordering wanted : order) {
            int position = columns.indexOf(KeyMatching.unlabelled(wanted.value()));
            if (position < 0 || position >= fixed) {
                Index.Part part = position == next ? index.parts().get(next) : null;
                if (part == null || !Collations.of(wanted.value()).equals(part.collation())) {
                    break;
                }
                boolean reversed = part.descending() != wanted.descending();
                if (reversed != (part.nullsFirst() != wanted.nullsFirst()) || (next > fixed && reversed != backward)) {
                    break;
                }
                backward = reversed;
                next++;
            }
            keys++;
        }
        // That all the rows tie on some keys is no help with the others.
        return keys < order.size() && next == fixed ? NONE : new KnownOrder(keys, backward);
    }

    /** By how many of the keys a plan's rows are in order. */
    static int keysOf(Planning planning, Plan plan, List<Ordering> order) {
        if (plan instanceof Plan.Filter filter) {
            return keysOf(planning, filter.input(), order);
        } else if (plan instanceof Plan.Compute compute) {
            return keysOf(planning, compute.input(), below(compute.values(), order));
        } else if (plan instanceof Plan.Aggregate aggregate
                && !aggregate.presorted().isEmpty()) {
            List<Ordering> given = below(aggregate.grouping().keys(), order);
            int keys = 0;
            while (keys < Math.min(given.size(), aggregate.presorted().size())
                    && given.get(keys).equals(aggregate.presorted().get(keys))) {
                keys++;
            }
            return keys;
        } else if (plan instanceof Plan.Join join) {
            boolean followsLeft = join.kind() != Plan.JoinKind.FULL
                    && (join.hashing() == null || !join.hashing().buildsLeft());
            return followsLeft ? keysOf(planning, join.left(), order) : 0;
        }
        if (!(plan instanceof Plan.Scan scan)) {
            return 0;
        } else if (scan.access() instanceof Access.Nearest nearest) {
            return order.get(0).equals(new Ordering(nearest.distance(), false, false)) ? 1 : 0;
        } else if (scan.access() instanceof Access.Range range) {
            Index index = planning.catalog().get(range.index(), Index.class);
            KnownOrder given = of(
                    index,
                    KeyMatching.overScan(planning, index, scan),
                    range.equal().size(),
                    order);
            return given.backward == range.backward() ? given.keys : 0;
        }
        return 0;
    }

    /** An order in terms of the input of the node that computes its keys. */
    static List<Ordering> below(List<Computed> computed, List<Ordering> order) {
        Map<Integer, Expr> values = new HashMap<>();
        computed.forEach(each -> values.put(each.variable().id(), each.value()));
        return Ordering.mapAll(order, Trees.substituting(values));
    }
}
