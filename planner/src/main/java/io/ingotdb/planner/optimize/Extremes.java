package io.ingotdb.planner.optimize;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.tree.AggregateCall;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Grouping;
import io.ingotdb.catalog.tree.Ordering;
import io.ingotdb.planner.plan.Access;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * <b>Extremes from an index.</b> The least or greatest value of a column is in the first row of an index on it that is not NULL. If an
 * aggregation computes nothing else, its input can be those first rows alone: the extreme of any rows of the input that include
 * the right one is the same.
 */
final class Extremes {
    private Extremes() {}

    /** A plan for the rows of the aggregate's input that decide its results, or null if indexes do not lead to them all. */
    static @Nullable Plan decidingRows(Optimizer optimizer, Plan.Aggregate aggregate) {
        Grouping grouping = aggregate.grouping();
        if (!grouping.keys().isEmpty()
                || grouping.aggregates().isEmpty()
                || !Lists.all(grouping.aggregates(), Extremes::isExtreme)) {
            return null;
        }
        Plan.Filter filter = aggregate.input() instanceof Plan.Filter found ? found : null;
        Plan below = filter == null ? aggregate.input() : filter.input();
        List<Plan> tables = below instanceof Plan.Append append ? append.parts() : List.of(below);
        if (!Lists.all(tables, Plan.Scan.class::isInstance)
                || (filter != null && !Lists.all(filter.conditions(), Optimizer::isMovable))) {
            return null;
        }
        List<Plan> rows = new ArrayList<>();
        for (AggregateCall call : grouping.aggregates()) {
            for (Plan table : tables) {
                Plan first = firstRow(optimizer, filter == null ? table : filter.mapInputs(input -> table), call);
                if (first == null) {
                    return null;
                }
                rows.add(first);
            }
        }
        return rows.size() == 1 ? rows.get(0) : new Plan.Append(rows);
    }

    private static boolean isExtreme(AggregateCall call) {
        return call.callee().oid() < CatalogObject.FIRST_USER_OID
                && (call.callee().name().equals("min") || call.callee().name().equals("max"))
                && call.filter() == null;
    }

    private static @Nullable Plan firstRow(Optimizer optimizer, Plan rows, AggregateCall call) {
        boolean greatest = call.callee().name().equals("max");
        Expr value = call.arguments().get(0);
        // With the NULLs filtered out, either place for them will do.
        for (boolean nullsFirst : List.of(greatest, !greatest)) {
            List<Ordering> order = List.of(new Ordering(value, greatest, nullsFirst));
            Plan input =
                    optimizer.plan(rows, List.of(new Expr.Is(value, Expr.Truth.NULL, true)), new OrderHint(order, 1));
            if (KnownOrder.keysOf(optimizer.planning, input, order) > 0 && !isApproximate(input)) {
                return new Plan.Limit(input, null, Expr.Constant.of(Types.INT8, 1L), List.of());
            }
        }
        return null;
    }

    private static boolean isApproximate(Plan plan) {
        return plan instanceof Plan.Scan scan
                ? scan.access() instanceof Access.Nearest
                : Lists.any(plan.inputs(), Extremes::isApproximate);
    }
}
