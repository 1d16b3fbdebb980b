package io.ingotdb.system;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.remote.Publication;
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
        List<Publication> publications = new ArrayList<>();
        for (Object name : names.elements()) {
            Publication publication = catalog.named(Key.Space.PUBLICATION, String.valueOf(name), Publication.class);
            if (publication == null) {
                throw new SqlException(SqlState.UNDEFINED_OBJECT, "publication \"%s\" does not exist", name);
            }
            publications.add(publication);
        }
        List<@Nullable Object[]> rows = new ArrayList<>();
        for (Publication publication : publications) {
            for (Relation table : catalog.all(Relation.class, each -> publication.viaRoot() || !each.isPartitioned())) {
                if (publication.publishedAs(catalog, table) != null && !isCovered(catalog, table, publications)) {
                    rows.add(row(catalog, publication, table));
                }
            }
        }
        return rows.iterator();
    }

    /** A partition is left out if the table that has it is listed, since its changes are sent as that one's. */
    private static boolean isCovered(Catalog catalog, Relation table, List<Publication> publications) {
        return Lists.any(publications, publication -> {
            Relation root = publication.publishedAs(catalog, table);
            return root != null && root.oid() != table.oid();
        });
    }

    private static @Nullable Object[] row(Catalog catalog, Publication publication, Relation table) {
        List<Integer> columns = publication.columnsOf(catalog, table);
        ArrayValue numbers = new ArrayValue(
                Lists.map(columns, position -> position + 1).toArray(), new int[] {columns.size()}, new int[] {0});
        String filter = publication.filterOf(catalog, table) == null
                ? null
                : StoredTree.text(
                        StoredTree.Kind.PUBLICATION_FILTER, requireNonNull(publication.entryOf(catalog, table)));
        return new @Nullable Object[] {publication.oid(), table.oid(), numbers, filter};
    }
}
