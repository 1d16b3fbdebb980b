package io.ingotdb.system;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.DatabaseEntry;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.Tablespace;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.executor.largeobject.Pages;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.SqlType;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** How much room things take. All but the numbers of rows are estimates of memory, in whole pages. */
final class SizeFunctions {
    private static final int PAGE_BYTES = 8192;
    private static final int ROW_OVERHEAD_BYTES = 24;
    private static final int VALUE_BYTES = 20;

    private SizeFunctions() {}

    /** The size of the binary form, with a length word for a type that needs one. Nothing is compressed. */
    @Builtin(value = "pg_column_size(any) -> int4", stable = true)
    static int valueSize(Call call, SystemContext session, Object value) {
        SqlType type = call.argumentType(0);
        ByteSink bytes = new ByteSink();
        type.writeBinary(value, bytes, session);
        return type.length() > 0 ? type.length() : bytes.size() + Integer.BYTES;
    }

    @Builtin(value = "ingot_row_count(oid) -> int8", isVolatile = true)
    @Builtin(value = "pg_stat_get_live_tuples(oid) -> int8", stable = true)
    static long rowCount(SystemContext session, int oid) {
        return session.estimatedRows(oid);
    }

    /** No table keeps a row that has been deleted. */
    @Builtin(value = "pg_stat_get_dead_tuples(oid) -> int8", stable = true)
    static long deadRows(int oid) {
        return 0;
    }

    @Builtin(value = "pg_relation_size(regclass) -> int8", isVolatile = true)
    @Builtin(value = "pg_table_size(regclass) -> int8", isVolatile = true)
    static @Nullable Long size(SystemContext session, int oid) {
        CatalogObject object = session.catalog().find(oid);
        return object == null ? null : bytes(session, session.databaseOid(), object);
    }

    @Builtin(value = "pg_indexes_size(regclass) -> int8", isVolatile = true)
    static long indexesSize(SystemContext session, int oid) {
        return session.catalog().members(oid, Index.class).stream()
                .mapToLong(index -> requireNonNull(size(session, index.oid())))
                .sum();
    }

    @Builtin(value = "pg_total_relation_size(regclass) -> int8", isVolatile = true)
    static @Nullable Long totalSize(SystemContext session, int oid) {
        Long own = size(session, oid);
        return own == null ? null : own + indexesSize(session, oid);
    }

    @Builtin(value = "pg_database_size(name) -> int8", isVolatile = true)
    @Builtin(value = "pg_database_size(oid) -> int8", isVolatile = true)
    static long databaseSize(SystemContext session, Object name) {
        Catalog shared = session.sharedCatalog();
        DatabaseEntry database = name instanceof String text
                ? DatabaseEntry.named(shared, text)
                : shared.get((Integer) name, DatabaseEntry.class);
        requireMayAsk(session, database, Privilege.CONNECT);
        return bytesIn(session, database, tablespace -> true);
    }

    @Builtin(value = "pg_tablespace_size(name) -> int8", isVolatile = true)
    @Builtin(value = "pg_tablespace_size(oid) -> int8", isVolatile = true)
    static long tablespaceSize(SystemContext session, Object name) {
        Catalog shared = session.sharedCatalog();
        Tablespace wanted = name instanceof String text
                ? Tablespace.named(shared, text)
                : shared.get((Integer) name, Tablespace.class);
        if (wanted.oid() != Tablespace.of(shared, session.databaseOid(), Tablespace.DEFAULT)) {
            requireMayAsk(session, wanted, Privilege.CREATE);
        }
        return shared.all(DatabaseEntry.class).stream()
                .mapToLong(database -> bytesIn(session, database, tablespace -> tablespace == wanted.oid()))
                .sum();
    }

    /** A relation's oid, if it has rows of its own. It does not change when they are rewritten. */
    @Builtin(value = "pg_relation_filenode(regclass) -> oid", stable = true)
    static @Nullable Integer fileNumber(SystemContext session, int oid) {
        CatalogObject object = session.catalog().find(oid);
        CatalogObject holder = object instanceof Index index ? session.catalog().relation(index.table()) : object;
        return holder instanceof Sequence
                        || (holder instanceof Relation table && table.isStored() && !table.isPartitioned())
                ? oid
                : null;
    }

    @Builtin(value = "pg_filenode_relation(oid, oid) -> regclass", stable = true)
    static @Nullable Integer relationOfFile(SystemContext session, int tablespace, int file) {
        return fileNumber(session, file);
    }

    private static void requireMayAsk(SystemContext session, CatalogObject object, Privilege privilege) {
        if (!session.authority().actsAs(Role.READ_ALL_STATISTICS)) {
            session.authority().require(session.sharedCatalog(), object, privilege);
        }
    }

    /** What a database has in some tablespaces. Its definitions count for one page, and its large objects for their pages. */
    private static long bytesIn(SystemContext session, DatabaseEntry database, IntPredicate isCounted) {
        Catalog catalog = session.server().catalogOf(database.oid());
        if (catalog == null) {
            return 0;
        }
        int home = Tablespace.of(session.sharedCatalog(), database.oid(), Tablespace.DEFAULT);
        long total = isCounted.test(home)
                ? PAGE_BYTES + inPages(session.server().committedRows(database.oid(), Pages.TABLE) * Pages.SIZE)
                : 0;
        for (CatalogObject object :
                catalog.all(CatalogObject.class, each -> each instanceof Relation || each instanceof Index)) {
            if (isCounted.test(Tablespace.of(catalog, object.oid(), home))) {
                total += bytes(session, database.oid(), object);
            }
        }
        return total;
    }

    private static long bytes(SystemContext session, int database, CatalogObject object) {
        if (object instanceof Index index) {
            return inPages(session.server().committedRows(database, index.table()) * VALUE_BYTES);
        } else if (object instanceof Relation table) {
            long rowBytes =
                    ROW_OVERHEAD_BYTES + (long) VALUE_BYTES * table.columns().size();
            return inPages(session.server().committedRows(database, table.oid()) * rowBytes);
        }
        return 0;
    }

    private static long inPages(long bytes) {
        return (bytes + PAGE_BYTES - 1) / PAGE_BYTES * PAGE_BYTES;
    }
}
