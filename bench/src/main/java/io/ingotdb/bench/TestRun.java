package io.ingotdb.bench;

import io.ingotdb.Ingot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;

/** A new JVM that runs the {@link TestSuite}: on an embedded Ingot, on an embedded H2, or on a PostgreSQL that is already running. */
public final class TestRun {
    private static final String EMBEDDED = "ingot";
    private static final String H2 = "jdbc:h2:mem:tests;DB_CLOSE_DELAY=-1";
    private static final String DATABASE = "tests";
    private static final int LARGE_MIGRATION = 1_000;

    /** How the tests are kept apart, or that there is only a large migration. */
    private enum Kind {
        ROLLBACKS,
        COPIES,
        MIGRATION,
        FRAMEWORKS
    }

    private TestRun() {}

    /** The arguments are a kind, and a URL or else {@code ingot} with an optional data directory. It prints a count of rows. */
    public static void main(String[] arguments) throws SQLException {
        String url = arguments[1];
        if (url.equals(EMBEDDED)) {
            Ingot.Builder builder = Ingot.builder().database(DATABASE);
            url = (arguments.length > 2 ? builder.dataDirectory(Path.of(arguments[2])) : builder)
                    .start()
                    .jdbcUrl();
        }
        System.out.println(
                switch (Kind.valueOf(arguments[0])) {
                    case ROLLBACKS -> withRollbacks(url);
                    case COPIES -> withCopies(url);
                    case MIGRATION -> migrate(url, LARGE_MIGRATION);
                    case FRAMEWORKS -> FrameworkSuite.run(url);
                });
        Runtime.getRuntime().halt(0);
    }

    static void run(Contest contest) throws SQLException, IOException {
        Server postgres = contest.postgres;
        contest.results.add(compare(contest, "Cold: a test run, each test rolled back", Kind.ROLLBACKS, postgres));
        contest.results.add(contest.measureCold(
                "Cold: the same (the peer is H2, embedded)",
                "ms",
                () -> inNewJvm(Kind.ROLLBACKS, EMBEDDED).millis(),
                () -> inNewJvm(Kind.ROLLBACKS, H2).millis()));
        contest.results.add(compare(contest, "Cold: a test run, each test in its own copy", Kind.COPIES, postgres));
        contest.results.add(
                compare(contest, "Cold: a test run through Flyway and Hibernate", Kind.FRAMEWORKS, postgres));
    }

    static void runMigrations(Contest contest) throws SQLException, IOException {
        contest.results.add(compare(contest, "Cold: a migration of 1,000 tables", Kind.MIGRATION, contest.postgres));
        try (Server durable = new PostgresServer(true)) {
            contest.results.add(contest.measureCold(
                    "Cold: a migration of 1,000 tables, both durable",
                    "ms",
                    TestRun::migrateDurably,
                    () -> onPostgres(Kind.MIGRATION, durable)));
        }
    }

    private static Contest.Result compare(Contest contest, String name, Kind kind, Server postgres)
            throws SQLException, IOException {
        String expected = onNewDatabase(kind, postgres).answer();
        return contest.measureCold(
                name,
                "ms",
                () -> {
                    NewJvm.Outcome outcome = inNewJvm(kind, EMBEDDED);
                    Contest.requireSame(name, List.of(outcome.answer()), List.of(expected));
                    return outcome.millis();
                },
                () -> onPostgres(kind, postgres));
    }

    private static double migrateDurably() throws IOException {
        Path folder = Files.createTempDirectory("ingot-data");
        try {
            return inNewJvm(Kind.MIGRATION, EMBEDDED, folder.toString()).millis();
        } finally {
            Commands.run(List.of("rm", "-rf", folder.toString()));
        }
    }

    private static double onPostgres(Kind kind, Server postgres) throws SQLException, IOException {
        return onNewDatabase(kind, postgres).millis();
    }

    private static NewJvm.Outcome onNewDatabase(Kind kind, Server postgres) throws SQLException, IOException {
        postgres.run("postgres", "CREATE DATABASE " + DATABASE);
        try {
            return inNewJvm(kind, postgres.url(DATABASE));
        } finally {
            postgres.run("postgres", "DROP DATABASE " + DATABASE + " WITH (FORCE)");
        }
    }

    private static NewJvm.Outcome inNewJvm(Kind kind, String... target) throws IOException {
        NewJvm.Libraries libraries = kind == Kind.FRAMEWORKS ? NewJvm.Libraries.ALL : NewJvm.Libraries.JDBC;
        String[] arguments =
                Stream.concat(Stream.of(kind.name()), Stream.of(target)).toArray(String[]::new);
        return NewJvm.run(target[0].equals(H2) ? NewJvm.Libraries.H2 : libraries, TestRun.class, arguments);
    }

    private static long migrate(String url, int tables) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url)) {
            TestSuite.migrate(connection, tables);
        }
        return tables;
    }

    private static long withRollbacks(String url) throws SQLException {
        long rows = 0;
        try (Connection connection = DriverManager.getConnection(url)) {
            TestSuite.migrate(connection, TestSuite.TABLES);
            connection.setAutoCommit(false);
            for (int test = 0; test < TestSuite.TESTS; test++) {
                rows += TestSuite.test(connection, test);
                connection.rollback();
            }
        }
        return rows;
    }

    private static long withCopies(String url) throws SQLException {
        migrate(url, TestSuite.TABLES);
        long rows = 0;
        try (Connection administrator = DriverManager.getConnection(url.replace("/" + DATABASE, "/postgres"))) {
            for (int test = 0; test < TestSuite.TESTS; test++) {
                Server.query(administrator, "CREATE DATABASE copy TEMPLATE " + DATABASE);
                try (Connection connection = DriverManager.getConnection(url.replace("/" + DATABASE, "/copy"))) {
                    rows += TestSuite.test(connection, test);
                }
                Server.query(administrator, "DROP DATABASE copy WITH (FORCE)");
            }
        }
        return rows;
    }
}
