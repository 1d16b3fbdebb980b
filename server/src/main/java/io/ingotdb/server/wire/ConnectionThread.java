package io.ingotdb.server.wire;

import io.ingotdb.engine.session.Conversation;
import io.ingotdb.types.Interruptible;
import io.netty.channel.ManualIoEventLoop;
import io.netty.channel.nio.NioIoHandler;
import io.netty.util.concurrent.FastThreadLocalThread;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A pooled thread with an event loop that it turns by hand. A connection runs its statements between turns, so it can wait
 * for its client in the middle of one, as COPY and a slow reader require, by turning the loop.
 */
final class ConnectionThread extends FastThreadLocalThread implements Interruptible {
    private static final long STACK_BYTES = 16L << 20;

    private @Nullable ManualIoEventLoop loop;
    private @Nullable Conversation conversation;

    ConnectionThread(Runnable work) {
        super(null, work, "ingot-connection", STACK_BYTES);
        setDaemon(true);
    }

    static ManualIoEventLoop currentLoop() {
        ConnectionThread thread = (ConnectionThread) Thread.currentThread();
        if (thread.loop == null) {
            thread.loop = new ManualIoEventLoop(thread, NioIoHandler.newFactory());
        }
        return thread.loop;
    }

    /** Says whose statements the current thread runs from now on. */
    static void runsFor(@Nullable Conversation current) {
        ((ConnectionThread) Thread.currentThread()).conversation = current;
    }

    @Override
    public void checkInterrupt() {
        if (conversation != null) {
            conversation.checkCancelled();
        }
    }

    /** Turns a loop until it has closed its channels and its selector. */
    @SuppressWarnings("FutureReturnValueIgnored") // The loop itself says when it has ended.
    static void shutDown(ManualIoEventLoop loop) {
        loop.shutdownGracefully(0, 0, TimeUnit.SECONDS);
        while (!loop.isTerminated()) {
            loop.runNow();
        }
    }

    @Override
    public void run() {
        try {
            super.run();
        } finally {
            if (loop != null) {
                shutDown(loop);
            }
        }
    }
}
