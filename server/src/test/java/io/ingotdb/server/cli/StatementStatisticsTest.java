package io.ingotdb.server.cli;

import static io.ingotdb.server.cli.ConfigurationTest.await;
import static io.ingotdb.server.cli.ConfigurationTest.run;
import static io.ingotdb.server.cli.ConfigurationTest.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.ingotdb.Ingot;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;

class StatementStatisticsTest {
    private static final String LISTING =
            "SELECT string_agg(concat_ws(':', query, calls, rows), '|' ORDER BY query COLLATE \"C\") FROM pg_stat_statements";

    @ParameterizedTest
    @ValueSource(strings = {"simple", "extended"})
    void groupsStatementsThatDifferInTheirConstants(String mode) throws SQLException {
        try (Ingot server = Ingot.builder()
                        .setting("shared_preload_libraries", "pg_stat_statements")
                        .start();
                Connection connection = DriverManager.getConnection(server.jdbcUrl() + "&preferQueryMode=" + mode)) {
            run(
                    connection,
                    "CREATE EXTENSION pg_stat_statements",
                    "CREATE TABLE t (a int)",
                    "SELECT pg_stat_statements_reset()");
            run(
                    connection,
                    "INSERT INTO t VALUES (1), (2); insert  into t values (-3), (4)",
                    "CREATE ROLE ann PASSWORD 'secret'");
            for (int i = 0; i < 4; i++) {
                run(connection, "SELECT a FROM t WHERE a > " + i + " ORDER BY 1;");
            }
            run(connection, "SELECT pg_sleep(0.02)", "SET pg_stat_statements.track = none");
            assertThat(value(connection, LISTING).split("\\|", -1))
                    .containsExactly(
                            "CREATE ROLE ann PASSWORD '***':1:0",
                            "INSERT INTO t VALUES ($1), ($2):2:4",
                            "SELECT a FROM t WHERE a > $1 ORDER BY 1:4:7",
                            "SELECT pg_sleep($1):1:1",
                            "SELECT pg_stat_statements_reset():1:1");
            assertThat(value(
                            connection,
                            "SELECT min_exec_time >= 20 FROM pg_stat_statements WHERE query LIKE '%sleep%'"))
                    .isEqualTo("t");
            run(connection, "SET ROLE ann");
            assertThat(value(connection, "SELECT string_agg(DISTINCT query, '') FROM pg_stat_statements"))
                    .isEqualTo("<insufficient privilege>");
            run(
                    connection,
                    "RESET ROLE",
                    "SELECT pg_stat_statements_reset(0, 0, queryid) FROM pg_stat_statements WHERE calls = 1");
            assertThat(value(connection, "SELECT count(*) FROM pg_stat_statements"))
                    .isEqualTo("2");
        }
    }

    @Test
    void showsSinceWhenASessionHasBeenIdle() throws SQLException {
        try (Ingot server = Ingot.builder().start();
                Connection observer = DriverManager.getConnection(server.jdbcUrl());
                Connection other = DriverManager.getConnection(server.jdbcUrl())) {
            run(other, "SELECT pg_sleep(0.02)");
            String sql =
                    "SELECT max(wait_event) FROM pg_stat_activity WHERE state = 'idle' AND state_change - query_start >= '20 ms'";
            // The session becomes idle just after it has answered.
            assertThat(await(observer, sql)).isEqualTo("ClientRead");
        }
    }

    @Test
    void showsWhatElseAnActiveSessionWaitsFor() throws Exception {
        try (Ingot server = Ingot.builder().start();
                Connection observer = DriverManager.getConnection(server.jdbcUrl());
                Connection other = DriverManager.getConnection(server.jdbcUrl())) {
            String active = " FROM pg_stat_activity WHERE state = 'active' AND pid <> pg_backend_pid()";
            String event = "SELECT max(wait_event_type || ':' || wait_event)" + active;
            run(other, "CREATE TABLE t (a int)");
            CopyIn copy = other.unwrap(PGConnection.class).getCopyAPI().copyIn("COPY t FROM STDIN");
            assertThat(await(observer, event)).isEqualTo("Client:ClientRead");
            copy.endCopy();

            CompletableFuture<Void> sleeping = CompletableFuture.runAsync(() ->
                    assertThatCode(() -> run(other, "SELECT pg_sleep(60)")).hasMessageContaining("canceling"));
            assertThat(await(observer, event + " AND wait_event_type <> 'Client'"))
                    .isEqualTo("Timeout:PgSleep");
            run(observer, "SELECT pg_cancel_backend(pid)" + active);
            sleeping.join();

            other.unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyOut("COPY (SELECT repeat('x', 100000) FROM generate_series(1, 10000)) TO STDOUT");
            assertThat(await(observer, event + " AND wait_event <> 'ClientRead'"))
                    .isEqualTo("Client:ClientWrite");
            other.abort(Runnable::run);
        }
    }

    @Test
    void countsTheWaysInWhichSessionsEnd() throws SQLException {
        try (Ingot server = Ingot.builder().start();
                Connection observer = DriverManager.getConnection(server.jdbcUrl());
                Connection abandoned = DriverManager.getConnection(server.jdbcUrl());
                Connection killed = DriverManager.getConnection(server.jdbcUrl());
                Connection timedOut = DriverManager.getConnection(server.jdbcUrl())) {
            DriverManager.getConnection(server.jdbcUrl()).close();
            run(abandoned, "SELECT pg_sleep(0.02)");
            abandoned.abort(Runnable::run);
            run(observer, "SELECT pg_terminate_backend(" + value(killed, "SELECT pg_backend_pid()") + ")");
            run(timedOut, "SET idle_session_timeout = 1");
            assertThat(await(observer, """
                    SELECT max(concat_ws(' ', sessions_abandoned, sessions_killed, sessions_fatal, active_time >= 20, session_time > active_time))
                    FROM pg_stat_database WHERE numbackends = 1 AND sessions_abandoned + sessions_killed + sessions_fatal >= 3""")).isEqualTo("1 1 1 t t");
        }
    }

    @Test
    void estimatesTheMemoryOfEachDatabase() throws SQLException {
        try (Ingot server = Ingot.builder().start();
                Connection connection = DriverManager.getConnection(server.jdbcUrl())) {
            run(connection, "CREATE TABLE t AS SELECT repeat(i::text, 250) FROM generate_series(1000, 1999) i");
            String bytes = "SELECT bytes FROM ingot_memory WHERE datname = ";
            assertThat(Long.parseLong(value(connection, bytes + "'postgres'"))).isBetween(1_000_000L, 1_500_000L);
            assertThat(Long.parseLong(value(connection, bytes + "'template1'"))).isLessThan(100_000L);
        }
    }

    @Test
    void showsTheLockThatASessionWaitsForAndCountsDeadlocks() throws SQLException {
        try (Ingot server = Ingot.builder().start();
                Connection first = DriverManager.getConnection(server.jdbcUrl());
                Connection second = DriverManager.getConnection(server.jdbcUrl())) {
            run(first, "SET deadlock_timeout = 1", "SELECT pg_advisory_lock(1)");
            run(second, "SET deadlock_timeout = '1min'", "SELECT pg_advisory_lock(2)");
            CompletableFuture<Void> waiting =
                    CompletableFuture.runAsync(() -> assertThatCode(() -> run(second, "SELECT pg_advisory_lock(1)"))
                            .doesNotThrowAnyException());
            assertThat(await(first, "SELECT max(wait_event) FROM pg_stat_activity WHERE wait_event_type = 'Lock'"))
                    .isEqualTo("advisory");
            assertThatCode(() -> run(first, "SELECT pg_advisory_lock(2)")).hasMessageContaining("deadlock");
            run(first, "SELECT pg_advisory_unlock(1)");
            waiting.join();
            assertThat(value(first, "SELECT sum(deadlocks) || ' of ' || sum(sessions) FROM pg_stat_database"))
                    .isEqualTo("1 of 2");
        }
    }
}
