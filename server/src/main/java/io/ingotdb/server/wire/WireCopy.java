package io.ingotdb.server.wire;

import io.ingotdb.executor.runtime.CopyChannel;
import io.ingotdb.protocol.Format;
import io.ingotdb.protocol.FrontendMessage;
import io.ingotdb.protocol.FrontendMessage.Signal;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** One COPY over a connection. */
final class WireCopy implements CopyChannel {
    private final Wire wire;
    private final Runnable checkInterrupt;
    private boolean transcodes;

    /** The start of a character that the last message cut in two. */
    private ByteBuffer undecoded = ByteBuffer.allocate(0);

    WireCopy(Wire wire, Runnable checkInterrupt) {
        this.wire = wire;
        this.checkInterrupt = checkInterrupt;
    }

    @Override
    public void beginInput(boolean binary, int columns) {
        transcodes = !binary && !wire.encoding().isUtf8();
        wire.out.copyInResponse(binary ? Format.BINARY : Format.TEXT, columns);
        wire.out.flush();
    }

    @Override
    public byte @Nullable [] read() {
        FrontendMessage message = wire.receive(checkInterrupt);
        while (message == Signal.FLUSH || message == Signal.SYNC) {
            message = wire.receive(checkInterrupt);
        }
        if (message instanceof FrontendMessage.CopyData data) {
            return transcodes ? toUtf8(data.data()) : data.data();
        } else if (message instanceof FrontendMessage.CopyFail failure) {
            throw new SqlException(SqlState.QUERY_CANCELED, "COPY from stdin failed: %s", failure.reason());
        } else if (message != Signal.COPY_DONE) {
            throw new ConnectionLost(
                    new SqlException(SqlState.PROTOCOL_VIOLATION, "unexpected message during COPY from stdin"));
        } else if (undecoded.hasRemaining()) {
            throw invalidBytes();
        }
        return null;
    }

    @Override
    public void beginOutput(boolean binary, int columns) {
        transcodes = !binary && !wire.encoding().isUtf8();
        wire.out.copyOutResponse(binary ? Format.BINARY : Format.TEXT, columns);
    }

    @Override
    public void write(byte[] data, int length) {
        byte[] bytes = transcodes ? Transcoding.toClient(wire.encoding(), data, 0, length) : data;
        wire.out.copyData(bytes, transcodes ? bytes.length : length);
        wire.awaitRoom(checkInterrupt);
    }

    @Override
    public void endOutput() {
        wire.out.copyDone();
    }

    private byte[] toUtf8(byte[] data) {
        undecoded = ByteBuffer.allocate(undecoded.remaining() + data.length)
                .put(undecoded)
                .put(data)
                .flip();
        CharBuffer text = CharBuffer.allocate(undecoded.remaining());
        CharsetDecoder decoder = wire.encoding().charset().newDecoder();
        if (decoder.decode(undecoded, text, false).isError()) {
            throw invalidBytes();
        }
        return text.flip().toString().getBytes(StandardCharsets.UTF_8);
    }

    private SqlException invalidBytes() {
        return new SqlException(
                SqlState.CHARACTER_NOT_IN_REPERTOIRE,
                "invalid byte sequence for encoding \"%s\": 0x%02x",
                wire.encoding().name(),
                undecoded.get());
    }
}
