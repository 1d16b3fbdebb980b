package io.ingotdb.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.postgresql.PGProperty;

class IngotDriverTest {
    @Test
    void aNameIsOneDatabaseThatOutlivesItsConnections() throws SQLException {
        try (Connection first = DriverManager.getConnection("jdbc:ingot:mem:shop?init=classpath:db", "sa", "")) {
            first.createStatement().execute("INSERT INTO accounts (owner) VALUES ('bob')");
        }
        try (Connection second = new IngotDriver().connect("jdbc:ingot:mem:shop?ApplicationName=a%20b", null);
                Connection other = DriverManager.getConnection("jdbc:ingot:mem:other?castProfile=ingot")) {
            assertThat(Queries.single(second, "SELECT count(*) FROM accounts")).isEqualTo("2");
            assertThat(Queries.single(second, "SHOW application_name")).isEqualTo("a b");
            assertThatThrownBy(() -> Queries.single(other, "TABLE accounts")).hasMessageContaining("does not exist");
            Queries.assertJoinFails(second, "42883");
            Queries.assertJoinFails(other, "22007");
        }
        assertThatThrownBy(() -> DriverManager.getConnection("jdbc:ingot:mem:shop?castProfile=ingot"))
                .hasMessageContaining("already running");
    }

    @Test
    void aUserWhoIsARoleGetsThatRole() throws SQLException {
        String url = "jdbc:ingot:mem:tenants";
        try (Connection owner = DriverManager.getConnection(url, "sa", "")) {
            assertThat(Queries.single(owner, "SELECT session_user")).isEqualTo("postgres");
            owner.createStatement().execute("""
      CREATE ROLE ann LOGIN; CREATE ROLE barred;
      CREATE TABLE notes AS VALUES ('ann'), ('bob');
      ALTER TABLE notes ENABLE ROW LEVEL SECURITY;
      CREATE POLICY own ON notes USING (column1 = current_user);
      GRANT SELECT ON notes TO ann""");
        }
        try (Connection ann = DriverManager.getConnection(url, "ann", "any");
                Connection byUrl = DriverManager.getConnection(url + "?user=ann")) {
            assertThat(Queries.single(ann, "SELECT count(*) FROM notes")).isEqualTo("1");
            assertThat(Queries.single(byUrl, "SELECT session_user")).isEqualTo("ann");
        }
        assertThatThrownBy(() -> DriverManager.getConnection(url, "barred", ""))
                .hasFieldOrPropertyWithValue("SQLState", "28000");
    }

    @Test
    void otherClientsReachTheGivenPort() throws IOException, SQLException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        DriverManager.getConnection("jdbc:ingot:mem:fixed?port=" + port).close();
        try (Connection plain =
                DriverManager.getConnection("jdbc:postgresql://localhost:" + port + "/fixed?user=postgres")) {
            assertThat(Queries.single(plain, "SELECT current_database()")).isEqualTo("fixed");
        }
    }

    @Test
    void noOptionOfPostgresDriverPassesForAMisspelling() throws SQLException {
        for (PGProperty option : PGProperty.values()) {
            assertThat(MemoryUrl.parse("jdbc:ingot:mem:a?" + option.getName() + "=1")
                            .driverOptions())
                    .containsKey(option.getName());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "jdbc:ingot:file:a, must be jdbc:ingot:mem:NAME",
        "jdbc:ingot:mem:a;DB_CLOSE_DELAY=-1, must be jdbc:ingot:mem:NAME",
        "jdbc:ingot:mem:a?init=50%, hexadecimal",
        "jdbc:ingot:mem:a?port=70000, between 0 and 65535",
        "jdbc:ingot:mem:a?inti=a.sql, perhaps you meant \"init\"",
        "jdbc:ingot:mem:a?cast_profile=ingot, perhaps you meant \"castProfile\"",
        "jdbc:ingot:mem:a?init=missing.sql, missing.sql: no such file"
    })
    void aBadUrlSaysWhatIsWrong(String url, String message) {
        assertThatThrownBy(() -> DriverManager.getConnection(url))
                .hasMessageContaining(message)
                .hasFieldOrPropertyWithValue("SQLState", "08001");
    }
}
