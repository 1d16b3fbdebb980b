package io.ingotdb.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.Ingot;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A server is not to blame for garbage, or for what the program that embeds it holds. */
@Tag("stress")
class SharedHeapTest {
    /** A program that holds 65% of its heap, and then stores rows until they are refused. It prints their number. */
    static final class Host {
        public static void main(String[] arguments) throws SQLException {
            List<byte[]> held = new ArrayList<>();
            while (held.size() * 100_000L < 0.65 * Runtime.getRuntime().maxMemory()) {
                held.add(new byte[100_000]);
            }
            long rows = 0;
            try (Ingot server = Ingot.builder().start();
                    Connection connection = DriverManager.getConnection(server.jdbcUrl())) {
                connection.createStatement().execute("CREATE TABLE t (note text)");
                while (rows < 1_000_000) {
                    rows += connection
                            .createStatement()
                            .executeUpdate("INSERT INTO t SELECT repeat('x', 1000) || generate_series(1, 500)");
                }
            } catch (SQLException e) {
                System.out.println(e.getSQLState() + " " + rows + " " + held.size());
            }
        }
    }

    @Test
    void dataGetsAShareOfWhatTheProgramLeaves() throws IOException {
        Process host = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx200m",
                        "-XX:+UseG1GC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Host.class.getName())
                .redirectErrorStream(true)
                .start();
        String[] said = host.inputReader()
                .lines()
                .reduce((earlier, later) -> later)
                .orElse("")
                .split(" ");
        assertThat(said[0]).isEqualTo("53200");
        assertThat(Long.parseLong(said[1])).isBetween(10_000L, 60_000L);
    }

    @Test
    void garbageIsNotDataWhereExplicitCollectionsAreDisabled() throws Exception {
        try (ServerProcess server = new ServerProcess("-Xmx128m", "-XX:+UseSerialGC", "-XX:+DisableExplicitGC");
                Connection connection = server.connect("postgres")) {
            connection.createStatement().execute("CREATE TABLE t (note text)");
            for (int round = 0; round < 12; round++) {
                connection.createStatement().execute("TRUNCATE t");
                assertThat(connection
                                .createStatement()
                                .executeUpdate("INSERT INTO t SELECT repeat('x', 1000) || generate_series(1, 25000)"))
                        .isEqualTo(25_000);
            }
        }
    }

    @Test
    void closingOnAnInterruptedThreadEndsTheSessions() throws SQLException {
        Ingot server = Ingot.builder().start();
        try (Connection connection = DriverManager.getConnection(server.jdbcUrl())) {
            Thread.currentThread().interrupt();
            server.close();
            assertThat(Thread.interrupted()).isTrue();
            assertThat(connection.isValid(10)).isFalse();
        }
    }
}
