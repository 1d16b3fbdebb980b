package io.ingotdb.planner.analysis;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.planner.plan.Conditions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Whether two expressions were written alike. Each subquery has variables of its own, which must not count. */
final class ExpressionEquality {
    private ExpressionEquality() {}

    static boolean holds(Expr left, Expr right) {
        if (left instanceof Var || left.getClass() != right.getClass()) {
            return left.equals(right);
        }
        if (left.equals(right)) {
            return true;
        }
        if (!Conditions.hasSubquery(left)) {
            return false;
        }
        List<Integer> leftIds = defined(left);
        List<Integer> rightIds = defined(right);
        return leftIds.size() == rightIds.size()
                && Trees.renumbering(id -> leftIds.contains(id) ? rightIds.get(leftIds.indexOf(id)) : id)
                        .apply(left)
                        .equals(right);
    }
    /** The position of the first expression that is the same, or -1. */
    static <T> int indexIn(List<T> items, Function<T, Expr> value, Expr expression) {
        for (int i = 0; i < items.size(); i++) {
            if (holds(value.apply(items.get(i)), expression)) {
                return i;
            }
        }
        return -1;
    }

    private static List<Integer> defined(Expr expression) {
        List<Integer> ids = new ArrayList<>();
        expression.map(new Rewriter() {
            @Override
            public Expr apply(Expr node) {
                return node.map(this);
            }

            @Override
            public Var define(Var variable) {
                ids.add(variable.id());
                return variable;
            }
        });
        return ids;
    }
}
