package io.ingotdb.testkit;

import io.ingotdb.Ingot;
import io.ingotdb.IngotDatabase;
import io.ingotdb.IngotException;
import io.ingotdb.RecordedStatement;
import io.ingotdb.StatementLog;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** A test's fork, with what it takes to explain a failure. */
final class TestDatabase implements AutoCloseable {
    private static final String START = "ingot_test_start";
    private static final int MOST_LINES = 20;
    private static final int LONGEST_LINE = 400;
    private static final int POLL_MILLISECONDS = 100;

    private final Ingot server;
    private final IngotDatabase fork;
    private final StatementLog log;

    TestDatabase(Ingot server, String template) {
        this.server = server;
        fork = server.database(template).fork();
        fork.snapshot(START);
        log = fork.recordStatements(MOST_LINES);
    }

    IngotDatabase fork() {
        return fork;
    }

    /** The latest statements, and the committed rows that differ from those that the test began with. */
    String report() {
        StringBuilder report = new StringBuilder("What the test did to its database\nLast statements:");
        List<RecordedStatement> statements = log.statements();
        statements.forEach(statement -> addLine(report, describe(statement)));
        if (statements.isEmpty()) {
            addLine(report, "none");
        }
        report.append("\nCommitted changes:");
        try {
            fork.clearFaults();
            addChanges(report);
        } catch (SQLException | IngotException e) {
            addLine(report, "could not be read: " + e.getMessage());
        }
        return report.toString();
    }

    /** Says how to reach the database, and waits until it is dropped or the time is up. The data would not outlive the JVM. */
    void keep(Duration time) throws InterruptedException {
        System.err.printf(
                Locale.ROOT,
                "The failed test's database stays for %d s, or until it is dropped:%n  psql -h %s -p %d -U postgres %s%n",
                time.toSeconds(),
                server.host(),
                server.port(),
                fork.name());
        long start = System.nanoTime();
        while (System.nanoTime() - start < time.toNanos() && exists()) {
            Thread.sleep(POLL_MILLISECONDS);
        }
    }

    @Override
    public void close() {
        fork.close();
    }

    private boolean exists() {
        try {
            server.database(fork.name());
            return true;
        } catch (IngotException e) {
            return false;
        }
    }

    private void addChanges(StringBuilder report) throws SQLException {
        try (Connection connection = new TestDataSource(fork.jdbcUrl(), null).getConnection();
                Statement statement = connection.createStatement()) {
            // The test may have left a transaction open that holds a table's lock.
            statement.execute("SET lock_timeout = '1s'");
            int count = 0;
            try (ResultSet rows = statement.executeQuery(
                    "SELECT concat(change, ' ', relation, ' ', concat_ws(' -> ', old, new)) FROM ingot_changes('"
                            + START + "') LIMIT " + (MOST_LINES + 1))) {
                while (rows.next()) {
                    addLine(report, ++count > MOST_LINES ? "and more" : rows.getString(1));
                }
            }
            if (count == 0) {
                addLine(report, "none");
            }
        }
    }

    private static String describe(RecordedStatement statement) {
        String outcome = statement.sqlState() == null ? "rows: " + statement.rows() : "error " + statement.sqlState();
        String parameters = statement.parameters().isEmpty() ? "" : " " + statement.parameters();
        return String.format(
                Locale.ROOT,
                "%.1f ms, %s | %s%s",
                statement.time().toNanos() / 1e6,
                outcome,
                statement.sql(),
                parameters);
    }

    private static void addLine(StringBuilder report, String text) {
        String line = text.length() > LONGEST_LINE ? text.substring(0, LONGEST_LINE) + "..." : text;
        report.append("\n  ").append(line.replaceAll("\\s*\\R\\s*", " "));
    }
}
