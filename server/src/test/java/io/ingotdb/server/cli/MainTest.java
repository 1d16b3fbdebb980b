package io.ingotdb.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.Ingot;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void saysHowToConnectAndTakesThePasswordFromTheEnvironment() {
        List<String> urls = new ArrayList<>();
        assertThat(run(
                        "--port 0 --user ann -c work_mem=1GB",
                        Map.of("INGOT_PASSWORD", "x"),
                        server -> urls.add(server.jdbcUrl())))
                .isZero();
        assertThat(out.toString()).hasLineCount(1).containsPattern("in memory.*psql -h \\S+ -p \\d+ -U ann postgres");
        assertThat(urls).singleElement().asString().endsWith("password=x");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--prot 1 | 2 | Unknown option",
                "--port 70000 | 1 | between 0 and 65535",
                "--port 0 -c nothing=1 | 1 | unrecognized configuration parameter",
                "--port 0 --cast-profile nobody | 1 | Available values",
                "--port 0 --init missing.sql | 1 | missing.sql: no such file",
                "--port 0 --tls-key a | 1 | together",
                "--port 0 --host 0.0.0.0 | 1 | without a password"
            })
    void aBadOptionGetsOneLine(String arguments, int status, String message) {
        assertThat(run(arguments, Map.of(), server -> {})).isEqualTo(status);
        assertThat(err.toString()).hasLineCount(1).startsWith("ingot: ").contains(message);
    }

    @Test
    void aPortInUseGetsOneLine() {
        try (Ingot first = Ingot.builder().start()) {
            assertThat(run("--port " + first.port(), Map.of(), server -> {})).isEqualTo(1);
            assertThat(err.toString()).hasLineCount(1).contains("could not listen on", ":" + first.port());
        }
    }

    @Test
    void refusesAPasswordThatTheJvmCouldNotDecode() {
        assertThat(run("--port 0", Map.of("INGOT_PASSWORD", "w\uFFFDrd"), server -> {}))
                .isEqualTo(1);
        assertThat(err.toString()).contains("LC_ALL");
    }

    private int run(String arguments, Map<String, String> environment, Consumer<Ingot> serve) {
        return Main.run(
                arguments.split(" "), environment, new PrintWriter(out, true), new PrintWriter(err, true), serve);
    }
}
