package io.ingotdb.bench;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.postgresql.PGConnection;

/** Loading a million rows, converting a million values, and copying a database. */
final class Loads {
    private static final String DATABASE = "loads";

    private static final int TABLES = 200;

    private Loads() {}

    static void run(Contest contest, int millions) throws SQLException, IOException {
        String many = (millions == 1 ? "a" : millions) + " million";
        contest.onBoth("postgres", "CREATE DATABASE " + DATABASE);
        byte[] data = IntStream.range(0, millions * 1_000_000)
                .mapToObj(id -> id + "\t" + LocalDate.ofEpochDay(id % 10_000) + "\t" + badDate(id) + "\n")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
        contest.results.add(contest.measure("COPY of " + many + " rows, with a primary key", "ms", server -> {
            server.run(
                    DATABASE, "DROP TABLE IF EXISTS raw", "CREATE TABLE raw (id int PRIMARY KEY, good text, bad text)");
            try (Connection connection = server.connect(DATABASE)) {
                return Contest.millis(() -> connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyIn("COPY raw FROM STDIN", new ByteArrayInputStream(data)));
            }
        }));
        contest.onBoth(
                DATABASE,
                "CREATE TABLE days AS SELECT date '1970-01-01' + n AS day FROM generate_series(0, 4999) n",
                "VACUUM ANALYZE");
        convert(contest, many);
        contest.onBoth(
                DATABASE,
                IntStream.range(2, TABLES)
                        .mapToObj(number -> "CREATE TABLE t" + number + " (id serial PRIMARY KEY, name text)")
                        .toArray(String[]::new));
        contest.results.add(contest.measure("Copying a database of 200 tables and " + many + " rows", "ms", server -> {
            try (Connection connection = server.connect("postgres")) {
                Server.query(connection, "DROP DATABASE IF EXISTS copy");
                return Contest.millis(() -> Server.query(connection, "CREATE DATABASE copy TEMPLATE " + DATABASE));
            }
        }));
        contest.onBoth("postgres", "DROP DATABASE copy", "DROP DATABASE " + DATABASE);
    }

    /** What a column of dates has in practice: remarks, placeholders and impossible dates. */
    private static String badDate(int id) {
        return switch (id % 3) {
            case 0 -> "soon " + id;
            case 1 -> "n/a";
            default -> 1900 + id % 200 + "-02-30";
        };
    }

    private static void convert(Contest contest, String many) throws SQLException, IOException {
        String implicit = "SELECT count(*) FROM raw JOIN days ON good = day";
        String explicit = "SELECT count(*) FROM raw JOIN days ON good::date = day";
        try (Connection ingot = contest.ingot.connect(DATABASE);
                Connection postgres = contest.postgres.connect(DATABASE)) {
            Contest.requireSame(
                    "the join of text to dates", Server.query(ingot, implicit), Server.query(postgres, explicit));
            contest.results.add(contest.measure(
                    "Joining " + many + " text values to dates",
                    "ms",
                    () -> Contest.millis(() -> Server.query(ingot, implicit)),
                    () -> Contest.millis(() -> Server.query(postgres, explicit))));
            contest.results.add(contest.measure(
                    "TRY_CAST of bad values (the peer is Ingot on good ones)",
                    "ms",
                    () -> Contest.millis(() -> Server.query(ingot, "SELECT count(TRY_CAST(bad AS date)) FROM raw")),
                    () -> Contest.millis(() -> Server.query(ingot, "SELECT count(TRY_CAST(good AS date)) FROM raw"))));
        }
    }
}
