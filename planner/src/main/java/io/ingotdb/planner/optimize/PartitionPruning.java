package io.ingotdb.planner.optimize;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Hierarchy;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.ComparisonOperator;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.planner.plan.Plan;
import java.util.Comparator;
import java.util.List;

/** Leaves out the partitions whose bounds contradict a comparison of the partition key with a constant. */
final class PartitionPruning {
    private PartitionPruning() {}

    static Plan prune(Catalog catalog, Plan.Append append, List<Expr> conditions) {
        List<Plan> kept = append.parts().stream()
                .filter(part -> !(part instanceof Plan.Scan scan)
                        || mayMatch(catalog, scan, catalog.relation(scan.relation()), conditions))
                .toList();
        // One scan stays in any case, to define the variables.
        return kept.size() == append.parts().size()
                ? append
                : new Plan.Append(kept.isEmpty() ? append.parts().subList(0, 1) : kept);
    }

    private static boolean mayMatch(Catalog catalog, Plan.Scan scan, Relation table, List<Expr> conditions) {
        Hierarchy.PartitionBound bound = table.hierarchy().bound();
        if (bound == null || table.oid() == scan.table().relation()) {
            return true;
        }
        Relation parent = catalog.relation(table.hierarchy().parents().get(0));
        Expr key = AccessPaths.overScan(catalog, parent, scan.table())
                .apply(requireNonNull(parent.hierarchy().key()).expressions().get(0));
        for (Expr condition : conditions) {
            Expr.Comparison comparison = AccessPaths.comparisonOf(condition, key);
            if (comparison != null
                    && AccessPaths.unlabelled(comparison.left()).equals(key)
                    && comparison.right() instanceof Expr.Constant constant
                    && constant.value() != null
                    && !admits(
                            bound,
                            comparison.operator(),
                            constant.value(),
                            catalog.order(comparison.left().type(), comparison.collation()))
                    && comparison.collation().equals(Collations.of(key))) {
                return false;
            }
        }
        return mayMatch(catalog, scan, parent, conditions);
    }

    private static boolean admits(
            Hierarchy.PartitionBound bound, ComparisonOperator operator, Object value, Comparator<Object> order) {
        if (bound instanceof Hierarchy.ListBound list) {
            return list.values().stream()
                    .map(Expr.Constant::value)
                    .anyMatch(listed -> listed != null && operator.holds(order.compare(listed, value)));
        } else if (bound instanceof Hierarchy.RangeBound range) {
            int lowest = compare(range.lower().get(0), value, order);
            int highest = compare(range.upper().get(0), value, order);
            boolean reachesUp = highest > 0 || (highest == 0 && range.upper().size() > 1);
            return switch (operator) {
                case EQUAL -> lowest <= 0 && reachesUp;
                case LESS, LESS_OR_EQUAL -> operator.holds(lowest);
                case GREATER, GREATER_OR_EQUAL -> reachesUp;
                case NOT_EQUAL -> true;
            };
        }
        return true;
    }

    private static int compare(Hierarchy.RangeValue end, Object value, Comparator<Object> order) {
        return end.value() == null ? end.infinity() : order.compare(end.value(), value);
    }
}
