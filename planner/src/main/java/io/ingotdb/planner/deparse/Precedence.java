package io.ingotdb.planner.deparse;

import io.ingotdb.cast.CastRule;
import io.ingotdb.catalog.tree.Expr;

/** Decides where pretty output needs parentheses. It errs on the side of having them, as PostgreSQL does. */
final class Precedence {
    private Precedence() {}

    static boolean needsParentheses(Expr child, Expr parent) {
        if (child instanceof Expr.Logical || child instanceof Expr.Not) {
            boolean isOr = child instanceof Expr.Logical logical && !logical.isAnd();
            return !(parent instanceof Expr.Logical outer) || (isOr && outer.isAnd());
        } else if (child instanceof Expr.Pairwise pairwise && pairwise.kind() != Expr.PairwiseKind.DISTINCT) {
            return pairwise.kind() != Expr.PairwiseKind.NULL_IF;
        } else if (child instanceof Expr.Cast cast) {
            return (cast.conversion().has(CastRule.Trait.RELABEL)
                            || cast.conversion().has(CastRule.Trait.THROUGH_TEXT))
                    && needsParentheses(cast.operand(), cast);
        }
        int inner = arithmeticRank(child);
        int outer = arithmeticRank(parent);
        if (inner > 0 && outer > 0) {
            return inner < outer
                    || (inner == outer && ((Expr.Call) parent).arguments().get(0) != child);
        }
        boolean isOperation = child instanceof Expr.Comparison
                || child instanceof Expr.Is
                || child instanceof Expr.Pairwise
                || child instanceof Expr.Subquery
                || (child instanceof Expr.Call call && call.notation().operator() != null);
        return child instanceof Expr.Collate
                || (isOperation && !(parent instanceof Expr.Logical || parent instanceof Expr.Not));
    }

    private static int arithmeticRank(Expr expression) {
        String symbol = expression instanceof Expr.Call call && call.arguments().size() == 2
                ? call.notation().operator()
                : null;
        return symbol == null
                ? 0
                : switch (symbol) {
                    case "+", "-" -> 1;
                    case "*", "/", "%" -> 2;
                    default -> 0;
                };
    }
}
