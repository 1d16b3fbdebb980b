package io.ingotdb.planner.optimize;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.Conversion;
import io.ingotdb.cast.profile.CastProfiles;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.tree.ComparisonOperator;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.planner.plan.Access;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.planner.plan.Implication;
import io.ingotdb.planner.plan.Planning;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * <b>Index range.</b> A B-tree has together the rows whose leading columns equal given values or are NULL, and among those the
 * rows whose next column is between bounds. Only an equality in the key's own type is exact. Any other condition may be widened,
 * and is tested again.
 */
final class RangePath {
    /** Past this share of a table, fetching rows one by one costs more than reading them all. */
    private static final double WIDEST_RANGE = 0.1;

    private static final Set<ComparisonOperator> FROM =
            Set.of(ComparisonOperator.GREATER, ComparisonOperator.GREATER_OR_EQUAL);
    private static final Set<ComparisonOperator> UP_TO =
            Set.of(ComparisonOperator.LESS, ComparisonOperator.LESS_OR_EQUAL);

    private final Planning planning;
    private final Index index;
    private final Rewriter overScan;
    private final BitSet scanned;
    private final List<Expr> conditions;

    private final List<Expr> used = new ArrayList<>();
    private final List<Expr> exact = new ArrayList<>();
    private final List<Expr> equal = new ArrayList<>();
    private Set<Integer> nulls = Set.of();
    private @Nullable Expr anyOf;
    private @Nullable Expr lower;
    private @Nullable Expr upper;
    private boolean skipsNulls;

    RangePath(Planning planning, Index index, Rewriter overScan, BitSet scanned, List<Expr> conditions) {
        this.planning = planning;
        this.index = index;
        this.overScan = overScan;
        this.scanned = scanned;
        this.conditions = conditions;
        for (Index.Part part : index.parts()) {
            Expr key = overScan.apply(part.expression());
            if (!fix(key, part)) {
                restrict(key, part);
                break;
            }
        }
    }

    /**
     * Null if the index is of no use.
     *
     * @param predicate that of a partial index, which the conditions imply, so that even the whole of the index may be worth reading
     * @param share gives the share of the table that is in a range, or NaN
     */
    @Nullable
    IndexPath path(@Nullable Expr predicate, OrderHint hint, ToDoubleFunction<Access.Range> share) {
        boolean isOnlyPartial = predicate != null && used.isEmpty();
        if (isOnlyPartial) {
            List<Expr> parts = Conditions.conjuncts(predicate);
            used.addAll(Lists.filter(
                    conditions, condition -> Lists.any(parts, part -> Implication.holds(List.of(condition), part))));
        }
        KnownOrder order = KnownOrder.of(index, overScan, equal.size(), hint.order());
        boolean isOrdered =
                order.keys() == hint.order().size() ? order.keys() > 0 : order.keys() > 0 && hint.isLimited();
        Access.Range range = new Access.Range(
                index.oid(), equal, nulls, anyOf, lower, upper, skipsNulls, isOrdered && order.backward(), used);
        int score = isOnlyPartial ? IndexPath.BOUND : equal.size() * IndexPath.EQUALITY;
        score += anyOf == null ? 0 : IndexPath.LIST;
        score += lower == null ? 0 : IndexPath.BOUND;
        score += upper == null ? 0 : IndexPath.BOUND;
        if (range.findsOneRow(index)) {
            score += IndexPath.UNIQUE;
        } else if (score > 0 && share.applyAsDouble(range) > WIDEST_RANGE) {
            score = 0;
        }
        boolean givesOrder = isOrdered && (score > 0 || hint.isLimited() || conditions.size() == used.size());
        score += givesOrder ? IndexPath.ORDER : 0;
        return score == 0 ? null : new IndexPath(range, exact, score, givesOrder);
    }

    /** Returns whether a condition gives the column one value. */
    private boolean fix(Expr key, Index.Part part) {
        for (Expr condition : conditions) {
            Expr.Comparison comparison = comparison(condition, key, part);
            Expr value = comparison != null && comparison.operator() == ComparisonOperator.EQUAL
                    ? valueOf(comparison, key)
                    : truthOf(condition, key);
            if (isNullTest(condition, key, false)) {
                nulls = new HashSet<>(nulls);
                nulls.add(equal.size());
                value = Expr.Constant.of(key.type(), null);
            }
            if (value != null) {
                equal.add(value);
                used.add(condition);
                if (comparison != null && KeyMatching.isSame(comparison.left(), key)) {
                    exact.add(condition);
                }
                return true;
            }
        }
        return false;
    }

    private void restrict(Expr key, Index.Part part) {
        anyOf = list(key, part);
        if (anyOf != null) {
            return;
        }
        lower = bound(key, part, FROM);
        upper = bound(key, part, UP_TO);
        if (lower == null && upper == null) {
            takePattern(key, part);
        }
        skipsNulls =
                lower != null || upper != null || Lists.any(conditions, condition -> isNullTest(condition, key, true));
    }

    private @Nullable Expr bound(Expr key, Index.Part part, Set<ComparisonOperator> operators) {
        for (Expr condition : conditions) {
            Expr value = boundFrom(condition, key, part, operators);
            if (value != null) {
                used.add(condition);
                return value;
            }
        }
        return null;
    }

    /** Also finds {@code a >= 1} in {@code a > 1 OR (a = 1 AND b > 2)}, which is how a page of results starts after the last. */
    private @Nullable Expr boundFrom(Expr condition, Expr key, Index.Part part, Set<ComparisonOperator> operators) {
        if (!(condition instanceof Expr.Logical or) || or.isAnd()) {
            Expr.Comparison comparison = comparison(condition, key, part);
            return comparison != null && operators.contains(comparison.operator()) ? valueOf(comparison, key) : null;
        }
        for (Expr alternative : or.operands()) {
            Expr value = boundFrom(alternative, key, part, operators);
            if (value != null) {
                Predicate<Expr> staysWithin = each -> {
                    Expr.Comparison comparison = comparison(each, key, part);
                    return comparison != null
                            && (comparison.operator() == ComparisonOperator.EQUAL
                                    || operators.contains(comparison.operator()))
                            && value.equals(valueOf(comparison, key));
                };
                return Lists.all(or.operands(), other -> Lists.any(Conditions.conjuncts(other), staysWithin))
                        ? value
                        : null;
            }
        }
        return null;
    }

    private void takePattern(Expr key, Index.Part part) {
        for (Expr condition : conditions) {
            Expr subject = PatternBounds.subject(planning, condition);
            if (subject != null
                    && KeyMatching.isSame(subject, key)
                    && planning.catalog().effective(part.collation()).isCodePointOrder()) {
                PatternBounds bounds = PatternBounds.of(planning, condition);
                lower = bounds.lower();
                upper = bounds.upper();
                used.add(condition);
                return;
            }
        }
    }

    /** The array of {@code key = ANY (array)}. */
    private @Nullable Expr list(Expr key, Index.Part part) {
        for (Expr condition : conditions) {
            if (condition instanceof Expr.Pairwise any
                    && any.kind() == Expr.PairwiseKind.ANY
                    && any.test() instanceof Expr.Comparison test
                    && test.operator() == ComparisonOperator.EQUAL
                    && test.right() instanceof Expr.Placeholder
                    && KeyMatching.agrees(test, part)
                    && KeyMatching.isProbe(any.right(), scanned)
                    && KeyMatching.isKey(any.left(), key)) {
                used.add(condition);
                return any.right();
            }
        }
        return null;
    }

    /** The condition as a comparison of the key that the index can look up, or null. */
    private Expr.@Nullable Comparison comparison(Expr condition, Expr key, Index.Part part) {
        Expr.Comparison comparison = KeyMatching.comparisonOf(condition, key);
        return comparison != null
                        && KeyMatching.isProbe(comparison.right(), scanned)
                        && KeyMatching.agrees(comparison, part)
                ? comparison
                : null;
    }

    /** What the key is compared with, in the key's type. */
    private @Nullable Expr valueOf(Expr.Comparison comparison, Expr key) {
        return KeyMatching.isSame(comparison.left(), key)
                ? comparison.right()
                : narrowed(comparison.right(), key.type().base());
    }

    /** The value that a boolean key has if the condition is the key itself, or its negation. */
    private static @Nullable Expr truthOf(Expr condition, Expr key) {
        if (condition instanceof Expr.Not not && not.operand().equals(key)) {
            return Expr.Constant.of(false);
        }
        return condition.equals(key) ? Expr.Constant.of(true) : null;
    }

    private static boolean isNullTest(Expr condition, Expr key, boolean negated) {
        return condition instanceof Expr.Is test
                && test.truth() == Expr.Truth.NULL
                && test.negated() == negated
                && KeyMatching.isSame(test.operand(), key);
    }

    /**
     * A value of a wider type as the key's type. It may be rounded, which an inclusive bound and the test above the
     * scan make up for, and it is NULL if it is out of range.
     */
    private @Nullable Expr narrowed(Expr value, SqlType keyType) {
        Conversion conversion =
                planning.catalog().casts().resolve(value.type(), keyType, CastContext.EXPLICIT, CastProfiles.POSTGRES);
        return conversion == null ? null : new Expr.Cast(value, conversion, SqlType.NO_MODIFIER, Expr.CastForm.TRY);
    }
}
