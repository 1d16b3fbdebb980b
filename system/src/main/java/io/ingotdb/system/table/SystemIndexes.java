package io.ingotdb.system.table;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns by which the larger system tables are looked up. Such an index is its table's rows, sorted when first needed. */
final class SystemIndexes {
    /** Beyond the oids of the system tables' row types. */
    private static final int FIRST_OID = 14900;

    private record Entry(String table, String column) {}

    private static final List<Entry> ENTRIES = Stream.of(
                    "pg_attrdef adrelid",
                    "pg_attribute attrelid",
                    "pg_class oid relname",
                    "pg_collation oid",
                    "pg_constraint oid conrelid confrelid",
                    "pg_depend objid refobjid",
                    "pg_description objoid",
                    "pg_enum enumtypid",
                    "pg_index indexrelid indrelid",
                    "pg_inherits inhrelid inhparent",
                    "pg_namespace oid",
                    "pg_proc oid proname",
                    "pg_trigger tgrelid",
                    "pg_type oid typname")
            .map(line -> List.of(line.split(" ", -1)))
            .flatMap(words -> words.stream().skip(1).map(column -> new Entry(words.get(0), column)))
            .toList();

    private SystemIndexes() {}

    static List<Index> of(Relation table) {
        List<Index> indexes = new ArrayList<>();
        for (int i = 0; i < ENTRIES.size(); i++) {
            if (ENTRIES.get(i).table.equals(table.name())) {
                indexes.add(index(FIRST_OID + i, table, ENTRIES.get(i).column));
            }
        }
        return indexes;
    }

    static @Nullable Index find(int oid, SystemRelations relations) {
        if (oid < FIRST_OID || oid >= FIRST_OID + ENTRIES.size()) {
            return null;
        }
        Entry entry = ENTRIES.get(oid - FIRST_OID);
        return index(oid, requireNonNull(relations.find(Schema.PG_CATALOG, entry.table)), entry.column);
    }

    private static Index index(int oid, Relation table, String name) {
        int position = table.position(name);
        Column column = table.column(position);
        return new Index(
                new Header(oid, Schema.PG_CATALOG, table.name() + "_" + name + "_index", CatalogObject.BOOTSTRAP_ROLE),
                table.oid(),
                "btree",
                List.of(new Index.Part(
                        name, column.variable(position), column.collation(), false, false, null, Map.of())),
                List.of(),
                null,
                name.equals("oid") ? Index.Uniqueness.UNIQUE : Index.Uniqueness.NONE,
                Map.of(),
                0);
    }
}
