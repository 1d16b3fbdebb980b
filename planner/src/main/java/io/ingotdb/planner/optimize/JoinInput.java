package io.ingotdb.planner.optimize;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.planner.plan.Plan;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One side of a join, optimised with its own conditions. */
final class JoinInput {
    final Plan plan;
    final BitSet variables;

    /** The variables that it needs from outside. If some are another side's, it is lateral to that side. */
    final BitSet needs;

    final double rows;
    final double cost;

    private final Optimizer optimizer;
    private final @Nullable Plan original;
    private final Map<List<Expr>, Plan> probes = new HashMap<>();

    /** @param original the side before it was optimised, if join conditions may be pushed into it */
    JoinInput(Optimizer optimizer, Plan plan, @Nullable Plan original) {
        this.optimizer = optimizer;
        this.plan = plan;
        this.variables = plan.defined();
        this.needs = Trees.freeVariables(plan);
        this.rows = optimizer.estimator.rows(plan);
        this.cost = optimizer.estimator.cost(plan);
        this.original = original != null && isTable(original) ? original : null;
    }

    /** The side with join conditions pushed into it, where an index may serve them; null if it is no plain table. */
    @Nullable
    Plan probedBy(List<Expr> conditions) {
        Plan table = original;
        if (table == null
                || conditions.isEmpty()
                || !conditions.stream()
                        .allMatch(condition -> Optimizer.isMovable(condition) && !SemiJoin.isCandidate(condition))) {
            return null;
        }
        return probes.computeIfAbsent(conditions, pushed -> optimizer.plan(table, pushed));
    }

    static boolean isTable(Plan plan) {
        boolean transparent = plan instanceof Plan.Append
                || (plan instanceof Plan.Filter filter
                        && filter.conditions().stream().allMatch(Optimizer::isMovable))
                || (plan instanceof Plan.Compute compute
                        && compute.values().stream().allMatch(Optimizer::isInlinable));
        return plan instanceof Plan.Scan
                || (transparent && plan.inputs().stream().allMatch(JoinInput::isTable));
    }
}
