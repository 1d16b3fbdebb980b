package io.ingotdb.server.wire;

import io.ingotdb.engine.session.Engine;
import io.ingotdb.protocol.FrontendMessage;
import io.ingotdb.storage.lock.Threads;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.ByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelConfig;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.ManualIoEventLoop;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerDomainSocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.util.internal.logging.InternalLoggerFactory;
import io.netty.util.internal.logging.JdkLoggerFactory;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.security.MessageDigest;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Accepts connections to an engine. */
public final class Listener implements AutoCloseable {
    static {
        /*
         * Netty reads these once. In the embedded artifact they are renamed with it, so a program's own Netty is not
         * affected. Each spares the start some work: Flight Recorder events, looking for a MAC address and the kind of
         * Linux, setting up a pool of buffers (see Wire) and finding an SLF4J provider. Sampling for leaks would slow
         * every buffer.
         */
        System.getProperties().putIfAbsent("io.netty.jfr.enabled", "false");
        System.getProperties().putIfAbsent("io.netty.machineId", "02:00:00:00:00:00");
        System.getProperties().putIfAbsent("io.netty.osClassifiers", "");
        System.getProperties().putIfAbsent("io.netty.allocator.type", "unpooled");
        System.getProperties().putIfAbsent("io.netty.leakDetection.level", "disabled");
        InternalLoggerFactory.setDefaultFactory(JdkLoggerFactory.INSTANCE);
    }

    private static final WriteBufferWaterMark UNSENT_BYTES = new WriteBufferWaterMark(64 * 1024, 256 * 1024);
    private static final long PATIENCE_MILLIS = 10_000;

    /** Only a node of a cluster ever has another. */
    volatile Engine engine;

    final Security security;
    final Polling polling = new Polling();

    /** The connections that have yet to log in, oldest first. Only the listener's thread uses it. */
    final Set<Login> logins = new LinkedHashSet<>();

    private final Map<Integer, byte[]> cancelKeys = new ConcurrentHashMap<>();
    private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
    private final ExecutorService connections = Executors.newCachedThreadPool(this::newThread);
    private final Thread acceptor = new ConnectionThread(this::accept);
    private final ManualIoEventLoop loop = new ManualIoEventLoop(acceptor, NioIoHandler.newFactory());
    private final List<Channel> listening = new CopyOnWriteArrayList<>();
    private final List<UnixSocket> sockets = new CopyOnWriteArrayList<>();
    private volatile boolean closed;

    /** It has no address yet. */
    public Listener(Engine engine, Security security) {
        this.engine = engine;
        this.security = security;
        acceptor.setName("ingot-listener");
        acceptor.start();
    }

    /** Does the slow parts of listening and of a first connection that need no server. */
    public static void loadClasses() {
        Channel unbound = new NioServerSocketChannel();
        unbound.pipeline().addLast(new ChannelInboundHandlerAdapter());
        unbound.unsafe().closeForcibly();
        ByteBufAllocator.DEFAULT
                .ioBuffer()
                .writeBytes(Security.newSecret(Long.BYTES))
                .release();
    }

    public Engine engine() {
        return engine;
    }

    /** Sends later connections to another engine. */
    public void switchTo(Engine next) {
        engine = next;
    }

    /** Returns the address that it got. */
    public InetSocketAddress listen(InetSocketAddress requested) throws IOException {
        ServerBootstrap network = new ServerBootstrap()
                .channelFactory(NioServerSocketChannel::new)
                .childOption(ChannelOption.TCP_NODELAY, true)
                .childOption(ChannelOption.SO_KEEPALIVE, true);
        String name = requested.getHostString() + ":" + requested.getPort();
        return (InetSocketAddress) bind(network, requested, name).localAddress();
    }

    public void listen(UnixSocket socket) throws IOException {
        ServerBootstrap local = new ServerBootstrap().channelFactory(NioServerDomainSocketChannel::new);
        socket.create(address -> bind(local, address, socket.file().toString()));
        sockets.add(socket);
    }

    /** Ends every session, and returns when the threads are gone. An interrupt does not cut that short. */
    @Override
    public void close() {
        stop(engine::terminateAll);
    }

    /** As {@link #close}, but the engine stays open for another listener. */
    public void dismiss() {
        stop(() -> engine.sessions().forEach(session -> engine.terminate(session.pid())));
    }

    private void stop(Runnable endSessions) {
        if (closed) {
            return;
        }
        sockets.forEach(UnixSocket::remove);
        loop.execute(() -> closed = true);
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(PATIENCE_MILLIS);
        Threads.join(acceptor, deadline);
        endSessions.run();
        connections.shutdown();
        for (Thread thread : threads) {
            Threads.join(thread, deadline);
        }
    }

    private Channel bind(ServerBootstrap bootstrap, SocketAddress address, String name) throws IOException {
        ChannelFuture bound = bootstrap
                .group(loop)
                .childOption(ChannelOption.WRITE_BUFFER_WATER_MARK, UNSENT_BYTES)
                .childHandler(new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        channel.pipeline().addLast(new Login(Listener.this, channel));
                    }
                })
                .bind(address)
                .awaitUninterruptibly();
        if (!bound.isSuccess()) {
            throw new IOException(
                    "could not listen on " + name + ": " + bound.cause().getMessage(), bound.cause());
        }
        listening.add(bound.channel());
        return bound.channel();
    }

    /** Returns false if no thread can be had. */
    boolean serve(Runnable connection) {
        try {
            connections.execute(connection);
            return true;
        } catch (OutOfMemoryError | RejectedExecutionException e) {
            return false;
        }
    }

    byte[] issueCancelKey(int pid, int length) {
        byte[] key = Security.newSecret(length);
        cancelKeys.put(pid, key);
        return key;
    }

    /** A session of a later engine may have the same pid by now. */
    void revokeCancelKey(int pid, byte[] key) {
        cancelKeys.remove(pid, key);
    }

    void cancel(FrontendMessage.CancelRequest request) {
        if (MessageDigest.isEqual(cancelKeys.get(request.pid()), request.secret())) {
            engine.cancel(request.pid());
        }
    }

    /** Nothing may end this loop: a server that holds data and lets nobody in is of no use. */
    private void accept() {
        boolean failed = false;
        while (!closed) {
            try {

                if (failed) {
                    // Most likely some statement has filled the heap, and is about to fail.
                    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
                    failed = false;
                }
                // After an error Netty stops accepting, and the task with which it would resume can be lost to the same
                // error.
                for (int i = 0; i < listening.size(); i++) {
                    ChannelConfig config = listening.get(i).config();
                    if (!config.isAutoRead()) {
                        failed = true;
                        config.setAutoRead(true);
                    }
                }
                loop.run(0);
            } catch (RuntimeException | Error e) {
                failed = true;
            }
        }
        ConnectionThread.shutDown(loop);
    }

    private Thread newThread(Runnable work) {
        threads.removeIf(thread -> thread.getState() == Thread.State.TERMINATED);
        Thread thread = new ConnectionThread(work);
        threads.add(thread);
        return thread;
    }
}
