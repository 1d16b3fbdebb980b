package io.ingotdb.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

final class Queries {
    private Queries() {}

    /** The first value of the result, as text. */
    static String single(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            assertThat(rows.next()).isTrue();
            return rows.getString(1);
        }
    }

    /** Joins a text that is no date to a date, which fails in a way that depends on the cast profile. */
    static void assertJoinFails(Connection connection, String sqlState) {
        assertThatThrownBy(() -> single(
                        connection,
                        "SELECT * FROM (VALUES ('soon'::varchar)) a (x) JOIN (VALUES (current_date)) b (y) ON x = y"))
                .hasFieldOrPropertyWithValue("SQLState", sqlState);
    }
}
