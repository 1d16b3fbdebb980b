package io.ingotdb.functions.extension;

import java.util.StringJoiner;

/** {@code pg_stat_statements}: PostgreSQL's functions and views, over the statistics that the server keeps. */
final class StatementViews {
    /** The name and type of each column, and its value unless that is 0: there are no pages, workers or compiler. */
    private static final String COLUMNS = """
            userid oid s.userid
            dbid oid s.dbid
            toplevel bool true
            queryid int8 s.queryid
            query text CASE WHEN showtext THEN s.query END
            plans int8
            total_plan_time float8
            min_plan_time float8
            max_plan_time float8
            mean_plan_time float8
            stddev_plan_time float8
            calls int8 s.calls
            total_exec_time float8 s.total
            min_exec_time float8 s.least_time
            max_exec_time float8 s.most_time
            mean_exec_time float8 s.mean
            stddev_exec_time float8 s.deviation
            rows int8 s.row_count
            shared_blks_hit int8
            shared_blks_read int8
            shared_blks_dirtied int8
            shared_blks_written int8
            local_blks_hit int8
            local_blks_read int8
            local_blks_dirtied int8
            local_blks_written int8
            temp_blks_read int8
            temp_blks_written int8
            shared_blk_read_time float8
            shared_blk_write_time float8
            local_blk_read_time float8
            local_blk_write_time float8
            temp_blk_read_time float8
            temp_blk_write_time float8
            wal_records int8 NULL
            wal_fpi int8
            wal_bytes numeric NULL
            wal_buffers_full int8
            jit_functions int8
            jit_generation_time float8
            jit_inlining_count int8
            jit_inlining_time float8
            jit_optimization_count int8
            jit_optimization_time float8
            jit_emission_count int8
            jit_emission_time float8
            jit_deform_count int8
            jit_deform_time float8
            parallel_workers_to_launch int8
            parallel_workers_launched int8
            stats_since timestamptz s.since
            minmax_stats_since timestamptz s.since
            """;

    private StatementViews() {}

    static Bundle bundle() {
        return new Bundle(
                        "pg_stat_statements",
                        "1.12",
                        "track planning and execution statistics of all SQL statements executed")
                .forSuperusers()
                .sqlFunction("pg_stat_statements", listing())
                .viewOf("pg_stat_statements", "true")
                .sqlFunction("pg_stat_statements_info", """
                        CREATE FUNCTION %1$s(OUT dealloc int8, OUT stats_reset timestamptz) LANGUAGE sql STRICT
                        AS 'SELECT * FROM pg_catalog.ingot_statements_info()'""")
                .viewOf("pg_stat_statements_info", "")
                .sqlFunction(
                        "pg_stat_statements_reset",
                        """
                        CREATE FUNCTION %1$s(userid oid = 0, dbid oid = 0, queryid int8 = 0, minmax_only bool = false)
                        RETURNS timestamptz LANGUAGE sql STRICT SECURITY DEFINER
                        AS 'SELECT pg_catalog.ingot_reset_statements($1, $2, $3, $4)'""",
                        "REVOKE ALL ON FUNCTION %1$s(oid, oid, int8, bool) FROM PUBLIC");
    }

    private static String listing() {
        StringJoiner outputs = new StringJoiner(", ");
        StringJoiner values = new StringJoiner(", ");
        for (String column : COLUMNS.lines().toList()) {
            String[] parts = column.split(" ", 3);
            outputs.add("OUT " + parts[0] + " " + parts[1]);
            values.add((parts.length > 2 ? parts[2] : "0") + "::" + parts[1]);
        }
        return "CREATE FUNCTION %1$s(showtext bool, " + outputs
                + ") RETURNS SETOF record LANGUAGE sql STRICT AS 'SELECT " + values
                + " FROM pg_catalog.ingot_statements() s'";
    }
}
