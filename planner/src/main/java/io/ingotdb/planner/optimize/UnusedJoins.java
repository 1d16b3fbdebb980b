package io.ingotdb.planner.optimize;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.planner.plan.Access;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.types.collection.Lists;
import java.util.BitSet;

/**
 * <b>Join removal.</b> A left join to at most one row neither drops nor repeats a left row. If nothing uses the right side's columns,
 * the left side alone is the result. Which columns are used is known only when a plan is compiled, and so the compiler asks.
 */
public final class UnusedJoins {
    private UnusedJoins() {}

    public static boolean isRemovable(Catalog catalog, Plan.Join join, BitSet needed) {
        Plan.Filter filter = join.right() instanceof Plan.Filter found ? found : null;
        if (join.kind() != Plan.JoinKind.LEFT
                || !((filter == null ? join.right() : filter.input()) instanceof Plan.Scan scan)
                || scan.defined().intersects(needed)
                || !Lists.all(join.conditions(), Optimizer::isMovable)
                || (filter != null && !Lists.all(filter.conditions(), Optimizer::isMovable))) {
            return false;
        }
        for (Index index : catalog.members(scan.relation(), Index.class)) {
            Constraint constraint = catalog.constraintOf(index);
            boolean isImmediate = constraint == null || constraint.timing() == Constraint.Timing.NOT_DEFERRABLE;
            if (index.isUnique() && isImmediate && (isLookedUp(scan, index) || isHashKey(catalog, join, scan, index))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isLookedUp(Plan.Scan scan, Index index) {
        return scan.access() instanceof Access.Range range && range.index() == index.oid() && range.findsOneRow(index);
    }

    private static boolean isHashKey(Catalog catalog, Plan.Join join, Plan.Scan scan, Index index) {
        Plan.Hashing hashing = join.hashing();
        Rewriter overScan = KeyMatching.overScan(catalog, catalog.relation(index.table()), scan.table());
        return hashing != null
                && index.predicate() == null
                && Lists.all(
                        index.parts(),
                        part -> Lists.any(
                                hashing.rightKeys(),
                                key -> KeyMatching.isSame(key, overScan.apply(part.expression()))));
    }
}
