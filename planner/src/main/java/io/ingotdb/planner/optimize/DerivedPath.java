package io.ingotdb.planner.optimize;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.index.OperatorClassRegistry;
import io.ingotdb.catalog.index.SearchKind;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Ordering;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.planner.plan.Access;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * <b>Index search.</b> A derived index proposes every row that may meet the conditions that its operator classes serve, and all
 * conditions are tested on the rows. <b>Nearest first.</b> If its class has a distance, it also gives the rows in the order of that.
 * For vectors the order is approximate and leaves out the rows without a distance, as pgvector's does.
 */
final class DerivedPath {
    private final Catalog catalog;
    private final Index index;
    private final BitSet scanned;
    private final List<Expr> keys;

    DerivedPath(Catalog catalog, Index index, Rewriter overScan, BitSet scanned) {
        this.catalog = catalog;
        this.index = index;
        this.scanned = scanned;
        keys = Lists.map(index.parts(), part -> overScan.apply(part.expression()));
    }

    /** Null if the index serves none of the conditions. */
    @Nullable
    IndexPath searching(List<Expr> conditions) {
        List<Access.Probe> probes = new ArrayList<>();
        List<Expr> used = new ArrayList<>();
        for (Expr condition : conditions) {
            Access.Probe probe = probeOf(condition);
            if (probe != null && serves(probe)) {
                probes.add(probe);
                used.add(condition);
            }
        }
        return probes.isEmpty()
                ? null
                : new IndexPath(new Access.Search(index.oid(), probes, used), List.of(), IndexPath.SEARCH, false);
    }

    /** Null if the key is not a distance that the index has. */
    @Nullable
    IndexPath nearestBy(Ordering key) {
        Access.Probe probe = key.descending() || key.nullsFirst() ? null : probeOf(key.value());
        if (probe == null || !ordersBy(probe)) {
            return null;
        }
        Access nearest = new Access.Nearest(index.oid(), probe.part(), probe.operand(), key.value());
        return new IndexPath(nearest, List.of(), IndexPath.ORDER, true);
    }

    private boolean serves(Access.Probe probe) {
        SearchKind kind = kindOf(probe);
        return kind != null && kind.serves(probe.operator());
    }

    private boolean ordersBy(Access.Probe probe) {
        SearchKind kind = kindOf(probe);
        return kind != null && kind.ordersBy(probe.operator());
    }

    private @Nullable SearchKind kindOf(Access.Probe probe) {
        return OperatorClassRegistry.searchOf(catalog, index, index.parts().get(probe.part()));
    }

    /** An operator between a column of the index and a value that is known before the scan. */
    private Access.@Nullable Probe probeOf(Expr expression) {
        for (int part = 0; part < keys.size(); part++) {
            Access.Probe probe =
                    expression instanceof Expr.Call call ? callOf(call, part) : comparisonOf(expression, part);
            if (probe != null && KeyMatching.isProbe(probe.operand(), scanned)) {
                return probe;
            }
        }
        return null;
    }

    private Access.@Nullable Probe comparisonOf(Expr expression, int part) {
        Expr.Comparison comparison = KeyMatching.comparisonOf(expression, keys.get(part));
        return comparison != null
                        && KeyMatching.isSame(comparison.left(), keys.get(part))
                        && comparison.collation().deterministic()
                ? new Access.Probe(part, comparison.operator().symbol(), comparison.right())
                : null;
    }

    private Access.@Nullable Probe callOf(Expr.Call call, int part) {
        if (call.arguments().size() != 2
                || call.collation() == null
                || !call.collation().deterministic()) {
            return null;
        }
        boolean isOnLeft = KeyMatching.isSame(call.arguments().get(0), keys.get(part));
        if (!isOnLeft && !KeyMatching.isSame(call.arguments().get(1), keys.get(part))) {
            return null;
        }
        String written = SearchKind.standardOperator(catalog, call);
        String operator = isOnLeft || written == null ? written : SearchKind.commutator(written);
        Expr operand = call.arguments().get(isOnLeft ? 1 : 0);
        return operator == null ? null : new Access.Probe(part, operator, operand);
    }
}
