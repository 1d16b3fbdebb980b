package io.ingotdb.system.replication;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.remote.Publication;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.executor.expression.RowExpression;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a reader's publications together send of one table, under one catalog. */
final class PublishedRelation {
    final Relation table;

    /** The table as whose changes they are sent: itself, or one that it is a partition of. */
    final Relation target;

    /** The positions in the target of the columns that are sent. */
    final List<Integer> columns;

    final RowIdentity identity;
    private final Set<Trigger.Event> events = EnumSet.noneOf(Trigger.Event.class);

    /** A row is sent if it passes any of its event's filters. An event that has no entry is not filtered. */
    private final Map<Trigger.Event, List<RowExpression.Bound>> filters = new EnumMap<>(Trigger.Event.class);

    /** For each position in the target, that of the table's column of the same name, or -1. */
    private final int[] sources;

    /** Of the publications that have the table, only those that publish it as the topmost target decide its columns and rows. */
    PublishedRelation(ExecutionContext session, Catalog catalog, Relation table, List<Publication> publications) {
        this.table = table;
        Relation topmost = table;
        List<Publication> deciding = new ArrayList<>();
        for (Publication publication : publications) {
            Relation root = publication.publishedAs(catalog, table);
            if (root == null || (table.isPartitioned() && !publication.viaRoot())) {
                continue;
            }
            events.addAll(publication.events());
            if (depth(catalog, root) < depth(catalog, topmost)) {
                topmost = root;
                deciding.clear();
            }
            if (root.oid() == topmost.oid()) {
                deciding.add(publication);
            }
        }
        target = topmost;
        columns = agreedColumns(catalog, target, deciding);
        identity = new RowIdentity(catalog, table);
        sources = target.columns().stream()
                .mapToInt(column -> column.dropped() ? -1 : table.position(column.name()))
                .toArray();
        for (Trigger.Event event : events) {
            List<@Nullable Expr> conditions = new ArrayList<>();
            for (Publication publication : deciding) {
                if (publication.events().contains(event)) {
                    conditions.add(publication.filterOf(catalog, target));
                }
            }
            if (!conditions.isEmpty() && !conditions.contains(null)) {
                filters.put(
                        event,
                        Lists.map(
                                conditions,
                                each -> RowExpression.compile(requireNonNull(each), session)
                                        .bind(session, target.oid())));
            }
        }
    }

    boolean publishes(Trigger.Event event) {
        return events.contains(event);
    }

    boolean isViaRoot() {
        return target.oid() != table.oid();
    }

    /** A row of the table, with its values in the places that they have in the target. */
    @Nullable
    Object[] inTarget(@Nullable Object[] row) {
        @Nullable Object[] mapped = new Object[sources.length];
        for (int position = 0; position < sources.length; position++) {
            int source = sources[position];
            mapped[position] = source >= 0 && source < row.length ? row[source] : null;
        }
        return mapped;
    }

    /** Whether a row of the target passes the filters. */
    boolean admits(Trigger.Event event, @Nullable Object[] row) {
        List<RowExpression.Bound> tests = filters.get(event);
        return tests == null || Lists.any(tests, test -> Boolean.TRUE.equals(test.evaluate(row)));
    }

    private static int depth(Catalog catalog, Relation table) {
        return table.isPartition()
                ? 1
                        + depth(
                                catalog,
                                catalog.relation(table.hierarchy().parents().get(0)))
                : 0;
    }

    private static List<Integer> agreedColumns(Catalog catalog, Relation target, List<Publication> publications) {
        List<List<Integer>> lists = publications.stream()
                .map(each -> each.columnsOf(catalog, target))
                .distinct()
                .toList();
        if (lists.size() > 1) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "cannot use different column lists for table \"%s.%s\" in different publications",
                    catalog.get(target.header().parent(), Schema.class).name(),
                    target.name());
        }
        return lists.isEmpty() ? List.of() : lists.get(0);
    }
}
