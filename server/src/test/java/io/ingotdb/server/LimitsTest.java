package io.ingotdb.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What asks for too much fails alone, in a server with a heap of 256 MB. */
@Tag("stress")
class LimitsTest {
    private static ServerProcess server;
    private static Connection bystander;

    @BeforeAll
    static void start() throws Exception {
        server = new ServerProcess("-Xmx256m", System.getProperty("ingot.collector", "-XX:+UseG1GC"));
        bystander = server.connect("postgres");
        bystander.createStatement().execute("CREATE TABLE kept AS SELECT generate_series(1, 10000) AS n");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    static Stream<Arguments> excesses() {
        return Stream.of(
                Arguments.of(
                        "53200",
                        "WITH RECURSIVE r (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM r) SELECT array_agg(n) FROM r"),
                Arguments.of("53200", "SELECT * FROM kept a, kept b, kept c ORDER BY a.n + b.n + c.n"),
                Arguments.of("53200", "SELECT repeat('x', 1e9::int)"),
                Arguments.of("54000", "SELECT repeat('xx', 1e9::int)"),
                Arguments.of("53200", "INSERT INTO kept SELECT generate_series(1, 1000000000)"),
                Arguments.of(
                        "53200", "DO $$ BEGIN LOOP INSERT INTO kept SELECT generate_series(1, 100); END LOOP; END $$"),
                Arguments.of("53200", "SELECT '" + "x".repeat(40 << 20) + "'"),
                Arguments.of("54001", "SELECT " + "(".repeat(100_000) + "1" + ")".repeat(100_000)),
                Arguments.of("54001", "SELECT 1" + " + n".repeat(300_000) + " FROM kept"),
                Arguments.of("54001", "SELECT (repeat('[', 100000) || repeat(']', 100000))::jsonb"),
                Arguments.of("54000", "SELECT repeat('{', 100000)::int[]"));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("excesses")
    void aStatementThatAsksForTooMuchFailsAlone(String sqlState, String sql) throws Exception {
        try (Connection greedy = server.connect("postgres");
                Statement statement = greedy.createStatement()) {
            statement.setEscapeProcessing(false);
            Future<?> refused = CompletableFuture.runAsync(() ->
                    assertThatThrownBy(() -> statement.execute(sql)).hasFieldOrPropertyWithValue("SQLState", sqlState));
            do {
                assertIntact(bystander);
                Thread.sleep(20);
            } while (!refused.isDone());
            refused.get();
            assertIntact(greedy);
        }
    }

    @Test
    void aFullServerRefusesMoreDataAndStillReadsAndDeletes() throws SQLException {
        try (Connection connection = server.connect("postgres");
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE filler (id serial PRIMARY KEY, note text)");
            String insert = "INSERT INTO filler (note) SELECT repeat('x', 40) || generate_series(1, 10000)";
            AtomicLong rows = new AtomicLong();
            assertThatThrownBy(() -> {
                        while (rows.get() < 100_000_000) {
                            rows.addAndGet(statement.executeUpdate(insert));
                        }
                    })
                    .hasFieldOrPropertyWithValue("SQLState", "53200");
            assertThat(rows).hasValueGreaterThan(500_000);
            assertIntact(bystander);
            assertThat(JdbcTest.single(connection, "SELECT count(note) FROM filler"))
                    .isEqualTo(rows.toString());
            assertThat(statement.executeUpdate("DELETE FROM filler WHERE id % 4 = 0"))
                    .isEqualTo(rows.get() / 4);
            assertThat(statement.executeUpdate(insert)).isEqualTo(10_000);
            assertThat(statement.executeUpdate("DELETE FROM filler")).isPositive();
        }
    }

    @Test
    void longStatementsThatPeopleReallyWriteWork() throws SQLException {
        assertThat(JdbcTest.single(
                        bystander, "SELECT count(*) FROM kept WHERE n IN (" + list(10_000, "%d", ", ") + ")"))
                .isEqualTo("10000");
        assertThat(JdbcTest.single(bystander, "SELECT count(*) FROM kept WHERE " + list(5_000, "n = %d", " OR ")))
                .isEqualTo("5000");
        assertThat(JdbcTest.single(
                        bystander, "SELECT sum(column1) FROM (VALUES " + list(10_000, "(%d, 'a')", ", ") + ") v"))
                .isEqualTo("50005000");
    }

    private static void assertIntact(Connection connection) throws SQLException {
        assertThat(JdbcTest.single(connection, "SELECT sum(n) FROM kept")).isEqualTo("50005000");
    }

    private static String list(int length, String format, String separator) {
        return IntStream.rangeClosed(1, length).mapToObj(format::formatted).collect(Collectors.joining(separator));
    }
}
