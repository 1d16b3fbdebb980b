package io.ingotdb.server.wire;

import io.ingotdb.executor.runtime.CopyChannel;
import io.ingotdb.protocol.Format;
import io.ingotdb.protocol.FrontendMessage;
import io.ingotdb.protocol.FrontendMessage.Signal;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import org.jspecify.annotations.Nullable;

/** COPY over a connection. */
final class WireCopy implements CopyChannel {
    private final Wire wire;
    private final Runnable checkInterrupt;

    WireCopy(Wire wire, Runnable checkInterrupt) {
        this.wire = wire;
        this.checkInterrupt = checkInterrupt;
    }

    @Override
    public void beginInput(boolean binary, int columns) {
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
            return data.data();
        } else if (message instanceof FrontendMessage.CopyFail failure) {
            throw new SqlException(SqlState.QUERY_CANCELED, "COPY from stdin failed: %s", failure.reason());
        } else if (message instanceof FrontendMessage.Malformed malformed) {
            throw Reports.toSqlException(malformed.error());
        } else if (message != Signal.COPY_DONE) {
            throw new ConnectionLost(
                    new SqlException(SqlState.PROTOCOL_VIOLATION, "unexpected message during COPY from stdin"));
        }
        return null;
    }

    @Override
    public void beginOutput(boolean binary, int columns) {
        wire.out.copyOutResponse(binary ? Format.BINARY : Format.TEXT, columns);
    }

    @Override
    public void write(byte[] data, int length) {
        wire.out.copyData(data, length);
        wire.awaitRoom(checkInterrupt);
    }

    @Override
    public void endOutput() {
        wire.out.copyDone();
    }
}
