package io.ingotdb.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ingotdb.Ingot;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What one session sees while another changes definitions and rows. */
class ConcurrentSessionsTest {
    private final Ingot server = Ingot.builder().start();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private Connection first;
    private Connection second;

    @BeforeEach
    void connect() throws SQLException {
        first = DriverManager.getConnection(server.jdbcUrl());
        second = DriverManager.getConnection(server.jdbcUrl());
        run(first, "CREATE TABLE note (id int PRIMARY KEY, body varchar(5)); INSERT INTO note VALUES (1, 'a')");
    }

    @AfterEach
    void close() {
        threads.shutdownNow();
        server.close();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"ADD done int NOT NULL DEFAULT 0|(1,z,0)", "ALTER body TYPE varchar(50)|(1,z)"})
    void anOlderSnapshotKeepsTheRowsOfATableThatIsNotRewritten(String change, String updated) throws SQLException {
        run(first, "BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1");
        run(second, "ALTER TABLE note " + change);
        assertThat(JdbcTest.single(first, "UPDATE note SET body = 'z' RETURNING note"))
                .isEqualTo(updated);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ALTER TABLE note ADD unit int NOT NULL DEFAULT 7|(1,a,7)",
                "LOCK note; CREATE INDEX ON note (body)|(1,a)",
                "ALTER TABLE note ALTER id TYPE text|"
            })
    void aStableFunctionThatWaitedGoesByTheNewDefinition(String change, String row) throws Exception {
        run(
                first,
                "CREATE FUNCTION reading() RETURNS text STABLE LANGUAGE plpgsql AS $$BEGIN RETURN (SELECT n::text FROM note n WHERE body = 'a'); END$$");
        run(first, "BEGIN; " + change);
        Future<String> reading = blocked(() -> JdbcTest.single(second, "SELECT reading()"));
        run(first, "COMMIT");
        assertThat(reading.get()).isEqualTo(row);
    }

    @Test
    void aConcurrentIndexWaitsForEarlierWritersAndLetsLaterOnesPass() throws Exception {
        run(first, "BEGIN; INSERT INTO note VALUES (2, 'b')");
        Future<Boolean> build = blocked(() -> run(second, "CREATE UNIQUE INDEX CONCURRENTLY ON note (body)"));
        try (Connection third = DriverManager.getConnection(server.jdbcUrl())) {
            run(third, "SET lock_timeout = '5s'; INSERT INTO note VALUES (3, 'c')");
        }
        run(first, "COMMIT");
        build.get();
        for (String body : List.of("a", "b", "c")) {
            assertThatThrownBy(() -> run(first, "INSERT INTO note VALUES (4, '" + body + "')"))
                    .hasFieldOrPropertyWithValue("SQLState", "23505");
        }
    }

    @Test
    void aDetachedPartitionStaysInOlderSnapshotsOnly() throws Exception {
        run(
                first,
                "CREATE TABLE whole (n int) PARTITION BY LIST (n); CREATE TABLE part PARTITION OF whole FOR VALUES IN (1); INSERT INTO whole VALUES (1)");
        run(first, "BEGIN ISOLATION LEVEL REPEATABLE READ; TABLE whole");
        Future<Boolean> detach = blocked(() -> run(second, "ALTER TABLE whole DETACH PARTITION part CONCURRENTLY"));
        try (Connection third = DriverManager.getConnection(server.jdbcUrl())) {
            assertThat(JdbcTest.single(third, "SELECT count(*) FROM whole")).isEqualTo("0");
        }
        assertThat(JdbcTest.single(first, "SELECT count(*) FROM whole")).isEqualTo("1");
        run(first, "COMMIT");
        detach.get();
        assertThat(JdbcTest.single(first, "SELECT relispartition FROM pg_class WHERE relname = 'part'"))
                .isEqualTo("f");
    }

    @Test
    void anOptimisticUpdateThatWaitedSeesTheNewXmin() throws Exception {
        String update =
                "WITH changed AS (UPDATE note SET body = 'b' WHERE xmin = '%s' RETURNING id) SELECT count(*) FROM changed"
                        .formatted(JdbcTest.single(first, "SELECT xmin FROM note"));
        run(first, "BEGIN; " + update);
        Future<String> late = blocked(() -> JdbcTest.single(second, update));
        run(first, "COMMIT");
        assertThat(late.get()).isEqualTo("0");
    }

    @Test
    void aMergeWhosePairComesApartActsOnBothRows() throws Exception {
        run(first, "BEGIN; UPDATE note SET id = 2");
        Future<Boolean> merge = blocked(() -> run(second, """
            MERGE INTO note USING (VALUES (1)) AS s (id) ON note.id = s.id WHEN MATCHED THEN DELETE
            WHEN NOT MATCHED THEN INSERT VALUES (s.id, 'new') WHEN NOT MATCHED BY SOURCE THEN UPDATE SET body = 'alone'
            """));
        run(first, "COMMIT");
        merge.get();
        assertThat(JdbcTest.single(first, "SELECT string_agg(id || body, ' ' ORDER BY id) FROM note"))
                .isEqualTo("1new 2alone");
    }

    @Test
    void anImportedSnapshotHidesLaterCommits() throws SQLException {
        run(first, "BEGIN");
        String name = JdbcTest.single(first, "SELECT pg_export_snapshot()");
        run(second, "DELETE FROM note");
        run(second, "BEGIN ISOLATION LEVEL REPEATABLE READ; SET TRANSACTION SNAPSHOT '" + name + "'");
        assertThat(JdbcTest.single(second, "SELECT count(*) FROM note")).isEqualTo("1");
    }

    @Test
    void aDeferrableReaderWaitsForTheWritersThatCouldEndangerIt() throws Exception {
        run(first, "BEGIN ISOLATION LEVEL SERIALIZABLE; UPDATE note SET body = 'b'");
        run(second, "BEGIN ISOLATION LEVEL SERIALIZABLE READ ONLY DEFERRABLE");
        Future<String> body = blocked(() -> JdbcTest.single(second, "SELECT body FROM note"));
        run(first, "COMMIT");
        assertThat(body.get()).isEqualTo("a");
    }

    /** Starts the action, and returns once some session waits for a lock. */
    private <T> Future<T> blocked(Callable<T> action) throws SQLException {
        Future<T> result = threads.submit(action);
        try (Connection watcher = DriverManager.getConnection(server.jdbcUrl())) {
            while (JdbcTest.single(watcher, "SELECT count(*) FROM pg_stat_activity WHERE wait_event_type = 'Lock'")
                    .equals("0")) {
                assertThat(result).as("an action that should wait").isNotDone();
            }
        }
        return result;
    }

    private static boolean run(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            return statement.execute(sql);
        }
    }
}
