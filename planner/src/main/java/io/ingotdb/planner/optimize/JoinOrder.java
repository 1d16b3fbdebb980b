package io.ingotdb.planner.optimize;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.planner.plan.Plan;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Orders the sides of an inner join. From each possible first side it adds, again and again, the side that is cheapest
 * to join and leaves the fewest rows, and it keeps the cheapest of those orders.
 */
final class JoinOrder {
    private static final int MOST_STARTS = 12;

    /** An order must be this much cheaper than an earlier one to replace it, so that ties keep the order as written. */
    private static final double MARGIN = 0.9;

    private record Condition(Expr test, BitSet variables) {}

    /** Some of the sides, joined in this order. */
    private record Prefix(List<JoinInput> sides, BitSet variables, double rows, double cost) {}

    private final Optimizer optimizer;
    private final List<JoinInput> inputs;
    private final List<Condition> conditions = new ArrayList<>();
    private final BitSet all = new BitSet();

    JoinOrder(Optimizer optimizer, List<JoinInput> inputs, List<Expr> tests) {
        this.optimizer = optimizer;
        this.inputs = inputs;
        inputs.forEach(input -> all.or(input.variables));
        for (Expr test : tests) {
            BitSet variables = Trees.freeVariables(test);
            variables.and(all);
            conditions.add(new Condition(test, variables));
        }
    }

    Plan plan() {
        Prefix best = null;
        for (JoinInput first : inputs.stream()
                .filter(input -> isReady(input, new BitSet()))
                .limit(MOST_STARTS)
                .toList()) {
            Prefix order = new Prefix(List.of(first), first.variables, first.rows, first.cost);
            while (order.sides.size() < inputs.size()) {
                order = extend(order);
            }
            best = best == null || order.cost < best.cost * MARGIN ? order : best;
        }
        List<JoinInput> sides = requireNonNull(best).sides;
        Plan plan = sides.get(0).plan;
        for (JoinInput side : sides.subList(1, sides.size())) {
            plan = new JoinMethod(optimizer, Plan.JoinKind.INNER, side, linking(plan.defined(), side)).over(plan);
        }
        return plan;
    }

    /** A side that no condition links to the prefix is taken only when there is no other. */
    private Prefix extend(Prefix prefix) {
        List<JoinInput> ready = inputs.stream()
                .filter(input -> !prefix.sides.contains(input) && isReady(input, prefix.variables))
                .toList();
        List<JoinInput> linked = ready.stream()
                .filter(input -> input.needs.intersects(prefix.variables)
                        || !linking(prefix.variables, input).isEmpty())
                .toList();
        Prefix best = null;
        for (JoinInput side : linked.isEmpty() ? ready : linked) {
            List<Expr> tests = linking(prefix.variables, side);
            double rows = Math.max(1, prefix.rows * side.rows * optimizer.estimator.joinSelectivity(tests));
            double cost = prefix.cost
                    + new JoinMethod(optimizer, Plan.JoinKind.INNER, side, tests).cost(prefix.variables, prefix.rows)
                    + rows;
            if (best == null
                    || weight(rows, cost - prefix.cost) < weight(best.rows, best.cost - prefix.cost) * MARGIN) {
                BitSet variables = (BitSet) prefix.variables.clone();
                variables.or(side.variables);
                best = new Prefix(Conditions.concat(prefix.sides, List.of(side)), variables, rows, cost);
            }
        }
        return requireNonNull(best);
    }

    /** Each row that a step leaves is paid for again by the steps after it. */
    private static double weight(double rows, double cost) {
        return cost + rows * Costs.INDEX_DESCENT;
    }

    private boolean isReady(JoinInput side, BitSet joined) {
        return side.needs.stream().noneMatch(id -> all.get(id) && !joined.get(id));
    }

    /** The conditions that can be tested once the side is added, and not before. */
    private List<Expr> linking(BitSet joined, JoinInput side) {
        List<Expr> tests = new ArrayList<>();
        for (Condition condition : conditions) {
            if (condition.variables.intersects(side.variables)
                    && condition.variables.stream().allMatch(id -> joined.get(id) || side.variables.get(id))) {
                tests.add(condition.test);
            }
        }
        return tests;
    }
}
