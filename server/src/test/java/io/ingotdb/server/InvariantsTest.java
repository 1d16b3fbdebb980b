package io.ingotdb.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.Ingot;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded clients race, and retry what the server asks them to. What they leave must be consistent. */
@Timeout(120)
class InvariantsTest {
    private static final int CLIENTS = 6;
    private static final int ROUNDS = 150;
    private static final Set<String> RETRYABLE = Set.of("40001", "40P01");

    private final Ingot server = Ingot.builder().start();

    private interface Work {
        void run(Statement sql, Random random, int client) throws SQLException;
    }

    @AfterEach
    void close() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"READ COMMITTED", "REPEATABLE READ", "SERIALIZABLE"})
    void noUpdateIsLost(String isolation) throws Exception {
        execute(
                "CREATE TABLE counter (id int PRIMARY KEY, n int); INSERT INTO counter SELECT i, 0 FROM generate_series(0, 2) i");
        race(isolation, Set.of(), (sql, random, client) -> {
            sql.execute("UPDATE counter SET n = n + 1 WHERE id = " + random.nextInt(3));
            sql.execute("UPDATE counter SET n = n + 1 WHERE id = " + random.nextInt(3));
        });
        assertThat(number("SELECT sum(n) FROM counter")).isEqualTo(2 * CLIENTS * ROUNDS);
    }

    @Test
    void noKeyIsDuplicated() throws Exception {
        execute("CREATE TABLE tag (name int UNIQUE, uses int)");
        race(
                "READ COMMITTED",
                Set.of("23505"),
                (sql, random, client) -> sql.execute(
                        switch (random.nextInt(4)) {
                            case 0 -> "INSERT INTO tag VALUES (%s, 0)".formatted(random.nextInt(30));
                            case 1 ->
                                "INSERT INTO tag VALUES (%s, 0) ON CONFLICT (name) DO UPDATE SET uses = tag.uses + 1"
                                        .formatted(random.nextInt(30));
                            case 2 ->
                                "UPDATE tag SET name = %s WHERE name = %s"
                                        .formatted(random.nextInt(30), random.nextInt(30));
                            default -> "DELETE FROM tag WHERE name = " + random.nextInt(30);
                        }));
        assertThat(number("SELECT count(*) FROM tag"))
                .isPositive()
                .isEqualTo(number("SELECT count(DISTINCT name + 0) FROM tag"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"READ COMMITTED", "REPEATABLE READ"})
    void noRowIsOrphaned(String isolation) throws Exception {
        execute(
                "CREATE TABLE parent (id int PRIMARY KEY); CREATE TABLE child (parent int REFERENCES parent); CREATE TABLE follower (parent int REFERENCES parent ON DELETE CASCADE)");
        race(isolation, Set.of("23503", "23505"), (sql, random, client) -> {
            assertThat(number(
                            "SELECT count(*) FROM (TABLE child UNION ALL TABLE follower) c WHERE parent NOT IN (TABLE parent)",
                            sql))
                    .isZero();
            sql.execute(List.of(
                            "INSERT INTO parent VALUES (%s)",
                            "INSERT INTO child VALUES (%s)",
                            "INSERT INTO follower VALUES (%s)",
                            "DELETE FROM child WHERE parent = %s",
                            "DELETE FROM parent WHERE id = %s")
                    .get(random.nextInt(5))
                    .formatted(random.nextInt(4)));
        });
    }

    @Test
    void serializableAllowsNoWriteSkew() throws Exception {
        execute(
                "CREATE TABLE doctor (id int PRIMARY KEY, on_call bool); INSERT INTO doctor SELECT i, true FROM generate_series(0, %s) i"
                        .formatted(CLIENTS - 1));
        race("SERIALIZABLE", Set.of(), (sql, random, client) -> {
            long onCall = number("SELECT count(*) FROM doctor WHERE on_call", sql);
            assertThat(onCall).isPositive();
            sql.execute("UPDATE doctor SET on_call = %s WHERE id = %s".formatted(onCall == 1, client));
        });
    }

    @Test
    void eachJobIsClaimedOnce() throws Exception {
        execute(
                "CREATE TABLE job (id int PRIMARY KEY, claims int); INSERT INTO job SELECT i, 0 FROM generate_series(1, %s) i"
                        .formatted(CLIENTS * ROUNDS));
        race(
                "READ COMMITTED",
                Set.of(),
                (sql, random, client) -> sql.execute("UPDATE job SET claims = claims + 1 WHERE id = "
                        + number(
                                "SELECT id FROM job WHERE claims = 0 ORDER BY id LIMIT 1 FOR UPDATE SKIP LOCKED",
                                sql)));
        assertThat(number("SELECT count(*) FROM job WHERE claims = 1")).isEqualTo(CLIENTS * ROUNDS);
    }

    @Test
    void indexesMatchTheirTableAfterRacingDefinitions() throws Exception {
        execute("CREATE TABLE t (id serial PRIMARY KEY, v int); CREATE INDEX kept ON t (v)");
        List<String> definitions = List.of(
                "CREATE INDEX IF NOT EXISTS doubled ON t ((v * 2))",
                "DROP INDEX IF EXISTS doubled",
                "ALTER TABLE t ALTER v TYPE bigint",
                "ALTER TABLE t ALTER v TYPE int",
                "ALTER TABLE t ADD IF NOT EXISTS w int DEFAULT 1",
                "ALTER TABLE t DROP IF EXISTS w");
        List<String> changes = List.of(
                "INSERT INTO t (v) VALUES (%s), (NULL)",
                "UPDATE t SET v = v + 1 WHERE v = %s", "DELETE FROM t WHERE v * 2 = 8 * %s");
        race(
                "READ COMMITTED",
                Set.of(),
                (sql, random, client) -> sql.execute(
                        client < 2
                                ? definitions.get(random.nextInt(definitions.size()))
                                : changes.get(random.nextInt(changes.size())).formatted(random.nextInt(20))));
        execute(definitions.get(0));
        for (String key : List.of("id", "v", "v * 2")) {
            String digest = "SET enable_%s = off; SELECT sum(id * v) FROM t WHERE " + key + " >= 0";
            assertThat(number(digest.formatted("seqscan")))
                    .isPositive()
                    .isEqualTo(number(digest.formatted("indexscan")));
        }
    }

    /** Each client commits its rounds, unless one fails in a way that is expected. */
    private void race(String isolation, Set<String> expected, Work work) throws Exception {
        execute("ALTER DATABASE postgres SET deadlock_timeout = 5");
        ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
        try {
            List<Callable<Void>> clients = IntStream.range(0, CLIENTS)
                    .<Callable<Void>>mapToObj(client -> () -> {
                        Random random = new Random(client);
                        try (Connection connection = DriverManager.getConnection(server.jdbcUrl())) {
                            Statement sql = connection.createStatement();
                            for (int round = 0; round < ROUNDS; round++) {
                                try {
                                    sql.execute("BEGIN ISOLATION LEVEL " + isolation);
                                    work.run(sql, random, client);
                                    sql.execute("COMMIT");
                                } catch (SQLException e) {
                                    if (RETRYABLE.contains(e.getSQLState())) {
                                        round--;
                                    } else if (!expected.contains(e.getSQLState())) {
                                        throw e;
                                    }
                                    sql.execute("ROLLBACK");
                                }
                            }
                        }
                        return null;
                    })
                    .toList();
            for (Future<Void> client : threads.invokeAll(clients)) {
                client.get();
            }
        } finally {
            threads.shutdownNow();
        }
    }

    private void execute(String statements) throws SQLException {
        try (Connection connection = DriverManager.getConnection(server.jdbcUrl())) {
            connection.createStatement().execute(statements);
        }
    }

    private long number(String statements) throws SQLException {
        try (Connection connection = DriverManager.getConnection(server.jdbcUrl())) {
            return number(statements, connection.createStatement());
        }
    }

    private static long number(String statements, Statement sql) throws SQLException {
        if (!sql.execute(statements)) {
            sql.getMoreResults();
        }
        ResultSet row = sql.getResultSet();
        assertThat(row.next()).isTrue();
        return row.getLong(1);
    }
}
