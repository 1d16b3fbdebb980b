package io.ingotdb.planner.optimize;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.Conversion;
import io.ingotdb.cast.profile.CastProfiles;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.ComparableTypes;
import io.ingotdb.catalog.tree.ComparisonOperator;
import io.ingotdb.catalog.tree.Computed;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Ordering;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.planner.plan.Implication;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.planner.plan.Planning;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Chooses how to read one table: whole, or through the index that narrows it most or gives the wanted order. */
final class AccessPaths {
    /** A way through an index. The exact conditions need no test afterwards. */
    private record Path(Plan.IndexAccess access, List<Expr> exact, int score) {}

    private static final int UNIQUE_SCORE = 1000;
    private static final int EQUALITY_SCORE = 10;
    private static final int LIST_SCORE = 6;
    private static final int BOUND_SCORE = 2;

    /** Past this share of a table, fetching rows one by one costs more than reading them all. */
    private static final double WIDEST_RANGE = 0.1;

    private final Optimizer optimizer;
    private final Planning planning;
    private final Plan.Scan scan;
    private final BitSet own;

    AccessPaths(Optimizer optimizer, Plan.Scan scan) {
        this.optimizer = optimizer;
        this.planning = optimizer.planning;
        this.scan = scan;
        this.own = scan.defined();
    }

    Plan choose(List<Expr> conditions, Optimizer.OrderHint hint) {
        Path best = null;
        List<Index> indexes = conditions.isEmpty() && hint.order().isEmpty()
                ? List.of()
                : planning.catalog().indexes(scan.relation());
        for (Index index : indexes) {
            Path path =
                    index.hasEntries() && planning.context().canRead(index) ? through(index, conditions, hint) : null;
            best = path != null && path.score > 0 && (best == null || path.score > best.score) ? path : best;
        }
        if (best == null || !planning.context().isOn("enable_indexscan")) {
            return optimizer.filter(scan, conditions);
        }
        List<Expr> rest = new ArrayList<>(conditions);
        rest.removeAll(best.exact);
        return optimizer.filter(new Plan.Scan(scan.relation(), scan.table(), scan.version(), best.access), rest);
    }

    private @Nullable Path through(Index index, List<Expr> conditions, Optimizer.OrderHint hint) {
        Rewriter overScan = overScan(planning, index, scan);
        Expr predicate = overScan.applyOptional(index.predicate());
        if (predicate != null && !Implication.holds(conditions, predicate)) {
            return null;
        }
        List<Expr> used = new ArrayList<>();
        List<Expr> exact = new ArrayList<>();
        List<Expr> equal = new ArrayList<>();
        Expr anyOf = null;
        Expr lower = null;
        Expr upper = null;
        for (Index.Part part : index.parts()) {
            Expr key = overScan.apply(part.expression());
            Expr value = bound(key, part, conditions, Set.of(ComparisonOperator.EQUAL), used, exact);
            if (value == null) {
                anyOf = list(key, part, conditions, used);
                lower = anyOf != null
                        ? null
                        : bound(
                                key,
                                part,
                                conditions,
                                Set.of(ComparisonOperator.GREATER, ComparisonOperator.GREATER_OR_EQUAL),
                                used,
                                new ArrayList<>());
                upper = anyOf != null
                        ? null
                        : bound(
                                key,
                                part,
                                conditions,
                                Set.of(ComparisonOperator.LESS, ComparisonOperator.LESS_OR_EQUAL),
                                used,
                                new ArrayList<>());
                PatternBounds bounds =
                        anyOf == null && lower == null && upper == null ? pattern(key, part, conditions, used) : null;
                if (bounds != null) {
                    lower = bounds.lower();
                    upper = bounds.upper();
                }
                break;
            }
            equal.add(value);
        }
        int direction = direction(index, overScan, equal.size(), hint.order());
        int score = equal.size() * EQUALITY_SCORE
                + (anyOf != null ? LIST_SCORE : 0)
                + (lower != null ? BOUND_SCORE : 0)
                + (upper != null ? BOUND_SCORE : 0);
        if (index.isUnique() && equal.size() == index.parts().size()) {
            score += UNIQUE_SCORE;
        } else if (score > 0
                && planning.context().isOn("enable_seqscan")
                && optimizer.estimator.sampled(scan, used) > WIDEST_RANGE) {
            score = 0;
        }
        if (direction != 0
                && !hint.order().isEmpty()
                && (score > 0 || hint.limited() || conditions.size() == used.size())) {
            score++;
        }
        return new Path(
                new Plan.IndexAccess(index.oid(), equal, anyOf, lower, upper, direction < 0, used), exact, score);
    }

    /** Turns an index's expressions into what a query over the scan would have, once it is simplified. */
    private static Rewriter overScan(Planning planning, Index index, Plan.Scan scan) {
        Rewriter columns = overScan(planning.catalog(), planning.catalog().relation(index.table()), scan.table());
        return stored -> new Simplifier(planning.context()::evaluate).apply(columns.apply(stored));
    }

    /** The value that a condition compares the key with, in the key's type. */
    private @Nullable Expr bound(
            Expr key,
            Index.Part part,
            List<Expr> conditions,
            Set<ComparisonOperator> operators,
            List<Expr> used,
            List<Expr> exact) {
        for (Expr condition : conditions) {
            Expr.Comparison comparison = comparisonOf(condition, key);
            if (comparison == null
                    || !operators.contains(comparison.operator())
                    || !isProbe(comparison.right())
                    || !agrees(comparison, part)) {
                continue;
            }
            boolean sameType = unlabelled(comparison.left()).equals(unlabelled(key));
            Expr value = sameType
                    ? comparison.right()
                    : narrowed(comparison.right(), key.type().base());
            if (value != null) {
                used.add(condition);
                if (sameType) {
                    exact.add(condition);
                }
                return value;
            }
        }
        return null;
    }

    private @Nullable PatternBounds pattern(Expr key, Index.Part part, List<Expr> conditions, List<Expr> used) {
        for (Expr condition : conditions) {
            Expr subject = PatternBounds.subject(planning, condition);
            if (subject != null
                    && unlabelled(subject).equals(unlabelled(key))
                    && planning.catalog().effective(part.collation()).isCodePointOrder()) {
                used.add(condition);
                return PatternBounds.of(planning, condition);
            }
        }
        return null;
    }

    /** The array of {@code key = ANY (array)}. */
    private @Nullable Expr list(Expr key, Index.Part part, List<Expr> conditions, List<Expr> used) {
        for (Expr condition : conditions) {
            if (condition instanceof Expr.Pairwise any
                    && any.kind() == Expr.PairwiseKind.ANY
                    && any.test() instanceof Expr.Comparison test
                    && test.operator() == ComparisonOperator.EQUAL
                    && test.right() instanceof Expr.Placeholder
                    && agrees(test, part)
                    && isProbe(any.right())
                    && isKey(any.left(), key)) {
                used.add(condition);
                return any.right();
            }
        }
        return null;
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

    private boolean isProbe(Expr value) {
        return !Conditions.uses(value, own) && !Trees.isVolatile(value);
    }

    private static boolean agrees(Expr.Comparison comparison, Index.Part part) {
        Collation collation = comparison.collation();
        return !comparison.left().type().isCollatable()
                || collation.equals(part.collation())
                || (!comparison.operator().needsOrder()
                        && collation.deterministic()
                        && part.collation().deterministic());
    }

    /** The condition as a comparison with the key on its left, perhaps widened; null if it is not one. */
    static Expr.@Nullable Comparison comparisonOf(Expr condition, Expr key) {
        if (!(condition instanceof Expr.Comparison comparison)) {
            return null;
        }
        return isKey(comparison.left(), key)
                ? comparison
                : isKey(comparison.right(), key) ? Conditions.commuted(comparison) : null;
    }

    private static boolean isKey(Expr operand, Expr key) {
        Expr plain = unlabelled(operand);
        return plain.equals(unlabelled(key))
                || (plain instanceof Expr.Cast cast
                        && cast.modifier() == SqlType.NO_MODIFIER
                        && cast.conversion().has(CastRule.Trait.MONOTONIC)
                        && unlabelled(cast.operand()).equals(unlabelled(key)));
    }

    /** An expression without the casts that change neither its value nor its order. */
    static Expr unlabelled(Expr value) {
        boolean sameOrder = value instanceof Expr.Cast cast
                && cast.modifier() == SqlType.NO_MODIFIER
                && cast.conversion().has(CastRule.Trait.RELABEL)
                && ComparableTypes.operandType(cast.operand().type().base())
                        .equals(ComparableTypes.operandType(cast.type().base()));
        return sameOrder ? unlabelled(((Expr.Cast) value).operand()) : value;
    }

    /** Turns an expression stored with a table into one over a scan of that table or of an ancestor. */
    static Rewriter overScan(Catalog catalog, Relation table, Source.Table scan) {
        Relation named = table.oid() == scan.relation() ? table : catalog.relation(scan.relation());
        return Trees.replacing(node -> {
            if (!(node instanceof Var stored)) {
                return null;
            }
            int position = stored.id() >= table.columns().size()
                    ? -1
                    : named.position(table.column(stored.id()).name());
            // What the scan does not have must equal nothing in the query. A view's scan lacks the columns added after
            // it.
            return position < 0 || position >= scan.binding().columns().size()
                    ? new Expr.Placeholder(-1, stored.type(), SqlType.NO_MODIFIER)
                    : scan.binding().columns().get(position);
        });
    }

    /** Whether a plan gives its rows in an order. */
    static boolean isOrdered(Planning planning, Plan plan, List<Ordering> order) {
        if (plan instanceof Plan.Filter filter) {
            return isOrdered(planning, filter.input(), order);
        } else if (plan instanceof Plan.Compute compute) {
            Map<Integer, Expr> values = compute.values().stream()
                    .collect(Collectors.toMap(each -> each.variable().id(), Computed::value));
            return isOrdered(planning, compute.input(), Ordering.mapAll(order, Trees.substituting(values)));
        }
        if (!(plan instanceof Plan.Scan scan) || scan.index() == null) {
            return false;
        }
        Index index = planning.catalog().get(scan.index().index(), Index.class);
        Rewriter overScan = overScan(planning, index, scan);
        return direction(index, overScan, scan.index().equal().size(), order)
                == (scan.index().backward() ? -1 : 1);
    }

    /** 1 if the index gives the order once its first columns are fixed, -1 if it does so backwards, and else 0. */
    private static int direction(Index index, Rewriter overScan, int fixed, List<Ordering> order) {
        List<Expr> keys = order.isEmpty()
                ? List.of()
                : Lists.map(index.parts(), part -> unlabelled(overScan.apply(part.expression())));
        int direction = 0;
        int next = fixed;
        for (Ordering wanted : order) {
            int position = keys.indexOf(unlabelled(wanted.value()));
            if (position >= 0 && position < fixed) {
                continue;
            } else if (position != next) {
                return 0;
            }
            Index.Part part = index.parts().get(next++);
            int needed = part.descending() == wanted.descending() ? 1 : -1;
            boolean nullsAgree = (part.nullsFirst() == wanted.nullsFirst()) == (needed > 0);
            if (direction == -needed
                    || !nullsAgree
                    || !Collations.of(wanted.value()).equals(part.collation())) {
                return 0;
            }
            direction = needed;
        }
        return direction == 0 ? 1 : direction;
    }
}
