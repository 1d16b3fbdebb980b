package io.ingotdb.server.wire;

import static io.ingotdb.server.WireClient.types;
import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.Ingot;
import io.ingotdb.server.WireClient;
import io.ingotdb.server.WireClient.Message;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProtocolTest {
    private static final short NONE = 0;

    private final Ingot server = Ingot.builder().setting("max_connections", "3").start();
    private WireClient client;

    @BeforeEach
    void connect() throws IOException {
        client = WireClient.connect(server.host(), server.port(), "postgres");
    }

    @AfterEach
    void close() throws IOException {
        client.close();
        server.close();
    }

    @Test
    void negotiatesANewerVersionAndReadsOptions() throws IOException {
        try (WireClient other = new WireClient(server.host(), server.port())) {
            List<Message> replies = other.send(
                            '\0', 3 << 16 | 7, "user", "postgres", "options", "-c a.b=x\\ y --work-mem=1GB", "")
                    .untilReady();
            assertThat(types(replies)).matches("vRS+KZ");
            assertThat(other.query("SHOW a.b").get(1).values()).containsExactly("x y");
            assertThat(other.query("RESET work_mem; SHOW work_mem").get(2).values())
                    .containsExactly("1GB");
        }
    }

    @Test
    void reportsChangedSettingsAndTheTransactionState() throws IOException {
        assertThat(types(client.query(""))).isEqualTo("IZ");
        assertThat(types(client.query("BEGIN; SET LOCAL application_name = x"))).isEqualTo("CCSZ");
        List<Message> failure = client.query("SHOW nothing");
        assertThat(types(failure)).isEqualTo("ESZ");
        assertThat(failure.get(2).body().get()).isEqualTo((byte) 'E');
    }

    @Test
    void pointsAtASyntaxErrorInCharacters() throws IOException {
        assertThat(client.query("SELECT '\uD83D\uDE00' FROM FROM").get(0).fields())
                .containsEntry('C', "42601")
                .containsEntry('P', "17");
    }

    @Test
    void suspendsAPortalAtItsRowLimit() throws IOException {
        client.send('P', "s", "SHOW ALL", NONE).send('D', new byte[] {'S'}, "s").send('B', "p", "s", NONE, NONE, NONE);
        client.send('E', "p", 2)
                .send('E', "p", 1)
                .send('C', new byte[] {'P'}, "p")
                .send('S');
        assertThat(types(client.untilReady())).isEqualTo("1tT2DDsDs3Z");
    }

    @Test
    void skipsToSyncAfterAnErrorAndRollsBackThePipeline() throws IOException {
        client.send('P', "", "SET work_mem = '1GB'", NONE)
                .send('B', "", "", NONE, NONE, NONE)
                .send('E', "", 0);
        client.send('B', "", "missing", NONE, NONE, NONE)
                .send('E', "", 0)
                .send('Q', "SHOW work_mem")
                .send('S');
        assertThat(types(client.untilReady())).isEqualTo("12CEZ");
        assertThat(client.query("SHOW work_mem").get(1).values()).containsExactly("4MB");
    }

    @Test
    void convertsToAndFromTheClientsEncoding() throws IOException {
        assertThat(client.send('Q', (Object) new byte[] {(byte) 0xE9, 0})
                        .untilReady()
                        .get(0)
                        .fields())
                .containsEntry('C', "22021");
        client.query("SET a.euro = '€'; SET client_encoding = latin1");
        List<Message> replies = client.send(
                        'Q', (Object) "SET a.b = 'é'; SHOW a.b\0".getBytes(StandardCharsets.ISO_8859_1))
                .untilReady();
        assertThat(replies.get(2).body().array()).endsWith(0, 1, 0xE9);
        assertThat(client.query("SHOW a.euro").get(1).fields()).containsEntry('C', "22P05");
    }

    @ParameterizedTest
    @ValueSource(strings = {"517fffffff", "0102030405", "5300000001"})
    void garbageClosesOnlyItsOwnConnection(String hex) throws IOException {
        try (WireClient loggedIn = WireClient.connect(server.host(), server.port(), "postgres");
                WireClient stranger = new WireClient(server.host(), server.port())) {
            for (WireClient other : List.of(loggedIn, stranger)) {
                assertThat(other.sendRaw(HexFormat.of().parseHex(hex)).receive().fields())
                        .containsEntry('S', "FATAL")
                        .containsEntry('C', "08P01");
                assertThat(other.receive()).isNull();
            }
        }
        assertThat(types(client.query("SHOW work_mem"))).isEqualTo("TDCZ");
    }

    @Test
    void aClientThatReadsLateLosesNothingAndHoldsUpNobody() throws IOException {
        try (WireClient slow = WireClient.connect(server.host(), server.port(), "postgres")) {
            slow.send('Q', "SHOW ALL;".repeat(1_000)).receive();
            assertThat(types(client.query("SHOW work_mem"))).isEqualTo("TDCZ");
            assertThat(slow.untilReady().stream()
                            .filter(message -> message.type() == 'C')
                            .count())
                    .isEqualTo(1_000);
        }
    }

    @Test
    void wakesAnIdleListener() throws IOException {
        client.query("LISTEN news");
        try (WireClient other = WireClient.connect(server.host(), server.port(), "postgres")) {
            other.query("NOTIFY news");
        }
        assertThat(client.receive().type()).isEqualTo('A');
    }

    @Test
    void endsASessionThatIdlesInATransaction() throws IOException {
        client.query("SET idle_in_transaction_session_timeout = 10; BEGIN");
        assertThat(client.receive().fields()).containsEntry('S', "FATAL").containsEntry('C', "25P03");
    }

    @Test
    void refusesSessionsPastTheLimit() throws IOException {
        try (WireClient second = WireClient.connect(server.host(), server.port(), "postgres");
                WireClient third = WireClient.connect(server.host(), server.port(), "postgres");
                WireClient fourth = new WireClient(server.host(), server.port())) {
            assertThat(fourth.send('\0', 3 << 16, "user", "postgres", "")
                            .untilReady()
                            .get(1)
                            .fields())
                    .containsEntry('C', "53300");
        }
    }
}
