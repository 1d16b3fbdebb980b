package io.ingotdb.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ingotdb.Ingot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContainerOptionsTest {
    @TempDir
    Path folder;

    @Test
    void takesTheVariablesAndArgumentsOfTheOfficialImage() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "two words\n");
        Path second = Files.createFile(folder.resolve("2.sql.gz"));
        Path first = Files.createFile(folder.resolve("10.sql"));
        ContainerOptions options = ContainerOptions.of(
                List.of("-c", "fsync=off", "--work-mem=8MB", "-p", "6000", "-clisten_addresses=*"),
                Map.of("POSTGRES_USER", "ann", "POSTGRES_PASSWORD_FILE", secret.toString()),
                folder);
        assertThat(options.arguments())
                .containsExactly(
                        "-c",
                        "fsync=off",
                        "-c",
                        "work_mem=8MB",
                        "--host=0.0.0.0",
                        "--user=ann",
                        "--database=ann",
                        "--port=6000",
                        "--init=" + first,
                        "--init=" + second);
        assertThat(options.environment()).containsExactly(Map.entry("INGOT_PASSWORD", "two words"));
    }

    @Test
    void trustsClientsOnlyWhenToldTo() throws IOException {
        assertThat(ContainerOptions.of(List.of(), Map.of("POSTGRES_HOST_AUTH_METHOD", "trust"), folder)
                        .arguments())
                .contains("--trust");
        assertRefused(List.of(), Map.of("POSTGRES_PASSWORD", ""), "set POSTGRES_PASSWORD");
        assertRefused(List.of(), Map.of("POSTGRES_HOST_AUTH_METHOD", "ldap"), "not ldap");
    }

    @Test
    void refusesWhatItCannotHonour() throws IOException {
        assertRefused(List.of(), Map.of("POSTGRES_DB", "a", "POSTGRES_DB_FILE", "b"), "both POSTGRES_DB and");
        assertRefused(List.of("-D", "/data"), Map.of(), "unsupported argument -D");
        Files.createFile(folder.resolve("users.sh"));
        assertRefused(List.of(), Map.of(), "users.sh: only .sql");
    }

    private void assertRefused(List<String> command, Map<String, String> variables, String message) {
        assertThatThrownBy(() -> ContainerOptions.of(command, variables, folder))
                .hasMessageContaining(message);
    }

    @Test
    void refusesAVolumeOfPostgresItself() throws IOException {
        Files.createFile(Files.createDirectories(folder.resolve("18/docker")).resolve("PG_VERSION"));
        assertRefused(
                List.of(),
                Map.of(
                        "POSTGRES_PASSWORD",
                        "x",
                        "PGDATA",
                        folder.resolve("data").toString()),
                "pg_dumpall");
    }

    @Test
    void needsNoPasswordForARestartAndStillChecksTheStoredOne() throws IOException, SQLException {
        Path data = folder.resolve("data");
        Map<String, String> variables = Map.of("PGDATA", data.toString());
        assertRefused(List.of(), variables, "set POSTGRES_PASSWORD");
        Ingot.builder().dataDirectory(data).start().close();
        assertThat(ContainerOptions.of(List.of(), variables, folder).arguments())
                .containsSequence("-c", "ingot.check_passwords=on")
                .doesNotContain("--trust");

        Ingot.Builder restart = Ingot.builder().dataDirectory(data).setting("ingot.check_passwords", "on");
        assertThatThrownBy(restart::start).hasMessageContaining("no stored password");
        Ingot.builder().dataDirectory(data).password("pencil").start().close();
        try (Ingot server = restart.start()) {
            DriverManager.getConnection(server.jdbcUrl() + "&password=pencil").close();
            assertThatThrownBy(() -> DriverManager.getConnection(server.jdbcUrl() + "&password=pen"))
                    .hasFieldOrPropertyWithValue("SQLState", "28P01");
        }
    }
}
