package io.ingotdb.server.wire;

import static java.util.Objects.requireNonNull;

import io.ingotdb.executor.runtime.WaitEvent;
import io.ingotdb.protocol.ClientEncoding;
import io.ingotdb.protocol.FrontendMessage;
import io.ingotdb.protocol.MessageReader;
import io.ingotdb.protocol.MessageWriter;
import io.ingotdb.protocol.ProtocolException;
import io.netty.buffer.AdaptiveByteBufAllocator;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.EventLoop;
import io.netty.channel.ManualIoEventLoop;
import java.net.InetSocketAddress;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Waiting on the channel of a connection, by turning the event loop of its {@link ConnectionThread}. */
final class Wire extends ChannelInboundHandlerAdapter {
    /** Setting up the pool of buffers costs more than it saves in a connection's first so many large reads. */
    private static final int READS_BEFORE_POOLING = 64;

    private static final class Pool {
        static final ByteBufAllocator ALLOCATOR = new AdaptiveByteBufAllocator();
    }

    final MessageWriter out;

    private final Channel channel;
    private final MessageReader reader;
    private final Polling.Turns turns;
    private final AtomicBoolean waking = new AtomicBoolean();
    private volatile @Nullable ManualIoEventLoop loop;
    private ClientEncoding encoding = ClientEncoding.UTF8;
    private long reads;

    /** Other sessions read it without a lock. */
    private @Nullable WaitEvent waitEvent;

    Wire(Channel channel, MessageReader reader, MessageWriter out, Polling polling) {
        this.turns = polling.new Turns();
        this.channel = channel;
        this.reader = reader;
        this.out = out;
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object bytes) {
        ByteBuf read = (ByteBuf) bytes;
        if (read.capacity() > Inbox.CAPACITY && ++reads == READS_BEFORE_POOLING) {
            usePool();
        }
        reader.add(read);
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The connection sees that the channel is closed.
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        channel.close();
    }

    /** Binds the channel to the calling thread. */
    void open() {
        loop = ConnectionThread.currentLoop();
        EventLoop own = loop;
        await(own.register(channel));
        channel.config().setAutoRead(true);
    }

    @Nullable
    InetSocketAddress address(boolean ofServer) {
        return (ofServer ? channel.localAddress() : channel.remoteAddress()) instanceof InetSocketAddress end
                ? end
                : null;
    }

    @Nullable
    WaitEvent waitEvent() {
        return waitEvent;
    }

    ClientEncoding encoding() {
        return encoding;
    }

    void setEncoding(ClientEncoding clientEncoding) {
        encoding = clientEncoding;
        reader.setEncoding(encoding);
        out.setEncoding(encoding);
    }

    /** Waits for the next message. The check runs before each wait, and may end it by throwing. */
    FrontendMessage receive(Runnable check) {
        try {
            FrontendMessage message = reader.next();
            return message != null ? message : awaitMessage(check);
        } catch (ProtocolException e) {
            throw new ConnectionLost(Reports.toSqlException(e));
        } finally {
            waitEvent = null;
        }
    }

    /** Waits while too much is unsent. Nothing is read meanwhile, so a client that never reads costs bounded memory. */
    void awaitRoom(Runnable check) {
        if (channel.isWritable()) {
            return;
        }
        usePool();
        channel.config().setAutoRead(false);
        waitEvent = WaitEvent.CLIENT_WRITE;
        try {
            while (!channel.isWritable()) {
                turn(check, true);
            }
        } finally {
            waitEvent = null;
            channel.config().setAutoRead(true);
        }
    }

    /** The next message that has been read whole, if there is one. */
    @Nullable
    FrontendMessage poll() {
        try {
            return reader.next();
        } catch (ProtocolException e) {
            throw new ConnectionLost(Reports.toSqlException(e));
        }
    }

    /** False while too much is unsent. */
    boolean hasRoom() {
        return channel.isWritable();
    }

    /** Reads and writes what it can. If that is nothing, it waits at most so long for more, or to be woken. */
    void turnFor(long nanoseconds) {
        if (!channel.isActive()) {
            throw new ConnectionLost(null);
        } else if (nanoseconds > 0) {
            requireNonNull(loop).run(nanoseconds);
        } else {
            requireNonNull(loop).runNow();
        }
    }

    /** Makes a wait run its check again. Any thread may call it. */
    void wake() {
        ManualIoEventLoop own = loop;
        if (own != null && waking.compareAndSet(false, true)) {
            own.execute(() -> waking.set(false));
        }
    }

    void close() {
        try {
            if (channel.isRegistered()) {
                out.flush();
                await(channel.close());
                requireNonNull(loop).runNow();
            } else {
                channel.unsafe().closeForcibly();
            }
        } finally {
            loop = null;
            reader.close();
            out.close();
        }
    }

    private FrontendMessage awaitMessage(Runnable check) {
        long start = System.nanoTime();
        waitEvent = WaitEvent.CLIENT_READ;
        boolean polls = turns.mayPoll();
        FrontendMessage message;
        do {
            turn(check, !polls || System.nanoTime() - start > Polling.NANOS);
            message = reader.next();
        } while (message == null);
        turns.waited(System.nanoTime() - start);
        return message;
    }

    private void usePool() {
        channel.config().setAllocator(Pool.ALLOCATOR);
    }

    private void turn(Runnable check, boolean sleeps) {
        check.run();
        if (!channel.isActive()) {
            throw new ConnectionLost(null);
        }
        if (sleeps) {
            requireNonNull(loop).run(0);
        } else {
            requireNonNull(loop).runNow();
        }
    }

    private void await(ChannelFuture future) {
        while (!future.isDone()) {
            requireNonNull(loop).run(0);
        }
    }
}
