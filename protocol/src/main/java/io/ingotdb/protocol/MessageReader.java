package io.ingotdb.protocol;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.ByteToMessageDecoder;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a connection's bytes into messages. The connection pulls each message when it is ready for it, so input that
 * arrives early stays as bytes, and is decoded in the encoding that is in force when its turn comes.
 *
 * <p>A length is checked before any of the message is awaited, and memory is only taken as bytes really arrive.
 */
public final class MessageReader implements AutoCloseable {
    /** The limit for start-up packets, and for messages that hold no more than a name. */
    static final int SHORT_MESSAGE_LIMIT = 10_000;

    private static final int AUTHENTICATION_LIMIT = 65_535;
    private static final int LARGE_BUFFER = 8 << 20;
    private static final int TLS_HANDSHAKE_RECORD = 0x16;
    private static final byte[] NO_CONTENT = {};

    private enum Phase {
        STARTUP,
        AUTHENTICATION,
        SESSION
    }

    private final int messageLimit;
    private final int memoryLimit;
    private ByteBuf input = Unpooled.EMPTY_BUFFER;
    private Phase phase = Phase.STARTUP;
    private ClientEncoding encoding = ClientEncoding.UTF8;

    /** How much of a message that was too large for memory is still to come. */
    private int skipping;

    /**
     * Both limits are for one message from a client that has logged in.
     *
     * @param messageLimit a longer one ends the connection
     * @param memoryLimit a longer one is skipped, and read as {@link FrontendMessage.Malformed}
     */
    public MessageReader(int messageLimit, int memoryLimit) {
        this.messageLimit = messageLimit;
        this.memoryLimit = memoryLimit;
    }

    /** Takes over bytes from the channel, and releases them when they have been read. */
    public void add(ByteBuf bytes) {
        if (input.isReadable()) {
            input.discardSomeReadBytes();
            if (input.capacity() >= LARGE_BUFFER && input.writableBytes() < bytes.readableBytes()) {
                // Netty grows a large buffer in fixed steps, which would copy a huge message hundreds of times.
                input.ensureWritable(input.capacity() / 2, true);
            }
        }
        input = ByteToMessageDecoder.MERGE_CUMULATOR.cumulate(bytes.alloc(), input, bytes);
    }

    /** Accepts the messages of a session from now on, in place of those of authentication. */
    public void loggedIn() {
        phase = Phase.SESSION;
    }

    public void setEncoding(ClientEncoding clientEncoding) {
        encoding = clientEncoding;
    }

    /** The bytes that no message has used yet. Any that follow an SSL request were not encrypted, and must be refused. */
    public int bufferedBytes() {
        return input.readableBytes();
    }

    /** Whether a connection's first bytes open a TLS handshake, without an SSL request before it. */
    public static boolean startsTlsHandshake(ByteBuf firstBytes) {
        return firstBytes.isReadable() && firstBytes.getByte(firstBytes.readerIndex()) == TLS_HANDSHAKE_RECORD;
    }

    /**
     * The next message, or null if it has not all arrived.
     *
     * @throws ProtocolException if the connection cannot go on
     */
    public @Nullable FrontendMessage next() {
        return phase == Phase.STARTUP ? nextInitial() : nextTyped();
    }

    private @Nullable FrontendMessage nextInitial() {
        if (input.readableBytes() < Integer.BYTES) {
            return null;
        }
        int length = input.getInt(input.readerIndex());
        if (length < 2 * Integer.BYTES || length > SHORT_MESSAGE_LIMIT) {
            throw ProtocolException.violation("invalid length of startup packet");
        }
        if (input.readableBytes() < length) {
            return null;
        }
        FrontendMessage message = MessageParser.parseInitial(takeContent(length));
        if (message instanceof FrontendMessage.Startup) {
            phase = Phase.AUTHENTICATION;
        }
        return message;
    }

    private @Nullable FrontendMessage nextTyped() {
        if (skipping > 0) {
            int present = Math.min(skipping, input.readableBytes());
            input.skipBytes(present);
            skipping -= present;
        }
        if (!input.isReadable()) {
            return null;
        }
        char type = (char) input.getUnsignedByte(input.readerIndex());
        int limit = limitFor(type);
        if (input.readableBytes() <= Integer.BYTES) {
            return null;
        }
        int length = input.getInt(input.readerIndex() + 1);
        if (length < Integer.BYTES || length > limit) {
            throw ProtocolException.violation("invalid message length");
        }
        if (length > memoryLimit && phase == Phase.SESSION) {
            skipping = length + 1;
            String detail =
                    "The message has " + length + " bytes, and this server's memory allows " + memoryLimit + ".";
            return new FrontendMessage.Malformed(
                    new ProtocolException("53200", "out of memory", detail), type != 'Q' && type != 'F');
        }
        if (input.readableBytes() <= length) {
            return null;
        }
        input.skipBytes(1);
        return MessageParser.parse(type, takeContent(length), encoding);
    }

    private int limitFor(char type) {
        if (phase == Phase.AUTHENTICATION) {
            if (type != 'p' && type != 'X') {
                throw ProtocolException.violation("expected SASL response, got message type " + (int) type);
            }
            return AUTHENTICATION_LIMIT;
        }
        return switch (type) {
            case 'Q', 'P', 'B', 'F', 'd' -> messageLimit;
            case 'D', 'E', 'C', 'S', 'H', 'X', 'c', 'f' -> SHORT_MESSAGE_LIMIT;
            default -> throw ProtocolException.violation("invalid frontend message type " + (int) type);
        };
    }

    private byte[] takeContent(int length) {
        byte[] content = length == Integer.BYTES ? NO_CONTENT : new byte[length - Integer.BYTES];
        input.skipBytes(Integer.BYTES).readBytes(content);
        if (!input.isReadable()) {
            close();
        }
        return content;
    }

    /** Releases the bytes that have not been read. */
    @Override
    public void close() {
        input.release();
        input = Unpooled.EMPTY_BUFFER;
    }
}
