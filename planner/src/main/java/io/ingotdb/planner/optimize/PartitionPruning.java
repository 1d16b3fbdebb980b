package io.ingotdb.planner.optimize;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Hierarchy;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.planner.plan.PartitionTest;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.planner.plan.Planning;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * <b>Partition pruning.</b> Every row of a partition is within its bound, so a partition whose bound contradicts a comparison of
 * the key has no row that matters. Comparisons with constants are decided here. Those with parameters, subqueries or columns
 * of other tables stay in the plan, and are decided each time that it is run.
 */
final class PartitionPruning {
    private final Catalog catalog;
    private final Plan.Append append;
    private final List<PartitionTest> tests = new ArrayList<>();
    private final List<Expr> sources = new ArrayList<>();

    PartitionPruning(Planning planning, Plan.Append append, List<Expr> conditions) {
        this.catalog = planning.catalog();
        this.append = append;
        if (conditions.isEmpty()
                || !Lists.all(append.parts(), Plan.Scan.class::isInstance)
                || !planning.context().isOn("enable_partition_pruning")) {
            return;
        }
        Source.Table table = ((Plan.Scan) append.parts().get(0)).table();
        BitSet own = append.parts().get(0).defined();
        for (Relation level : catalog.descendants(catalog.relation(table.relation()))) {
            Hierarchy.PartitionKey key = level.hierarchy().key();
            for (int part = 0; key != null && part < key.expressions().size(); part++) {
                Expr column = KeyMatching.overScan(catalog, level, table)
                        .apply(key.expressions().get(part));
                for (Expr condition : conditions) {
                    PartitionTest test = testOf(condition, level.oid(), part, column);
                    if (test != null && KeyMatching.isProbe(test.value(), own)) {
                        tests.add(test);
                        sources.add(condition);
                    }
                }
            }
        }
    }

    /** Whether a condition helps to choose partitions. */
    boolean uses(Expr condition) {
        return sources.contains(condition);
    }

    Plan.Append prune() {
        if (tests.isEmpty()) {
            return append;
        }
        List<PartitionTest> known = Lists.filter(tests, test -> test.value() instanceof Expr.Constant);
        @Nullable
        Object[] values = known.stream()
                .map(test -> ((Expr.Constant) test.value()).value())
                .toArray();
        List<Plan> kept = Lists.filter(
                append.parts(),
                part -> PartitionTest.admitting(catalog, ((Plan.Scan) part).relation(), known)
                        .test(values));
        // One scan stays in any case, to define the variables.
        List<Plan> parts = kept.isEmpty() ? append.parts().subList(0, 1) : kept;
        return new Plan.Append(parts, known.size() == tests.size() ? List.of() : tests);
    }

    private static @Nullable PartitionTest testOf(Expr condition, int table, int part, Expr key) {
        Expr.Comparison comparison = KeyMatching.comparisonOf(condition, key);
        if (comparison != null && compares(comparison.left(), comparison, key)) {
            return new PartitionTest(table, part, comparison.operator(), comparison.right(), false);
        } else if (condition instanceof Expr.Pairwise any
                && any.kind() == Expr.PairwiseKind.ANY
                && any.test() instanceof Expr.Comparison test
                && test.left() instanceof Expr.Placeholder
                && test.right() instanceof Expr.Placeholder
                && compares(any.left(), test, key)) {
            return new PartitionTest(table, part, test.operator(), any.right(), true);
        }
        return null;
    }

    private static boolean compares(Expr operand, Expr.Comparison comparison, Expr key) {
        return KeyMatching.unlabelled(operand).equals(key)
                && comparison.collation().equals(Collations.of(key));
    }
}
