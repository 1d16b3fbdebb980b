package io.ingotdb.server.wire;

import static java.util.Objects.requireNonNull;

import io.ingotdb.engine.monitor.LogSubject;
import io.ingotdb.engine.monitor.ServerLog;
import io.ingotdb.executor.access.Applicant;
import io.ingotdb.executor.access.ClientCertificate;
import io.ingotdb.executor.access.Demand;
import io.ingotdb.executor.runtime.Transport;
import io.ingotdb.protocol.FrontendMessage;
import io.ingotdb.protocol.FrontendMessage.Signal;
import io.ingotdb.protocol.MessageReader;
import io.ingotdb.protocol.MessageWriter;
import io.ingotdb.protocol.ProtocolException;
import io.ingotdb.protocol.scram.ChannelBinding;
import io.ingotdb.protocol.scram.ScramExchange;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.socket.SocketChannel;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslHandler;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A connection until it has logged in: encryption, cancel requests, the start-up packet and the proof of who it is. It never blocks. */
@SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to do if closing fails.
final class Login extends ChannelInboundHandlerAdapter {
    /** Just under the largest value that PostgreSQL allows, as its own limit is. */
    private static final int MESSAGE_LIMIT = (1 << 30) - 2;

    /** A message is held as bytes, as text and as values, and there must be room for the data too. */
    private static final int COPIES_OF_A_MESSAGE = 8;

    static final int MOST_AT_ONCE = 1024;

    private final Listener listener;
    private final Channel channel;

    /** Null on a Unix socket. */
    private final @Nullable InetSocketAddress client;

    private final MessageReader reader = new MessageReader(
            MESSAGE_LIMIT, (int) Math.min(MESSAGE_LIMIT, Runtime.getRuntime().maxMemory() / COPIES_OF_A_MESSAGE));
    private final MessageWriter writer;
    private final Future<?> deadline;
    private final Set<Signal> encryptionRequests = EnumSet.noneOf(Signal.class);
    private @Nullable SslHandler tls;
    private @Nullable StartupOptions options;
    private @Nullable ScramExchange exchange;
    private @Nullable ClientCertificate certificate;
    private boolean started;
    private boolean directTls;
    private boolean finished;

    Login(Listener listener, Channel channel) {
        this.listener = listener;
        this.channel = channel;
        client = channel instanceof SocketChannel network ? requireNonNull(network.remoteAddress()) : null;
        writer = new MessageWriter(channel);
        Inbox.attachTo(channel);
        int seconds = listener.engine.settings().integer("authentication_timeout");
        deadline = channel.eventLoop().schedule(this::hangUp, seconds, TimeUnit.SECONDS);
        listener.logins.add(this);
        // Refusing newcomers would let silent clients lock everyone out. The one that has waited longest goes instead.
        if (listener.logins.size() > MOST_AT_ONCE) {
            listener.logins.iterator().next().hangUp();
        }
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        ByteBuf bytes = (ByteBuf) message;
        boolean opensTls = !started && MessageReader.startsTlsHandshake(bytes) && offersTls();
        started = true;
        if (opensTls) {
            directTls = true;
            startTls();
            channel.pipeline().fireChannelRead(bytes);
        } else if (finished) {
            bytes.release();
        } else {
            reader.add(bytes);
            readMessages();
        }
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        finish();
        reader.close();
        writer.close();
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        hangUp();
    }

    private void readMessages() {
        try {
            for (FrontendMessage message = reader.next(); message != null; message = finished ? null : reader.next()) {
                handle(message);
            }
        } catch (ProtocolException e) {
            refuse(Reports.toSqlException(e));
        } catch (SqlException e) {
            refuse(e);
        }
    }

    private void handle(FrontendMessage message) {
        if (message == Signal.SSL_REQUEST || message == Signal.GSS_ENCRYPTION_REQUEST) {
            answerEncryptionRequest((Signal) message);
        } else if (message instanceof FrontendMessage.Startup startup) {
            start(startup);
        } else if (message instanceof FrontendMessage.AuthenticationResponse response) {
            authenticate(requireNonNull(exchange), response);
        } else {
            if (message instanceof FrontendMessage.CancelRequest request) {
                listener.cancel(request);
            }
            hangUp();
        }
    }

    private void answerEncryptionRequest(Signal request) {
        if (tls != null || !encryptionRequests.add(request)) {
            throw ProtocolException.violation("unexpected request for encryption");
        } else if (reader.bufferedBytes() > 0) {
            throw ProtocolException.violation("received unencrypted data after "
                    + (request == Signal.SSL_REQUEST ? "SSL request" : "GSSAPI encryption request"));
        }
        boolean accepted = request == Signal.SSL_REQUEST && offersTls();
        writer.encryptionResponse(accepted);
        writer.flush();
        if (accepted) {
            startTls();
        }
    }

    private boolean offersTls() {
        return client != null && listener.security.tls() != null;
    }

    private void startTls() {
        SslContext context = requireNonNull(listener.security.tls());
        tls = context.newHandler(channel.alloc());
        channel.pipeline().addFirst(tls);
    }

    private void start(FrontendMessage.Startup startup) {
        if (directTls
                && !Security.TLS_APPLICATION_PROTOCOL.equals(requireNonNull(tls).applicationProtocol())) {
            throw ProtocolException.violation(
                    "received direct SSL connection request without ALPN protocol negotiation extension");
        }
        if (startup.needsNegotiation()) {
            writer.negotiateProtocolVersion(startup);
        }
        options = StartupOptions.of(startup);

        Applicant applicant = new Applicant(
                client == null ? null : client.getAddress(), tls != null, options.user(), options.database());
        certificate = tls == null ? null : ClientCertificate.of(tls.engine().getSession());
        switch (listener.security.admit(listener.engine, applicant, certificate)) {
            case TRUST -> handOver(null);
            case CERTIFICATE -> handOver("cert:" + requireNonNull(certificate).subject());
            case PASSWORD -> {
                exchange = listener.security.exchangeFor(listener.engine, options.user(), channelBinding());
                writer.authenticationSasl(exchange.mechanisms());
                writer.flush();
            }
            case REJECT -> throw new IllegalStateException("a rejected client was admitted");
        }
    }

    private void authenticate(ScramExchange scram, FrontendMessage.AuthenticationResponse response) {
        if (!scram.hasBegun()) {
            FrontendMessage.SaslInitialResponse initial = response.asSaslInitialResponse();
            writer.authenticationSaslContinue(
                    scram.begin(initial.mechanism(), Objects.requireNonNullElse(initial.data(), new byte[0])));
            writer.flush();
            return;
        }
        byte[] signature = scram.finish(response.data());
        String user = requireNonNull(options).user();
        if (signature == null) {
            throw Security.failure(Demand.Method.PASSWORD, user);
        }
        writer.authenticationSaslFinal(signature);
        handOver("scram-sha-256:" + user);
    }

    private byte @Nullable [] channelBinding() {
        try {
            return tls == null
                    ? null
                    : ChannelBinding.of(
                            (X509Certificate) tls.engine().getSession().getLocalCertificates()[0]);
        } catch (GeneralSecurityException e) {
            throw new SqlException(
                    SqlState.CONFIG_FILE_ERROR, "could not hash the server's certificate: %s", e.getMessage());
        }
    }

    /** Moves the channel to a thread of its own. */
    private void handOver(@Nullable String provenUser) {
        finish();
        reader.loggedIn();
        writer.authenticationOk();
        Wire wire = new Wire(channel, reader, writer, listener.polling);
        Transport transport =
                new Transport(client, tls == null ? null : tls.engine().getSession(), certificate, provenUser);
        Connection connection = new Connection(listener, wire, requireNonNull(options), transport);
        channel.config().setAutoRead(false);
        channel.pipeline().replace(this, null, wire);
        channel.deregister().addListener(done -> {
            if (!listener.serve(connection)) {
                wire.close();
            }
        });
    }

    private void refuse(SqlException error) {

        LogSubject subject = options == null
                ? new LogSubject(0, "", "", client)
                : new LogSubject(0, options.user(), options.database(), client);
        new ServerLog(listener.engine.settings(), subject).fatal(error);
        writer.errorResponse(Reports.fatal(error));
        writer.flush();
        hangUp();
    }

    private void hangUp() {
        finish();
        channel.close();
    }

    private void finish() {
        finished = true;
        deadline.cancel(false);
        listener.logins.remove(this);
    }
}
