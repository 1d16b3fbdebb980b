package io.ingotdb.server.wire;

import static java.util.Objects.requireNonNull;

import io.ingotdb.engine.client.Client;
import io.ingotdb.engine.monitor.LogSubject;
import io.ingotdb.engine.monitor.ServerLog;
import io.ingotdb.engine.session.Conversation;
import io.ingotdb.executor.runtime.CopyChannel;
import io.ingotdb.executor.runtime.Transport;
import io.ingotdb.executor.runtime.WaitEvent;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.net.InetSocketAddress;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The life of a connection that has logged in, on its own thread. */
final class Connection implements Runnable, Client {
    private final Listener listener;
    private final Wire wire;
    private final StartupOptions options;
    private final Transport transport;
    private @Nullable Conversation conversation;

    Connection(Listener listener, Wire wire, StartupOptions options, Transport transport) {
        this.transport = transport;
        this.listener = listener;
        this.wire = wire;
        this.options = options;
    }

    @Override
    public void run() {
        try {
            wire.open();
            converse();
        } catch (ConnectionLost e) {
            endAbruptly(e.reason);
        } catch (SqlException e) {
            endAbruptly(e);
        } catch (OutOfMemoryError e) {
            endAbruptly(new SqlException(SqlState.OUT_OF_MEMORY, "out of memory"));
        } finally {
            wire.close();
        }
    }

    /** There is no error to send if the client has gone. */
    private void endAbruptly(@Nullable SqlException error) {
        if (conversation != null) {
            conversation.noteAbruptEnd(error);
        }
        if (error != null) {
            refuse(error);
        }
    }

    private void refuse(SqlException error) {
        LogSubject newcomer = new LogSubject(0, options.user(), options.database(), wire.address(false));
        (conversation == null ? new ServerLog(listener.engine.settings(), newcomer) : conversation.log()).fatal(error);
        wire.out.errorResponse(Reports.fatal(error));
    }

    private void converse() {
        Conversation opened = listener.engine.connect(options.user(), options.database(), options.settings(), this);
        conversation = opened;
        long start = System.nanoTime();
        byte[] cancelKey = listener.issueCancelKey(opened.pid(), options.cancelKeyLength());
        try (opened) {
            opened.log().connection();
            ConnectionThread.runsFor(opened);
            if (options.replication()) {
                opened.acceptReplicationCommands(new WireStream(wire));
            }
            new MessageLoop(wire, opened).run(cancelKey);
        } finally {
            ConnectionThread.runsFor(null);
            listener.revokeCancelKey(opened.pid(), cancelKey);
            opened.log().disconnection(Duration.ofNanos(System.nanoTime() - start));
        }
    }

    @Override
    public void notice(Notice notice) {
        wire.out.noticeResponse(Reports.notice(notice));
        wire.out.flush();
        wire.awaitRoom(requireNonNull(conversation).environment()::checkInterrupt);
    }

    @Override
    public CopyChannel copyChannel() {
        return new WireCopy(wire, requireNonNull(conversation).environment()::checkInterrupt);
    }

    @Override
    public @Nullable InetSocketAddress address(boolean ofServer) {
        return wire.address(ofServer);
    }

    @Override
    public Transport transport() {
        return transport;
    }

    @Override
    public @Nullable WaitEvent waitEvent() {
        return wire.waitEvent();
    }

    @Override
    public void wake() {
        wire.wake();
    }
}
