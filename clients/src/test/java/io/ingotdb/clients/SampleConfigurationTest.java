package io.ingotdb.clients;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.Ingot;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ingot's settings beside those of a real PostgreSQL 18. */
class SampleConfigurationTest extends WithServer {
    private static final Pattern COMMENTED_SETTING = Pattern.compile("#(\\w+) = .*");

    /** The sample has placeholders for these, and no values. */
    private static final Set<String> PLACEHOLDERS =
            Set.of("data_directory", "hba_file", "ident_file", "include", "include_dir", "include_if_exists");

    @Test
    void showsEverySettingInItsContextAndUnit() throws SQLException {
        String listing =
                "SELECT concat_ws(' ', name, context, vartype, unit) FROM pg_settings WHERE current_setting(name) IS NOT NULL";
        assertThat(column(server.jdbcUrl(), listing)).containsAll(column(postgresUrl(), listing));
    }

    @Test
    void startsWithEveryLineOfTheSampleInForce(@TempDir Path folder) throws Exception {
        String sample = column(
                        postgresUrl(),
                        "SELECT pg_read_file(setting || '/postgresql.conf.sample') FROM pg_config WHERE name = 'SHAREDIR'")
                .get(0);
        List<String> lines = new ArrayList<>();
        for (String line : sample.lines().toList()) {
            Matcher setting = COMMENTED_SETTING.matcher(line);
            if (setting.matches() && !PLACEHOLDERS.contains(setting.group(1))) {
                lines.add(line.substring(1));
            }
        }
        Path file = Files.write(folder.resolve("postgresql.conf"), lines);
        try (Ingot configured =
                Ingot.builder().port(0).setting("config_file", file.toString()).start()) {
            assertThat(column(configured.jdbcUrl(), "SELECT name FROM pg_settings WHERE source = 'configuration file'"))
                    .hasSizeGreaterThan(300);
        }
    }

    private static String postgresUrl() {
        return "jdbc:postgresql://127.0.0.1:" + Programs.postgresPort() + "/postgres?user=postgres";
    }

    private static List<String> column(String url, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }
}
