package io.ingotdb.planner.optimize;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.tree.AggregateCall;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Grouping;
import io.ingotdb.catalog.tree.Ordering;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.types.builtin.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers {@code min} or {@code max} of an indexed column from one end of the index. */
final class Extremes {
    private Extremes() {}

    /** A plan for the one row of the aggregate's input that decides its result, or null if no index leads to it. */
    static @Nullable Plan firstRow(Optimizer optimizer, Plan.Aggregate aggregate) {
        Grouping grouping = aggregate.grouping();
        Plan below = aggregate.input() instanceof Plan.Filter filter ? filter.input() : aggregate.input();
        if (!grouping.keys().isEmpty() || grouping.aggregates().size() != 1 || !(below instanceof Plan.Scan)) {
            return null;
        }
        AggregateCall call = grouping.aggregates().get(0);
        boolean greatest = call.callee().name().equals("max");
        if (call.callee().oid() >= CatalogObject.FIRST_USER_OID
                || !(greatest || call.callee().name().equals("min"))
                || call.filter() != null) {
            return null;
        }
        Expr value = call.arguments().get(0);
        // With the NULLs filtered out, either place for them will do.
        for (boolean nullsFirst : List.of(greatest, !greatest)) {
            List<Ordering> order = List.of(new Ordering(value, greatest, nullsFirst));
            Plan input = optimizer.plan(
                    aggregate.input(),
                    List.of(new Expr.Is(value, Expr.Truth.NULL, true)),
                    new Optimizer.OrderHint(order, true));
            if (AccessPaths.isOrdered(optimizer.planning, input, order)) {
                return new Plan.Limit(input, null, Expr.Constant.of(Types.INT8, 1L), List.of());
            }
        }
        return null;
    }
}
