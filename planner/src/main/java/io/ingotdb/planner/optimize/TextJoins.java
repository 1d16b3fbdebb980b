package io.ingotdb.planner.optimize;

import io.ingotdb.catalog.tree.Computed;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.planner.plan.Planning;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Places the conversions that read text as another type so that their outcome does not depend on the join method: each
 * is computed once, for every row that its own side's conditions keep.
 */
final class TextJoins {
    private TextJoins() {}

    static boolean converts(Expr expression) {
        return Trees.contains(expression, TextJoins::isConversion);
    }

    private static boolean isConversion(Expr node) {
        return node instanceof Expr.Cast cast && cast.conversion().mayRefuseInComparison();
    }

    /** Replaces, in join conditions, the converted operands that come from one side, and returns their definitions. */
    static List<Computed> hoist(Planning planning, List<Expr> conditions, BitSet side) {
        List<Computed> hoisted = new ArrayList<>();
        conditions.replaceAll(condition -> !(condition instanceof Expr.Comparison || condition instanceof Expr.Pairwise)
                ? condition
                : condition.map(operand -> {
                    if (!isConversion(operand)
                            || !Conditions.uses(operand, side)
                            || !Trees.freeVariables(operand).stream().allMatch(side::get)) {
                        return operand;
                    }
                    hoisted.add(planning.name(operand));
                    return hoisted.get(hoisted.size() - 1).variable();
                }));
        return hoisted;
    }
}
