package io.ingotdb.planner.build;

import io.ingotdb.catalog.tree.Computed;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.planner.plan.Planning;
import java.util.ArrayList;
import java.util.List;

/** Takes the calls of set-returning functions out of expressions. A call in another's arguments runs a level earlier. */
final class SetExpansion implements Rewriter {
    private final Planning planning;
    private final List<List<Computed>> levels = new ArrayList<>();

    /** How many levels the calls met so far need, within the call that is being rewritten. */
    private int depth;

    SetExpansion(Planning planning) {
        this.planning = planning;
    }

    @Override
    public Expr apply(Expr expression) {
        if (!(expression instanceof Expr.Call call && call.callee().returnsSet())) {
            return expression instanceof Expr.Subquery ? expression : expression.map(this);
        }
        int outer = depth;
        depth = 0;
        Computed named = planning.name(call.map(this));
        if (depth == levels.size()) {
            levels.add(new ArrayList<>());
        }
        levels.get(depth).add(named);
        depth = Math.max(outer, depth + 1);
        return named.variable();
    }

    /** The input, with the calls that were taken out. */
    Plan over(Plan input) {
        Plan plan = input;
        for (List<Computed> calls : levels) {
            plan = new Plan.ExpandSets(plan, calls);
        }
        return plan;
    }
}
