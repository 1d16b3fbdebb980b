package io.ingotdb.bench;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;

/** Snapshots of a table of a million rows, beside copies of its database. */
final class Snapshots {
    private static final String DATABASE = "snapshots";
    private static final int REPEATS = 200;

    private Snapshots() {}

    static void run(Contest contest) throws SQLException, IOException {
        contest.ingot.run("postgres", "CREATE DATABASE " + DATABASE);
        try (Connection connection = contest.ingot.connect(DATABASE)) {
            Server.query(
                    connection,
                    "CREATE TABLE large (id int PRIMARY KEY, n int); INSERT INTO large SELECT generate_series(1, 1000000), 0;"
                            + "CREATE TABLE small (id int PRIMARY KEY, n int); INSERT INTO small SELECT generate_series(1, 100000), 0");
            Contest.Trial copy = () -> microseconds(
                    connection, "SELECT 1", "CREATE DATABASE copy TEMPLATE " + DATABASE, "DROP DATABASE copy");
            contest.results.add(contest.measure(
                    "A snapshot of a million rows (the peer is Ingot's copy of the database)",
                    "µs",
                    () -> microseconds(connection, "SELECT 1", "SELECT ingot_snapshot('s')", "SELECT 1"),
                    copy));
            contest.results.add(contest.measure(
                    "A restore of a million rows (the peer is Ingot's copy of the database)",
                    "µs",
                    () -> microseconds(connection, change("large"), "SELECT ingot_restore('s')", "SELECT 1"),
                    copy));
            contest.results.add(contest.measure(
                    "ingot_changes for ten rows of a million (the peer is Ingot with 100,000)",
                    "µs",
                    () -> changes(connection, "large"),
                    () -> changes(connection, "small")));
        }
        contest.ingot.run("postgres", "DROP DATABASE " + DATABASE + " WITH (FORCE)");
    }

    private static String change(String table) {
        return "UPDATE " + table + " SET n = 1 WHERE id = ANY (ARRAY(SELECT generate_series(1, 100000, 10000)))";
    }

    private static double changes(Connection connection, String table) throws SQLException, IOException {
        return microseconds(connection, change(table), "SELECT * FROM ingot_changes('s')", "SELECT ingot_restore('s')");
    }

    private static double microseconds(Connection connection, String before, String timed, String after)
            throws SQLException, IOException {
        double millis = 0;
        for (int i = 0; i < REPEATS; i++) {
            Server.query(connection, before);
            millis += Contest.millis(() -> Server.query(connection, timed));
            Server.query(connection, after);
        }
        return 1e3 * millis / REPEATS;
    }
}
