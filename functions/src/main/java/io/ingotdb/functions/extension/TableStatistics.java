package io.ingotdb.functions.extension;

import io.ingotdb.catalog.table.Relation;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import java.util.ArrayList;
import java.util.List;

/** {@code pgstattuple}. A table has no dead rows and no free space. Indexes have no pages to report on. */
@PartOf("pgstattuple")
final class TableStatistics {
    private TableStatistics() {}

    private static final int PAGE_SIZE = 8192;

    static Bundle bundle() {
        return new Bundle("pgstattuple", "1.5", "show tuple-level statistics").forSuperusers();
    }

    @Builtin(value = "pg_relpages(relname regclass) -> int8", isVolatile = true)
    @Builtin(value = "pg_relpages(relname text) -> int8", isVolatile = true)
    static long pages(Call call, Object relation) {
        return (size(call, oid(call, relation)) + PAGE_SIZE - 1) / PAGE_SIZE;
    }

    @Builtin(
            value =
                    "pgstattuple(reloid regclass, OUT table_len int8, OUT tuple_count int8, OUT tuple_len int8, OUT tuple_percent float8, OUT dead_tuple_count int8, OUT dead_tuple_len int8, OUT dead_tuple_percent float8, OUT free_space int8, OUT free_percent float8) -> record",
            isVolatile = true)
    @Builtin(
            value =
                    "pgstattuple(relname text, OUT table_len int8, OUT tuple_count int8, OUT tuple_len int8, OUT tuple_percent float8, OUT dead_tuple_count int8, OUT dead_tuple_len int8, OUT dead_tuple_percent float8, OUT free_space int8, OUT free_percent float8) -> record",
            isVolatile = true)
    static Object[] tuples(Call call, Object relation) {
        int oid = oid(call, relation);
        if (!(call.session().catalog().find(oid) instanceof Relation table)
                || !table.isStored()
                || table.isPartitioned()) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "cannot get tuple-level statistics for relation \"%s\"",
                    Types.REGCLASS.format(oid, call.session()));
        }
        long size = size(call, oid);
        Object count = call.session()
                .run("SELECT pg_catalog.count(*) FROM ONLY " + Types.REGCLASS.format(oid, call.session()), true)
                .only();
        return new Object[] {size, count, size, size == 0 ? 0.0 : 100.0, 0L, 0L, 0.0, 0L, 0.0};
    }

    @Builtin(
            value =
                    "pgstattuple_approx(reloid regclass, OUT table_len int8, OUT scanned_percent float8, OUT approx_tuple_count int8, OUT approx_tuple_len int8, OUT approx_tuple_percent float8, OUT dead_tuple_count int8, OUT dead_tuple_len int8, OUT dead_tuple_percent float8, OUT approx_free_space int8, OUT approx_free_percent float8) -> record",
            isVolatile = true)
    static Object[] approximately(Call call, Object relation) {
        List<Object> columns = new ArrayList<>(List.of(tuples(call, relation)));
        columns.add(1, columns.get(3));
        return columns.toArray();
    }

    private static int oid(Call call, Object relation) {
        return (Integer) (relation instanceof String name ? Types.REGCLASS.parse(name, call.session()) : relation);
    }

    private static long size(Call call, int oid) {
        if (call.session().catalog().find(oid) == null) {
            throw new SqlException(SqlState.UNDEFINED_TABLE, "could not open relation with OID %s", oid);
        }
        return (Long) call.session()
                .run("SELECT pg_catalog.pg_relation_size(" + oid + ")", true)
                .only();
    }
}
