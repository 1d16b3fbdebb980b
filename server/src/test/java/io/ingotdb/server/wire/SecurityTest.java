package io.ingotdb.server.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ingotdb.Ingot;
import io.ingotdb.protocol.scram.ChannelBinding;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecurityTest {
    @Test
    void aWrongPasswordAndAnUnknownUserLookTheSame() throws SQLException {
        try (Ingot server = Ingot.builder()
                        .user("ann")
                        .database("my shop")
                        .password("p&ss wörd")
                        .start();
                Connection connection = DriverManager.getConnection(server.jdbcUrl())) {
            assertThat(connection.isValid(10)).isTrue();
            String url = "jdbc:postgresql://" + server.host() + ":" + server.port() + "/postgres";
            for (String user : List.of("ann", "nobody")) {
                assertThatThrownBy(() -> DriverManager.getConnection(url, user, "guess"))
                        .hasMessage("FATAL: password authentication failed for user \"%s\"", user)
                        .hasFieldOrPropertyWithValue("SQLState", "28P01");
            }
        }
    }

    @Test
    void eachRoleLogsInWithItsOwnPasswordWhileThatIsValid() throws SQLException {
        try (Ingot server = Ingot.builder().password("pencil").start();
                Connection admin = DriverManager.getConnection(server.jdbcUrl())) {
            admin.createStatement().execute("""
            CREATE USER ann PASSWORD 'pen';
            CREATE USER expired PASSWORD 'pen' VALID UNTIL '2000-01-01';
            CREATE USER blank;
            CREATE USER dumped;
            DO $$ BEGIN
                EXECUTE format('ALTER USER dumped PASSWORD %L', (SELECT rolpassword FROM pg_authid WHERE rolname = 'ann'));
            END $$
            """);
            String url = "jdbc:postgresql://" + server.host() + ":" + server.port() + "/postgres";
            for (String user : List.of("ann", "dumped")) {
                try (Connection connection = DriverManager.getConnection(url, user, "pen")) {
                    assertThat(connection.getMetaData().getUserName()).isEqualTo(user);
                }
            }
            Map.of("ann", "pencil", "expired", "pen", "blank", "pen")
                    .forEach((user, password) -> assertThatThrownBy(
                                    () -> DriverManager.getConnection(url, user, password))
                            .hasFieldOrPropertyWithValue("SQLState", "28P01"));
        }
    }

    @Test
    void checksTheStoredPasswordWithoutBeingGivenOne(@TempDir Path data) throws SQLException {
        Ingot.builder().dataDirectory(data).start().close();
        Ingot.Builder restart = Ingot.builder().dataDirectory(data).setting("ingot.check_passwords", "on");
        assertThatThrownBy(restart::start).hasMessageContaining("no stored password");
        Ingot.builder().dataDirectory(data).password("pencil").start().close();
        try (Ingot server = restart.start()) {
            DriverManager.getConnection(server.jdbcUrl() + "&password=pencil").close();
            assertThatThrownBy(() -> DriverManager.getConnection(server.jdbcUrl() + "&password=pen"))
                    .hasFieldOrPropertyWithValue("SQLState", "28P01");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"EC", "RSASSA-PSS", "Ed25519"})
    void logsInOverVerifiedTlsWithAKeyOfItsOwn(String algorithm, @TempDir Path folder) throws Exception {
        Path certificate = folder.resolve("server.crt");
        Path key = Certificates.generate(folder, algorithm);
        try (Ingot server =
                Ingot.builder().password("pencil").tls(certificate, key).start()) {
            for (String negotiation : List.of("postgres", "direct")) {
                Properties options = new Properties();
                options.putAll(Map.of(
                        "sslmode",
                        "verify-full",
                        "channelBinding",
                        algorithm.equals("EC") ? "require" : "disable",
                        "sslrootcert",
                        certificate.toString(),
                        "sslNegotiation",
                        negotiation));
                try (Connection connection = DriverManager.getConnection(server.jdbcUrl(), options)) {
                    assertThat(connection.createStatement().execute("SHOW ALL")).isTrue();
                    ResultSet own = connection
                            .createStatement()
                            .executeQuery(
                                    "SELECT concat_ws(' ', system_user, ssl, version) FROM pg_stat_ssl WHERE pid = pg_backend_pid()");
                    assertThat(own.next()).isTrue();
                    assertThat(own.getString(1)).isEqualTo("scram-sha-256:postgres t TLSv1.3");
                }
            }
        }
        assertThatThrownBy(() -> Ingot.builder().tls(certificate, certificate).start())
                .hasMessageContaining("PKCS #8");
        Path otherKey = Certificates.generate(Files.createDirectory(folder.resolve("other")), algorithm);
        assertThatThrownBy(() -> Ingot.builder().tls(certificate, otherKey).start())
                .hasMessageContaining("does not belong to the certificate");
        if (algorithm.equals("RSASSA-PSS")) {
            X509Certificate signed =
                    ServerCertificate.read(certificate, key).chain().get(0);
            assertThat(ChannelBinding.of(signed))
                    .isEqualTo(
                            java.security.MessageDigest.getInstance("SHA-256").digest(signed.getEncoded()));
        }
    }
}
