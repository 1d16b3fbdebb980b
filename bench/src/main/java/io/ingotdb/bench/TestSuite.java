package io.ingotdb.bench;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

/**
 * An application's tests, through JDBC. It migrates 60 tables, and then runs 300 tests of 33 statements. There are about 500
 * distinct texts and each test prepares its own, so most reach the server unnamed.
 */
final class TestSuite {
    static final int TABLES = 60;
    static final int TESTS = 300;
    private static final int ROWS = 10;

    private TestSuite() {}

    /** The statements of a migration: each table has a foreign key to one parent, a CHECK, an index and an ALTER. */
    static List<String> migration(int tables) {
        List<String> statements = new ArrayList<>();
        statements.add("CREATE TABLE account (id bigint PRIMARY KEY, name varchar(80) NOT NULL UNIQUE)");
        for (int i = 0; i < tables; i++) {
            String table = "item" + i;
            statements.add(
                    "CREATE TABLE " + table
                            + " (id bigint PRIMARY KEY, account_id bigint NOT NULL REFERENCES account (id),"
                            + " title varchar(200) NOT NULL, amount numeric(12, 2) NOT NULL CHECK (amount >= 0), created timestamp NOT NULL)");
            statements.add("CREATE INDEX " + table + "_account ON " + table + " (account_id)");
            statements.add("ALTER TABLE " + table + " ADD COLUMN status varchar(20) DEFAULT 'new' NOT NULL");
        }
        return statements;
    }

    static void migrate(Connection connection, int tables) throws SQLException {
        try (java.sql.Statement statement = connection.createStatement()) {
            for (String sql : migration(tables)) {
                statement.execute(sql);
            }
        }
    }

    /** Returns the number of rows that it read and changed, for comparing the servers' answers. */
    static long test(Connection connection, int number) throws SQLException {
        String table = "item" + number % TABLES;
        long rows = 0;
        for (long account = 1; account <= 3; account++) {
            rows += run(connection, "INSERT INTO account (id, name) VALUES (?, ?)", account, "account " + account);
        }
        for (long id = 1; id <= ROWS; id++) {
            rows += run(
                    connection,
                    "INSERT INTO " + table + " (id, account_id, title, amount, created) VALUES (?, ?, ?, ?, ?)",
                    id,
                    1 + id % 2,
                    "title " + id,
                    BigDecimal.valueOf(id * 125, 2),
                    LocalDateTime.of(2024, 1, (int) id, 12, 0));
        }
        for (long id = 1; id <= ROWS; id++) {
            rows += run(
                    connection,
                    "SELECT id, account_id, title, amount, created, status FROM " + table + " WHERE id = ?",
                    id);
        }
        for (long id = 1; id <= 5; id++) {
            rows += run(
                    connection,
                    "UPDATE " + table + " SET status = ?, amount = amount + ? WHERE id = ?",
                    "paid",
                    BigDecimal.ONE,
                    id);
        }
        rows += run(
                connection,
                "SELECT i.id, i.title, a.name FROM " + table
                        + " i JOIN account a ON a.id = i.account_id WHERE i.status = ? ORDER BY i.created DESC LIMIT 3",
                "paid");
        rows += run(
                connection,
                "SELECT a.name, count(i.id), sum(i.amount) FROM account a LEFT JOIN " + table
                        + " i ON i.account_id = a.id GROUP BY a.name");
        rows += run(
                connection,
                "SELECT a.id FROM account a WHERE EXISTS (SELECT 1 FROM " + table
                        + " i WHERE i.account_id = a.id AND i.amount > ?)",
                BigDecimal.TEN);
        rows += run(connection, "SELECT title FROM " + table + " WHERE id IN (?, ?, ?)", 2L, 4L, 40L);
        return rows + run(connection, "DELETE FROM " + table + " WHERE account_id = ?", 2L);
    }

    private static long run(Connection connection, String sql, Object... parameters) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.setObject(i + 1, parameters[i]);
            }
            if (!statement.execute()) {
                return statement.getUpdateCount();
            }
            long rows = 0;
            try (ResultSet result = statement.getResultSet()) {
                while (result.next()) {
                    rows += result.getObject(1) == null ? 0 : 1;
                }
            }
            return rows;
        }
    }
}
