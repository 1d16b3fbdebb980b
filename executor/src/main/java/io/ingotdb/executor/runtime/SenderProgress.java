package io.ingotdb.executor.runtime;

import org.jspecify.annotations.Nullable;

/** How far a replication connection has come, as {@code pg_stat_replication} shows it. */
public record SenderProgress(
        State state, long sent, @Nullable Reply reply) {
    /** That of a connection that is not sending a stream. */
    public static final SenderProgress IDLE = new SenderProgress(State.STARTUP, 0, null);

    public enum State {
        STARTUP,
        CATCHUP,
        STREAMING
    }

    /** The client's latest status update, with the time by its own clock. A position of 0 is none. */
    public record Reply(long written, long flushed, long applied, long time) {}
}
