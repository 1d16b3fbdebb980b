package io.ingotdb.bench;

import java.io.IOException;
import java.io.StringReader;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.postgresql.PGConnection;

/**
 * Building an HNSW index, and finding the ten nearest vectors at a recall of 0.95. The peer is a PostgreSQL with pgvector that
 * trusts {@code postgres} on the loopback port in {@code PGVECTOR_PORT}.
 */
final class NearestNeighbours {
    private static final String DATABASE = "ingot_bench_embeddings";
    private static final int DIMENSIONS = 384;

    /** Like real embeddings, the vectors lie near a space of far fewer dimensions than they have. */
    private static final int INTRINSIC_DIMENSIONS = 24;

    private static final double NOISE = 0.5;
    private static final int QUERIES = 50;
    private static final int NEIGHBOURS = 10;
    private static final double RECALL = 0.95;

    private final Random random = new Random(1);
    private final double[][] basis = new double[DIMENSIONS][];
    private final List<String> queries = new ArrayList<>();
    private final List<List<String>> exact = new ArrayList<>();

    private NearestNeighbours() {
        Arrays.setAll(basis, dimension -> gaussians());
        for (int i = 0; i < QUERIES; i++) {
            queries.add("SELECT id FROM item ORDER BY embedding <=> '" + vector() + "' LIMIT " + NEIGHBOURS);
        }
    }

    static void run(Contest usual, int thousands) throws SQLException, IOException {
        String port = System.getenv("PGVECTOR_PORT");
        if (port == null) {
            throw new IllegalArgumentException("set PGVECTOR_PORT to the port of a PostgreSQL that has pgvector");
        }
        Contest contest = new Contest(usual.ingot, new RunningServer(Integer.parseInt(port)));
        contest.onBoth("postgres", "CREATE DATABASE " + DATABASE);
        try {
            new NearestNeighbours().measure(contest, thousands);
        } finally {
            contest.onBoth("postgres", "DROP DATABASE " + DATABASE);
        }
        usual.results.addAll(contest.results);
    }

    private void measure(Contest contest, int thousands) throws SQLException, IOException {
        load(contest, thousands * 1000);
        for (String query : queries) {
            exact.add(contest.ingot.run(DATABASE, query));
        }
        // Once each, as it takes minutes.
        double own = build(contest.ingot);
        double peer = build(contest.postgres);
        contest.results.add(new Contest.Result(
                "Building HNSW on " + thousands + ",000 vectors", List.of(peer / own), own, peer, "ms"));
        try (Connection ingot = tuned(contest.ingot);
                Connection postgres = tuned(contest.postgres)) {
            contest.results.add(contest.measure(
                    "The ten nearest vectors, at a recall of 0.95",
                    "ms",
                    () -> Contest.millis(() -> recall(ingot)) / QUERIES,
                    () -> Contest.millis(() -> recall(postgres)) / QUERIES));
        }
    }

    private void load(Contest contest, int rows) throws SQLException, IOException {
        StringBuilder data = new StringBuilder();
        for (int id = 0; id < rows; id++) {
            data.append(id).append('\t').append(vector()).append('\n');
        }
        contest.onBoth(
                DATABASE,
                "CREATE EXTENSION vector",
                "CREATE TABLE item (id int, embedding vector(" + DIMENSIONS + "))");
        for (Server server : contest.both()) {
            try (Connection connection = server.connect(DATABASE)) {
                connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyIn("COPY item FROM STDIN", new StringReader(data.toString()));
            }
        }
    }

    private static double build(Server server) throws SQLException, IOException {
        return Contest.millis(() -> server.run(
                DATABASE,
                "SET maintenance_work_mem = '1GB'",
                "CREATE INDEX ON item USING hnsw (embedding vector_cosine_ops)"));
    }

    /** A connection with the narrowest search that reaches the recall. */
    private Connection tuned(Server server) throws SQLException {
        Connection connection = server.connect(DATABASE);
        for (int breadth = NEIGHBOURS; ; breadth += breadth / 4) {
            Server.query(connection, "SET hnsw.ef_search = " + breadth);
            if (recall(connection) >= RECALL) {
                System.err.println("Port " + server.port + " reaches the recall with hnsw.ef_search = " + breadth);
                return connection;
            }
        }
    }

    private double recall(Connection connection) throws SQLException {
        long found = 0;
        for (int i = 0; i < QUERIES; i++) {
            found += Server.query(connection, queries.get(i)).stream()
                    .filter(exact.get(i)::contains)
                    .count();
        }
        return (double) found / (QUERIES * NEIGHBOURS);
    }

    private String vector() {
        double[] position = gaussians();
        StringJoiner text = new StringJoiner(",", "[", "]");
        for (double[] weights : basis) {
            double element = NOISE * random.nextGaussian();
            for (int i = 0; i < INTRINSIC_DIMENSIONS; i++) {
                element += weights[i] * position[i];
            }
            text.add(Long.toString(Math.round(element * 1000)));
        }
        return text.toString();
    }

    private double[] gaussians() {
        double[] values = new double[INTRINSIC_DIMENSIONS];
        Arrays.setAll(values, i -> random.nextGaussian());
        return values;
    }
}
