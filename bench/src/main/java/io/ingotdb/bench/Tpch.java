package io.ingotdb.bench;

import static java.util.Objects.requireNonNull;

import io.trino.tpch.TpchColumn;
import io.trino.tpch.TpchEntity;
import io.trino.tpch.TpchTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.postgresql.PGConnection;

/** TPC-H's 22 queries, with the primary keys and an index on each foreign key of the two large tables. */
final class Tpch {
    private static final String DATABASE = "tpch";
    private static final int QUERIES = 22;
    private static final int CHUNK_CHARS = 1 << 24;
    private static final String KEYS = """
            ALTER TABLE region ADD PRIMARY KEY (r_regionkey); ALTER TABLE nation ADD PRIMARY KEY (n_nationkey);
            ALTER TABLE part ADD PRIMARY KEY (p_partkey); ALTER TABLE supplier ADD PRIMARY KEY (s_suppkey);
            ALTER TABLE partsupp ADD PRIMARY KEY (ps_partkey, ps_suppkey); ALTER TABLE customer ADD PRIMARY KEY (c_custkey);
            ALTER TABLE orders ADD PRIMARY KEY (o_orderkey); ALTER TABLE lineitem ADD PRIMARY KEY (l_orderkey, l_linenumber);
            CREATE INDEX ON lineitem (l_partkey, l_suppkey); CREATE INDEX ON orders (o_custkey); CREATE INDEX ON partsupp (ps_suppkey)
            """;

    private Tpch() {}

    static void run(Contest contest, String scale) throws SQLException, IOException {
        contest.onBoth("postgres", "CREATE DATABASE " + DATABASE);
        for (TpchTable<?> table : TpchTable.getTables()) {
            load(contest, table, Double.parseDouble(scale));
        }
        contest.onBoth(DATABASE, KEYS, "VACUUM ANALYZE");
        List<Contest.Result> results = new ArrayList<>();
        try (Connection ingot = contest.ingot.connect(DATABASE);
                Connection postgres = contest.postgres.connect(DATABASE)) {
            for (int number = 1; number <= QUERIES; number++) {
                String query = prepare(contest, number);
                Contest.requireSame("TPC-H Q" + number, Server.query(ingot, query), Server.query(postgres, query));
                results.add(contest.measure(
                        "TPC-H scale " + scale + ", Q" + number,
                        "ms",
                        () -> Contest.millis(() -> Server.query(ingot, query)),
                        () -> Contest.millis(() -> Server.query(postgres, query))));
            }
        }
        List<Double> means = IntStream.range(0, results.get(0).ratios().size())
                .mapToObj(rank -> mean(results, result -> result.ratios().get(rank)))
                .toList();
        contest.results.add(new Contest.Result(
                "TPC-H scale " + scale + ", geometric mean",
                means,
                mean(results, Contest.Result::ingot),
                mean(results, Contest.Result::peer),
                "ms"));
        Contest.Result worst = Collections.min(results, Comparator.comparingDouble(Contest.Result::median));
        contest.results.add(new Contest.Result(
                worst.name() + ", the worst of the 22", worst.ratios(), worst.ingot(), worst.peer(), worst.unit()));
        contest.onBoth("postgres", "DROP DATABASE " + DATABASE + " WITH (FORCE)");
    }

    private static double mean(List<Contest.Result> results, ToDoubleFunction<Contest.Result> figure) {
        return Math.exp(
                results.stream().mapToDouble(figure).map(Math::log).average().orElseThrow());
    }

    /** The text of a query, after any view that it needs has been created. */
    private static String prepare(Contest contest, int number) throws IOException, SQLException {
        try (InputStream in = requireNonNull(TpchTable.class.getResourceAsStream("queries/q" + number + ".sql"))) {
            List<String> statements = List.of(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replaceAll("--.*", "")
                    .strip()
                    .split(";", 0));
            contest.onBoth(
                    DATABASE, statements.subList(0, statements.size() - 1).toArray(String[]::new));
            return statements.get(statements.size() - 1);
        }
    }

    private static <E extends TpchEntity> void load(Contest contest, TpchTable<E> table, double scale)
            throws SQLException, IOException {
        contest.onBoth(
                DATABASE,
                "CREATE TABLE " + table.getTableName()
                        + table.getColumns().stream()
                                .map(column -> column.getColumnName() + " " + type(column) + " NOT NULL")
                                .collect(Collectors.joining(", ", " (", ")")));
        StringBuilder chunk = new StringBuilder();
        for (Iterator<E> rows = table.createGenerator(scale, 1, 1).iterator(); rows.hasNext(); ) {
            String line = rows.next().toLine();
            chunk.append(line, 0, line.length() - 1).append('\n');
            if (chunk.length() > CHUNK_CHARS || !rows.hasNext()) {
                for (Server server : contest.both()) {
                    try (Connection connection = server.connect(DATABASE)) {
                        connection
                                .unwrap(PGConnection.class)
                                .getCopyAPI()
                                .copyIn(
                                        "COPY " + table.getTableName() + " FROM STDIN (DELIMITER '|')",
                                        new StringReader(chunk.toString()));
                    }
                }
                chunk.setLength(0);
            }
        }
    }

    private static String type(TpchColumn<?> column) {
        return switch (column.getType().getBase()) {
            case INTEGER, IDENTIFIER -> "integer";
            case DATE -> "date";
            case DOUBLE -> "numeric(15, 2)";
            case VARCHAR -> "varchar(" + column.getType().getPrecision().orElseThrow() + ")";
        };
    }
}
