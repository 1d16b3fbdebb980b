package io.ingotdb.planner.plan;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.types.SqlType;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Proves that rows which meet some conditions meet another, as a partial index needs. Both must be simplified. */
public final class Implication {
    private Implication() {}
    /** False means only that no proof was found. */
    public static boolean holds(List<Expr> given, Expr needed) {
        if (needed instanceof Expr.Logical logical && !given.contains(needed)) {
            Predicate<Expr> follows = operand -> holds(given, operand);
            if (logical.isAnd()
                    ? logical.operands().stream().allMatch(follows)
                    : logical.operands().stream().anyMatch(follows)) {
                return true;
            }
        }
        return Conditions.isConstant(needed, true)
                || given.stream().anyMatch(condition -> followsFrom(condition, needed));
    }

    private static boolean followsFrom(Expr given, Expr needed) {
        if (given.equals(needed)) {
            return true;
        }
        if (given instanceof Expr.Logical logical && !logical.isAnd()) {
            return logical.operands().stream().allMatch(operand -> holds(Conditions.conjuncts(operand), needed));
        }
        if (needed instanceof Expr.Is test
                && test.truth() == Expr.Truth.NULL
                && test.negated()
                && test.operand() instanceof Var column) {
            return Conditions.rejectsNulls(given, Trees.freeVariables(column));
        }
        return given instanceof Expr.Comparison known
                && needed instanceof Expr.Comparison wanted
                && narrows(withConstantRight(known), withConstantRight(wanted));
    }

    private static Expr.Comparison withConstantRight(Expr.Comparison comparison) {
        return comparison.left() instanceof Expr.Constant ? Conditions.commuted(comparison) : comparison;
    }
    /** Two constants cut the values into at most five stretches. Each that passes the first test must pass the second. The order of different texts depends on the database, and is not known here. */
    private static boolean narrows(Expr.Comparison given, Expr.Comparison needed) {
        Object first = given.right() instanceof Expr.Constant constant ? constant.value() : null;
        Object second = needed.right() instanceof Expr.Constant constant ? constant.value() : null;
        SqlType type = given.left().type();
        if (first == null
                || second == null
                || !type.hasOrder()
                || !given.left().equals(needed.left())
                || !given.collation().equals(needed.collation())
                || (type.isCollatable()
                        && !first.equals(second)
                        && (given.operator().needsOrder() || needed.operator().needsOrder()))) {
            return false;
        }
        int secondPlace = 2 * Integer.signum(type.comparator(given.collation()).compare(second, first));
        return IntStream.rangeClosed(-3, 3)
                .allMatch(place ->
                        !given.operator().holds(place) || needed.operator().holds(place - secondPlace));
    }
}
