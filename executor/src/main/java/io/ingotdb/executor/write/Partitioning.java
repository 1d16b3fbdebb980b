package io.ingotdb.executor.write;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.table.Hierarchy;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.executor.expression.RowExpression;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.planner.deparse.Deparser;
import io.ingotdb.storage.IsolationLevel;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.hash.PortableHash;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds which partition of a partitioned table a row belongs in. */
final class Partitioning {

    private final ExecutionContext session;
    private final Relation parent;
    private final List<Expr> expressions;
    private final List<SqlType> keyTypes;
    private final List<RowExpression.Bound> key;
    private final List<Comparator<Object>> orders;
    private final List<Relation> partitions;

    Partitioning(ExecutionContext session, Relation parent) {
        this.session = session;
        this.parent = parent;
        expressions = requireNonNull(parent.hierarchy().key()).expressions();
        keyTypes = Lists.map(expressions, Expr::type);
        key = Lists.map(
                expressions, part -> RowExpression.compile(part, session).bind(session, parent.oid()));
        orders = Lists.map(expressions, part -> session.catalog().order(part.type(), Collations.of(part)));
        partitions = session.catalog().children(parent.oid());
    }

    /** A test of whether a table's rows are within its bound and those of its ancestors. */
    static Predicate<@Nullable Object[]> constraint(ExecutionContext session, Relation table) {
        if (table.hierarchy().bound() == null) {
            return row -> true;
        }
        Relation parent = session.catalog().relation(table.hierarchy().parents().get(0));
        Partitioning siblings = new Partitioning(session, parent);
        ColumnMap toParent = new ColumnMap(table, parent);
        Predicate<@Nullable Object[]> above = constraint(session, parent);
        return row -> {
            @Nullable Object[] mapped = toParent.apply(row);
            Relation found = siblings.find(mapped);
            return found != null && found.oid() == table.oid() && above.test(mapped);
        };
    }

    Relation route(@Nullable Object[] row) {
        Relation found = find(row);
        // As in PostgreSQL, above READ COMMITTED rows still go to a partition that is being detached.
        if (found == null
                || (found.isBeingDetached() && session.transaction().isolation() == IsolationLevel.READ_COMMITTED)) {
            String names = expressions.stream()
                    .map(part -> Deparser.expression(session, part, parent, true))
                    .collect(Collectors.joining(", "));
            SqlException error = Violations.about(
                    new SqlException(
                            SqlState.CHECK_VIOLATION, "no partition of relation \"%s\" found for row", parent.name()),
                    session,
                    parent);
            List<Integer> positions =
                    Lists.map(expressions, part -> part instanceof Var column ? column.id() : Violations.EXPRESSION);
            throw Violations.mayRead(session, parent, positions)
                    ? error.detail(
                            "Partition key of the failing row contains (%s) = %s.",
                            names, Violations.values(keyTypes, keyOf(row), session))
                    : error;
        }
        return found;
    }

    private @Nullable Relation find(@Nullable Object[] row) {
        @Nullable Object[] values = keyOf(row);
        Relation fallback = null;
        for (Relation partition : partitions) {
            Hierarchy.PartitionBound bound =
                    requireNonNull(partition.hierarchy().bound());
            if (bound instanceof Hierarchy.DefaultBound) {
                fallback = partition;
            } else if (contains(bound, values)) {
                return partition;
            }
        }
        return fallback;
    }

    private @Nullable Object[] keyOf(@Nullable Object[] row) {
        @Nullable Object[] values = new Object[key.size()];
        Arrays.setAll(values, i -> key.get(i).evaluate(row));
        return values;
    }

    private boolean contains(Hierarchy.PartitionBound bound, @Nullable Object[] values) {
        if (bound instanceof Hierarchy.ListBound list) {
            Comparator<@Nullable Object> order = Comparator.nullsLast(orders.get(0));
            return list.values().stream().anyMatch(listed -> order.compare(listed.value(), values[0]) == 0);
        } else if (bound instanceof Hierarchy.RangeBound range) {
            return !Arrays.asList(values).contains(null)
                    && compare(range.lower(), values) <= 0
                    && compare(range.upper(), values) > 0;
        }
        Hierarchy.HashBound hash = (Hierarchy.HashBound) bound;
        return PortableHash.partitionOf(keyTypes, values, hash.modulus()) == hash.remainder();
    }

    private int compare(List<Hierarchy.RangeValue> end, @Nullable Object[] values) {
        int order = 0;
        for (int i = 0; i < values.length && order == 0; i++) {
            Object limit = end.get(i).value();
            order = limit == null ? end.get(i).infinity() : orders.get(i).compare(limit, requireNonNull(values[i]));
        }
        return order;
    }
}
