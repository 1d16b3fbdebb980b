package io.ingotdb.planner.optimize;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.planner.plan.Plan;
import java.util.List;

/**
 * <b>Join in order.</b> For the first rows of an order, a join can start from the table that an index has in that order, and stop
 * when it has enough. Without an order, it can start from any. It is the same join in another order of its sides, so only the cost is in question.
 */
final class OrderedJoin {
    private OrderedJoin() {}

    /** The usual plan of a join, or one that gives its first rows in order if that is cheaper than sorting them all. */
    static Plan cheaper(Optimizer optimizer, Plan usual, Plan join, List<Expr> conditions, OrderHint hint) {
        Estimator estimator = optimizer.estimator;
        if (!hint.isLimited() || !estimator.joinsSampledTable() || hint.wanted() >= estimator.rows(usual)) {
            return usual;
        }
        double share = Math.max(1, hint.wanted()) / estimator.rows(usual);
        Plan ordered = new JoinPlanner(optimizer, hint, share).plan(join, conditions);
        boolean isBetter = (hint.order().isEmpty() || KnownOrder.keysOf(optimizer.planning, ordered, hint.order()) > 0)
                && costOfFirst(estimator, ordered, share) < estimator.cost(usual) + estimator.rows(usual);
        return isBetter ? ordered : usual;
    }

    /** A hash table is built whole, however few rows probe it. */
    private static double costOfFirst(Estimator estimator, Plan plan, double share) {
        if (plan instanceof Plan.Filter || plan instanceof Plan.Compute) {
            return costOfFirst(estimator, plan.inputs().get(0), share);
        }
        if (!(plan instanceof Plan.Join join)) {
            return share * estimator.cost(plan);
        }
        double runsOfRight = join.hashing() == null ? share * estimator.rows(join.left()) : 1;
        return costOfFirst(estimator, join.left(), share) + runsOfRight * estimator.cost(join.right());
    }
}
