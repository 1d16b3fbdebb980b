package io.ingotdb.planner.optimize;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Ordering;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.planner.plan.Planning;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * <b>Bounded sort.</b> Under a LIMIT, a sort need keep only the rows that can be among the first. <b>First rows of each part.</b> The
 * first rows of a union of partitions are among the first rows of each, so a part that an index has in order gives only those.
 */
final class FirstRows {
    private FirstRows() {}

    /** Tells a sort under a limit how many rows are wanted. */
    static Plan bounded(Planning planning, Plan input, Plan.Limit limit) {
        if (input instanceof Plan.Compute) {
            return input.mapInputs(below -> bounded(planning, below, limit));
        }
        List<Expr> bound = Stream.of(limit.count(), limit.offset())
                .filter(Objects::nonNull)
                .toList();
        boolean known = limit.count() != null
                && limit.ties().isEmpty()
                && Lists.all(bound, part -> Optimizer.isMovable(part) && !Conditions.hasSubquery(part));
        return known && input instanceof Plan.Sort sort
                ? new Plan.Sort(
                        ofEachPart(planning, sort.input(), sort.keys(), bound), sort.keys(), bound, sort.presorted())
                : input;
    }

    private static Plan ofEachPart(Planning planning, Plan plan, List<Ordering> order, List<Expr> bound) {
        if (plan instanceof Plan.Compute compute && Lists.all(compute.values(), Optimizer::isInlinable)) {
            return plan.mapInputs(
                    input -> ofEachPart(planning, input, KnownOrder.below(compute.values(), order), bound));
        } else if (!(plan instanceof Plan.Append) || !Lists.all(order, key -> Optimizer.isMovable(key.value()))) {
            return plan;
        }
        return plan.mapInputs(part -> {
            int presorted = KnownOrder.keysOf(planning, part, order);
            return presorted > 0
                    ? new Plan.Sort(part, order, bound, presorted)
                    : ofEachPart(planning, part, order, bound);
        });
    }
}
