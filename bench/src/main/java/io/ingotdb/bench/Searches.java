package io.ingotdb.bench;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;

/** Loading documents under GIN indexes, and searching GIN and GiST indexes. */
final class Searches {
    private static final String DATABASE = "searches";
    private static final int REPEATS = 1000;

    private static final String LOAD = """
            INSERT INTO document
            SELECT n, jsonb_build_object('user', 'u' || n % 20000, 'k' || n % 9000, n), ARRAY[n % 9973, n % 7919], int4range(n, n + 5)
            FROM generate_series(1, 100000) n""";

    private Searches() {}

    static void run(Contest contest) throws SQLException, IOException {
        contest.onBoth("postgres", "CREATE DATABASE " + DATABASE);
        contest.results.add(contest.measure("Loading 100,000 rows under two GIN indexes", "ms", server -> {
            server.run(
                    DATABASE,
                    "DROP TABLE IF EXISTS document",
                    "CREATE TABLE document (id int, body jsonb, tags int[], during int4range)",
                    "CREATE INDEX ON document USING gin (body)",
                    "CREATE INDEX ON document USING gin (tags)");
            return Contest.millis(() -> server.run(DATABASE, LOAD));
        }));
        contest.onBoth(DATABASE, "CREATE INDEX ON document USING gist (during)", "VACUUM ANALYZE");
        search(contest, "GIN", "SELECT id FROM document WHERE body @> '{\"user\": \"u77\"}'");
        search(contest, "GiST", "SELECT id FROM document WHERE during && int4range(500, 510)");
        contest.onBoth("postgres", "DROP DATABASE " + DATABASE);
    }

    private static void search(Contest contest, String method, String query) throws SQLException, IOException {
        Contest.requireSame(query, contest.ingot.run(DATABASE, query), contest.postgres.run(DATABASE, query));
        contest.results.add(contest.measure("A search of a " + method + " index", "µs", server -> {
            try (Connection connection = server.connect(DATABASE)) {
                double millis = Contest.millis(() -> {
                    for (int i = 0; i < REPEATS; i++) {
                        Server.query(connection, query);
                    }
                });
                return millis * 1000 / REPEATS;
            }
        }));
    }
}
