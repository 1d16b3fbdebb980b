package io.ingotdb.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Statements on a new connection each, with the last one's rows as text. */
record Sql(String host, int port, String database) {
    private static final Duration PATIENCE = Duration.ofSeconds(Integer.getInteger("ingot.patience", 120));

    Sql in(String otherDatabase) {
        return new Sql(host, port, otherDatabase);
    }

    Connection connect() throws SQLException {
        return DriverManager.getConnection(
                "jdbc:postgresql://%s:%d/%s?user=postgres&socketTimeout=120".formatted(host, port, database));
    }

    List<String> run(String... statements) throws SQLException {
        try (Connection connection = connect()) {
            return run(connection, statements);
        }
    }

    static List<String> run(Connection connection, String... statements) throws SQLException {
        List<String> rows = new ArrayList<>();
        for (String sql : statements) {
            rows.clear();
            try (Statement statement = connection.createStatement()) {
                ResultSet result = statement.execute(sql) ? statement.getResultSet() : null;
                while (result != null && result.next()) {
                    StringJoiner row = new StringJoiner("|");
                    for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                        row.add(result.getString(column));
                    }
                    rows.add(row.toString());
                }
            }
        }
        return rows;
    }

    void await(String query, String... expected) throws Exception {
        eventually(() -> assertThat(run(query)).as(query).containsExactly(expected));
    }

    /** Tries a check until it passes. Connections may fail meanwhile. */
    static void eventually(ThrowingCallable check) throws Exception {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        for (Throwable failure = catchThrowable(check); failure != null; failure = catchThrowable(check)) {
            if (System.nanoTime() - deadline > 0
                    || !(failure instanceof SQLException || failure instanceof AssertionError)) {
                throw new AssertionError("the check never passed", failure);
            }
            Thread.sleep(20);
        }
    }

    static void assertFails(String state, ThrowingCallable statement) {
        assertThatThrownBy(statement)
                .isInstanceOfSatisfying(
                        SQLException.class,
                        error -> assertThat(error.getSQLState())
                                .as(error.getMessage())
                                .isEqualTo(state));
    }
}
