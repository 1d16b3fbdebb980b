package io.ingotdb.protocol;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A message from a client. None holds a pooled buffer, so none needs releasing. */
@SuppressWarnings("ArrayRecordComponent") // Messages carry their bytes uncopied, and are never compared.
public sealed interface FrontendMessage {
    /** Whether a Describe or Close is about a prepared statement or a portal. */
    enum Target {
        STATEMENT,
        PORTAL
    }

    /** The messages that have no content. */
    enum Signal implements FrontendMessage {
        SSL_REQUEST,
        GSS_ENCRYPTION_REQUEST,
        SYNC,
        FLUSH,
        COPY_DONE,
        TERMINATE
    }

    /**
     * The packet that opens a session.
     *
     * @param minorVersion what the client asked for, of major version 3
     * @param protocolOptions the names that start with {@code _pq_.}, none of which is supported
     */
    record Startup(int minorVersion, Map<String, String> parameters, List<String> protocolOptions)
            implements FrontendMessage {
        private static final int NEWEST_MINOR_VERSION = 2;

        public int agreedMinorVersion() {
            return Math.min(minorVersion, NEWEST_MINOR_VERSION);
        }

        /** Whether the first reply must be {@link MessageWriter#negotiateProtocolVersion}. */
        public boolean needsNegotiation() {
            return minorVersion > NEWEST_MINOR_VERSION || !protocolOptions.isEmpty();
        }

        /** How many bytes the secret in {@link MessageWriter#backendKeyData} should have. */
        public int cancelKeyLength() {
            return minorVersion >= 2 ? 32 : 4;
        }
    }

    record CancelRequest(int pid, byte[] secret) implements FrontendMessage {}

    /** The answer to a request for authentication. Only the request tells what form it has. */
    record AuthenticationResponse(byte[] data) implements FrontendMessage {
        public SaslInitialResponse asSaslInitialResponse() {
            MessageBody body = new MessageBody(data, ClientEncoding.UTF8);
            SaslInitialResponse response = new SaslInitialResponse(body.string(), body.value());
            body.requireEnd();
            return response;
        }
    }

    /** The first {@link AuthenticationResponse} of a SASL exchange. */
    record SaslInitialResponse(String mechanism, byte @Nullable [] data) {}

    record Query(String sql) implements FrontendMessage {}

    /** The parameter types are OIDs, with 0 for one that is to be inferred */
    record Parse(String statement, String sql, int[] parameterTypes) implements FrontendMessage {}

    /** Read the lists of formats with {@link Format#at}. A null parameter is SQL's NULL. */
    record Bind(
            String portal,
            String statement,
            List<Format> parameterFormats,
            List<byte @Nullable []> parameters,
            List<Format> resultFormats)
            implements FrontendMessage {}

    record Describe(Target target, String name) implements FrontendMessage {}

    /** A row limit of 0 asks for all rows. */
    record Execute(String portal, int rowLimit) implements FrontendMessage {}

    record Close(Target target, String name) implements FrontendMessage {}

    record FunctionCall(
            int function, List<Format> argumentFormats, List<byte @Nullable []> arguments, Format resultFormat)
            implements FrontendMessage {}

    record CopyData(byte[] data) implements FrontendMessage {}

    record CopyFail(String reason) implements FrontendMessage {}

    /**
     * A message whose frame was sound and whose content was not. The connection can go on after reporting the error.
     *
     * @param extended whether it belongs to the extended protocol, so that messages are skipped until Sync
     */
    record Malformed(ProtocolException error, boolean extended) implements FrontendMessage {}
}
