package io.ingotdb.server.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.protocol.ClientEncoding;
import io.ingotdb.protocol.FrontendMessage;
import io.ingotdb.protocol.MessageReader;
import io.ingotdb.protocol.ProtocolException;
import io.ingotdb.protocol.scram.ScramExchange;
import io.ingotdb.protocol.scram.ScramVerifier;
import io.netty.buffer.Unpooled;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.Objects;

/** The wire decoder. The first byte chooses the phase of the connection, and the size of the pieces that arrive. */
public final class WireTarget {
    private static final byte[] STARTUP = "\0\0\0\20\0\3\0\0user\0a\0\0".getBytes(UTF_8);
    private static final ScramVerifier VERIFIER = ScramVerifier.mock("a", new byte[32]);
    private static final SecureRandom RANDOM = new SecureRandom();

    private WireTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length == 0) {
            return;
        }
        int phase = input[0] & 3;
        int piece = 1 + (input[0] >> 2 & 63);
        ScramExchange scram = new ScramExchange(VERIFIER, piece % 2 == 0 ? null : new byte[32], RANDOM);
        try (MessageReader reader = new MessageReader(1 << 20, 64)) {
            if (phase > 0) {
                reader.add(Unpooled.copiedBuffer(STARTUP));
                assertThat(reader.next()).isInstanceOf(FrontendMessage.Startup.class);
            }
            if (phase > 1) {
                reader.loggedIn();
            }
            if (phase > 2) {
                reader.setEncoding(new ClientEncoding("LATIN1", StandardCharsets.ISO_8859_1));
            }
            for (int at = 1; at < input.length; at += piece) {
                reader.add(Unpooled.copiedBuffer(input, at, Math.min(piece, input.length - at)));
                for (FrontendMessage message = reader.next(); message != null; message = reader.next()) {
                    if (message instanceof FrontendMessage.AuthenticationResponse response) {
                        authenticate(scram, response);
                    }
                }
            }
        } catch (ProtocolException e) {
            assertThat(e.sqlState()).hasSize(5);
        }
    }

    private static void authenticate(ScramExchange scram, FrontendMessage.AuthenticationResponse response) {
        if (scram.hasBegun()) {
            assertThat(scram.finish(response.data()))
                    .as("a login without the password")
                    .isNull();
        } else {
            FrontendMessage.SaslInitialResponse initial = response.asSaslInitialResponse();
            scram.begin(initial.mechanism(), Objects.requireNonNullElse(initial.data(), new byte[0]));
        }
    }
}
