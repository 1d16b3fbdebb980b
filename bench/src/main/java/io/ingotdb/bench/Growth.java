package io.ingotdb.bench;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;

/** Costs that must not grow: with the updates of a row, with the length of a transaction, or with the number of tables. */
final class Growth {
    private static final String DATABASE = "growth";
    private static final int TABLES = 2000;

    private Growth() {}

    static void run(Contest contest) throws SQLException, IOException {
        contest.onBoth("postgres", "CREATE DATABASE " + DATABASE);
        updates(contest);
        try (Connection connection = contest.ingot.connect(DATABASE)) {
            Server.query(connection, "CREATE TABLE entries (id int PRIMARY KEY, note text)");
            inserts(contest, connection, "");
            AtomicBoolean done = new AtomicBoolean();
            FutureTask<Integer> rival = new FutureTask<>(() -> commitUntil(done, contest.ingot));
            new Thread(rival).start();
            try {
                inserts(contest, connection, ", while others commit");
            } finally {
                done.set(true);
            }
            System.err.println("The others committed " + rival.get() + " times");
        } catch (InterruptedException | ExecutionException e) {
            throw new IOException("the other commits failed", e);
        }
        columns(contest);
        contest.onBoth("postgres", "DROP DATABASE " + DATABASE);
    }

    private static void updates(Contest contest) throws SQLException, IOException {
        Server ingot = contest.ingot;
        String loop =
                "DO $$ BEGIN FOR i IN 1..%s LOOP UPDATE counter SET n = n + 1 WHERE id = 1; COMMIT; END LOOP; END $$";
        ingot.run(
                DATABASE,
                "CREATE TABLE counter (id int PRIMARY KEY, n int)",
                "INSERT INTO counter VALUES (1, 0)",
                loop.formatted(1));
        double before = ingot.megabytesOf(DATABASE);
        contest.results.add(contest.measure(
                "Heap after a million updates of one row (the peer is Ingot before)",
                "MB",
                () -> {
                    ingot.run(DATABASE, loop.formatted(1_000_000));
                    return ingot.megabytesOf(DATABASE);
                },
                () -> before));
    }

    private static void inserts(Contest contest, Connection connection, String circumstance)
            throws SQLException, IOException {
        contest.results.add(contest.measure(
                "An insert in a transaction of 100,000" + circumstance + " (the peer is Ingot in one of 10,000)",
                "µs",
                () -> microsPerInsert(connection, 100_000),
                () -> {
                    double total = 0;
                    for (int transaction = 0; transaction < 10; transaction++) {
                        total += microsPerInsert(connection, 10_000);
                    }
                    return total / 10;
                }));
    }

    /** Each row is a statement of its own. They are sent in a batch, so that round trips do not hide the server's cost. */
    private static double microsPerInsert(Connection connection, int rows) throws SQLException, IOException {
        Server.query(connection, "TRUNCATE entries");
        try (PreparedStatement insert = connection.prepareStatement("INSERT INTO entries VALUES (?, 'note')")) {
            for (int id = 0; id < rows; id++) {
                insert.setInt(1, id);
                insert.addBatch();
            }
            return 1000
                    * Contest.millis(() -> {
                        Server.query(connection, "BEGIN");
                        insert.executeBatch();
                        Server.query(connection, "COMMIT");
                    })
                    / rows;
        }
    }

    private static int commitUntil(AtomicBoolean done, Server server) throws SQLException {
        try (Connection connection = server.connect(DATABASE)) {
            int commits = 0;
            while (!done.get()) {
                commits++;
                Server.query(connection, "INSERT INTO entries VALUES (" + -commits + ", 'other')");
            }
            return commits;
        }
    }

    private static void columns(Contest contest) throws SQLException, IOException {
        contest.onBoth(
                DATABASE,
                IntStream.range(0, TABLES)
                        .mapToObj(number ->
                                "CREATE TABLE t" + number + " (id serial PRIMARY KEY, name text NOT NULL, made date)")
                        .toArray(String[]::new));
        contest.onBoth(DATABASE, "ANALYZE");
        contest.results.add(contest.measure("JDBC's getColumns for one table among 2,000", "ms", server -> {
            int calls = 200;
            try (Connection connection = server.connect(DATABASE)) {
                return Contest.millis(() -> {
                            for (int call = 0; call < calls; call++) {
                                Contest.requireSame(
                                        "getColumns",
                                        columnNames(connection, "t" + call * (TABLES / calls)),
                                        List.of("id", "name", "made"));
                            }
                        })
                        / calls;
            }
        }));
    }

    private static List<String> columnNames(Connection connection, String table) throws SQLException {
        List<String> names = new ArrayList<>();
        try (ResultSet columns = connection.getMetaData().getColumns(null, "public", table, "%")) {
            while (columns.next()) {
                names.add(columns.getString("COLUMN_NAME"));
            }
        }
        return names;
    }
}
