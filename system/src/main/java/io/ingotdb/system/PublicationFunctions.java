package io.ingotdb.system;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.remote.Publication;
import io.ingotdb.catalog.remote.PublishedTable;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which tables publications have. */
final class PublicationFunctions {
    private PublicationFunctions() {}

    @Builtin(value = "pg_relation_is_publishable(regclass) -> bool", stable = true)
    static @Nullable Boolean isPublishable(SystemContext session, int oid) {
        CatalogObject object = session.catalog().find(oid);
        return object == null ? null : object instanceof Relation table && Publication.canHave(table);
    }

    @Builtin(
            value =
                    "pg_get_publication_tables(VARIADIC pubname text[], OUT pubid oid, OUT relid oid, OUT attrs int2vector, OUT qual pg_node_tree) -> SETOF record",
            stable = true)
    static Iterator<@Nullable Object[]> tables(SystemContext session, ArrayValue names) {
        Catalog catalog = session.catalog();
        List<@Nullable Object[]> rows = new ArrayList<>();
        for (Object name : names.elements()) {
            Publication publication = catalog.named(Key.Space.PUBLICATION, String.valueOf(name), Publication.class);
            if (publication == null) {
                throw new SqlException(SqlState.UNDEFINED_OBJECT, "publication \"%s\" does not exist", name);
            }
            for (Relation table : catalog.all(Relation.class, each -> publication.viaRoot() || !each.isPartitioned())) {
                Relation root = publication.publishedAs(catalog, table);
                if (root != null && root.oid() == table.oid()) {
                    rows.add(row(
                            publication,
                            table,
                            publication.hasWhole(catalog, table) ? null : publication.entryOf(catalog, table)));
                }
            }
        }
        return rows.iterator();
    }

    private static @Nullable Object[] row(Publication publication, Relation table, @Nullable PublishedTable entry) {
        List<Integer> columns = entry != null && !entry.columns().isEmpty()
                ? entry.columns()
                : Lists.filter(table.livePositions(), position -> isPublished(publication, table.column(position)));
        ArrayValue numbers = new ArrayValue(
                Lists.map(columns, position -> position + 1).toArray(), new int[] {columns.size()}, new int[] {0});
        String filter = entry == null || entry.filter() == null
                ? null
                : StoredTree.text(StoredTree.Kind.PUBLICATION_FILTER, entry);
        return new @Nullable Object[] {publication.oid(), table.oid(), numbers, filter};
    }

    private static boolean isPublished(Publication publication, Column column) {
        return !column.isGenerated()
                || (publication.generatedColumns() && column.generation() == Column.Generation.STORED);
    }
}
