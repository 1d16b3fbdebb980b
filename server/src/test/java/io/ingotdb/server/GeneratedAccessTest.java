package io.ingotdb.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.Ingot;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Under generated roles, grants and policies, a statement must be allowed and show the same rows however it is planned. With a
 * {@link ReferenceServer} it must do as PostgreSQL does, and {@code -Dingot.access.seeds} says how many histories there are.
 */
class GeneratedAccessTest {
    @RegisterExtension
    static final ReferenceServer REFERENCE = new ReferenceServer();

    private static final int CHANGES = 60;
    private static final int USES_PER_CHANGE = 5;

    @Test
    void noRoleGetsMoreOrLessThanTheReferenceGives() throws SQLException {
        List<String> differences = new ArrayList<>();
        Map<Boolean, Integer> refused = new HashMap<>();
        try (Ingot server = Ingot.builder().castProfile("postgres").start();
                Ingot plain = Ingot.builder()
                        .castProfile("postgres")
                        .setting("ingot.enable_optimizer", "off")
                        .start();
                Connection ingot = DriverManager.getConnection(server.jdbcUrl());
                Connection reference = DriverManager.getConnection(
                        REFERENCE.url() == null ? plain.jdbcUrl() : REFERENCE.url() + "postgres?user=postgres")) {
            for (int seed = 0; seed < Integer.getInteger("ingot.access.seeds", 2); seed++) {
                String difference = firstDifference(new AccessGenerator(seed), ingot, reference, refused);
                if (difference != null) {
                    System.out.println("seed " + seed + ": " + difference);
                    differences.add("seed " + seed + ": "
                            + difference.lines().findFirst().orElseThrow());
                }
            }
        }
        assertThat(differences).isEmpty();
        assertThat(refused.values())
                .as("statements that were refused, and that were not")
                .hasSize(2)
                .allMatch(count -> count > 100);
    }

    /** All of a history is one transaction, which is rolled back. */
    private static String firstDifference(
            AccessGenerator generator, Connection ingot, Connection reference, Map<Boolean, Integer> refused)
            throws SQLException {
        List<Connection> both = List.of(ingot, reference);
        for (Connection connection : both) {
            connection.setAutoCommit(false);
            for (String role : AccessGenerator.ROLES) {
                connection.createStatement().execute("CREATE ROLE " + role);
            }
            connection.createStatement().execute(AccessGenerator.SCHEMA);
        }
        try {
            StringJoiner history = new StringJoiner(";\n");
            for (int step = 0; step < CHANGES * (1 + USES_PER_CHANGE); step++) {
                boolean changes = step % (1 + USES_PER_CHANGE) == 0;
                String sql = changes ? generator.change() : generator.use();
                String expected = outcome(reference, sql, changes);
                String actual = outcome(ingot, sql, changes);
                refused.merge(expected.equals("42501"), 1, Integer::sum);
                // Where a statement is wrong in two ways, either may be reported.
                boolean bothFail = isError(expected) && isError(actual) && !actual.equals("XX000");
                if (!actual.equals(expected) && !bothFail) {
                    return sql + " gave " + actual + " and not " + expected + ", after\n" + history;
                }
                if (changes && !isError(expected)) {
                    history.add(sql);
                }
            }
            return null;
        } finally {
            for (Connection connection : both) {
                connection.rollback();
            }
        }
    }

    private static boolean isError(String outcome) {
        return !outcome.startsWith("[");
    }

    /** The last statement's sorted rows or its count, or an SQLSTATE. */
    private static String outcome(Connection connection, String sql, boolean kept) throws SQLException {
        java.sql.Savepoint before = connection.setSavepoint();
        try (Statement statement = connection.createStatement()) {
            List<String> last = List.of();
            for (boolean hasRows = statement.execute(sql);
                    hasRows || statement.getUpdateCount() >= 0;
                    hasRows = statement.getMoreResults()) {
                last = hasRows ? rows(statement.getResultSet()) : List.of(Integer.toString(statement.getUpdateCount()));
            }
            if (kept) {
                statement.execute("SET LOCAL SESSION AUTHORIZATION DEFAULT");
            } else {
                connection.rollback(before);
            }
            return last.toString();
        } catch (SQLException e) {
            connection.rollback(before);
            return e.getSQLState();
        } finally {
            connection.releaseSavepoint(before);
        }
    }

    private static List<String> rows(ResultSet result) throws SQLException {
        List<String> rows = new ArrayList<>();
        while (result.next()) {
            StringJoiner row = new StringJoiner("|");
            for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                row.add(result.getString(column));
            }
            rows.add(row.toString());
        }
        Collections.sort(rows);
        return rows;
    }
}
