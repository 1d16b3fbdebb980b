package io.ingotdb.system.session;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.DatabaseEntry;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.executor.statistics.Counter;
import io.ingotdb.executor.statistics.DatabaseCounters;
import io.ingotdb.executor.statistics.StatementStatistics;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the statistics views read, and the functions that reset it. */
final class StatisticsFunctions {
    private StatisticsFunctions() {}

    @Builtin(value = "ingot_relation_events(relation oid, counter text) -> int8", isVolatile = true)
    static long relationEvents(SystemContext session, int relation, String counter) {
        return ownCounters(session).get(relation, named(counter));
    }

    @Builtin(value = "ingot_database_events(database oid, counter text) -> int8", isVolatile = true)
    static long databaseEvents(SystemContext session, int database, String counter) {
        DatabaseCounters counters = session.server().countersOf(database);
        return counters == null ? 0 : counters.get(DatabaseCounters.WHOLE, named(counter));
    }

    /** As with {@code pg_database_size}, it is not for those who may not connect, but they get NULL. */
    @Builtin(value = "ingot_database_memory(database oid) -> int8", isVolatile = true)
    static @Nullable Long databaseMemory(SystemContext session, int database) {
        Catalog shared = session.sharedCatalog();
        Authority reader = session.authority();
        boolean visible = shared.find(database) instanceof DatabaseEntry entry
                && (reader.allows(shared, entry, Privilege.CONNECT) || reader.actsAs(Role.READ_ALL_STATISTICS));
        return visible ? session.server().memoryOf(database) : null;
    }

    @Builtin(value = "pg_stat_reset() -> void", isVolatile = true)
    static void reset(SystemContext session) {
        ownCounters(session).reset();
    }

    @Builtin(value = "pg_stat_reset_single_table_counters(oid) -> void", isVolatile = true)
    static void resetRelation(SystemContext session, int relation) {
        ownCounters(session).reset(relation);
    }

    /** As in {@code pg_stat_activity}, other roles' texts are not for everyone. */
    @Builtin(
            value =
                    "ingot_statements(OUT userid oid, OUT dbid oid, OUT queryid int8, OUT query text, OUT calls int8, OUT total float8, OUT least_time float8, OUT most_time float8, OUT mean float8, OUT deviation float8, OUT row_count int8, OUT since timestamptz) -> SETOF record",
            isVolatile = true)
    static Iterator<@Nullable Object[]> statements(SystemContext session) {
        Authority reader = session.authority();
        List<@Nullable Object[]> rows = new ArrayList<>();
        for (StatementStatistics.Entry each : statistics(session).entries()) {
            StatementStatistics.Key key = each.key();
            boolean visible = reader.role() == key.role() || reader.actsAs(Role.READ_ALL_STATISTICS);
            rows.add(new @Nullable Object[] {
                key.role(),
                key.database(),
                visible ? key.query() : null,
                visible ? each.text() : "<insufficient privilege>",
                each.calls(),
                each.total(),
                each.least(),
                each.most(),
                each.mean(),
                each.deviation(),
                each.rows(),
                each.since()
            });
        }
        return rows.iterator();
    }

    @Builtin(
            value = "ingot_statements_info(OUT dealloc int8, OUT stats_reset timestamptz) -> record",
            isVolatile = true)
    static Object[] statementsInfo(SystemContext session) {
        return new Object[] {
            statistics(session).evictions(), statistics(session).resetTime()
        };
    }

    @Builtin(value = "ingot_reset_statements(oid, oid, int8, bool) -> timestamptz", isVolatile = true)
    static long resetStatements(SystemContext session, int role, int database, long query, boolean onlyExtremes) {
        StatementStatistics statistics = statistics(session);
        if (onlyExtremes) {
            throw SqlException.unsupported("resetting only the least and greatest times");
        }
        return statistics.reset(role, database, query);
    }

    private static StatementStatistics statistics(SystemContext session) {
        StatementStatistics statistics = session.server().statementStatistics();
        if (statistics == null) {
            throw new SqlException(
                    SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                    "pg_stat_statements must be loaded via \"shared_preload_libraries\"");
        }
        return statistics;
    }

    private static DatabaseCounters ownCounters(SystemContext session) {
        return requireNonNull(session.server().countersOf(session.databaseOid()));
    }

    private static Counter named(String name) {
        for (Counter counter : Counter.values()) {
            if (counter.name().equalsIgnoreCase(name)) {
                return counter;
            }
        }
        throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "unrecognized counter \"%s\"", name);
    }
}
