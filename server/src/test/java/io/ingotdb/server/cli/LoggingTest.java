package io.ingotdb.server.cli;

import static io.ingotdb.server.cli.ConfigurationTest.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import io.ingotdb.Ingot;
import io.ingotdb.engine.client.Client;
import io.ingotdb.engine.monitor.ServerLog;
import io.ingotdb.engine.session.Conversation;
import io.ingotdb.engine.session.Engine;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

class LoggingTest {
    private static final String PREFIX = "logged@postgres ";

    private final Logger logger = (Logger) LoggerFactory.getLogger(ServerLog.LOGGER);
    private final List<String> entries = new CopyOnWriteArrayList<>();
    private final AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
        @Override
        protected void append(ILoggingEvent event) {
            if (event.getFormattedMessage().startsWith(PREFIX)) {
                entries.add(event.getFormattedMessage().replace(PREFIX, "").replace(System.lineSeparator(), "\n"));
            }
        }
    };
    private final Ingot server =
            Ingot.builder().user("logged").setting("log_line_prefix", "%u@%d ").start();

    @BeforeEach
    void listen() {
        appender.start();
        logger.addAppender(appender);
        logger.setLevel(Level.INFO);
        logger.setAdditive(false);
    }

    @AfterEach
    void stop() {
        server.close();
        logger.detachAppender(appender);
        logger.setLevel(null);
        logger.setAdditive(true);
    }

    @Test
    void logsErrorsOnlyWhenAsked() throws SQLException {
        try (Connection connection = connect("")) {
            fail(connection, "SELECT 1 / 0");
            assertThat(entries).isEmpty();
            run(connection, "SET ingot.log_errors = on");
            fail(connection, "SELECT 2 / 0");
            assertThat(entries).containsExactly("ERROR:  division by zero\nSTATEMENT:  SELECT 2 / 0");
        }
    }

    @Test
    void logsTheStatementsThatAreAskedFor() throws SQLException {
        try (Connection connection = connect("&preferQueryMode=simple")) {
            run(connection, "SET log_statement = ddl", "CREATE TABLE t (a int)", "INSERT INTO t VALUES (1)");
            run(connection, "SET log_statement = mod", "DELETE FROM t", "TABLE t");
            assertThat(entries)
                    .containsExactly("LOG:  statement: CREATE TABLE t (a int)", "LOG:  statement: DELETE FROM t");
            run(connection, "SET log_min_duration_statement = 20", "SELECT pg_sleep(0.03)");
            assertThat(entries.get(entries.size() - 1))
                    .matches("LOG:  duration: \\d+\\.\\d{3} ms  statement: SELECT pg_sleep\\(0.03\\)");
        }
    }

    @Test
    void logsConnections() throws SQLException {
        connect("&ApplicationName=app&options=-c%20log_connections=on%20-c%20log_disconnections=on")
                .close();
        server.close();
        assertThat(entries).hasSize(2);
        assertThat(entries.get(0)).startsWith("LOG:  connection authorized: user=logged database=postgres");
        assertThat(entries.get(1)).startsWith("LOG:  disconnection: session time: 0:00:");
    }

    @Test
    void letsNoPasswordAndNoForgedLineThrough() throws SQLException {
        try (Connection connection = connect("")) {
            run(connection, "SET ingot.log_errors = on", "SET log_statement = 'all'");
            run(connection, "CREATE ROLE ann PASSWORD 'secret'", "SELECT '\nFATAL:  forged\r'");
            assertThat(entries)
                    .endsWith(
                            "LOG:  execute: CREATE ROLE ann PASSWORD '***'",
                            "LOG:  execute: SELECT '\n\tFATAL:  forged\\u000d'");
            fail(connection, "ALTER ROLE ann PASSWORD secret");
            fail(connection, "ALTER ROLE ann PASSWORD = 'secret'");
            fail(connection, "DO $$ BEGIN CREATE ROLE ann PASSWORD 'secret'; END $$");
            assertThat(entries).filteredOn(entry -> entry.startsWith("ERROR")).hasSize(3);
            assertThat(entries).noneMatch(entry -> entry.contains("secret"));
        }
    }

    @Test
    void logsALongWaitForALock() throws Exception {
        try (Connection holder = connect("");
                Connection waiter = connect("")) {
            run(holder, "SELECT pg_advisory_lock(7)");
            run(waiter, "SET log_lock_waits = on", "SET deadlock_timeout = 1");
            CompletableFuture<Void> waiting =
                    CompletableFuture.runAsync(() -> assertThatCode(() -> run(waiter, "SELECT pg_advisory_lock(7)"))
                            .doesNotThrowAnyException());
            while (entries.isEmpty() && !waiting.isDone()) {
                Thread.sleep(1);
            }
            run(holder, "SELECT pg_advisory_unlock(7)");
            waiting.join();
            String lock = " ExclusiveLock on advisory lock [5,0,7,1] after ? ms\n";
            String statement = "STATEMENT:  SELECT pg_advisory_lock(7)";
            assertThat(entries)
                    .map(entry -> entry.replaceFirst("\\d+\\.\\d{3} ms", "? ms"))
                    .containsExactly(
                            "LOG:  process 2 still waiting for" + lock + "DETAIL:  Process holding the lock: 1.\n"
                                    + statement,
                            "LOG:  process 2 acquired" + lock + statement);
        }
    }

    @Test
    void reportsTheProgressOfAnInitScriptAndOfRecovery(@TempDir Path folder) throws Exception {
        Path script = Files.writeString(
                folder.resolve("slow.sql"),
                "CREATE TABLE t AS SELECT generate_series(1, 100000);\nSELECT pg_sleep(0.2)");
        Ingot.Builder builder = Ingot.builder()
                .init(script)
                .dataDirectory(folder.resolve("data"))
                .setting("log_line_prefix", PREFIX)
                .setting("ingot.log_errors", "on")
                .setting("log_startup_progress_interval", "1");
        builder.start().close();
        assertThat(entries)
                .anyMatch(entry ->
                        entry.matches("LOG:  init script in progress, elapsed time: [\\d.]+ s, at .*slow.sql:2"));
        entries.clear();
        builder.start().close();
        assertThat(entries).anyMatch(entry -> entry.startsWith("LOG:  recovery in progress"));
    }

    private Connection connect(String options) throws SQLException {
        return DriverManager.getConnection(server.jdbcUrl() + options);
    }

    private static void fail(Connection connection, String sql) {
        assertThatThrownBy(() -> run(connection, sql)).isInstanceOf(SQLException.class);
    }

    @Test
    void blamesNoEarlierStatementForAnErrorWithoutOne() {
        Map<String, String> settings = Map.of("log_line_prefix", PREFIX, "ingot.log_errors", "on");
        try (Engine engine = new Engine(
                        new Engine.Options("logged", "postgres", settings, (password, iterations) -> password, null));
                Conversation conversation = engine.connect("logged", "postgres", Map.of(), Client.ABSENT)) {
            conversation.parse("", "SELECT 1", new int[0]);
            conversation.sync();
            conversation.becomeIdle();
            conversation.fail(new SqlException(SqlState.PROTOCOL_VIOLATION, "bad message"));
        }
        assertThat(entries).containsExactly("ERROR:  bad message");
    }
}
