package io.ingotdb.executor.write;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.storage.KeyRange;
import io.ingotdb.storage.RowCursor;
import io.ingotdb.storage.Snapshot;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.range.RangeSets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the rows of a table, or of its partitions, that have given values in some columns. */
final class RowFinder {
    /** A row that was found. */
    static final class Found {
        final int table;
        final long rowId;
        final @Nullable Object[] row;

        Found(int table, long rowId, @Nullable Object[] row) {
            this.table = table;
            this.rowId = rowId;
            this.row = row;
        }
    }

    /** One stored table. The index, if not 0, starts with the columns, in the order given as places in the key. */
    private record Part(int table, List<Integer> positions, int index, List<Integer> indexOrder) {}

    private final ExecutionContext session;
    private final List<Comparator<Object>> orders;
    private List<Part> parts = List.of();
    private final @Nullable RangeSets periods;
    private final Relation table;
    private final List<Integer> columns;

    /** The catalog in which the parts were found. */
    private @Nullable Catalog searched;

    /** With {@code periods}, the last column need only overlap its value. */
    RowFinder(ExecutionContext session, Relation table, List<Integer> columns, @Nullable RangeSets periods) {
        this.session = session;
        this.periods = periods;
        this.table = table;
        this.columns = columns;
        orders = Lists.map(
                columns,
                position -> session.catalog()
                        .order(
                                table.column(position).type(),
                                table.column(position).collation()));
    }

    /** A partition can be attached while a statement waits for a row, and its rows count from then on. */
    private void findParts() {
        searched = session.catalog();
        List<Part> found = new ArrayList<>();
        for (Relation stored : table.isPartitioned()
                ? searched.descendants(table, child -> !child.isBeingDetached())
                : List.of(table)) {
            if (stored.kind() != Relation.Kind.PARTITIONED_TABLE) {
                found.add(part(
                        stored,
                        Lists.map(
                                columns,
                                position ->
                                        stored.position(table.column(position).name()))));
            }
        }
        parts = found;
    }

    private Part part(Relation table, List<Integer> positions) {
        int searchedColumns = positions.size() - (periods == null ? 0 : 1);
        for (Index index : session.catalog().members(table.oid(), Index.class)) {
            List<Integer> order = Lists.map(
                    index.parts().subList(0, Math.min(index.parts().size(), searchedColumns)),
                    part -> part.expression() instanceof Var column
                                    && column.collation().equals(part.collation())
                            ? positions.indexOf(column.id())
                            : -1);
            boolean needsPeriod = periods != null && order.contains(positions.size() - 1);
            if (index.hasEntries() && index.predicate() == null && !order.contains(-1) && !needsPeriod) {
                return new Part(table.oid(), positions, index.oid(), order);
            }
        }
        return new Part(table.oid(), positions, 0, List.of());
    }

    /** Shows the newest versions of the rows to the visitor until it returns true, and returns whether it did. */
    boolean anyMatch(Object[] key, Predicate<Found> visitor) {
        if (searched == null || (table.isPartitioned() && searched != session.catalog())) {
            findParts();
        }
        for (Part part : parts) {
            session.transaction().lockRelation(part.table, LockMode.ROW_SHARE, true);
            Snapshot latest = session.transaction().latest();
            RowCursor rows = part.index == 0 || !latest.hasIndex(part.index)
                    ? latest.scan(part.table)
                    : latest.scanIndex(part.index, KeyRange.equalTo(inIndexOrder(part, key)), false);
            while (rows.next()) {
                @Nullable Object[] row = rows.row();
                if (matches(part, row, key) && visitor.test(new Found(part.table, rows.rowId(), row))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Object[] inIndexOrder(Part part, Object[] key) {
        Object[] ordered = new Object[part.indexOrder.size()];
        for (int i = 0; i < ordered.length; i++) {
            ordered[i] = key[part.indexOrder.get(i)];
        }
        return ordered;
    }

    @Nullable
    Object[] keyOf(Found found) {
        Part part = parts.stream()
                .filter(each -> each.table == found.table)
                .findAny()
                .orElseThrow();
        return part.positions.stream().map(position -> found.row[position]).toArray();
    }

    /** Whether a version of a row that was found still has the key. */
    boolean matches(int table, @Nullable Object[] row, Object[] key) {
        return parts.stream().anyMatch(part -> part.table == table && matches(part, row, key));
    }

    private boolean matches(Part part, @Nullable Object[] row, Object[] key) {
        for (int i = 0; i < key.length; i++) {
            int position = part.positions.get(i);
            Object value = position < row.length ? row[position] : null;
            if (value == null
                    || (periods != null && i == key.length - 1
                            ? periods.intersection(value, key[i]).isEmpty()
                            : orders.get(i).compare(value, key[i]) != 0)) {
                return false;
            }
        }
        return true;
    }
}
