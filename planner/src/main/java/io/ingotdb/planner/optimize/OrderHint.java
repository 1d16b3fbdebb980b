package io.ingotdb.planner.optimize;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Ordering;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.planner.plan.Plan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An order that rows are wanted in, and about how many of them are. A plan that ignores it is still right.
 *
 * @param wanted infinite if all are
 */
record OrderHint(List<Ordering> order, double wanted) {
    static final OrderHint NONE = new OrderHint(List.of(), Double.POSITIVE_INFINITY);

    /** A guess for a LIMIT or OFFSET that is not a constant. */
    private static final double UNKNOWN_COUNT = 25;

    static OrderHint of(Plan.Limit limit) {
        return limit.count() == null ? NONE : new OrderHint(List.of(), count(limit.count()) + count(limit.offset()));
    }

    boolean isLimited() {
        return Double.isFinite(wanted);
    }

    /** Whether only the first rows of an order are wanted. */
    boolean isTop() {
        return isLimited() && !order.isEmpty();
    }

    OrderHint map(Rewriter rewriter) {
        return new OrderHint(Ordering.mapAll(order, rewriter), wanted);
    }

    private static double count(@Nullable Expr value) {
        if (value == null) {
            return 0;
        }
        return value instanceof Expr.Constant constant && constant.value() instanceof Long given
                ? (double) Math.max(0, given)
                : UNKNOWN_COUNT;
    }
}
