package io.ingotdb.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ingotdb.Ingot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContainerOptionsTest {
    private static final String TRUSTS_ALL = "host all all all trust";
    private static final String CHECKS_ALL = "host all all all scram-sha-256";

    @TempDir
    Path folder;

    @Test
    void takesTheVariablesAndArgumentsOfTheOfficialImage(@TempDir Path secrets) throws IOException {
        Path secret = Files.writeString(secrets.resolve("secret"), "two words\n");
        ContainerOptions options = start(
                "-c fsync=off --work-mem=8MB -p 6000 -clisten_addresses=*",
                "POSTGRES_USER=ann",
                "POSTGRES_PASSWORD_FILE=" + secret);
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
                        "--data-dir=" + folder);
        assertThat(options.environment()).containsExactly(Map.entry("INGOT_PASSWORD", "two words"));
        assertThat(rules()).contains("local all all trust", CHECKS_ALL);
    }

    @Test
    void followsTheArgumentsOfInitdbAndTheZone() throws IOException {
        ContainerOptions options = start(
                "",
                "POSTGRES_PASSWORD=x",
                "TZ=Asia/Tokyo",
                "POSTGRES_INITDB_ARGS=--data-checksums -EUTF8 --lc-collate='C' --lc-ctype C --auth-host=md5 -c \"cluster_name=it's mine\"");
        assertThat(options.arguments()).contains("ingot.init_locale=lc_collate=C,lc_ctype=C");
        assertThat(folder.resolve("postgresql.conf"))
                .content()
                .contains("timezone = 'Asia/Tokyo'", "cluster_name = 'it''s mine'");
        assertThat(rules()).contains("127.0.0.1/32 md5");
    }

    @Test
    void refusesWhatItCannotHonour() {
        assertThatThrownBy(() -> start("", "POSTGRES_PASSWORD=")).hasMessageContaining("set POSTGRES_PASSWORD");
        assertThatThrownBy(() -> start("", "POSTGRES_HOST_AUTH_METHOD=ldap")).hasMessageContaining("not ldap");
        assertThatThrownBy(() -> start("", "POSTGRES_DB=a", "POSTGRES_DB_FILE=b"))
                .hasMessageContaining("both POSTGRES_DB and");
        assertThatThrownBy(() -> start("-D /data")).hasMessageContaining("unsupported argument -D");
        assertThatThrownBy(() -> start("", "POSTGRES_PASSWORD=x", "POSTGRES_INITDB_ARGS=-E LATIN1"))
                .hasMessageContaining("not LATIN1");
        assertThatThrownBy(() -> start("", "POSTGRES_PASSWORD=x", "POSTGRES_INITDB_ARGS=--icu-rules=a"))
                .hasMessageContaining("--icu-rules");
    }

    @Test
    void aPasswordClosesAnOpenServerAndTrustDoesNotOpenItAgain() throws IOException {
        start("", "POSTGRES_HOST_AUTH_METHOD=trust");
        Ingot.builder().dataDirectory(folder).start().close();
        start("");
        assertThat(rules()).contains(TRUSTS_ALL);
        start("", "POSTGRES_PASSWORD=x");
        start("", "POSTGRES_HOST_AUTH_METHOD=trust");
        assertThat(rules()).contains(CHECKS_ALL).doesNotContain(TRUSTS_ALL);
    }

    @Test
    void aStoredServerWithoutRulesIsTrustingOnlyIfItHasNoPassword() throws IOException {
        Ingot.builder().dataDirectory(folder).start().close();
        assertThatThrownBy(() -> start("")).hasMessageContaining("set POSTGRES_PASSWORD");
        start("", "POSTGRES_HOST_AUTH_METHOD=trust");
        assertThat(rules()).contains(TRUSTS_ALL);

        Files.delete(folder.resolve("pg_hba.conf"));
        Ingot.builder().dataDirectory(folder).password("pencil").start().close();
        start("", "POSTGRES_HOST_AUTH_METHOD=trust");
        assertThat(rules()).contains(CHECKS_ALL).doesNotContain(TRUSTS_ALL, "127.0.0.1");
    }

    @Test
    void leavesTheUsersOwnRulesAlone() throws IOException {
        Files.writeString(folder.resolve("pg_hba.conf"), "hostssl all all all cert");
        start("", "POSTGRES_HOST_AUTH_METHOD=trust");
        assertThat(rules()).isEqualTo("hostssl all all all cert");
    }

    private ContainerOptions start(String command, String... assignments) throws IOException {
        Map<String, String> variables = new HashMap<>(Map.of("PGDATA", folder.toString()));
        for (String assignment : assignments) {
            String[] sides = assignment.split("=", 2);
            variables.put(sides[0], sides[1]);
        }
        return ContainerOptions.of(command.isEmpty() ? List.of() : List.of(command.split(" ")), variables);
    }

    private String rules() throws IOException {
        return Files.readString(folder.resolve("pg_hba.conf"));
    }
}
