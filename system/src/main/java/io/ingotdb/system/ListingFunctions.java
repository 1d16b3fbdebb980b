package io.ingotdb.system;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.extension.Bundle;
import io.ingotdb.functions.extension.Bundles;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions that some of PostgreSQL's views are made of, and that tools call in their place. Here they read the views. */
final class ListingFunctions {
    private ListingFunctions() {}

    @Builtin(
            value =
                    "pg_show_all_settings(OUT name text, OUT setting text, OUT unit text, OUT category text, OUT short_desc text, OUT extra_desc text, OUT context text, OUT vartype text, OUT source text, OUT min_val text, OUT max_val text, OUT enumvals text[], OUT boot_val text, OUT reset_val text, OUT sourcefile text, OUT sourceline int4, OUT pending_restart bool) -> SETOF record",
            stable = true)
    static Iterator<@Nullable Object[]> settings(SystemContext session) {
        return rowsOf(session, "pg_settings");
    }

    @Builtin(
            value =
                    "pg_lock_status(OUT locktype text, OUT database oid, OUT relation oid, OUT page int4, OUT tuple int2, OUT virtualxid text, OUT transactionid xid, OUT classid oid, OUT objid oid, OUT objsubid int2, OUT virtualtransaction text, OUT pid int4, OUT mode text, OUT granted bool, OUT fastpath bool, OUT waitstart timestamptz) -> SETOF record",
            isVolatile = true)
    static Iterator<@Nullable Object[]> locks(SystemContext session) {
        return rowsOf(session, "pg_locks");
    }

    @Builtin(
            value =
                    "pg_prepared_statement(OUT name text, OUT statement text, OUT prepare_time timestamptz, OUT parameter_types regtype[], OUT result_types regtype[], OUT from_sql bool, OUT generic_plans int8, OUT custom_plans int8) -> SETOF record",
            stable = true)
    static Iterator<@Nullable Object[]> statements(SystemContext session) {
        return rowsOf(session, "pg_prepared_statements");
    }

    @Builtin(
            value =
                    "pg_cursor(OUT name text, OUT statement text, OUT is_holdable bool, OUT is_binary bool, OUT is_scrollable bool, OUT creation_time timestamptz) -> SETOF record",
            stable = true)
    static Iterator<@Nullable Object[]> cursors(SystemContext session) {
        return rowsOf(session, "pg_cursors");
    }

    @Builtin(
            value =
                    "pg_timezone_names(OUT name text, OUT abbrev text, OUT utc_offset interval, OUT is_dst bool) -> SETOF record",
            stable = true)
    static Iterator<@Nullable Object[]> zones(SystemContext session) {
        return rowsOf(session, "pg_timezone_names");
    }

    @Builtin(
            value =
                    "pg_prepared_xact(OUT transaction xid, OUT gid text, OUT prepared timestamptz, OUT ownerid oid, OUT dbid oid) -> SETOF record",
            isVolatile = true)
    static Iterator<Object[]> preparedTransactions(SystemContext session) {
        return session.server().preparedTransactions().stream()
                .map(each ->
                        new Object[] {(int) each.transaction(), each.name(), each.time(), each.owner(), each.database()
                        })
                .iterator();
    }

    @Builtin(
            value =
                    "pg_available_extension_versions(OUT name name, OUT version text, OUT superuser bool, OUT trusted bool, OUT relocatable bool, OUT schema name, OUT requires name[], OUT comment text) -> SETOF record",
            stable = true)
    static Iterator<@Nullable Object[]> extensionVersions() {
        List<@Nullable Object[]> rows = new ArrayList<>();
        rows.add(new @Nullable Object[] {
            "plpgsql", "1.0", true, true, false, "pg_catalog", null, "PL/pgSQL procedural language"
        });
        for (Bundle bundle : Bundles.all()) {
            ArrayValue required = bundle.required() == null ? null : ArrayValue.of(List.of(bundle.required()));
            rows.add(new @Nullable Object[] {
                bundle.name(), bundle.version(), true, bundle.isTrusted(), true, null, required, bundle.comment()
            });
        }
        return rows.iterator();
    }

    /** Each extension has one version. */
    @Builtin(
            value =
                    "pg_extension_update_paths(name name, OUT source text, OUT target text, OUT path text) -> SETOF record",
            stable = true)
    static Iterator<Object[]> updatePaths(String name) {
        if (Bundles.find(name) == null && !name.equals("plpgsql")) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "extension \"%s\" is not available", name);
        }
        return Collections.emptyIterator();
    }

    private static Iterator<@Nullable Object[]> rowsOf(SystemContext session, String view) {
        return session.systemTables()
                .rows((Relation) requireNonNull(session.catalog().relation(Schema.PG_CATALOG, view)))
                .iterator();
    }
}
