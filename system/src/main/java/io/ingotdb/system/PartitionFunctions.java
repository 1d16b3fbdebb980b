package io.ingotdb.system;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions that walk a tree of partitioned tables or indexes. */
final class PartitionFunctions {
    private PartitionFunctions() {}

    @Builtin(
            value = "pg_partition_ancestors(partitionid regclass, OUT relid regclass) -> SETOF regclass",
            stable = true)
    static Iterator<Integer> ancestors(SystemContext session, int oid) {
        return lineage(session.catalog(), oid).iterator();
    }

    @Builtin(value = "pg_partition_root(regclass) -> regclass", stable = true)
    static @Nullable Integer root(SystemContext session, int oid) {
        return lineage(session.catalog(), oid).stream()
                .reduce((lower, higher) -> higher)
                .orElse(null);
    }

    @Builtin(
            value =
                    "pg_partition_tree(rootrelid regclass, OUT relid regclass, OUT parentrelid regclass, OUT isleaf bool, OUT level int4) -> SETOF record",
            stable = true)
    static Iterator<Object[]> tree(SystemContext session, int oid) {
        Catalog catalog = session.catalog();
        if (lineage(catalog, oid).isEmpty()) {
            return Collections.emptyIterator();
        }
        boolean ofIndex = catalog.find(oid) instanceof Index;
        List<Object[]> rows = new ArrayList<>();
        for (Relation table : catalog.descendants(tableOf(catalog, oid), child -> !child.isBeingDetached())) {
            for (CatalogObject member : ofIndex ? catalog.members(table.oid(), Index.class) : List.of(table)) {
                List<Integer> above = lineage(catalog, member.oid());
                if (above.contains(oid)) {
                    rows.add(new Object[] {
                        member.oid(), above.size() > 1 ? above.get(1) : null, !table.isPartitioned(), above.indexOf(oid)
                    });
                }
            }
        }
        return rows.iterator();
    }

    /** What is partitioned or is a partition, and then all that it is part of. Nothing for any other. */
    private static List<Integer> lineage(Catalog catalog, int oid) {
        CatalogObject object = catalog.find(oid);
        int parent = 0;
        if (object instanceof Index index) {
            parent = index.parent();
        } else if (object instanceof Relation table && table.isBeingDetached()) {
            return List.of(oid);
        } else if (object instanceof Relation table && table.isPartition()) {
            parent = table.hierarchy().parents().get(0);
        }
        if (parent != 0) {
            return Lists.concat(List.of(oid), lineage(catalog, parent));
        }
        boolean isRoot = (object instanceof Index || object instanceof Relation)
                && tableOf(catalog, oid).isPartitioned();
        return isRoot ? List.of(oid) : List.of();
    }

    private static Relation tableOf(Catalog catalog, int oid) {
        return catalog.relation(catalog.find(oid) instanceof Index index ? index.table() : oid);
    }
}
