package io.ingotdb.catalog.remote;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A set of tables whose changes are offered to subscribers.
 *
 * @param viaRoot whether a partition's changes count as those of the topmost published table above it
 */
public record Publication(
        Header header, boolean allTables, Set<Trigger.Event> events, boolean viaRoot, boolean generatedColumns)
        implements CatalogObject {
    public static List<Publication> in(Catalog catalog) {
        return catalog.find(Key.of(Key.Space.PUBLICATION, 0), Publication.class);
    }

    /** Whether a publication can have the relation at all. */
    public static boolean canHave(Relation table) {
        return table.isTable() && table.persistence() == Relation.Persistence.PERMANENT;
    }

    public List<PublishedTable> tables(Catalog catalog) {
        return catalog.members(oid(), PublishedTable.class);
    }

    public List<PublishedSchema> schemas(Catalog catalog) {
        return catalog.members(oid(), PublishedSchema.class);
    }

    /** The table's own entry, which may have a list of columns and a filter. */
    public @Nullable PublishedTable entryOf(Catalog catalog, Relation table) {
        return tables(catalog).stream()
                .filter(each -> each.table() == table.oid())
                .findAny()
                .orElse(null);
    }

    /** Whether all of the table's rows and columns are published, as part of its schema or its database. */
    public boolean hasWhole(Catalog catalog, Relation table) {
        return allTables
                || Lists.any(
                        schemas(catalog),
                        each -> each.schema() == table.header().parent());
    }

    /** The positions of the columns that are published of a table, in their order. */
    public List<Integer> columnsOf(Catalog catalog, Relation table) {
        PublishedTable entry = hasWhole(catalog, table) ? null : entryOf(catalog, table);
        if (entry != null && !entry.columns().isEmpty()) {
            return entry.columns().stream().sorted().toList();
        }
        return Lists.filter(table.livePositions(), position -> {
            Column column = table.column(position);
            return !column.isGenerated() || (generatedColumns && column.generation() == Column.Generation.STORED);
        });
    }

    /** The condition that the published rows of a table meet, if there is one. */
    public @Nullable Expr filterOf(Catalog catalog, Relation table) {
        PublishedTable entry = hasWhole(catalog, table) ? null : entryOf(catalog, table);
        return entry == null ? null : entry.filter();
    }

    /** The table as whose changes those of a table are published: itself, or one that it is a partition of. Null if they are not. */
    public @Nullable Relation publishedAs(Catalog catalog, Relation table) {
        Relation topmost = null;
        for (Relation level = table;
                level != null;
                level = level.isPartition()
                        ? catalog.relation(level.hierarchy().parents().get(0))
                        : null) {
            if (hasWhole(catalog, level) || entryOf(catalog, level) != null) {
                topmost = level;
            }
        }
        if (topmost == null || !canHave(table)) {
            return null;
        }
        return viaRoot ? topmost : table;
    }

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.PUBLICATION;
    }

    @Override
    public void declare(Dependencies needs) {}

    @Override
    public List<Key> keys() {
        return List.of(new Key(Key.Space.PUBLICATION, 0, name()), Key.of(Key.Space.PUBLICATION, 0));
    }

    @Override
    public Publication withHeader(Header newHeader) {
        return new Publication(newHeader, allTables, events, viaRoot, generatedColumns);
    }
}
