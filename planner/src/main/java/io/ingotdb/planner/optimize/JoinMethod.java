package io.ingotdb.planner.optimize;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Chooses between hashing and an index for joining one more side to the rows so far. <b>Hash join.</b> Equal keys have equal hashes,
 * unless a collation is not deterministic. <b>Index join.</b> For one left row, the join's conditions are conditions on the right table.
 */
final class JoinMethod {
    /** Below this many rows the sides stay as they were written, so that small results come in the order people expect. */
    private static final double WORTH_SWAPPING = 100;

    private final Optimizer optimizer;
    private final Plan.JoinKind kind;
    private final JoinInput right;
    private final List<Expr> conditions;

    JoinMethod(Optimizer optimizer, Plan.JoinKind kind, JoinInput right, List<Expr> conditions) {
        this.optimizer = optimizer;
        this.kind = kind;
        this.right = right;
        this.conditions = conditions;
    }

    /** The cost of the cheaper method, not counting the left side's own. */
    double cost(BitSet left, double leftRows) {
        return Math.min(loopCost(leftRows), hashCost(left, leftRows));
    }

    /** If only a share of the left rows will be read, the join keeps their order. */
    Plan over(Plan left, double share) {
        BitSet variables = left.defined();
        double leftRows = optimizer.estimator.rows(left) * share;
        if (kind != Plan.JoinKind.FULL
                && (right.needs.intersects(variables) || loopCost(leftRows) < hashCost(variables, leftRows))) {
            Plan probed = right.probedBy(conditions);
            return probed != null
                    ? new Plan.Join(kind, left, probed, List.of(), null)
                    : new Plan.Join(kind, left, right.plan, conditions, null);
        }
        List<Expr> rest = new ArrayList<>(conditions);
        List<Expr.Comparison> keys = keys(variables, rest);
        return new Plan.Join(
                kind,
                left,
                right.plan,
                rest,
                new Plan.Hashing(
                        Lists.map(keys, Expr.Comparison::left),
                        Lists.map(keys, Expr.Comparison::right),
                        share >= 1 && buildsLeft(leftRows)));
    }

    private boolean buildsLeft(double leftRows) {
        return right.rows > WORTH_SWAPPING && leftRows * 2 < right.rows;
    }

    /** Only an index makes it worth running the right side again for each row. */
    private double loopCost(double leftRows) {
        Plan probed = right.probedBy(conditions);
        if (probed == null || !usesIndex(probed)) {
            return Double.POSITIVE_INFINITY;
        }
        // A semi or anti join stops at the first match.
        double share = kind == Plan.JoinKind.SEMI || kind == Plan.JoinKind.ANTI ? 0.5 : 1;
        return leftRows * share * optimizer.estimator.cost(probed)
                + (optimizer.planning.context().isOn("enable_nestloop") ? 0 : Costs.DISABLED);
    }

    private boolean usesIndex(Plan plan) {
        if (plan instanceof Plan.Scan scan) {
            BitSet outer = Trees.freeVariables(scan);
            outer.andNot(right.needs);
            return !outer.isEmpty();
        }
        return plan.inputs().stream().allMatch(this::usesIndex);
    }

    private double hashCost(BitSet left, double leftRows) {
        if (right.needs.intersects(left)) {
            return leftRows * right.cost;
        }
        double built = buildsLeft(leftRows) ? leftRows : right.rows;
        double probes = keys(left, new ArrayList<>(conditions)).isEmpty()
                ? leftRows * right.rows
                : leftRows + right.rows - built;
        return right.cost + built * Costs.HASH_INSERT + probes * Costs.HASH_PROBE;
    }

    /** Takes the equalities between the two sides out of the list. */
    private List<Expr.Comparison> keys(BitSet left, List<Expr> from) {
        List<Expr.Comparison> keys = new ArrayList<>();
        if (optimizer.planning.context().isOn("enable_hashjoin")) {
            from.removeIf(condition -> {
                Expr.Comparison key = Conditions.asJoinKey(condition, left, right.variables);
                return key != null && keys.add(key);
            });
        }
        return keys;
    }
}
