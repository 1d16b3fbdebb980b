package io.ingotdb.planner.optimize;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.planner.plan.Access;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.planner.plan.Implication;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.planner.plan.Planning;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how to read one table: whole, or by the cheapest way through its indexes.
 *
 * <p><b>Union of indexes.</b> A row that meets an OR meets one of its alternatives, so it is in the union of what an index finds for
 * each. <b>Intersection of indexes.</b> A row that meets all conditions is found by every index that serves some of them. Both
 * work on sets of row ids, so no row comes twice.
 */
final class AccessPaths {
    /** With fewer rows from one index, a second is not worth reading. */
    private static final double WORTH_INTERSECTING = 500;

    /** A sample cannot tell a smaller share of a table from none. */
    private static final double LEAST_SURE_SHARE = 0.005;

    private final Optimizer optimizer;
    private final Planning planning;
    private final Estimator estimator;
    private final Plan.Scan scan;
    private final BitSet own;

    AccessPaths(Optimizer optimizer, Plan.Scan scan) {
        this.optimizer = optimizer;
        this.planning = optimizer.planning;
        this.estimator = optimizer.estimator;
        this.scan = scan;
        this.own = scan.defined();
    }

    Plan choose(List<Expr> conditions, OrderHint hint) {
        if ((conditions.isEmpty() && hint.order().isEmpty())
                || !planning.context().isOn("enable_indexscan")) {
            return optimizer.filter(scan, conditions);
        }
        List<IndexPath> paths =
                paths(conditions, hint, range -> prefersScans() ? estimator.share(scan, range) : Double.NaN);
        IndexPath best = mostPromising(paths);
        if (best == null) {
            return optimizer.filter(scan, conditions);
        } else if (paths.size() > 1 && best.score() < IndexPath.UNIQUE && estimator.isSampled(scan.relation())) {
            best = narrowedFurther(cheapest(paths, hint), paths);
        }
        List<Expr> rest = new ArrayList<>(conditions);
        rest.removeAll(best.exact());
        return optimizer.filter(scan.through(best.access()), rest);
    }

    private List<IndexPath> paths(List<Expr> conditions, OrderHint hint, ToDoubleFunction<Access.Range> share) {
        List<IndexPath> paths = new ArrayList<>();
        Consumer<@Nullable IndexPath> offer = path -> {
            if (path != null) {
                paths.add(path);
            }
        };
        List<Index> indexes = planning.catalog().indexes(scan.relation());
        for (Index index : indexes) {
            Rewriter overScan = KeyMatching.overScan(planning, index, scan);
            Expr predicate = index.invalid() ? null : overScan.applyOptional(index.predicate());
            if (predicate != null && !Implication.holds(conditions, predicate)) {
                continue;
            }
            if (index.hasEntries() && planning.context().canRead(index)) {
                offer.accept(new RangePath(planning, index, overScan, own, conditions).path(predicate, hint, share));
            } else if (index.isDerived()) {
                DerivedPath search = new DerivedPath(planning.catalog(), index, overScan, own);
                offer.accept(usesSets() ? search.searching(conditions) : null);
                if (hint.isTop() || (!hint.order().isEmpty() && !prefersScans())) {
                    offer.accept(search.nearestBy(hint.order().get(0)));
                }
            }
        }
        for (Expr condition : conditions) {
            if (condition instanceof Expr.Logical or && !or.isAnd() && !indexes.isEmpty() && usesSets()) {
                offer.accept(union(or));
            }
        }
        return paths;
    }

    /** No sample is taken. A union that turns out to have much of the table reads all of it instead. */
    private @Nullable IndexPath union(Expr.Logical or) {
        List<Access> parts = new ArrayList<>();
        for (Expr alternative : or.operands()) {
            IndexPath path =
                    mostPromising(paths(Conditions.conjuncts(alternative), OrderHint.NONE, range -> Double.NaN));
            if (path == null) {
                return null;
            }
            parts.add(path.access());
        }
        return new IndexPath(
                new Access.Combination(false, parts, List.of(or)), List.of(), IndexPath.ALTERNATIVES, false);
    }

    private static @Nullable IndexPath mostPromising(List<IndexPath> paths) {
        IndexPath best = null;
        for (IndexPath path : paths) {
            if (best == null || path.score() > best.score()) {
                best = path;
            }
        }
        return best;
    }

    /** A path in the wanted order is read only until it has given enough rows, provided that they are not too rare. */
    private IndexPath cheapest(List<IndexPath> paths, OrderHint hint) {
        double result = paths.stream().mapToDouble(this::rows).min().orElseThrow();
        boolean areRare = result < LEAST_SURE_SHARE * estimator.rows(scan);
        ToDoubleFunction<IndexPath> cost = path -> {
            boolean stopsEarly = path.givesOrder() && (!areRare || rows(path) <= result);
            return stopsEarly ? rows(path) * Math.min(1, hint.wanted() / result) : rows(path);
        };
        return Collections.min(paths, Comparator.comparingDouble(cost).thenComparingInt(path -> -path.score()));
    }

    private IndexPath narrowedFurther(IndexPath best, List<IndexPath> paths) {
        if (best.givesOrder() || rows(best) < WORTH_INTERSECTING || !usesSets()) {
            return best;
        }
        List<Expr> used = best.access().conditions();
        for (IndexPath other : paths) {
            List<Expr> further = other.access().conditions();
            if (!further.isEmpty() && Collections.disjoint(used, further) && rows(other) <= 2 * rows(best)) {
                Access both = new Access.Combination(
                        true, List.of(best.access(), other.access()), Lists.concat(used, further));
                return new IndexPath(both, List.of(), best.score(), false);
            }
        }
        return best;
    }

    private double rows(IndexPath path) {
        return estimator.rows(scan, path.access());
    }

    private boolean prefersScans() {
        return planning.context().isOn("enable_seqscan");
    }

    /** The rows of a system table have no ids. */
    private boolean usesSets() {
        return scan.relation() >= CatalogObject.FIRST_USER_OID
                && planning.context().isOn("enable_bitmapscan");
    }
}
