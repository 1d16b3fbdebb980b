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
        untidy(contest, millions, many);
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

    /** PostgreSQL has neither tool, so the peers are what a user would do on Ingot without them. */
    private static void untidy(Contest contest, int millions, String many) throws SQLException, IOException {
        byte[] file = IntStream.range(0, millions * 1_000_000)
                .mapToObj(id -> id + ",customer " + id % 5_000 + "," + LocalDate.ofEpochDay(id % 10_000) + ","
                        + id % 2_000 + "." + (10 + id % 90) + "\n")
                .collect(Collectors.joining("", "id,name,day,amount\n", ""))
                .getBytes(StandardCharsets.UTF_8);
        String typed = "id int, name text, day date, amount numeric(10, 2)";
        String plain = "FORMAT csv, HEADER";
        String scans =
                "SELECT (SELECT count(TRY_CAST(id AS int)) FROM file), (SELECT count(TRY_CAST(name AS int)) FROM file),"
                        + " (SELECT count(TRY_CAST(day AS date)) FROM file), (SELECT count(TRY_CAST(amount AS numeric)) FROM file)";
        try (Connection ingot = contest.ingot.connect(DATABASE)) {
            contest.results.add(contest.measure(
                    "COPY of " + many + " rows with FORMAT auto (the peer is Ingot's FORMAT csv)",
                    "ms",
                    () -> load(ingot, typed, "FORMAT auto", file),
                    () -> load(ingot, typed, plain, file)));
            load(ingot, "id text, name text, day text, amount text", plain, file);
            contest.results.add(contest.measure(
                    "ingot_suggest_types on " + many + " rows (the peer is a TRY_CAST scan of each column)",
                    "ms",
                    () -> Contest.millis(() -> Server.query(ingot, "SELECT * FROM ingot_suggest_types('file')")),
                    () -> Contest.millis(() -> Server.query(ingot, scans))));
            Server.query(ingot, "DROP TABLE file");
        }
    }

    private static double load(Connection connection, String columns, String options, byte[] file)
            throws SQLException, IOException {
        Server.query(connection, "DROP TABLE IF EXISTS file");
        Server.query(connection, "CREATE TABLE file (" + columns + ")");
        return Contest.millis(() -> connection
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyIn("COPY file FROM STDIN (" + options + ")", new ByteArrayInputStream(file)));
    }
}
