package io.ingotdb.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.Ingot;
import io.ingotdb.IngotDatabase;
import io.ingotdb.engine.plan.ParsedQuery;
import io.ingotdb.engine.plan.PlanCache;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.storage.Snapshot;
import io.ingotdb.storage.Transaction;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each test leaves a plan in the server's cache, and then sends the same text where that plan would be wrong. */
class SharedPlansTest {
    private static Ingot server;
    private IngotDatabase database;
    private Connection first;
    private Connection second;

    @BeforeAll
    static void start() throws SQLException {
        server = Ingot.builder().start();
        try (Connection connection = DriverManager.getConnection(server.jdbcUrl())) {
            execute(connection, """
CREATE ROLE reader; CREATE ROLE stranger; CREATE ROLE keeper; CREATE ROLE readers;
CREATE TABLE t (id int PRIMARY KEY, v varchar(5), d date);
INSERT INTO t VALUES (1, 'one', '2024-01-01'), (2, '2', '2024-01-02');
GRANT SELECT ON t TO reader, readers;
CREATE SCHEMA other;
CREATE TABLE other.t AS SELECT 1 AS id, 'other'::varchar(5) AS v""");
        }
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void connect() throws SQLException {
        database = server.database("postgres").fork();
        first = DriverManager.getConnection(database.jdbcUrl());
        second = DriverManager.getConnection(database.jdbcUrl() + "&preferQueryMode=simple");
    }

    @AfterEach
    void disconnect() throws SQLException {
        first.close();
        second.close();
        database.close();
    }

    @Test
    void sessionsAndForksShareOnePlanUntilWhatItUsesChanges() throws Exception {
        String sql = "SELECT v FROM t WHERE id = 1 AND 'shared' <> ''";
        value(first, sql);
        Object plan = planOf(sql);
        try (IngotDatabase fork = server.database("postgres").fork();
                Connection third = DriverManager.getConnection(fork.jdbcUrl())) {
            execute(third, "CREATE TABLE unrelated (x int); UPDATE t SET v = 'fork'");
            assertThat(value(third, sql)).isEqualTo("fork");
            assertThat(planOf(sql)).isSameAs(plan);
            execute(third, "CREATE INDEX ON t (v)");
            value(third, sql);
            assertThat(planOf(sql)).isNotSameAs(plan);
        }
    }

    @Test
    void roleAndPrivileges() throws SQLException {
        String sql = "SELECT v FROM t WHERE id = 1";
        assertAnswer("SET ROLE reader", sql, "one");
        assertAnswer("SET ROLE stranger", sql, "42501");
        assertAnswer("RESET ROLE; GRANT readers TO stranger; SET ROLE stranger", sql, "one");
        assertAnswer("RESET ROLE; REVOKE readers FROM stranger; SET ROLE stranger", sql, "42501");
        assertAnswer("RESET ROLE; REVOKE SELECT ON t FROM reader; SET ROLE reader", sql, "42501");
    }

    @Test
    void privilegesOfAViewsOwner() throws SQLException {
        execute(first, "CREATE VIEW shown AS TABLE t; ALTER VIEW shown OWNER TO keeper; GRANT readers TO keeper");
        assertAnswer("", "SELECT v FROM shown WHERE id = 1", "one");
        assertAnswer("REVOKE readers FROM keeper", "SELECT v FROM shown WHERE id = 1", "42501");
    }

    @Test
    void policies() throws SQLException {
        String sql = "SELECT count(*) FROM t WHERE id > 0";
        assertAnswer("SET ROLE reader", sql, "2");
        assertAnswer("RESET ROLE; ALTER TABLE t ENABLE ROW LEVEL SECURITY; SET ROLE reader", sql, "0");
        execute(first, "RESET ROLE; CREATE POLICY p ON t USING (id <= current_setting('app.most')::int)");
        assertAnswer("SET ROLE reader; SET app.most = 1", sql, "1");
        assertAnswer("SET app.most = 2", sql, "2");
        assertAnswer("SET row_security = off", sql, "42501");
    }

    @Test
    void searchPathAndNamesThatComeToMeanSomethingElse() throws SQLException {
        String sql = "SELECT initcap(v) FROM t WHERE id = 1";
        assertAnswer("", sql, "One");
        assertAnswer("SET search_path = other, public", sql, "Other");
        execute(first, "CREATE FUNCTION public.initcap(varchar) RETURNS text RETURN 'own'");
        assertAnswer("", sql, "own");
    }

    @Test
    void castProfile() throws SQLException {
        String sql = "SELECT count(*) FROM t WHERE id = 2 AND v = id";
        assertAnswer("", sql, "1");
        assertAnswer("SET ingot.cast_profile = postgres", sql, "42883");
    }

    @Test
    void temporaryTables() throws SQLException {
        String sql = "SELECT v FROM t WHERE id = 1";
        assertAnswer("", sql, "one");
        execute(first, "CREATE TEMP TABLE t AS SELECT 1 AS id, 'mine' AS v");
        assertThat(value(first, sql)).isEqualTo("mine");
        try (Connection third = DriverManager.getConnection(database.jdbcUrl())) {
            assertThat(value(third, sql)).isEqualTo("one");
        }
    }

    @Test
    void uncommittedDefinitions() throws SQLException {
        String sql = "SELECT 1 + count(*) FROM fresh";
        execute(first, "BEGIN; CREATE TABLE fresh ()");
        assertThat(value(first, sql)).isEqualTo("1");
        try (Connection third = DriverManager.getConnection(database.jdbcUrl())) {
            assertThat(value(third, sql)).isEqualTo("42P01");
        }
        execute(first, "ROLLBACK");
        assertThat(value(first, sql)).isEqualTo("42P01");
    }

    @Test
    void literalsThatDependOnTheSessionOrTheClock() throws SQLException {
        String sql = "SELECT extract(epoch FROM '1970-01-01 02:00'::timestamptz)::int";
        assertAnswer("SET TimeZone = 'UTC'", sql, "7200");
        assertAnswer("SET TimeZone = 'Etc/GMT-1'", sql, "3600");
        assertAnswer("", "SELECT 'now'::timestamptz = now()", "t");
    }

    @Test
    void aUsersFunctionIsCalledAnewForEachStatement() throws SQLException {
        execute(
                first,
                "CREATE FUNCTION tenant() RETURNS text IMMUTABLE LANGUAGE plpgsql AS $$BEGIN RETURN current_setting('app.tenant'); END$$");
        assertAnswer("SET app.tenant = a", "SELECT tenant()", "a");
        assertAnswer("SET app.tenant = b", "SELECT tenant()", "b");
    }

    @Test
    void aLiteralThatFailsDoesSoWithoutAnyRow() throws SQLException {
        for (int i = 0; i < 4; i++) {
            execute(second, "UPDATE t SET v = 'fits' WHERE id = 9");
        }
        assertThat(value(second, "UPDATE t SET v = 'too long' WHERE id = 9")).isEqualTo("22001");
    }

    @Test
    void aSimpleQueryWhosePlanDependsOnItsLiteralsIsKeptAsItIs() throws Exception {
        String sql = "SELECT count(*) FROM generate_series(1, 10)";
        for (int run = 0; run < 3; run++) {
            assertThat(value(second, sql)).isEqualTo("10");
        }
        assertThat(planOf(sql)).isNotNull();
        value(first, "SELECT count(*) FROM t WHERE id = $1");
        assertThat(value(second, "SELECT count(*) FROM t WHERE id = $1")).isEqualTo("42P02");
    }

    @Test
    void aPlanIsReplacedWhenItsTableHasGrown() throws Exception {
        String sql = "SELECT count(*) FROM t a JOIN t b USING (d)";
        value(first, sql);
        Object plan = planOf(sql);
        execute(first, "BEGIN; INSERT INTO t SELECT g FROM generate_series(3, 100) g");
        value(first, sql);
        assertThat(planOf(sql)).isSameAs(plan);
        execute(first, "INSERT INTO t SELECT g FROM generate_series(101, 1000) g");
        value(first, sql);
        assertThat(planOf(sql)).isNotSameAs(plan);
    }

    @Test
    void theCacheHoldsNothingOfASession() throws Exception {
        execute(first, "CREATE VIEW shown AS TABLE t; CREATE AGGREGATE joined(text) (sfunc = textcat, stype = text)");
        for (String sql : List.of(
                "SELECT joined(v), rank() OVER (ORDER BY d) FROM shown WHERE v ~ 'o' AND id IN (SELECT id FROM other.t) GROUP BY ROLLUP (d)",
                "WITH RECURSIVE r(n) AS (SELECT 1 UNION SELECT n + 1 FROM r WHERE n < 3) SELECT * FROM r FULL JOIN t ON id = n ORDER BY 1 LIMIT 2",
                "INSERT INTO t VALUES (1) ON CONFLICT (id) DO UPDATE SET v = excluded.v RETURNING old.v",
                "MERGE INTO t USING generate_series(1, 3) g ON id = g WHEN NOT MATCHED THEN INSERT VALUES (g)",
                "SELECT t FROM t WHERE id = 1 FOR UPDATE",
                "SELECT relname FROM pg_class WHERE oid = 't'::regclass")) {
            execute(first, sql);
            assertThat(planOf(sql)).isNotNull();
        }
        assertThat(Reachable.pathTo(
                        cache(),
                        object -> object instanceof ExecutionContext
                                || object instanceof Transaction
                                || object instanceof Snapshot))
                .isNull();
    }

    /** Runs it often enough to be kept, through both protocols. */
    private void assertAnswer(String setUp, String sql, String expected) throws SQLException {
        for (Connection connection : List.of(first, second)) {
            execute(connection, setUp);
            for (int run = 0; run < 3; run++) {
                assertThat(value(connection, sql)).isEqualTo(expected);
            }
        }
    }

    private static Object cache() throws NoSuchFieldException {
        return Reachable.field(Reachable.field(Reachable.field(server, "listener"), "engine"), "plans");
    }

    /** The newest plan for a text. */
    private static Object planOf(String sql) throws NoSuchFieldException {
        Map<?, ?> entries = (Map<?, ?>)
                Reachable.field(((AtomicReference<?>) Reachable.field(cache(), "generations")).get(), "young");
        Object key = entries.keySet().stream()
                .filter(each -> ((PlanCache.Key) each).text().equals(sql))
                .findAny()
                .orElseThrow();
        Object query = newest(Reachable.field(entries.get(key), "variants"));
        return newest(Reachable.field(((ParsedQuery) query).analysis(), "plans"));
    }

    private static Object newest(Object variants) throws NoSuchFieldException {
        return ((List<?>) Reachable.field(variants, "newestFirst")).get(0);
    }

    private static void execute(Connection connection, String sql) throws SQLException {
        try (java.sql.Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** The first value, or the SQLSTATE. */
    private static String value(Connection connection, String sql) {
        try (java.sql.Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            return rows.next() ? rows.getString(1) : null;
        } catch (SQLException e) {
            return e.getSQLState();
        }
    }
}
