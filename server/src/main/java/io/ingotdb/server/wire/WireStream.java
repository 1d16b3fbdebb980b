package io.ingotdb.server.wire;

import io.ingotdb.engine.replication.StreamChannel;
import io.ingotdb.protocol.FrontendMessage;
import io.ingotdb.protocol.FrontendMessage.Signal;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import org.jspecify.annotations.Nullable;

/** A change stream over a connection. */
final class WireStream implements StreamChannel {
    private final Wire wire;
    private boolean done;

    WireStream(Wire wire) {
        this.wire = wire;
    }

    @Override
    public void begin() {
        done = false;
        wire.out.copyBothResponse();
        wire.out.flush();
    }

    @Override
    public void write(byte[] data, int length) {
        wire.out.copyData(data, length);
    }

    @Override
    public boolean hasRoom() {
        return wire.hasRoom();
    }

    @Override
    public void flush() {
        wire.out.flush();
    }

    @Override
    public void await(long nanoseconds) {
        wire.turnFor(nanoseconds);
    }

    @Override
    public byte @Nullable [] poll() {
        FrontendMessage message = done ? null : wire.poll();
        if (message instanceof FrontendMessage.CopyData data) {
            return data.data();
        } else if (message == Signal.COPY_DONE) {
            done = true;
        } else if (message == Signal.TERMINATE) {
            throw new ConnectionLost(null);
        } else if (message != null) {
            throw abandon(new SqlException(SqlState.PROTOCOL_VIOLATION, "invalid standby message type"));
        }
        return null;
    }

    @Override
    public boolean isDone() {
        return done;
    }

    @Override
    public void wake() {
        wire.wake();
    }

    @Override
    public void end() {
        wire.out.copyDone();
    }

    @Override
    public RuntimeException abandon(SqlException reason) {
        return new ConnectionLost(reason);
    }
}
