package io.ingotdb.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ingotdb.Ingot;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A database's locale decides the order of text wherever no other collation is named. */
class LocalesTest {
    private final Ingot server = Ingot.builder().start();

    @AfterEach
    void close() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"LOCALE 'en_US.utf8'", "TEMPLATE template0 LOCALE_PROVIDER icu ICU_LOCALE 'und'"})
    void aLanguageOrdersSortsIndexesAndPartitions(String options) throws SQLException {
        try (Connection connection = database(options)) {
            connection.createStatement().execute("""
   CREATE TABLE t (v text PRIMARY KEY) PARTITION BY RANGE (v);
   CREATE TABLE early PARTITION OF t FOR VALUES FROM ('a') TO ('M');
   CREATE TABLE late PARTITION OF t FOR VALUES FROM ('M') TO (MAXVALUE);
   INSERT INTO t VALUES ('z'), ('B'), ('é'), ('a')""");
            assertThat(JdbcTest.single(connection, "SELECT ARRAY(SELECT v FROM t ORDER BY v)"))
                    .isEqualTo("{a,B,é,z}");
            assertThat(JdbcTest.single(connection, "SELECT array_agg(v ORDER BY v COLLATE \"C\") FROM t"))
                    .isEqualTo("{B,a,z,é}");
            assertThat(JdbcTest.single(
                            connection, "SELECT ARRAY(SELECT v FROM t WHERE v > 'a' AND v < 'F' ORDER BY v)"))
                    .isEqualTo("{B,é}");
            assertThat(JdbcTest.single(
                            connection, "SELECT ARRAY(SELECT v FROM early WHERE v IN ('B', 'a') ORDER BY v)"))
                    .isEqualTo("{a,B}");
            assertThat(JdbcTest.single(connection, "SELECT concat(max(v || ''), least('a', 'B'), 'a' < 'B') FROM t"))
                    .isEqualTo("zat");
        }
    }

    @Test
    void theLocaleCKnowsOnlyAscii() throws SQLException {
        try (Connection connection = database("TEMPLATE template0 LOCALE 'C'")) {
            assertThat(JdbcTest.single(
                            connection, "SELECT upper('aé') || datcollate FROM pg_database WHERE datname = 'local'"))
                    .isEqualTo("AéC");
        }
    }

    @Test
    void aTemplateWithAnIndexKeepsItsLocale() throws SQLException {
        try (Connection connection = database("LOCALE 'sv_SE.UTF-8'")) {
            connection.createStatement().execute("CREATE TABLE t (v text PRIMARY KEY)");
            assertThatThrownBy(() ->
                            connection.createStatement().execute("CREATE DATABASE other TEMPLATE local LOCALE 'C'"))
                    .hasFieldOrPropertyWithValue("SQLState", "22023");
        }
    }

    private Connection database(String options) throws SQLException {
        try (Connection first = DriverManager.getConnection(server.jdbcUrl())) {
            first.createStatement().execute("CREATE DATABASE local " + options);
        }
        return DriverManager.getConnection(server.jdbcUrl().replaceFirst("(?<=\\d/)\\w+", "local"));
    }
}
