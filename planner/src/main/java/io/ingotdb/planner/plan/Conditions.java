package io.ingotdb.planner.plan;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastRule;
import io.ingotdb.catalog.tree.ComparisonOperator;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.types.SqlType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Takes conditions apart, and puts them together. */
public final class Conditions {
    private Conditions() {}

    /** The operands of a tree of ANDs. None, for no condition or a true one. */
    public static List<Expr> conjuncts(@Nullable Expr condition) {
        List<Expr> conjuncts = new ArrayList<>();
        if (condition instanceof Expr.Logical logical && logical.isAnd()) {
            logical.operands().forEach(operand -> conjuncts.addAll(conjuncts(operand)));
        } else if (condition != null && !isConstant(condition, true)) {
            conjuncts.add(condition);
        }
        return conjuncts;
    }

    public static List<Expr> conjuncts(List<Expr> conditions) {
        return conjuncts(new Expr.Logical(true, conditions));
    }

    public static Expr all(List<Expr> conditions) {
        if (conditions.isEmpty()) {
            return Expr.Constant.of(true);
        }
        return conditions.size() == 1 ? conditions.get(0) : new Expr.Logical(true, conditions);
    }

    public static boolean isConstant(Expr condition, boolean value) {
        return condition instanceof Expr.Constant constant
                && Boolean.valueOf(value).equals(constant.value());
    }

    /** Removes from a list the conditions that pass a test, and returns them. */
    public static List<Expr> take(List<Expr> conditions, Predicate<Expr> test) {
        List<Expr> taken = new ArrayList<>();
        conditions.removeIf(condition -> test.test(condition) && taken.add(condition));
        return taken;
    }

    public static boolean uses(Expr expression, BitSet variables) {
        return expression instanceof Var variable
                ? variables.get(variable.id())
                : Trees.freeVariables(expression).intersects(variables);
    }

    public static boolean hasSubquery(Expr expression) {
        return Trees.contains(expression, Expr.Subquery.class::isInstance);
    }

    /** Whether testing a condition can tell nobody anything about a row, as an error or a function could. */
    public static boolean isLeakproof(Expr condition) {
        return !Trees.contains(
                condition,
                node -> !(node instanceof Var
                        || node instanceof Expr.Constant
                        || node instanceof Expr.Parameter
                        || node instanceof Expr.Placeholder
                        || node instanceof Expr.Comparison
                        || node instanceof Expr.Logical
                        || node instanceof Expr.Not
                        || node instanceof Expr.Is
                        || node instanceof Expr.Pairwise
                        || node instanceof Expr.Collate
                        || cannotFail(node)));
    }

    private static boolean cannotFail(Expr node) {
        return (node instanceof Expr.Cast cast && cast.form() == Expr.CastForm.HIDDEN)
                || (node instanceof Expr.Cast relabel
                        && relabel.conversion().has(CastRule.Trait.RELABEL)
                        && relabel.modifier() == SqlType.NO_MODIFIER)
                || (!(node instanceof Expr.Subquery)
                        && !Trees.isVolatile(node)
                        && Trees.freeVariables(node).isEmpty());
    }
    /** Whether a condition cannot be true when all of the variables are NULL. */
    public static boolean rejectsNulls(Expr condition, BitSet variables) {
        if (condition instanceof Expr.Logical logical) {
            Predicate<Expr> rejects = operand -> rejectsNulls(operand, variables);
            return logical.isAnd()
                    ? logical.operands().stream().anyMatch(rejects)
                    : logical.operands().stream().allMatch(rejects);
        } else if (condition instanceof Expr.Is test) {
            boolean wantsValue = test.truth() == Expr.Truth.TRUE || test.truth() == Expr.Truth.FALSE;
            return wantsValue != test.negated() && isNullWith(test.operand(), variables);
        } else if (condition instanceof Expr.Pairwise pairwise) {
            return pairwise.kind() == Expr.PairwiseKind.ANY
                    && pairwise.test() instanceof Expr.Comparison
                    && isNullWith(pairwise.left(), variables);
        }
        return isNullWith(condition, variables);
    }

    private static boolean isNullWith(Expr value, BitSet variables) {
        if (value instanceof Var variable) {
            return variables.get(variable.id());
        } else if (value instanceof Expr.Cast cast) {
            // An explicit cast may make a value of NULL under another engine's profile.
            return (cast.conversion().context() != CastContext.EXPLICIT
                            || cast.conversion().has(CastRule.Trait.RELABEL))
                    && isNullWith(cast.operand(), variables);
        }
        boolean strict = value instanceof Expr.Comparison
                || value instanceof Expr.Not
                || value instanceof Expr.Collate
                || (value instanceof Expr.Call call && call.callee().strict());
        return strict && Trees.children(value).stream().anyMatch(operand -> isNullWith(operand, variables));
    }

    /** The equality, turned so that its left side uses only the first variables and its right only the second. */
    public static Expr.@Nullable Comparison asJoinKey(Expr condition, BitSet left, BitSet right) {
        if (!(condition instanceof Expr.Comparison equality)
                || equality.operator() != ComparisonOperator.EQUAL
                || !equality.collation().deterministic()
                || Trees.isVolatile(condition)) {
            return null;
        }
        for (Expr.Comparison turned : List.of(equality, commuted(equality))) {
            if (uses(turned.left(), left)
                    && !uses(turned.left(), right)
                    && uses(turned.right(), right)
                    && !uses(turned.right(), left)) {
                return turned;
            }
        }
        return null;
    }

    public static Expr.Comparison commuted(Expr.Comparison comparison) {
        return new Expr.Comparison(
                comparison.operator().commuted(),
                /* left= */ comparison.right(),
                /* right= */ comparison.left(),
                comparison.collation());
    }
}
