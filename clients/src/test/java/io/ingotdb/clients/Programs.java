package io.ingotdb.clients;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Runs the client programs. A test is skipped where its program is missing, unless {@code -Dingot.clients.required} is set.
 *
 * <p>{@code -Dingot.clients.bin} is the folder of PostgreSQL 18's psql, pg_dump, pg_restore and pgbench, and {@code -Dingot.clients.postgres} the
 * port of a PostgreSQL 18 on loopback that trusts {@code postgres}.
 */
final class Programs {
    static final Path RESOURCES = Path.of("src/test/resources");

    private Programs() {}

    static void require(boolean present, String what) {
        assertThat(present || !Boolean.getBoolean("ingot.clients.required"))
                .as("%s is required", what)
                .isTrue();
        assumeTrue(present, what + " is not installed");
    }

    /** Requires that a command succeeds. */
    static void requireWorking(String what, String... probe) {
        try {
            require(
                    new ProcessBuilder(probe)
                                    .redirectErrorStream(true)
                                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                                    .start()
                                    .waitFor()
                            == 0,
                    what);
        } catch (IOException | InterruptedException e) {
            require(false, what);
        }
    }

    /** One of PostgreSQL's programs, of version 15 or 18. */
    static String tool(String name, int version) {
        Path path = Path.of(
                version == 18
                        ? System.getProperty("ingot.clients.bin", "/usr/lib/postgresql/18/bin")
                        : "/usr/lib/postgresql/" + version + "/bin",
                name);
        require(Files.isExecutable(path), name + " " + version);
        return path.toString();
    }

    static int postgresPort() {
        require(Integer.getInteger("ingot.clients.postgres") != null, "a PostgreSQL 18 server");
        return Integer.getInteger("ingot.clients.postgres");
    }

    /** What a command prints when it is given the input. It must succeed. */
    static String run(String input, List<String> command) {
        try {
            Path output = Files.createTempFile("ingot-client", ".txt");
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
            try (OutputStream in = process.getOutputStream()) {
                in.write(input.getBytes(UTF_8));
            }
            boolean ended = process.waitFor(2, TimeUnit.MINUTES);
            process.destroyForcibly();
            String text = Files.readString(output);
            Files.delete(output);
            assertThat(ended && process.exitValue() == 0)
                    .as("%s printed:%n%s", command, text)
                    .isTrue();
            return text;
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    static String resource(String name) {
        try {
            return Files.readString(RESOURCES.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
