package io.ingotdb.server.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ingotdb.engine.session.Engine;
import io.ingotdb.protocol.scram.ScramExchange;
import io.ingotdb.protocol.scram.ScramVerifier;
import io.ingotdb.types.SqlException;
import io.netty.handler.ssl.ApplicationProtocolConfig;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.handler.ssl.SslProvider;
import java.io.IOException;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether a server checks passwords, and its certificate if it has one. */
public final class Security {
    static final String TLS_APPLICATION_PROTOCOL = "postgresql";

    /** A class of its own, so that the security providers are not loaded on the starting thread. */
    private static final class Randomness {
        static final SecureRandom SOURCE = new SecureRandom();
    }

    private final boolean checksPasswords;
    private final @Nullable SslContext tls;
    private byte @Nullable [] mockSecret;

    /** The files are PEM, and the key is in PKCS #8. */
    public Security(boolean checksPasswords, @Nullable Path certificate, @Nullable Path key) throws IOException {
        this.checksPasswords = checksPasswords;
        tls = certificate == null || key == null ? null : loadTls(certificate, key);
    }

    /** What to keep in place of a password. A verifier, as from a dump or psql's {@code \password}, is kept as it is. */
    public String verifierFor(String password, int iterations) {
        if (password.matches("md5[0-9a-f]{32}")) {
            throw SqlException.unsupported("an MD5-encrypted password");
        }
        return ScramVerifier.parse(password)
                .orElseGet(() -> ScramVerifier.of(password, iterations, Randomness.SOURCE))
                .encode();
    }

    @Nullable
    SslContext tls() {
        return tls;
    }

    /** Null if no password is needed. A user who is unknown, or has no valid password, gets an exchange that looks real and fails. */
    @Nullable
    ScramExchange exchangeFor(Engine engine, String name, byte @Nullable [] channelBinding) {
        if (!checksPasswords) {
            return null;
        }
        if (mockSecret == null) {
            mockSecret = engine.secret().getBytes(UTF_8);
        }
        ScramVerifier mock = ScramVerifier.mock(name, mockSecret);
        return new ScramExchange(
                Optional.ofNullable(engine.verifierOf(name))
                        .flatMap(ScramVerifier::parse)
                        .orElse(mock),
                channelBinding,
                Randomness.SOURCE);
    }

    static byte[] newSecret(int length) {
        byte[] secret = new byte[length];
        Randomness.SOURCE.nextBytes(secret);
        return secret;
    }

    private static SslContext loadTls(Path certificate, Path key) throws IOException {
        ServerCertificate own = ServerCertificate.read(certificate, key);
        return SslContextBuilder.forServer(own.key(), own.chain())
                .sslProvider(SslProvider.JDK)
                .applicationProtocolConfig(new ApplicationProtocolConfig(
                        ApplicationProtocolConfig.Protocol.ALPN,
                        ApplicationProtocolConfig.SelectorFailureBehavior.NO_ADVERTISE,
                        ApplicationProtocolConfig.SelectedListenerFailureBehavior.ACCEPT,
                        TLS_APPLICATION_PROTOCOL))
                .build();
    }
}
