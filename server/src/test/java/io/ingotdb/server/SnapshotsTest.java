package io.ingotdb.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ingotdb.Ingot;
import io.ingotdb.IngotDatabase;
import io.ingotdb.RowChange;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Restoring in place beside other sessions, and the program's clock. The scripts cover what one session sees. */
class SnapshotsTest {
    private static final String SCHEMA =
            "CREATE TABLE t (id serial PRIMARY KEY, v text UNIQUE); INSERT INTO t (v) VALUES ('kept')";

    @Test
    void openConnectionsKeepTheirStatementsAndTemporaryTables() throws SQLException {
        try (Ingot server = Ingot.builder().start();
                Connection connection = DriverManager.getConnection(server.jdbcUrl() + "&prepareThreshold=1")) {
            IngotDatabase database = server.database("postgres");
            connection.createStatement().execute(SCHEMA);
            database.snapshot("clean");
            connection.createStatement().execute("CREATE TEMP TABLE own AS SELECT 7 AS n");
            PreparedStatement insert = connection.prepareStatement("INSERT INTO t (v) VALUES ('new') RETURNING id");
            for (int round = 0; round < 3; round++) {
                ResultSet id = insert.executeQuery();
                assertThat(id.next() ? id.getInt(1) : 0).isEqualTo(2);
                assertThat(database.changes("clean"))
                        .containsExactly(new RowChange("t", "insert", null, "{\"v\": \"new\", \"id\": 2}"));
                connection.createStatement().execute("ALTER TABLE t DROP v; CREATE TABLE extra ()");
                database.restore("clean");
            }
            assertThat(JdbcTest.single(connection, "SELECT n FROM own")).isEqualTo("7");
            database.dropSnapshot("clean");
            assertThatThrownBy(() -> database.restore("clean")).hasMessageContaining("does not exist");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"INSERT INTO t (v) VALUES ('late')", "CREATE TABLE late ()"})
    void aRestoreWaitsForAnOpenTransactionAndUndoesIt(String sql) throws Exception {
        try (Ingot server = Ingot.builder().start();
                Connection writer = DriverManager.getConnection(server.jdbcUrl());
                Connection observer = DriverManager.getConnection(server.jdbcUrl())) {
            writer.createStatement().execute(SCHEMA);
            server.database("postgres").snapshot("clean");
            writer.createStatement().execute("BEGIN; " + sql);
            Future<?> restored =
                    CompletableFuture.runAsync(() -> server.database("postgres").restore("clean"));
            while (JdbcTest.single(observer, "SELECT count(*) FROM pg_locks WHERE NOT granted")
                    .equals("0")) {
                assertThat(restored).isNotDone();
            }
            writer.createStatement().execute("COMMIT");
            restored.get();
            assertThat(JdbcTest.single(observer, "SELECT concat(string_agg(v, ','), to_regclass('late')) FROM t"))
                    .isEqualTo("kept");
        }
    }

    @Test
    void aRestoreSurvivesAKill(@TempDir Path folder) throws Exception {
        try (ServerProcess server = new ServerProcess("--data-dir", folder.toString());
                Connection connection = server.connect("postgres")) {
            for (String sql : List.of(
                    SCHEMA,
                    "CREATE TABLE dropped AS SELECT 1 AS n; ALTER TABLE dropped ADD m int DEFAULT 2",
                    "SELECT ingot_snapshot('clean')",
                    "INSERT INTO t (v) VALUES ('gone'); DROP TABLE dropped; CREATE TABLE extra (n serial)",
                    "SELECT ingot_restore('clean')",
                    "INSERT INTO t (v) VALUES ('after')")) {
                connection.createStatement().execute(sql);
            }
        }
        try (ServerProcess server = new ServerProcess("--data-dir", folder.toString());
                Connection connection = server.connect("postgres")) {
            assertThat(
                            JdbcTest.single(
                                    connection,
                                    "SELECT concat(string_agg(id || v, ',' ORDER BY v), to_regclass('extra'), (SELECT n + m FROM dropped)) FROM t"))
                    .isEqualTo("2after,1kept3");
        }
    }

    @Test
    void openSessionsFollowTheProgramsClockAndThenTheDatabasesSetting() throws SQLException {
        String sql = "SELECT concat_ws(' ', current_date, clock_timestamp()::date)";
        try (Ingot server = Ingot.builder().start();
                Connection first = DriverManager.getConnection(server.jdbcUrl());
                Connection second = DriverManager.getConnection(server.jdbcUrl())) {
            first.createStatement().execute("SET TimeZone = UTC");
            server.database("postgres").setClock(Clock.fixed(Instant.parse("2001-02-03T12:00:00Z"), ZoneOffset.UTC));
            assertThat(JdbcTest.single(first, sql)).isEqualTo("2001-02-03 2001-02-03");
            second.createStatement().execute("ALTER DATABASE postgres SET ingot.clock = '2002-03-04 12:00'");
            assertThat(JdbcTest.single(first, sql)).isEqualTo("2002-03-04 2002-03-04");
            second.createStatement().execute("ALTER DATABASE postgres RESET ingot.clock");
            server.database("postgres").setClock(null);
            assertThat(JdbcTest.single(first, "SELECT now() > '2024-01-01'")).isEqualTo("t");
        }
    }
}
