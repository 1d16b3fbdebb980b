package io.ingotdb.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** psql, pg_dump, pg_restore and pgbench. */
class PostgresToolsTest extends WithServer {
    @ParameterizedTest
    @ValueSource(ints = {15, 18})
    void psqlDescribesAsItDoesOnPostgres(int version) throws SQLException {
        try (Target ingot = Target.filled(server.port());
                Target postgres = Target.filled(Programs.postgresPort())) {
            String commands = Programs.resource("describe.psql");
            assertThat(ingot.psql(version, commands)).isEqualTo(postgres.psql(version, commands));
            assertThat(ingot.psql(version, "\\l\n\\dx\n\\dC\n\\df\n\\dT\n\\du\n\\dt+"))
                    .contains(
                            ingot.database() + "|postgres|UTF8", "citext|1.8", "integer|bigint|", "clerk|Cannot login");
        }
    }

    @ParameterizedTest
    @MethodSource(EACH_PROFILE)
    void psqlDescribesAlikeUnderEveryProfile(String profile) throws SQLException {
        try (Target ingot = Target.filled(server.port())) {
            String commands =
                    "\\d\n\\d customer\n\\d+ event\n\\d shop.invoice_number\n\\df shop.with_tax\n\\dT+ shop.status";
            assertThat(ingot.psql(18, "SET ingot.cast_profile = " + profile + ";\n" + commands))
                    .isEqualTo(ingot.psql(18, commands));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 18})
    void psqlCopiesFiles(int version, @TempDir Path folder) throws SQLException {
        try (Target ingot = Target.filled(server.port())) {
            String script = """
                    \\copy customer TO '%1$s' CSV HEADER
                    CREATE TABLE again (LIKE customer);
                    \\copy again FROM '%1$s' CSV HEADER
                    SELECT count(*) AS same FROM (TABLE customer INTERSECT TABLE again) both_tables;
                    """.formatted(folder.resolve("customer.csv"));
            assertThat(ingot.psql(version, script)).startsWith("same\n2\n");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "custom"})
    void dumpsGoToPostgresAndBack(String format, @TempDir Path folder) throws SQLException {
        try (Target ingot = Target.filled(server.port());
                Target postgres = Target.empty(Programs.postgresPort());
                Target back = Target.empty(server.port())) {
            transfer(ingot, postgres, format, folder.resolve("there"));
            transfer(postgres, back, format, folder.resolve("back"));
            assertThat(dump(back))
                    .isEqualTo(dump(postgres))
                    .contains("Tab\\there", "setval('shop.invoice_number', 1010, true)");
            assertThat(back.psql(
                            18, "SELECT product(net) FROM shop.open_order RIGHT JOIN shop.orders_of(1) USING (net)"))
                    .contains("12.50");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "custom"})
    void largeObjectsGoToPostgresAndBack(String format, @TempDir Path folder) throws SQLException {
        try (Target ingot = Target.empty(server.port());
                Target postgres = Target.empty(Programs.postgresPort());
                Target back = Target.empty(server.port())) {
            ingot.execute("""
                SELECT lo_from_bytea(7, repeat('seven', 1000)::bytea), lo_create(8);
                COMMENT ON LARGE OBJECT 7 IS 'a number';
                GRANT SELECT ON LARGE OBJECT 7 TO clerk;
                ALTER LARGE OBJECT 8 OWNER TO clerk
                """);
            transfer(ingot, postgres, format, folder.resolve("there"));
            transfer(postgres, back, format, folder.resolve("back"));
            assertThat(dump(back))
                    .isEqualTo(dump(postgres))
                    .contains("736576656e", "a number", "ON LARGE OBJECT 7 TO clerk", "LARGE OBJECT 8 OWNER TO clerk");
        }
    }

    @Test
    void oneOfEveryRarerObjectGoesToPostgresAndBack(@TempDir Path folder) throws SQLException {
        try (Target ingot = Target.empty(server.port());
                Target postgres = Target.empty(Programs.postgresPort());
                Target back = Target.empty(server.port())) {
            ingot.psql(18, Programs.resource("everything.sql"));
            transfer(ingot, postgres, "plain", folder.resolve("there"));
            transfer(postgres, back, "plain", folder.resolve("back"));
            assertThat(dump(ingot))
                    .isEqualTo(dump(postgres))
                    .isEqualTo(dump(back))
                    .contains("CREATE RULE noted", "CREATE EVENT TRIGGER drops", "COMMENT ON EXTENSION isn");
        }
    }

    @Test
    void pgDumpPrintsWhatItDoesOnPostgres() throws SQLException {
        try (Target ingot = Target.filled(server.port());
                Target postgres = Target.filled(Programs.postgresPort())) {
            assertThat(dump(ingot)).isEqualTo(dump(postgres));
        }
    }

    @Test
    void pgbenchKeepsItsBooks() throws SQLException {
        String pgbench = Programs.tool("pgbench", 18);
        try (Target ingot = Target.empty(server.port())) {
            ingot.run(pgbench, "", "-iq", "--foreign-keys");
            for (String mode : List.of("simple", "extended", "prepared")) {
                for (String script : List.of("tpcb-like", "simple-update", "select-only")) {
                    assertThat(ingot.run(pgbench, "", "-n", "-c4", "-t25", "-M", mode, "-b", script))
                            .contains("processed: 100/100");
                }
            }
            assertThat(
                            ingot.psql(
                                    18,
                                    "SELECT count(*), sum(delta) = (SELECT sum(abalance) FROM pgbench_accounts) FROM pgbench_history"))
                    .contains("600|t");
        }
    }

    private static void transfer(Target from, Target to, String format, Path file) {
        from.run(Programs.tool("pg_dump", 18), "", "--format", format, "--file", file.toString());
        if (format.equals("plain")) {
            to.psql(18, "\\i " + file);
        } else {
            to.run(Programs.tool("pg_restore", 18), "", "--exit-on-error", file.toString());
        }
    }

    /** Less the lines that name versions, random keys, and PostgreSQL's own column option. */
    private static String dump(Target target) {
        return target.run(Programs.tool("pg_dump", 18), "")
                .lines()
                .filter(line -> !line.matches("|--|-- Dumped .*|\\\\(un)?restrict .*|.*pg_attver.*"))
                .collect(Collectors.joining("\n"));
    }
}
