package io.ingotdb.planner.optimize;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** <b>Implied restriction.</b> What a condition over several relations implies for one of them drops no row that the condition keeps. */
final class Restrictions {
    private Restrictions() {}
    /** From {@code (a.x = 1 AND b.y = 2) OR (a.x = 3 AND b.y = 4)} follows {@code a.x = 1 OR a.x = 3}. Testing that early must not raise an error that the statement would not.
     *
     * @param others the variables of the other relations */
    static List<Expr> implied(List<Expr> conditions, BitSet own, BitSet others) {
        List<Expr> implied = new ArrayList<>();
        for (Expr condition : conditions) {
            if (condition instanceof Expr.Logical or && !or.isAnd()) {
                List<List<Expr>> alternatives = Lists.map(
                        or.operands(),
                        operand -> Conditions.take(
                                Conditions.conjuncts(operand),
                                part -> Conditions.uses(part, own)
                                        && !Conditions.uses(part, others)
                                        && Conditions.isLeakproof(part)));
                if (alternatives.stream().noneMatch(List::isEmpty)) {
                    implied.add(new Expr.Logical(false, Lists.map(alternatives, Conditions::all)));
                }
            }
        }
        return implied;
    }
}
