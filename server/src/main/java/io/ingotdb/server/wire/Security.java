package io.ingotdb.server.wire;

import io.ingotdb.protocol.scram.ScramExchange;
import io.ingotdb.protocol.scram.ScramVerifier;
import io.netty.handler.ssl.ApplicationProtocolConfig;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.handler.ssl.SslProvider;
import java.io.IOException;
import java.nio.file.Path;
import java.security.SecureRandom;
import org.jspecify.annotations.Nullable;

/** The password and the certificate of a server, if it has them. */
public final class Security {
    static final String TLS_APPLICATION_PROTOCOL = "postgresql";

    private static final int SECRET_LENGTH = 32;

    private final SecureRandom random = new SecureRandom();
    private final String user;
    private final @Nullable ScramVerifier verifier;
    private final byte[] mockSecret;
    private final @Nullable SslContext tls;

    /** Without a password, every client is trusted. The files are PEM, and the key is in PKCS #8. */
    public Security(String user, @Nullable String password, @Nullable Path certificate, @Nullable Path key)
            throws IOException {
        this.user = user;
        verifier = password == null ? null : ScramVerifier.of(password, ScramVerifier.DEFAULT_ITERATIONS, random);
        mockSecret = password == null ? new byte[0] : newSecret(SECRET_LENGTH);
        tls = certificate == null || key == null ? null : loadTls(certificate, key);
    }

    @Nullable
    SslContext tls() {
        return tls;
    }

    /** Null if no password is needed. */
    @Nullable
    ScramExchange exchangeFor(String name, byte @Nullable [] channelBinding) {
        if (verifier == null) {
            return null;
        }
        return new ScramExchange(
                name.equals(user) ? verifier : ScramVerifier.mock(name, mockSecret), channelBinding, random);
    }

    byte[] newSecret(int length) {
        byte[] secret = new byte[length];
        random.nextBytes(secret);
        return secret;
    }

    private static SslContext loadTls(Path certificate, Path key) throws IOException {
        try {
            return SslContextBuilder.forServer(certificate.toFile(), key.toFile())
                    .sslProvider(SslProvider.JDK)
                    .applicationProtocolConfig(new ApplicationProtocolConfig(
                            ApplicationProtocolConfig.Protocol.ALPN,
                            ApplicationProtocolConfig.SelectorFailureBehavior.NO_ADVERTISE,
                            ApplicationProtocolConfig.SelectedListenerFailureBehavior.ACCEPT,
                            TLS_APPLICATION_PROTOCOL))
                    .build();
        } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage() + " (expected a PEM certificate and an unencrypted PKCS #8 key)", e);
        }
    }
}
