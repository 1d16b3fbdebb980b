package io.ingotdb.engine.replication;

import io.ingotdb.types.SqlException;
import org.jspecify.annotations.Nullable;

/** A client's end of a COPY in both directions. Only {@link #wake} is called from other threads. */
public interface StreamChannel {
    void begin();

    /** Queues a message without waiting. */
    void write(byte[] data, int length);

    /** False while the client is too far behind for more to be queued. */
    boolean hasRoom();

    /** Sends what is queued. */
    void flush();

    /** Takes in what the client has sent. If there is nothing, it waits at most so long for that, for room or for {@link #wake}. */
    void await(long nanoseconds);

    /** The next message that has been taken in, if there is one. */
    byte @Nullable [] poll();

    /** Whether {@link #poll} has come to the end of the client's messages. */
    boolean isDone();

    void wake();

    void end();

    /** What to throw to end the connection, and not only the command. */
    RuntimeException abandon(SqlException reason);
}
