package io.ingotdb.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.ingotdb.Ingot;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Runs each {@link SqlScript} under {@code src/test/resources/sql} in a new database, under the {@code postgres} cast profile.
 * A script with the line {@code -- ingot only} runs under the default profile, and is skipped on another server.
 *
 * <ul>
 *   <li>{@code -Dingot.scripts=REGEX} picks scripts by their path.
 *   <li>{@code -Dingot.scripts.url=jdbc:postgresql://HOST:PORT/} runs them on a PostgreSQL that trusts {@code postgres}.
 *   <li>The Maven profile {@code postgres} runs them on a PostgreSQL of its own.
 *   <li>{@code -Dingot.scripts.record=true} rewrites their answers. Without a URL, only those of Ingot-only scripts.
 * </ul>
 */
class SqlScriptsTest {
    private static final Path FOLDER = Path.of("src/test/resources/sql");

    @RegisterExtension
    static final ReferenceServer REFERENCE = new ReferenceServer();

    private Ingot server;

    @TestFactory
    Stream<DynamicTest> scripts() throws IOException {
        server = REFERENCE.url() == null ? Ingot.builder().start() : null;
        String filter = ".*(" + System.getProperty("ingot.scripts", "") + ").*";
        return Files.walk(FOLDER)
                .filter(file -> file.toString().endsWith(".sql")
                        && FOLDER.relativize(file).toString().matches(filter))
                .sorted()
                .map(file -> DynamicTest.dynamicTest(FOLDER.relativize(file).toString(), () -> check(file)));
    }

    @AfterEach
    void stop() {
        if (server != null) {
            server.close();
        }
    }

    private void check(Path file) throws IOException {
        String script = Files.readString(file).replace("\r\n", "\n");
        boolean ingotOnly = script.lines().anyMatch("-- ingot only"::equals);
        assumeFalse(ingotOnly && server == null, "the script is about Ingot's own features");
        String actual = run(script, server != null && !ingotOnly);
        if (Boolean.getBoolean("ingot.scripts.record") && (server == null || ingotOnly)) {
            Files.writeString(file, actual);
        } else {
            assertThat(differences(script, actual)).as(file.toString()).isEmpty();
        }
    }

    private String run(String script, boolean asPostgres) throws IOException {
        URI address = URI.create((server == null ? REFERENCE.url() : server.jdbcUrl()).substring("jdbc:".length()));
        String database = "script_" + UUID.randomUUID().toString().replace("-", "");
        try (WireClient admin = WireClient.connect(address.getHost(), address.getPort(), "postgres")) {
            assertThat(WireClient.types(admin.query(
                            "CREATE DATABASE " + database + " TEMPLATE template0 ENCODING 'UTF8' LOCALE 'C'")))
                    .isEqualTo("CZ");
            if (asPostgres) {
                admin.query("ALTER DATABASE " + database + " SET ingot.cast_profile = 'postgres'");
            }
            try (SqlScript runner = new SqlScript(address.getHost(), address.getPort(), database)) {
                return runner.run(script);
            } finally {
                admin.query("DROP DATABASE " + database + " WITH (FORCE)");
            }
        }
    }

    /** Each line of the script whose answer differs, with both answers. The two texts differ only in their answers. */
    private static String differences(String expected, String actual) {
        String[] expectedSteps = expected.split("\n(?!-->)");
        String[] actualSteps = actual.split("\n(?!-->)");
        StringBuilder report = new StringBuilder();
        long line = 1;
        for (int i = 0; i < expectedSteps.length; i++) {
            if (!expectedSteps[i].equals(actualSteps[i])) {
                report.append(
                        "\nline %d, expected:\n%s\nbut got:\n%s\n".formatted(line, expectedSteps[i], actualSteps[i]));
            }
            line += Math.max(1, expectedSteps[i].lines().count());
        }
        return report.toString();
    }
}
