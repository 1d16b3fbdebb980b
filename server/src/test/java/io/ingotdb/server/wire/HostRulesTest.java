package io.ingotdb.server.wire;

import static io.ingotdb.server.cli.ConfigurationTest.run;
import static io.ingotdb.server.cli.ConfigurationTest.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ingotdb.Ingot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostRulesTest {
    @TempDir
    Path folder;

    @Test
    void theFirstRuleThatCoversAClientDecides() throws Exception {
        try (Ingot server = withRules("""
                local all all reject
                host all all 10.0.0.0/8 reject  # Not this machine
                host all postgres samehost trust
                host template1, "all" ann 127.0.0.0 255.0.0.0 reject
                host replication all all reject
                host sameuser all all trust
                hostssl all bob all trust
                host all +staff \\
                    samenet md5
                """).start();
                Connection admin = connect(server, "postgres?user=postgres")) {
            run(
                    admin,
                    "CREATE ROLE staff",
                    "CREATE USER ann PASSWORD 'pen' IN ROLE staff",
                    "CREATE USER bob SUPERUSER",
                    "CREATE DATABASE bob");
            assertThat(provenUser(server, "postgres?user=ann&password=pen")).isEqualTo("scram-sha-256:ann");
            assertThat(provenUser(server, "bob?user=bob")).isNull();
            assertRefused(server, "postgres?user=ann&password=pencil", "28P01", "password authentication failed");
            assertRefused(
                    server,
                    "template1?user=ann&password=pen",
                    "28000",
                    "pg_hba.conf rejects connection for host \"127.0.0.1\", user \"ann\", database \"template1\", no encryption");
            assertRefused(
                    server, "postgres?user=bob", "28000", "no pg_hba.conf entry for host \"127.0.0.1\", user \"bob\"");
            assertThat(value(admin, "SELECT host(client_addr) FROM pg_stat_activity WHERE pid = pg_backend_pid()"))
                    .isEqualTo("127.0.0.1");
            assertThat(
                            value(
                                    admin,
                                    "SELECT concat_ws(' ', line_number, type, database, user_name, address, netmask, auth_method) FROM pg_hba_file_rules WHERE rule_number = 4"))
                    .isEqualTo("4 host {template1,all} {ann} 127.0.0.0 255.0.0.0 reject");
        }
    }

    @Test
    void aReloadTakesTheWholeFileOrNothing() throws Exception {
        Path file = Files.writeString(folder.resolve("pg_hba.conf"), "host postgres all all trust");
        try (Ingot server = Ingot.builder().dataDirectory(folder).start();
                Connection admin = connect(server, "postgres?user=postgres")) {
            Files.writeString(file, "host all all all rejct\nhost all all all trust");
            server.reloadConfiguration();
            assertRefused(server, "template1?user=postgres", "28000", "no pg_hba.conf entry");
            assertThat(value(admin, "SELECT error FROM pg_hba_file_rules"))
                    .isEqualTo("invalid authentication method \"rejct\"");

            Files.delete(file);
            server.reloadConfiguration();
            assertRefused(server, "template1?user=postgres", "28000", "no pg_hba.conf entry");

            Files.writeString(file, "host all all all trust");
            run(admin, "SELECT pg_reload_conf()");
            assertThat(provenUser(server, "template1?user=postgres")).isNull();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'# Nothing' | contains no entries",
                "hots all all all trust | invalid connection type",
                "host all all 10.0.0.1 trust | invalid IP mask",
                "host all all 10.0.0.1/33 trust | invalid CIDR mask",
                "host all all 10/8 trust | invalid CIDR mask",
                "host all all ::1 255.0.0.0 trust | do not match",
                "host all all all | end-of-line before authentication method",
                "host all all all cert | only supported on hostssl",
                "hostssl all all all cert clientcert=verify-ca | invalid value for clientcert",
                "hostssl all all all cert map=people | not supported",
                "host all all example.com trust | not supported",
                "host all /^a all reject | not supported",
                "host all @admins all reject | not supported",
                "local all all peer | not supported"
            })
    void aRuleThatCannotBeFollowedStopsTheStart(String rule, String message) throws IOException {
        assertThatThrownBy(withRules(rule)::start).hasMessageContaining(message).hasMessageContaining("rules.conf");
    }

    @Test
    void demandsTlsAndACertificateThatNamesTheUser() throws Exception {
        Path key = Certificates.generate(folder, "EC");
        Path certificate = folder.resolve("server.crt");
        Path stranger = Files.createDirectory(folder.resolve("stranger"));
        Certificates.generate(stranger, "EC");
        Ingot.Builder builder = withRules("""
                hostssl template1 all all trust clientcert=verify-ca
                hostssl all all all cert
                """).user("localhost").tls(certificate, key);
        String withCertificate = "&sslmode=require&sslpassword=secret&sslkey=" + folder.resolve("keys.p12");
        try (Ingot server = builder.start()) {
            assertRefused(server, "postgres?user=localhost" + withCertificate, "F0000", "root certificate store");
        }
        try (Ingot server =
                        builder.setting("ssl_ca_file", certificate.toString()).start();
                Connection own = connect(server, "postgres?user=localhost" + withCertificate)) {
            assertThat(value(own, "SELECT concat_ws(' ', system_user, client_dn, issuer_dn) FROM pg_stat_ssl"))
                    .isEqualTo("cert:CN=localhost /CN=localhost /CN=localhost");
            run(own, "CREATE USER ann");
            assertThat(provenUser(server, "template1?user=ann" + withCertificate))
                    .isNull();
            assertRefused(server, "postgres?user=ann" + withCertificate, "28000", "certificate authentication failed");
            assertRefused(server, "template1?user=ann&sslmode=require", "28000", "requires a valid client certificate");
            assertRefused(server, "postgres?user=localhost&sslmode=disable", "28000", "no encryption");
            assertThatThrownBy(() -> connect(
                            server,
                            "postgres?user=localhost&sslmode=require&sslpassword=secret&sslkey="
                                    + stranger.resolve("keys.p12")))
                    .isInstanceOfSatisfying(
                            SQLException.class,
                            error -> assertThat(error.getSQLState()).startsWith("08"));
        }
    }

    private Ingot.Builder withRules(String rules) throws IOException {
        return Ingot.builder()
                .setting(
                        "hba_file",
                        Files.writeString(folder.resolve("rules.conf"), rules).toString());
    }

    private static Connection connect(Ingot server, String rest) throws SQLException {
        return DriverManager.getConnection("jdbc:postgresql://127.0.0.1:" + server.port() + "/" + rest);
    }

    private static String provenUser(Ingot server, String rest) throws SQLException {
        try (Connection connection = connect(server, rest)) {
            return value(connection, "SELECT system_user");
        }
    }

    private static void assertRefused(Ingot server, String rest, String state, String message) {
        assertThatThrownBy(() -> connect(server, rest))
                .hasMessageContaining(message)
                .hasFieldOrPropertyWithValue("SQLState", state);
    }
}
