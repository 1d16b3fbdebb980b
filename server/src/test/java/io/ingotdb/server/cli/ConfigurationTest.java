package io.ingotdb.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ingotdb.Ingot;
import io.ingotdb.IngotException;
import io.ingotdb.server.ServerProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

public class ConfigurationTest {
    @TempDir
    Path folder;

    @Test
    void readsFilesAndLetsTheCommandLineWin() throws Exception {
        Files.createDirectory(folder.resolve("more"));
        Files.writeString(folder.resolve("more/1.conf"), "cluster_name 'it''s\\101'\n");
        Path file = Files.writeString(folder.resolve("postgresql.conf"), """
                # A comment
                listen_addresses = 'localhost'
                work_mem = 8MB  # Another
                wal_level = replica
                wal_buffers = 1MB
                unix_socket_permissions = 0770
                include_if_exists = 'absent.conf'
                include_dir = 'more'
                """);
        try (Ingot server = Ingot.builder()
                        .setting("config_file", file.toString())
                        .setting("wal_buffers", "16MB")
                        .start();
                Connection connection = DriverManager.getConnection(server.jdbcUrl())) {
            assertThat(row(connection, "work_mem")).isEqualTo("8192, 8192, configuration file, 3, f");
            assertThat(row(connection, "wal_buffers")).isEqualTo("2048, 2048, command line, f");
            assertThat(value(connection, "SHOW cluster_name")).isEqualTo("it'sA");
            assertThat(value(connection, "SHOW wal_level")).isEqualTo("replica");
            assertThat(value(connection, "SHOW unix_socket_permissions")).isEqualTo("0770");
            assertThat(value(connection, "SHOW port")).isEqualTo(Integer.toString(server.port()));

            Files.writeString(file, "work_mem = nonsense\n");
            run(connection, "SELECT pg_reload_conf()");
            assertThat(value(connection, "SHOW work_mem")).isEqualTo("8MB");

            Files.writeString(file, "");
            run(connection, "SELECT pg_reload_conf()");
            assertThat(row(connection, "work_mem")).isEqualTo("4096, 4096, default, f");
            assertThat(row(connection, "wal_level")).isEqualTo("replica, replica, configuration file, 4, t");
        }
    }

    @Test
    void keepsWhatAlterSystemSetsOverARestart() throws Exception {
        try (Ingot server = Ingot.builder().dataDirectory(folder).start();
                Connection connection = DriverManager.getConnection(server.jdbcUrl())) {
            run(connection, "SET lock_timeout = 5", "ALTER SYSTEM SET lock_timeout = '1s'");
            run(connection, "ALTER SYSTEM SET max_connections = 7", "ALTER SYSTEM SET app.text = 'a''b\\c'");
            assertThat(row(connection, "lock_timeout")).isEqualTo("5, 0, session, f");
            run(connection, "SELECT pg_reload_conf()");
            assertThat(row(connection, "lock_timeout")).isEqualTo("5, 1000, session, f");
            assertThat(row(connection, "max_connections")).isEqualTo("1000, 1000, default, t");
            assertThat(value(connection, "SHOW app.text")).isEqualTo("a'b\\c");
        }
        try (Ingot server = Ingot.builder().dataDirectory(folder).start();
                Connection connection = DriverManager.getConnection(server.jdbcUrl())) {
            assertThat(row(connection, "max_connections")).isEqualTo("7, 7, configuration file, 4, f");
            run(connection, "ALTER SYSTEM SET app.cafe\u0301 = 1", "SELECT pg_reload_conf()");
            assertThat(value(connection, "SHOW app.cafe\u0301")).isEqualTo("1");
            run(connection, "ALTER SYSTEM RESET ALL", "SELECT pg_reload_conf()");
            assertThat(value(connection, "SHOW lock_timeout")).isEqualTo("0");
        }
    }

    @Test
    void refusesWhatItWouldNotHonour() throws IOException {
        Path file = Files.writeString(folder.resolve("bad.conf"), "\nwork_mem = 'open\n");
        assertRefused("config_file", file.toString(), "line 2");
        assertRefused("config_file", folder.resolve("absent").toString(), "No such file");
        assertRefused("hba_file", folder.resolve("absent").toString(), "No such file");
        assertRefused("ident_file", "pg_ident.conf", "ident_file");
        assertRefused("ingot.init_locale", "colour=red", "colour");
        assertRefused("shared_preload_libraries", "timescaledb", "timescaledb");
        assertRefused("listen_addresses", "*", "without a password");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void readsTheFilesAgainOnSighup() throws Exception {
        Path file = Files.writeString(folder.resolve("postgresql.conf"), "");
        try (ServerProcess server = new ServerProcess("-XX:TieredStopAtLevel=1", "-c", "config_file=" + file);
                Connection connection = server.connect("postgres")) {
            Files.writeString(file, "work_mem = 9MB");
            server.hangUp();
            assertThat(await(connection, "SELECT nullif(current_setting('work_mem'), '4MB')"))
                    .isEqualTo("9MB");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void takesUpWhatTheInitCommandConfiguresAndStoresNothingIfItFails() throws Exception {
        Ingot.Builder builder = Ingot.builder().dataDirectory(folder).database("shop");
        assertThatThrownBy(builder.setting("ingot.init_command", "exit 3")::start)
                .hasMessageContaining("exit status 3");
        builder.setting(
                "ingot.init_command",
                "test -S $PGHOST/.s.PGSQL.$PGPORT && echo cluster_name = $PGDATABASE >> '" + folder
                        + "/postgresql.conf'");
        try (Ingot server = builder.start();
                Connection connection = DriverManager.getConnection(server.jdbcUrl())) {
            assertThat(row(connection, "cluster_name")).isEqualTo("shop, shop, configuration file, 1, f");
        }
    }

    @Test
    void givesTheFirstDatabasesALocale() throws Exception {
        Ingot.builder()
                .dataDirectory(folder)
                .setting("ingot.init_locale", "locale_provider=icu, icu_locale=sv-SE")
                .start()
                .close();
        try (Ingot server = Ingot.builder().dataDirectory(folder).start();
                Connection connection = DriverManager.getConnection(server.jdbcUrl())) {
            run(connection, "CREATE DATABASE later TEMPLATE template0");
            assertThat(value(connection, "SELECT string_agg(DISTINCT datlocale, '') FROM pg_database"))
                    .isEqualTo("sv-SE");
            assertThat(value(connection, "SELECT 'a' < 'B' AND 'z' < 'ä'")).isEqualTo("t");
        }
    }

    private static void assertRefused(String name, String value, String message) {
        assertThatThrownBy(() -> Ingot.builder().setting(name, value).start().close())
                .isInstanceOf(IngotException.class)
                .hasMessageContaining(message);
    }

    private static String row(Connection connection, String name) throws SQLException {
        return value(
                connection,
                "SELECT concat_ws(', ', setting, reset_val, source, sourceline, pending_restart) FROM pg_settings WHERE name = '"
                        + name + "'");
    }

    public static String value(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            rows.next();
            return rows.getString(1);
        }
    }

    public static void run(Connection connection, String... statements) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
    }

    /** The first value that is not NULL. */
    static String await(Connection connection, String sql) throws SQLException {
        String seen = value(connection, sql);
        for (int i = 0; i < 1000 && seen == null; i++) {
            run(connection, "SELECT pg_sleep(0.01)");
            seen = value(connection, sql);
        }
        return seen;
    }
}
