package io.ingotdb.server.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ingotdb.engine.session.Engine;
import io.ingotdb.executor.access.Applicant;
import io.ingotdb.executor.access.ClientCertificate;
import io.ingotdb.executor.access.Demand;
import io.ingotdb.executor.access.HostRules;
import io.ingotdb.protocol.scram.ScramExchange;
import io.ingotdb.protocol.scram.ScramVerifier;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.netty.handler.ssl.ApplicationProtocolConfig;
import io.netty.handler.ssl.ClientAuth;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.handler.ssl.SslProvider;
import java.io.IOException;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a server demands of its clients, and its certificate if it has one. */
public final class Security {
    static final String TLS_APPLICATION_PROTOCOL = "postgresql";

    /** A class of its own, so that the security providers are not loaded on the starting thread. */
    private static final class Randomness {
        static final SecureRandom SOURCE = new SecureRandom();
    }

    /**
     * PEM files. The key is in PKCS #8.
     *
     * @param authorities those who vouch for clients, or null if no client is asked for a certificate
     */
    public record TlsFiles(
            Path certificate, Path key, @Nullable Path authorities) {}

    private final Demand withoutRules;
    private final Supplier<@Nullable HostRules> rules;
    private final @Nullable SslContext tls;
    private final boolean hasAuthorities;
    private byte @Nullable [] mockSecret;

    /** While there are rules, they alone say who needs a password. */
    public Security(boolean checksPasswords, Supplier<@Nullable HostRules> rules, @Nullable TlsFiles files)
            throws IOException {
        withoutRules = checksPasswords ? Demand.PASSWORD : Demand.NOTHING;
        this.rules = rules;
        tls = files == null ? null : loadTls(files);
        hasAuthorities = files != null && files.authorities != null;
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

    /** What is left for a client to prove. Fails if it may not connect, or if its certificate is not as demanded. */
    Demand.Method admit(Engine engine, Applicant applicant, @Nullable ClientCertificate certificate) {
        HostRules current = rules.get();
        Demand demand = current == null ? withoutRules : current.demandOn(applicant, engine.shared());
        if (demand.certificate() == Demand.Certificate.NONE) {
            return demand.method();
        } else if (!hasAuthorities) {
            throw new SqlException(
                    SqlState.CONFIG_FILE_ERROR,
                    "client certificates can only be checked if a root certificate store is available");
        } else if (certificate == null) {
            throw new SqlException(
                    SqlState.INVALID_AUTHORIZATION_SPECIFICATION, "connection requires a valid client certificate");
        } else if (demand.certificate() == Demand.Certificate.OWN && !certificate.names(applicant.user())) {
            throw failure(demand.method(), applicant.user());
        }
        return demand.method();
    }

    static SqlException failure(Demand.Method method, String user) {
        String message = "%s authentication failed for user \"%s\"";
        return switch (method) {
            case PASSWORD -> new SqlException(SqlState.INVALID_PASSWORD, message, "password", user);
            case CERTIFICATE ->
                new SqlException(SqlState.INVALID_AUTHORIZATION_SPECIFICATION, message, "certificate", user);
            case TRUST, REJECT ->
                new SqlException(SqlState.INVALID_AUTHORIZATION_SPECIFICATION, message, "\"trust\"", user);
        };
    }

    /** A user who is unknown, or has no valid password, gets an exchange that looks real and fails. */
    ScramExchange exchangeFor(Engine engine, String name, byte @Nullable [] channelBinding) {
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

    private static SslContext loadTls(TlsFiles files) throws IOException {
        ServerCertificate own = ServerCertificate.read(files.certificate, files.key);
        SslContextBuilder builder = SslContextBuilder.forServer(own.key(), own.chain());
        if (files.authorities != null) {
            builder.trustManager(ServerCertificate.readChain(files.authorities)).clientAuth(ClientAuth.OPTIONAL);
        }
        return builder.sslProvider(SslProvider.JDK)
                .applicationProtocolConfig(new ApplicationProtocolConfig(
                        ApplicationProtocolConfig.Protocol.ALPN,
                        ApplicationProtocolConfig.SelectorFailureBehavior.NO_ADVERTISE,
                        ApplicationProtocolConfig.SelectedListenerFailureBehavior.ACCEPT,
                        TLS_APPLICATION_PROTOCOL))
                .build();
    }
}
