package io.ingotdb.server.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.HexFormat;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A quick, seeded run of each fuzz target over damaged copies of sound input. */
class MutatedInputTest {
    static Stream<Arguments> targets() {
        return Stream.of(
                target(WireTarget::fuzzerTestOneInput, "Q\0\0\0\6a\0B\0\0\0\21\0\0\0\0\0\1\0\0\0\1x\0\0S\0\0\0\4"),
                target(
                        ParserTarget::fuzzerTestOneInput,
                        "WITH a AS (SELECT E'\\x41', $b$c$b$ /* d */) INSERT INTO t (e[1]) TABLE a; COPY t FROM stdin"),
                target(
                        ParserTarget::fuzzerTestOneInput,
                        "DECLARE a int := 1; BEGIN FOR i IN 1..a LOOP RAISE '%', i; END LOOP; END"),
                target(TypeInputTarget::fuzzerTestOneInput, "2024-02-29 12:30:01.5+02"),
                target(TypeInputTarget::fuzzerTestOneInput, "{\"a\": [1e3, 2]}"),
                target(GuessTarget::fuzzerTestOneInput, "1.299,50 €\n(12,5)\n1 000\n-3e2\nN/A"),
                target(
                        GuessTarget::fuzzerTestOneInput,
                        "DD.MM.YYYY\n07.03.2024\n25/3/24 9:05 pm\nMar 7, 2024\n2024-03-07T01:02:03.5+02:00"),
                target(CopyTarget::fuzzerTestOneInput, "sep=;\nTitle\nA;b;c\n1.000; \"x\"\"\" ;{}\r\n;;\nTotal;;"),
                target(CopyTarget::fuzzerTestOneInput, "1\t\\101\t{a}\n2,\"b\"\"\",\r\n\\.\n"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("targets")
    void isAcceptedOrRefusedButNeverCrashes(Consumer<byte[]> target, String sound) {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            byte[] input = (" " + sound).getBytes(UTF_8);
            input[0] = (byte) round;
            for (int changes = random.nextInt(3); changes > 0; changes--) {
                input[1 + random.nextInt(input.length - 1)] =
                        random.nextBoolean() ? (byte) random.nextInt() : input[random.nextInt(input.length)];
            }
            assertThatCode(() -> target.accept(input))
                    .as(HexFormat.of().formatHex(input))
                    .doesNotThrowAnyException();
        }
    }

    private static Arguments target(Consumer<byte[]> target, String sound) {
        return Arguments.of(target, sound);
    }
}
