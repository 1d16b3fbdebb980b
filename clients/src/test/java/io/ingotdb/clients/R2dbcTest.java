package io.ingotdb.clients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.r2dbc.postgresql.PostgresqlConnectionConfiguration;
import io.r2dbc.postgresql.PostgresqlConnectionFactory;
import io.r2dbc.postgresql.api.PostgresqlConnection;
import io.r2dbc.postgresql.api.PostgresqlStatement;
import io.r2dbc.spi.R2dbcException;
import java.sql.SQLException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class R2dbcTest extends WithServer {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    @Test
    void writesAndReadsInATransaction() throws SQLException {
        try (Target ingot = Target.empty(server.port())) {
            ingot.execute("CREATE TABLE note (id serial, body text, tags text[], written date)");
            PostgresqlConnection connection = new PostgresqlConnectionFactory(
                            PostgresqlConnectionConfiguration.builder()
                                    .host("127.0.0.1")
                                    .port(ingot.port())
                                    .database(ingot.database())
                                    .username("postgres")
                                    .forceBinary(true)
                                    .build())
                    .create()
                    .block(PATIENCE);
            connection.beginTransaction().block(PATIENCE);
            LocalDate day = LocalDate.of(2024, 2, 29);
            PostgresqlStatement insert = connection
                    .createStatement("INSERT INTO note (body, tags, written) VALUES ($1, $2, $3)")
                    .bind(0, "first")
                    .bind(1, new String[] {"a"})
                    .bind(2, day)
                    .add()
                    .bind(0, "second")
                    .bind(1, new String[] {"b", "c"})
                    .bind(2, day)
                    .returnGeneratedValues("id");
            assertThat(firstColumn(insert)).containsExactly(1, 2);
            assertThat(firstColumn(connection
                            .createStatement("SELECT written + cardinality(tags) FROM note ORDER BY id")
                            .fetchSize(1)))
                    .containsExactly(day.plusDays(1), day.plusDays(2));
            assertThatThrownBy(() -> firstColumn(connection.createStatement("SELECT body::int FROM note")))
                    .isInstanceOfSatisfying(
                            R2dbcException.class,
                            e -> assertThat(e.getSqlState()).isEqualTo("22P02"));
            connection.rollbackTransaction().block(PATIENCE);
            assertThat(firstColumn(connection.createStatement("SELECT count(*) FROM note")))
                    .containsExactly(0L);
            connection.close().block(PATIENCE);
        }
    }

    private static List<Object> firstColumn(PostgresqlStatement statement) {
        return statement
                .execute()
                .concatMap(result -> result.map((row, metadata) -> row.get(0)))
                .collectList()
                .block(PATIENCE);
    }
}
