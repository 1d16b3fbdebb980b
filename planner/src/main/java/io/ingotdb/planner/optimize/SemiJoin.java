package io.ingotdb.planner.optimize;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.tree.Computed;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.planner.plan.Plan;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * <b>Semi and anti join.</b> EXISTS, NOT EXISTS or ANY as a join: a subquery that needs no outer row, and the conditions that match its
 * rows. As a condition of WHERE, each asks only whether a match exists. NOT IN does not, as a NULL makes it unknown.
 */
record SemiJoin(Plan.JoinKind kind, Plan body, List<Expr> conditions) {
    static boolean isCandidate(Expr condition) {
        Expr.Subquery subquery = subqueryOf(condition);
        return subquery != null
                && (subquery.kind() == Expr.SubqueryKind.EXISTS
                        || (subquery.kind() == Expr.SubqueryKind.ANY && subquery == condition));
    }

    /** Null if the subquery cannot do without the given variables, or has no equality with them. */
    static @Nullable SemiJoin of(Optimizer optimizer, Expr condition, BitSet outer) {
        Expr.Subquery subquery = requireNonNull(subqueryOf(condition));
        if (Trees.isVolatile(subquery)) {
            return null;
        }
        List<Expr> conditions = Conditions.conjuncts(subquery.result());
        Plan whole = optimizer.simplify((Plan) subquery.body());
        Plan body = lift(subquery.kind() == Expr.SubqueryKind.EXISTS ? withoutOutput(whole) : whole, outer, conditions);
        BitSet inner = body.defined();
        if (Trees.freeVariables(body).intersects(outer)
                || conditions.stream().noneMatch(each -> Conditions.asJoinKey(each, outer, inner) != null)) {
            return null;
        }
        return new SemiJoin(condition instanceof Expr.Not ? Plan.JoinKind.ANTI : Plan.JoinKind.SEMI, body, conditions);
    }

    private static Expr.@Nullable Subquery subqueryOf(Expr condition) {
        Expr tested = condition instanceof Expr.Not not ? not.operand() : condition;
        return tested instanceof Expr.Subquery subquery ? subquery : null;
    }

    /** Drops what cannot change whether there is a row. */
    private static Plan withoutOutput(Plan plan) {
        boolean keepsOne = plan instanceof Plan.Limit limit
                && limit.offset() == null
                && limit.count() instanceof Expr.Constant count
                && count.value() instanceof Long rows
                && rows > 0;
        return keepsOne || plan instanceof Plan.Compute || plan instanceof Plan.Sort || plan instanceof Plan.Distinct
                ? withoutOutput(plan.inputs().get(0))
                : plan;
    }

    /** Moves the conditions that use outer variables out of the top of a plan, into the list. */
    private static Plan lift(Plan plan, BitSet outer, List<Expr> lifted) {
        if (plan instanceof Plan.Compute compute) {
            Map<Integer, Expr> renamed = compute.values().stream()
                    .filter(each -> each.value() instanceof Var)
                    .collect(Collectors.toMap(each -> each.variable().id(), Computed::value));
            lifted.replaceAll(Trees.substituting(renamed)::apply);
            return plan.mapInputs(input -> lift(input, outer, lifted));
        } else if (plan instanceof Plan.Filter filter && !filter.isBarrier()) {
            List<Expr> kept = Conditions.conjuncts(filter.conditions());
            lifted.addAll(Conditions.take(kept, condition -> Conditions.uses(condition, outer)));
            return lift(filter.input(), outer, lifted).filter(kept);
        }
        return plan;
    }
}
