package io.ingotdb.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ingotdb.Ingot;
import io.ingotdb.IngotDatabase;
import io.ingotdb.IngotException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedTest {
    @Test
    void forksAreIndependentAndLeaveTemporaryTablesBehind(@TempDir Path folder) throws Exception {
        Files.writeString(
                folder.resolve("schema.sql"),
                "CREATE TABLE t (id serial PRIMARY KEY);\r\nINSERT INTO t DEFAULT VALUES");
        try (Ingot server = Ingot.builder().init(folder).start();
                Connection original = DriverManager.getConnection(server.jdbcUrl())) {
            original.createStatement().execute("CREATE TEMP TABLE scratch (a int)");
            String temporary = JdbcTest.single(original, "SELECT (current_schemas(true))[1]");
            try (IngotDatabase fork = server.database("postgres").fork();
                    Connection copy = DriverManager.getConnection(fork.jdbcUrl())) {
                for (Connection connection : List.of(copy, original)) {
                    assertThat(JdbcTest.single(connection, "INSERT INTO t DEFAULT VALUES RETURNING id"))
                            .isEqualTo("2");
                }
                assertThatThrownBy(() -> JdbcTest.single(copy, "TABLE " + temporary + ".scratch"))
                        .hasMessageContaining("does not exist");
            }
        }
    }

    @Test
    void closingAForkDropsItAndEndsItsConnections() throws SQLException {
        try (Ingot server = Ingot.builder().start()) {
            IngotDatabase fork = server.database("postgres").fork();
            try (Connection connection = DriverManager.getConnection(fork.jdbcUrl());
                    Statement statement = connection.createStatement()) {
                fork.close();
                assertThatThrownBy(() -> statement.execute("SHOW work_mem")).isInstanceOf(SQLException.class);
            }
            assertThatThrownBy(() -> server.database(fork.name())).isInstanceOf(IngotException.class);
        }
    }
}
