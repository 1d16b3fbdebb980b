package io.ingotdb.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills a server under writes, DDL, forks, prepared transactions and checkpoints. {@code -Dingot.kills=100} sets the number of rounds. */
@Tag("stress")
class KillTest {
    private static final int WRITERS = 3;

    /** A series of numbered commits. After a crash the last acknowledged one must be there, and the next may be. */
    private abstract static class Series {
        int acknowledged;

        abstract String commit(int number);

        /** Checks that the stored state is that after a whole number of commits, and returns the number. */
        abstract int inspect(Connection connection) throws SQLException;

        /** Returns the error that the crash causes. */
        SQLException commitUntilKilled(Connection connection) {
            try (connection;
                    Statement statement = connection.createStatement()) {
                while (true) {
                    statement.execute(commit(acknowledged + 1));
                    acknowledged++;
                }
            } catch (SQLException e) {
                return e;
            }
        }
    }

    /** Keeps the rows of its last 20 commits. They are wide, so that checkpoints come often. */
    private static final class Writes extends Series {
        private final int writer;

        Writes(int writer) {
            this.writer = writer;
        }

        @Override
        String commit(int number) {
            return """
                INSERT INTO ledger (writer, number, padding) SELECT %1$d, %2$d, repeat('x', 10000) FROM generate_series(1, 3);
                DELETE FROM ledger WHERE writer = %1$d AND number = %2$d - 20;
                UPDATE progress SET number = %2$d WHERE writer = %1$d
                """.formatted(writer, number);
        }

        @Override
        int inspect(Connection connection) throws SQLException {
            int last = Integer.parseInt(
                    JdbcTest.single(connection, "SELECT number FROM progress WHERE writer = " + writer));
            String expected = IntStream.rangeClosed(Math.max(1, last - 19), last)
                    .mapToObj("%1$d %1$d %1$d "::formatted)
                    .collect(Collectors.joining());
            for (String byIndexOrScan : List.of("writer", "writer + 0")) {
                assertThat(JdbcTest.single(
                                connection,
                                "SELECT coalesce(string_agg(number || ' ', '' ORDER BY id), '') FROM ledger WHERE length(padding) = 10000 AND "
                                        + byIndexOrScan + " = " + writer))
                        .isEqualTo(expected);
            }
            return last;
        }
    }

    /** Replaces a role and a table, with its index and its view, by the next. */
    private static final class Definitions extends Series {
        @Override
        String commit(int number) {
            return """
                CREATE ROLE step_%1$d;
                CREATE TABLE step_%1$d (n int PRIMARY KEY);
                INSERT INTO step_%1$d VALUES (%1$d);
                CREATE OR REPLACE VIEW step AS SELECT n FROM step_%1$d WHERE n = %1$d;
                DROP TABLE IF EXISTS step_%2$d;
                DROP ROLE IF EXISTS step_%2$d
                """.formatted(number, number - 1);
        }

        @Override
        int inspect(Connection connection) throws SQLException {
            int last = Integer.parseInt(JdbcTest.single(connection, "SELECT n FROM step"));
            assertThat(JdbcTest.single(connection, "SELECT count(*) FROM pg_class WHERE relname LIKE 'step\\_%'"))
                    .isEqualTo(last == 0 ? "0" : "2");
            assertThat(JdbcTest.single(
                            connection,
                            "SELECT max(rolname::text) || count(*) FROM pg_roles WHERE rolname LIKE 'step%'"))
                    .isEqualTo(last == 0 ? null : "step_" + last + "1");
            return last;
        }
    }

    /** Prepares an increment, commits it, and so on. A prepared one has its row locked. */
    private static final class TwoPhases extends Series {
        @Override
        String commit(int number) {
            return number % 2 == 1
                    ? "BEGIN; UPDATE tally SET n = n + 2; PREPARE TRANSACTION 'tally'"
                    : "COMMIT PREPARED 'tally'";
        }

        @Override
        int inspect(Connection connection) throws SQLException {
            int prepared = Integer.parseInt(JdbcTest.single(connection, "SELECT count(*) FROM pg_prepared_xacts"));
            assertThat(JdbcTest.single(
                            connection, "SELECT count(*) FROM (SELECT FROM tally FOR SHARE SKIP LOCKED) AS free"))
                    .isEqualTo(String.valueOf(1 - prepared));
            return prepared + Integer.parseInt(JdbcTest.single(connection, "SELECT n FROM tally"));
        }
    }

    /** Copies the database that is being written to, drops the copy before, and so on. */
    private static final class Databases extends Series {
        @Override
        String commit(int number) {
            return number % 2 == 1
                    ? "CREATE DATABASE d" + (number + 1) + " TEMPLATE postgres"
                    : "DROP DATABASE d" + (number - 2);
        }

        @Override
        int inspect(Connection connection) throws SQLException {
            return Integer.parseInt(JdbcTest.single(
                    connection, "SELECT avg(substr(datname, 2)::int)::int FROM pg_database WHERE datname LIKE 'd%'"));
        }
    }

    @Test
    void everyAcknowledgedCommitSurvivesAndNoOtherIsPartlyThere(@TempDir Path folder) throws Exception {
        Path schema = Files.writeString(folder.resolve("schema.sql"), """
            CREATE TABLE ledger (id serial PRIMARY KEY, writer int, number int, padding text);
            CREATE INDEX ON ledger (writer, number);
            CREATE TABLE progress AS SELECT generate_series(1, %d) AS writer, 0 AS number;
            CREATE VIEW step AS SELECT 0 AS n;
            CREATE TABLE tally AS SELECT 0 AS n;
                CREATE DATABASE d0;
            """.formatted(WRITERS));
        List<Series> all = new ArrayList<>(List.of(new Definitions(), new Databases(), new TwoPhases()));
        IntStream.rangeClosed(1, WRITERS).mapToObj(Writes::new).forEach(all::add);
        Random random = new Random(1);
        ExecutorService threads = Executors.newCachedThreadPool();
        for (int left = Integer.getInteger("ingot.kills", 4); left >= 0; left--) {
            List<Future<SQLException>> endings = new ArrayList<>();
            try (ServerProcess server = new ServerProcess(
                    "-XX:TieredStopAtLevel=1",
                    "--data-dir",
                    folder.resolve("data").toString(),
                    "--init",
                    schema.toString(),
                    "-c",
                    "max_wal_size=2MB")) {
                for (Series series : all) {
                    Connection connection = server.connect("postgres");
                    int found = series.inspect(connection);
                    assertThat(found).isBetween(series.acknowledged, series.acknowledged + 1);
                    series.acknowledged = found;
                    endings.add(threads.submit(() -> series.commitUntilKilled(connection)));
                }
                Thread.sleep(left == 0 ? 0 : 100 + random.nextInt(1500));
            }
            for (Future<SQLException> ending : endings) {
                assertThat(ending.get().getSQLState())
                        .as(ending.get().getMessage())
                        .startsWith("08");
            }
        }
        threads.shutdown();
        assertThat(all).allMatch(series -> series.acknowledged > 0);
    }
}
