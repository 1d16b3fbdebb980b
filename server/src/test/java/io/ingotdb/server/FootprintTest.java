package io.ingotdb.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.UnixOperatingSystemMXBean;
import io.ingotdb.Ingot;
import io.ingotdb.IngotDatabase;
import java.lang.management.ManagementFactory;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("stress")
class FootprintTest {
    @Test
    void aThousandForksOfAMillionRowsShareThemAndStayIndependent() throws SQLException {
        try (Ingot server = Ingot.builder().start()) {
            IngotDatabase original = server.database("postgres");
            try (Connection connection = DriverManager.getConnection(original.jdbcUrl())) {
                connection
                        .createStatement()
                        .execute(
                                "CREATE TABLE t (id int PRIMARY KEY, fork int); INSERT INTO t SELECT generate_series(1, 1000000), 0");
            }
            long before = liveBytes();
            List<IngotDatabase> forks = new ArrayList<>();
            for (int number = 1; number <= 1000; number++) {
                IngotDatabase fork = original.fork();
                forks.add(fork);
                ask(fork, "UPDATE t SET fork = %d WHERE id IN (1, %<d * 1000) RETURNING id".formatted(number));
            }
            assertThat(liveBytes() - before).isLessThan(100_000_000);
            String query = "SELECT string_agg(fork::text, ' ' ORDER BY id) FROM t WHERE id IN (1, 1000)";
            assertThat(ask(original, query)).isEqualTo("0 0");
            for (int number = 1; number <= forks.size(); number++) {
                assertThat(ask(forks.get(number - 1), query)).isEqualTo(number + (number == 1 ? " 1" : " 0"));
            }
        }
    }

    @Test
    void closingServersLeavesNoThreadOrFileDescriptor() throws SQLException {
        startAndClose();
        Set<Thread> threads = Thread.getAllStackTraces().keySet();
        long descriptors = openDescriptors();
        for (int i = 0; i < 100; i++) {
            startAndClose();
        }
        assertThat(Thread.getAllStackTraces().keySet())
                .filteredOn(thread -> !thread.getName().startsWith("PostgreSQL-JDBC"))
                .isSubsetOf(threads);
        assertThat(openDescriptors()).isLessThanOrEqualTo(descriptors);
    }

    /** The server is closed under a connection that is in a transaction. */
    private static void startAndClose() throws SQLException {
        Ingot server = Ingot.builder().setting("statement_timeout", "1min").start();
        try (Connection connection = DriverManager.getConnection(server.jdbcUrl())) {
            connection.createStatement().execute("BEGIN");
            server.close();
        }
    }

    private static String ask(IngotDatabase database, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(database.jdbcUrl())) {
            return JdbcTest.single(connection, sql);
        }
    }

    private static long openDescriptors() {
        return ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean unix
                ? unix.getOpenFileDescriptorCount()
                : 0;
    }

    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
