package io.ingotdb.server.init;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.Ingot;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;

class WarmUpTest {
    /** A failure on the rehearsal's thread would only be printed. */
    @Test
    void everyRehearsedStatementSucceeds() throws SQLException {
        try (Ingot server = Ingot.builder()
                        .init("classpath:io/ingotdb/server/init/rehearsal.sql")
                        .start();
                java.sql.Connection connection = DriverManager.getConnection(server.jdbcUrl())) {
            assertThat(connection
                            .getMetaData()
                            .getTables(null, "public", "child", null)
                            .next())
                    .isTrue();
        }
    }
}
