package io.ingotdb.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @ParameterizedTest
    @CsvSource({
        "jdbc:ingot:file:a, must be jdbc:ingot:mem:NAME",
        "jdbc:ingot:mem:a;DB_CLOSE_DELAY=-1, must be jdbc:ingot:mem:NAME",
        "jdbc:ingot:mem:a?init=50%, hexadecimal",
        "jdbc:ingot:mem:a?init=missing.sql, missing.sql: no such file"
    })
    void aBadUrlSaysWhatIsWrong(String url, String message) {
        assertThatThrownBy(() -> DriverManager.getConnection(url))
                .hasMessageContaining(message)
                .hasFieldOrPropertyWithValue("SQLState", "08001");
    }
}
