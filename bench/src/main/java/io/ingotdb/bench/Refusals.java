package io.ingotdb.bench;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;

/**
 * How often SERIALIZABLE refuses a transaction. One thread takes seeded turns among several sessions, so both servers see the
 * same interleaving. Each session writes rows of its own, so none ever waits.
 */
final class Refusals {
    private static final String DATABASE = "refusals";
    private static final int SESSIONS = 4;
    private static final int ROWS = 2_000;
    private static final int TRANSACTIONS = 1_000;

    private Refusals() {}

    static void run(Contest contest) throws SQLException, IOException {
        contest.onBoth("postgres", "CREATE DATABASE " + DATABASE);
        measure(contest, "key", "id = %d");
        measure(contest, "range", "id BETWEEN %1$d AND %1$d + 10");
        measure(contest, "scan", "n = %d");
        contest.onBoth("postgres", "DROP DATABASE " + DATABASE);
    }

    private static void measure(Contest contest, String kind, String condition) throws SQLException, IOException {
        contest.results.add(contest.measure(
                "SERIALIZABLE refusals, reading by " + kind, "%", server -> percentage(server, condition)));
    }

    private static double percentage(Server server, String condition) throws SQLException {
        server.run(
                DATABASE,
                "DROP TABLE IF EXISTS t",
                "CREATE TABLE t (id int PRIMARY KEY, n int)",
                "INSERT INTO t SELECT g, 0 FROM generate_series(0, " + ROWS + ") AS g",
                "ANALYZE t");
        List<Connection> connections = new ArrayList<>();
        List<Deque<String>> scripts = new ArrayList<>();
        Random random = new Random(1);
        int refused = 0;
        try {
            for (int session = 0; session < SESSIONS; session++) {
                connections.add(server.connect(DATABASE));
                scripts.add(new ArrayDeque<>());
            }
            for (int begun = 0; begun < TRANSACTIONS; ) {
                int session = random.nextInt(SESSIONS);
                Deque<String> script = scripts.get(session);
                if (script.isEmpty()) {
                    script.addAll(transaction(session, condition, random));
                    begun++;
                }
                if (isRefused(connections.get(session), script.remove())) {
                    refused++;
                    // It keeps its turns, so that the interleaving does not depend on what was refused.
                    List<String> idle = Collections.nCopies(script.size(), "SELECT 1");
                    script.clear();
                    script.addAll(idle);
                }
            }
        } finally {
            for (Connection connection : connections) {
                connection.close();
            }
        }
        return 100.0 * refused / TRANSACTIONS;
    }

    /** All of them use the table's first few rows, or hardly any two would meet. */
    private static List<String> transaction(int session, String condition, Random random) {
        return List.of(
                "BEGIN ISOLATION LEVEL SERIALIZABLE",
                "SELECT sum(n) FROM t WHERE " + condition.formatted(random.nextInt(2 * SESSIONS)),
                "UPDATE t SET n = n + 1 WHERE id = " + (session + SESSIONS * random.nextInt(2)),
                "COMMIT");
    }

    private static boolean isRefused(Connection connection, String sql) throws SQLException {
        try {
            Server.query(connection, sql);
            return false;
        } catch (SQLException e) {
            if (!"40001".equals(e.getSQLState())) {
                throw e;
            }
            Server.query(connection, "ROLLBACK");
            return true;
        }
    }
}
