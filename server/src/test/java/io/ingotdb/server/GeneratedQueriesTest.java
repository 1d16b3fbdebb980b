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
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Generated queries must give the same rows however they are planned. With a {@link ReferenceServer} they must also
 * give PostgreSQL's, and {@code -Dingot.queries} says how many there are.
 */
class GeneratedQueriesTest {
    @RegisterExtension
    static final ReferenceServer REFERENCE = new ReferenceServer();

    private static final int QUERIES_PER_SEED = 200;
    private static final List<String> PLANNERS =
            List.of("RESET ALL", "SET enable_indexscan = off", "SET enable_hashjoin = off");

    @Test
    void everyPlanGivesTheSameRows() throws SQLException {
        String url = REFERENCE.url();
        int nonEmpty = 0;
        int count = Integer.getInteger("ingot.queries", 600);
        try (Ingot server = Ingot.builder().castProfile("postgres").start()) {
            for (int seed = 0; seed < count / QUERIES_PER_SEED; seed++) {
                try (Connection ingot = DriverManager.getConnection(server.jdbcUrl());
                        Connection reference = DriverManager.getConnection(
                                url == null ? server.jdbcUrl() : url + "postgres?user=postgres")) {
                    rows(reference, url == null ? "SET ingot.enable_optimizer = off" : "SET jit = off");
                    nonEmpty += compare(new QueryGenerator(seed), ingot, reference);
                }
            }
        }
        assertThat(nonEmpty).as("queries that gave rows").isGreaterThan(count / 2);
    }

    private static int compare(QueryGenerator generator, Connection ingot, Connection reference) throws SQLException {
        for (String statement : generator.schema()) {
            rows(ingot, statement.replace("CREATE TABLE", "CREATE TEMP TABLE"));
            rows(reference, statement.replace("CREATE TABLE", "CREATE TEMP TABLE"));
        }
        int nonEmpty = 0;
        for (int i = 0; i < QUERIES_PER_SEED; i++) {
            String query = generator.query();
            List<String> expected = rows(reference, query);
            nonEmpty += expected.isEmpty() ? 0 : 1;
            for (String planner : PLANNERS) {
                rows(ingot, "RESET ALL; " + planner);
                assertThat(rows(ingot, query)).as("%s; %s", planner, query).isEqualTo(expected);
            }
        }
        return nonEmpty;
    }

    /** In sorted order. */
    static List<String> rows(Connection connection, String sql) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (Statement statement = connection.createStatement()) {
            ResultSet result = statement.execute(sql) ? statement.getResultSet() : null;
            while (result != null && result.next()) {
                StringJoiner row = new StringJoiner("|");
                for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                    row.add(result.getString(column));
                }
                rows.add(row.toString());
            }
        } catch (SQLException e) {
            throw new SQLException(sql, e);
        }
        Collections.sort(rows);
        return rows;
    }
}
