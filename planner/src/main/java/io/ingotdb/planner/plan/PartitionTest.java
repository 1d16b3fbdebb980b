package io.ingotdb.planner.plan;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Hierarchy;
import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.ComparisonOperator;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.hash.PortableHash;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A comparison of one column of a partitioned table's key with a value, or with any element of an array.
 *
 * @param part the column's place in the key
 */
public record PartitionTest(int table, int part, ComparisonOperator operator, Expr value, boolean isArray) {
    PartitionTest map(Rewriter rewriter) {
        return new PartitionTest(table, part, operator, rewriter.apply(value), isArray);
    }

    /** Tells, from the value of each test, whether the bounds of a partition and of its ancestors let a row pass them all. */
    public static Predicate<@Nullable Object[]> admitting(Catalog catalog, int partition, List<PartitionTest> tests) {
        Hierarchy place = catalog.relation(partition).hierarchy();
        if (place.bound() == null) {
            return values -> true;
        }
        int parent = place.parents().get(0);
        List<Expr> key =
                requireNonNull(catalog.relation(parent).hierarchy().key()).expressions();
        Predicate<@Nullable Object[]> above = admitting(catalog, parent, tests);
        if (place.bound() instanceof Hierarchy.HashBound hash) {
            return above.and(byHash(hash, parent, key, tests));
        }
        Hierarchy.PartitionBound bound = place.bound();
        Comparator<Object> order = catalog.order(key.get(0).type(), Collations.of(key.get(0)));
        return above.and(values -> {
            for (int i = 0; i < values.length; i++) {
                PartitionTest test = tests.get(i);
                if (test.table == parent
                        && test.part == 0
                        && !Lists.any(
                                test.alternatives(values[i]), value -> admits(bound, test.operator, value, order))) {
                    return false;
                }
            }
            return true;
        });
    }

    /** A comparison with NULL holds for no row. */
    private List<Object> alternatives(@Nullable Object given) {
        if (given == null) {
            return List.of();
        }
        return isArray
                ? Arrays.stream(((ArrayValue) given).elements())
                        .filter(Objects::nonNull)
                        .toList()
                : List.of(given);
    }

    /** It takes an equality for every column of the key, of which only the first may have alternatives. */
    private static Predicate<@Nullable Object[]> byHash(
            Hierarchy.HashBound bound, int parent, List<Expr> key, List<PartitionTest> tests) {
        int[] places = new int[key.size()];
        Arrays.fill(places, -1);
        for (int i = 0; i < tests.size(); i++) {
            PartitionTest test = tests.get(i);
            boolean isHashable =
                    test.table == parent && Collations.of(key.get(test.part)).deterministic();
            if (isHashable && test.operator == ComparisonOperator.EQUAL && (test.part == 0 || !test.isArray)) {
                places[test.part] = i;
            }
        }
        if (Arrays.stream(places).anyMatch(place -> place < 0)) {
            return values -> true;
        }
        List<SqlType> types = Lists.map(key, Expr::type);
        return values -> {
            @Nullable Object[] row = new Object[places.length];
            Arrays.setAll(row, part -> values[places[part]]);
            return Lists.any(tests.get(places[0]).alternatives(values[places[0]]), first -> {
                row[0] = first;
                return PortableHash.partitionOf(types, row, bound.modulus()) == bound.remainder();
            });
        };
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
