package io.ingotdb.system;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.table.Hierarchy;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.planner.deparse.Deparser;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prints the bounds of one table's partitions as the conditions that their rows meet. */
final class PartitionConditions {
    private final SystemContext session;
    private final Relation parent;
    private final List<String> keys;

    private PartitionConditions(SystemContext session, Relation parent) {
        this.session = session;
        this.parent = parent;
        keys = Lists.map(
                requireNonNull(parent.hierarchy().key()).expressions(),
                key -> Deparser.expression(session, key, parent, false));
    }

    /** The condition of a partition and of those above it, or null if any row meets it. */
    static @Nullable String of(SystemContext session, Relation partition) {
        List<String> tests = new ArrayList<>();
        for (Relation table = partition; table.isPartition(); ) {
            Hierarchy.PartitionBound bound = requireNonNull(table.hierarchy().bound());
            table = session.catalog().relation(table.hierarchy().parents().get(0));
            tests.addAll(0, new PartitionConditions(session, table).tests(bound));
        }
        return tests.isEmpty() ? null : all(tests);
    }

    private List<String> tests(Hierarchy.PartitionBound bound) {
        if (bound instanceof Hierarchy.HashBound hash) {
            return List.of("satisfies_hash_partition('%s'::oid, %s, %s, %s)"
                    .formatted(parent.oid(), hash.modulus(), hash.remainder(), String.join(", ", keys)));
        } else if (bound instanceof Hierarchy.ListBound list) {
            return membership(list.values());
        }
        return bound instanceof Hierarchy.RangeBound range ? Lists.concat(notNull(), limits(range)) : noOther();
    }

    private List<String> noOther() {
        List<Expr.Constant> values = new ArrayList<>();
        List<String> ranges = new ArrayList<>();
        for (Relation sibling : session.catalog().children(parent.oid())) {
            if (sibling.hierarchy().bound() instanceof Hierarchy.ListBound list) {
                values.addAll(list.values());
            } else if (sibling.hierarchy().bound() instanceof Hierarchy.RangeBound range) {
                ranges.add(all(limits(range)));
            }
        }
        if (values.isEmpty() && ranges.isEmpty()) {
            return List.of();
        }
        values.sort(Comparator.comparing(
                Expr.Constant::value,
                Comparator.nullsLast((left, right) -> values.get(0).type().compare(left, right))));
        return List.of("(NOT "
                + all(ranges.isEmpty() ? membership(values) : Lists.concat(notNull(), List.of(any(ranges))))
                + ")");
    }

    private List<String> membership(List<Expr.Constant> listed) {
        List<String> values = listed.stream()
                .filter(value -> value.value() != null)
                .map(this::print)
                .toList();
        List<String> member;
        if (values.isEmpty()) {
            member = List.of();
        } else {
            member = List.of(test(
                    0, "= " + (values.size() == 1 ? values.get(0) : "ANY (ARRAY[" + String.join(", ", values) + "])")));
        }
        return values.size() == listed.size()
                ? Lists.concat(notNull(), member)
                : List.of(any(Lists.concat(List.of(test(0, "IS NULL")), member)));
    }

    private List<String> notNull() {
        return IntStream.range(0, keys.size())
                .mapToObj(place -> test(place, "IS NOT NULL"))
                .toList();
    }

    private List<String> limits(Hierarchy.RangeBound range) {
        List<String> tests = new ArrayList<>();
        int place = 0;
        for (;
                place < keys.size() - 1
                        && range.lower().get(place).infinity() == 0
                        && range.lower().get(place).equals(range.upper().get(place));
                place++) {
            tests.add(comparison(place, "=", range.lower()));
        }
        for (List<String> ways : List.of(ways(range.lower(), place, ">"), ways(range.upper(), place, "<"))) {
            if (!ways.isEmpty()) {
                tests.add(any(ways));
            }
        }
        return tests.isEmpty() ? List.of("true") : tests;
    }

    /** The ways in which a key can be on the inner side of one end: the first of its columns to differ decides. */
    private List<String> ways(List<Hierarchy.RangeValue> end, int first, String symbol) {
        List<String> ways = new ArrayList<>();
        List<String> ties = new ArrayList<>();
        for (int place = first; place < end.size() && end.get(place).infinity() == 0; place++) {
            int next = place + 1 < end.size() ? end.get(place + 1).infinity() : -1;
            boolean inclusive = symbol.equals(">") ? next < 0 : next > 0;
            ways.add(all(Lists.concat(ties, List.of(comparison(place, inclusive ? symbol + "=" : symbol, end)))));
            ties.add(comparison(place, "=", end));
        }
        return ways;
    }

    private String comparison(int place, String symbol, List<Hierarchy.RangeValue> end) {
        return test(
                place,
                symbol + " "
                        + print(Expr.Constant.of(
                                end.get(place).type(), end.get(place).value())));
    }

    private String test(int place, String predicate) {
        return "(" + keys.get(place) + " " + predicate + ")";
    }

    private String print(Expr.Constant value) {
        return Deparser.expression(session, value, null, false);
    }

    private static String all(List<String> tests) {
        return joined(tests, " AND ");
    }

    private static String any(List<String> tests) {
        return joined(tests, " OR ");
    }

    private static String joined(List<String> tests, String connective) {
        return tests.size() == 1 ? tests.get(0) : "(" + String.join(connective, tests) + ")";
    }
}
