package io.ingotdb.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.ingotdb.Ingot;
import io.ingotdb.IngotDatabase;
import io.ingotdb.RecordedStatement;
import io.ingotdb.StatementLog;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The record of statements, and faults on demand. */
class StatementWatchTest {
    private final Ingot server = Ingot.builder().start();
    private final IngotDatabase database = server.database("postgres");

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void recordsParametersRowsAndErrors() throws SQLException {
        try (Connection connection = connect("extended")) {
            StatementLog log = database.recordStatements();
            PreparedStatement insert = connection.prepareStatement("INSERT INTO t VALUES (?), (?)");
            insert.setInt(1, 7);
            insert.setObject(2, null);
            insert.execute();
            assertFails("23505", insert::execute);
            assertFails("42P01", () -> connection.createStatement().execute("TABLE missing"));
            database.snapshot("unrecorded");
            log.close();
            connection.createStatement().execute("TABLE t");
            assertThat(log.statements())
                    .extracting(
                            RecordedStatement::sql,
                            RecordedStatement::parameters,
                            RecordedStatement::rows,
                            RecordedStatement::sqlState)
                    .containsExactly(
                            tuple("INSERT INTO t VALUES ($1), ($2)", Arrays.asList("7", null), 2L, null),
                            tuple("INSERT INTO t VALUES ($1), ($2)", Arrays.asList("7", null), 0L, "23505"),
                            tuple("TABLE missing", List.of(), 0L, "42P01"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"simple", "extended"})
    void aQueryIsRecordedOnceHoweverItIsFetched(String mode) throws SQLException {
        try (Connection connection = connect(mode);
                StatementLog log = database.recordStatements();
                StatementLog latest = database.recordStatements(1)) {
            connection.setAutoCommit(false);
            PreparedStatement query = connection.prepareStatement("SELECT generate_series(1, 5)");
            query.setFetchSize(2);
            ResultSet rows = query.executeQuery();
            while (rows.next()) {
                assertThat(rows.getInt(1)).isEqualTo(rows.getRow());
            }
            connection.commit();
            assertThat(log.statements())
                    .extracting(RecordedStatement::sql)
                    .containsExactly("BEGIN", "SELECT generate_series(1, 5)", "COMMIT");
            assertThat(log.queries()).extracting(RecordedStatement::rows).containsExactly(5L);
            assertThat(latest.statements()).extracting(RecordedStatement::sql).containsExactly("COMMIT");
            log.clear();
            assertThat(log.statements()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"simple", "extended"})
    void aFailureMeetsOneMatchingStatement(String mode) throws SQLException {
        try (Connection connection = connect(mode)) {
            database.onNext("insert into T").fail("40P01");
            assertThat(count(connection)).isEqualTo("0");
            assertFails("40P01", () -> insert(connection));
            insert(connection);
            assertThat(count(connection)).isEqualTo("1");
            assertThat(database.clearFaults()).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"simple", "extended"})
    void aFailedCommitRollsBackAndEndsTheBlock(String mode) throws SQLException {
        try (Connection connection = connect(mode)) {
            database.onNextCommit().fail("40001");
            assertThat(count(connection)).isEqualTo("0");
            connection.setAutoCommit(false);
            insert(connection);
            assertFails("40001", connection::commit);
            insert(connection);
            connection.commit();
            assertThat(count(connection)).isEqualTo("1");
        }
    }

    @Test
    void aDelayCountsTowardsTheTimeout() throws SQLException {
        try (Connection connection = connect("extended")) {
            database.onNext("INSERT").delay(Duration.ofMillis(1));
            insert(connection);
            database.onNext("count").delay(Duration.ofMinutes(1));
            connection.createStatement().execute("SET statement_timeout = 300");
            assertFails("57014", () -> count(connection));
            assertThat(database.clearFaults()).isZero();
        }
    }

    @Test
    void aDisconnectionLosesTheTransaction() throws SQLException {
        try (Connection connection = connect("extended");
                Connection other = connect("extended")) {
            database.onNextCommit().disconnect();
            connection.setAutoCommit(false);
            insert(connection);
            assertFails("57P01", connection::commit);
            assertThat(connection.isValid(5)).isFalse();
            assertThat(count(other)).isEqualTo("0");
        }
    }

    @Test
    void faultsAreCheckedAndCanBeWithdrawn() throws SQLException {
        assertThatThrownBy(() -> database.onNextCommit().fail("4001")).isInstanceOf(IllegalArgumentException.class);
        database.onNext("count").fail("40001");
        assertThat(database.clearFaults()).isOne();
        try (Connection connection = connect("extended")) {
            assertThat(count(connection)).isEqualTo("0");
        }
    }

    private Connection connect(String mode) throws SQLException {
        Connection connection = DriverManager.getConnection(database.jdbcUrl() + "&preferQueryMode=" + mode);
        connection.createStatement().execute("CREATE TABLE IF NOT EXISTS t (n int UNIQUE)");
        return connection;
    }

    private static void insert(Connection connection) throws SQLException {
        connection.createStatement().execute("INSERT INTO t VALUES (1)");
    }

    private static String count(Connection connection) throws SQLException {
        return JdbcTest.single(connection, "SELECT count(*) FROM t");
    }

    private static void assertFails(String sqlState, ThrowingCallable action) {
        assertThatThrownBy(action).hasFieldOrPropertyWithValue("SQLState", sqlState);
    }
}
