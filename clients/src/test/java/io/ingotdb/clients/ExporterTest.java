package io.ingotdb.clients;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.Ingot;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prometheus's postgres_exporter as Debian packages it, with the queries that come with it. */
class ExporterTest {
    private static final String PROGRAM = "prometheus-postgres-exporter";

    /** They add the statistics of tables. Their query on pg_stat_statements names columns that PostgreSQL 18 lacks. */
    private static final Path EXAMPLES = Path.of("/usr/share/doc", PROGRAM, "examples/queries.yaml");

    @Test
    void scrapesWithoutAnErrorAndFollowsAWorkload(@TempDir Path folder) throws Exception {
        Programs.require(Files.exists(EXAMPLES), PROGRAM);
        Path queries = Files.writeString(
                folder.resolve("queries.yaml"),
                Files.readString(EXAMPLES).replaceFirst("(?ms)^pg_stat_statements:.*?^$", ""));
        try (Ingot server = Ingot.builder().start()) {
            runWorkload(server);
            int port = freePort();
            // This version's collector for the background writer fails on PostgreSQL 18 too, which has moved its
            // columns.
            ProcessBuilder command = new ProcessBuilder(
                            PROGRAM,
                            "--web.listen-address=127.0.0.1:" + port,
                            "--no-collector.bgwriter",
                            "--extend.query-path=" + queries)
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve("log").toFile());
            command.environment()
                    .put(
                            "DATA_SOURCE_NAME",
                            "postgresql://postgres@127.0.0.1:" + server.port() + "/postgres?sslmode=disable");
            Process exporter = command.start();
            try {
                String metrics = scrape(exporter, port);
                assertThat(metrics.lines())
                        .as(Files.readString(folder.resolve("log")))
                        .contains(
                                "pg_up 1",
                                "pg_exporter_last_scrape_error 0",
                                "pg_scrape_collector_success{collector=\"database\"} 1");
                Map.of(
                                "seq_scan",
                                1,
                                "seq_tup_read",
                                100,
                                "idx_scan",
                                1,
                                "idx_tup_fetch",
                                1,
                                "n_tup_ins",
                                100,
                                "n_tup_upd",
                                1,
                                "n_live_tup",
                                100)
                        .forEach((name, count) -> assertThat(
                                        value(metrics, "pg_stat_user_tables_" + name, "relname=\"items\""))
                                .as(name)
                                .isEqualTo(count));
                Map.of("xact_commit", 2, "xact_rollback", 1, "tup_inserted", 3, "tup_returned", 3)
                        .forEach((name, count) -> assertThat(
                                        value(metrics, "pg_stat_database_" + name, "datname=\"template1\""))
                                .as(name)
                                .isEqualTo(count));
            } finally {
                exporter.destroyForcibly().waitFor();
            }
        }
    }

    /** The exporter's own statements count too, so whole databases are checked in one that it does not visit. */
    private static void runWorkload(Ingot server) throws SQLException {
        run(
                server.jdbcUrl(),
                "CREATE TABLE items (id int PRIMARY KEY, n int)",
                "INSERT INTO items SELECT generate_series(1, 100), 0",
                "UPDATE items SET n = 1 WHERE id = 7",
                "SELECT sum(n) FROM items");
        run(
                server.database("template1").jdbcUrl() + "&assumeMinServerVersion=18",
                "CREATE TABLE t (a int)",
                "INSERT INTO t VALUES (1), (2), (3)",
                "BEGIN",
                "TABLE t",
                "ROLLBACK");
    }

    private static void run(String url, String... statements) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    private static String scrape(Process exporter, int port) throws Exception {
        while (true) {
            try (InputStream page =
                    URI.create("http://127.0.0.1:" + port + "/metrics").toURL().openStream()) {
                return new String(page.readAllBytes(), StandardCharsets.UTF_8);
            } catch (ConnectException e) {
                assertThat(exporter.waitFor(20, TimeUnit.MILLISECONDS))
                        .as("the exporter has ended")
                        .isFalse();
            }
        }
    }

    private static int value(String metrics, String name, String label) {
        String line = metrics.lines()
                .filter(each -> each.startsWith(name + "{") && each.contains(label))
                .findAny()
                .orElseThrow();
        return Integer.parseInt(line.substring(line.lastIndexOf(' ') + 1));
    }
}
