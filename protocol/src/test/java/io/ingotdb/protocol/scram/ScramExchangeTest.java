package io.ingotdb.protocol.scram;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures are those of the example in RFC 7677. */
class ScramExchangeTest {
    private static final byte[] SALT = Base64.getDecoder().decode("W22ZaJ0SNY7soEsUEjb6gQ==");
    private static final String CLIENT_NONCE = "rOprNGfwEbeRWgbNEkqO";
    private static final String SERVER_NONCE = "%hvYDpWUa2RaTCAfuxFIlj)hNlF$k0";
    private static final String PROOF = ",p=dHzbZapWIk4jUhN+Ute9ytag9zjfMHgsqmmiz7AndVQ=";
    private static final String NONCE_AND_PROOF = ",r=" + CLIENT_NONCE + SERVER_NONCE + PROOF;
    private static final ScramVerifier PENCIL = ScramVerifier.of("pencil", 4096, SALT);

    @Test
    void acceptsTheRightPasswordFromAStoredVerifier() {
        ScramExchange exchange =
                new ScramExchange(ScramVerifier.parse(PENCIL.encode()).orElseThrow(), null, SERVER_NONCE);
        assertThat(begin(exchange))
                .isEqualTo("r=" + CLIENT_NONCE + SERVER_NONCE + ",s=W22ZaJ0SNY7soEsUEjb6gQ==,i=4096");
        assertThat(exchange.finish(("c=biws" + NONCE_AND_PROOF).getBytes(UTF_8)))
                .asString(UTF_8)
                .isEqualTo("v=6rriTRBi23WpRR/wtup+mMhUZUn/dB5nLTJRsjl95G4=");
    }

    @Test
    void aWrongPasswordAndAnUnknownUserLookAlike() {
        byte[] secret = {1, 2, 3};
        for (ScramVerifier verifier :
                List.of(ScramVerifier.of("pen", 4096, SALT), ScramVerifier.mock("nobody", secret))) {
            ScramExchange exchange = new ScramExchange(verifier, null, SERVER_NONCE);
            assertThat(begin(exchange)).matches("r=.*,s=.{22}==,i=4096");
            assertThat(exchange.finish(("c=biws" + NONCE_AND_PROOF).getBytes(UTF_8)))
                    .isNull();
        }
        assertThat(ScramVerifier.mock("nobody", secret).encode())
                .isEqualTo(ScramVerifier.mock("nobody", secret).encode())
                .isNotEqualTo(ScramVerifier.mock("other", secret).encode());
    }

    @Test
    void aBoundExchangeRequiresTheServersCertificateHash() {
        ScramExchange exchange = new ScramExchange(PENCIL, "hash".getBytes(UTF_8), SERVER_NONCE);
        exchange.begin("SCRAM-SHA-256-PLUS", ("p=tls-server-end-point,,n=,r=" + CLIENT_NONCE).getBytes(UTF_8));
        Function<String, byte[]> finish = hash -> exchange.finish(
                ("c=" + ScramVerifier.base64(("p=tls-server-end-point,," + hash).getBytes(UTF_8)) + NONCE_AND_PROOF)
                        .getBytes(UTF_8));
        assertThatThrownBy(() -> finish.apply("other")).hasMessage("SCRAM channel binding check failed");
        assertThat(finish.apply("hash"))
                .as("passes the binding, with a proof of another transcript")
                .isNull();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PLAIN | n,,n=,r=x | client selected an invalid SASL",
                "SCRAM-SHA-256 | y,,n=,r=x | SCRAM channel binding negotiation error",
                "SCRAM-SHA-256 | n,a=b,n=,r=x | client uses authorization identity",
                "SCRAM-SHA-256 | n,,m=x,n=,r=x | malformed SCRAM message",
                "SCRAM-SHA-256-PLUS | n,,n=,r=x | malformed SCRAM message",
                "SCRAM-SHA-256-PLUS | p=tls-unique,,n=,r=x | unsupported SCRAM channel-binding type"
            })
    void refusesABadFirstMessage(String mechanism, String message, String error) {
        ScramExchange exchange = new ScramExchange(PENCIL, new byte[1], SERVER_NONCE);
        assertThatThrownBy(() -> exchange.begin(mechanism, message.getBytes(UTF_8)))
                .hasMessageStartingWith(error);
    }

    @Test
    void refusesAnotherNonce() {
        ScramExchange exchange = new ScramExchange(PENCIL, null, SERVER_NONCE);
        begin(exchange);
        assertThatThrownBy(() -> exchange.finish(("c=biws,r=x" + PROOF).getBytes(UTF_8)))
                .hasMessage("invalid SCRAM response");
    }

    @Test
    void preparesPasswordsOnlyWhenSaslprepAllows() {
        Function<String, String> stored =
                password -> ScramVerifier.of(password, 1, SALT).encode();
        assertThat(stored.apply("\u2168")).isEqualTo(stored.apply("IX"));
        assertThat(stored.apply("\u2168\u0007")).isNotEqualTo(stored.apply("IX\u0007"));
        assertThat(stored.apply("\u00ad")).isNotEqualTo(stored.apply(""));
        assertThat(ScramVerifier.parse("SCRAM-SHA-256$4096:YQ==$YQ==:YQ==")).isEmpty();
    }

    private static String begin(ScramExchange exchange) {
        return new String(exchange.begin("SCRAM-SHA-256", ("n,,n=user,r=" + CLIENT_NONCE).getBytes(UTF_8)), UTF_8);
    }
}
