package io.ingotdb.server.wire;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.Ingot;
import io.ingotdb.server.WireClient;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Many clients at once, some of which misbehave. */
class CrowdTest {
    private final List<WireClient> clients = new ArrayList<>();

    @AfterEach
    void hangUp() throws IOException {
        for (WireClient client : clients) {
            client.close();
        }
    }

    @Test
    void fiveHundredSessionsWorkAtOnceAndTheNextIsRefused() throws IOException {
        try (Ingot server = Ingot.builder().setting("max_connections", "500").start()) {
            for (int i = 0; i < 500; i++) {
                logIn(server);
            }
            // Each waits for a lock that the first holds, so all are in the middle of a statement together.
            WireClient first = clients.get(0);
            first.query("SELECT pg_advisory_lock(1)");
            for (WireClient client : clients.subList(1, 500)) {
                client.send('Q', "SELECT pg_advisory_xact_lock_shared(1)").flush();
            }
            List<WireClient.Message> refusal =
                    open(server).send('\0', 3 << 16, "user", "postgres", "").untilReady();
            assertThat(refusal.get(refusal.size() - 1).fields()).containsEntry('C', "53300");
            first.query("SELECT pg_advisory_unlock(1)");
            for (WireClient client : clients.subList(1, 500)) {
                assertThat(WireClient.types(client.untilReady())).isEqualTo("TDCZ");
            }
        }
    }

    @Test
    void clientsThatNeverLogInMakeWayForThoseThatDo() throws IOException {
        try (Ingot server = Ingot.builder().start()) {
            for (int i = 0; i < Login.MOST_AT_ONCE + 10; i++) {
                open(server);
            }
            assertThat(WireClient.types(logIn(server).query("SELECT 1"))).isEqualTo("TDCZ");
            assertThat(clients.get(0).receive()).isNull();
        }
    }

    @Test
    void aClientHasOnlySoLongToLogIn() throws IOException {
        try (Ingot server =
                Ingot.builder().setting("authentication_timeout", "1").start()) {
            assertThat(open(server).sendRaw(new byte[] {0, 0, 0, 100}).receive())
                    .isNull();
        }
    }

    @Test
    void clientsThatNeverReadHoldUpNobody() throws IOException {
        try (Ingot server = Ingot.builder().start()) {
            for (int i = 0; i < 20; i++) {
                assertThat(logIn(server)
                                .send('Q', "SELECT repeat('x', 1000), generate_series(1, 1000000000)")
                                .receive()
                                .type())
                        .isEqualTo('T');
            }
            assertThat(WireClient.types(logIn(server).query("SELECT 1"))).isEqualTo("TDCZ");
        }
    }

    private WireClient open(Ingot server) throws IOException {
        clients.add(new WireClient(server.host(), server.port()));
        return clients.get(clients.size() - 1);
    }

    private WireClient logIn(Ingot server) throws IOException {
        clients.add(WireClient.connect(server.host(), server.port(), "postgres"));
        return clients.get(clients.size() - 1);
    }
}
