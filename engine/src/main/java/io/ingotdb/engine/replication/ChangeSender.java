package io.ingotdb.engine.replication;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.executor.runtime.SenderProgress;
import io.ingotdb.parser.replication.ReplicationCommand;
import io.ingotdb.storage.stream.ReplicationSlots;
import io.ingotdb.storage.stream.StreamedCommit;
import io.ingotdb.system.SystemContext;
import io.ingotdb.system.replication.Decoder;
import io.ingotdb.system.replication.Slots;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.datetime.Timestamps;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One START_REPLICATION: sends a slot's commits as they come, until the client ends the COPY. The client's status updates move the
 * slot, and keepalives tell it how far the stream has come where nothing in it was to be sent.
 */
public final class ChangeSender {
    /** Commits that have nothing for the slot wake nobody, so the sender looks at the end of the stream this often. */
    private static final long LOOK_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    /** Moving a slot is a write to the log, so the client's confirmations are gathered for this long. */
    private static final long CONFIRM_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private static final int STATUS_UPDATE_BYTES = 34;

    private final ReplicationSlots<Catalog>.Held held;
    private final ReplicationSlots<Catalog> slots;
    private final StreamChannel channel;
    private final Runnable checkInterrupt;
    private final Decoder decoder;
    private final long timeoutNanos;

    /** Everything before it has been queued. */
    private long sent;

    /** The last position that a keepalive or a commit has told. */
    private long told;

    private boolean caughtUp;
    private SenderProgress.@Nullable Reply reply;
    private long lastReply = System.nanoTime();
    private long lastConfirmation = lastReply - CONFIRM_NANOS;
    private boolean awaitsReply;
    private volatile SenderProgress progress;

    /** Fails if the slot's plugin does not take the options. */
    public ChangeSender(
            SystemContext session,
            ReplicationSlots<Catalog>.Held held,
            ReplicationCommand.Start start,
            StreamChannel channel,
            Runnable checkInterrupt) {
        this.held = held;
        this.channel = channel;
        this.checkInterrupt = checkInterrupt;
        slots = session.server().slots();
        decoder = new Decoder(session, held.slot(), start.options(), this::send, checkInterrupt);
        timeoutNanos =
                TimeUnit.MILLISECONDS.toNanos(session.settings().current().integer("wal_sender_timeout"));
        sent = Math.max(held.slot().confirmed(), Slots.position(start.position()));
        progress = new SenderProgress(SenderProgress.State.CATCHUP, sent, null);
    }

    /** Any thread may ask. */
    public SenderProgress progress() {
        return progress;
    }

    public void run() {
        held.watch(channel::wake);
        channel.begin();
        try {
            while (!channel.isDone()) {
                attend(sendNext() ? 0 : LOOK_NANOS);
            }
        } finally {
            confirm();
        }
        channel.end();
    }

    /** Returns false if there was no commit to send. */
    private boolean sendNext() {
        // Read first, so that no commit before it can arrive after the slot has been found to have none.
        long end = slots.end();
        StreamedCommit<Catalog> commit = held.from(sent);
        if (commit != null) {
            decoder.decode(commit);
            sent = commit.end();
            return true;
        }
        sent = Math.max(sent, end);
        caughtUp = true;
        if (told < end && channel.hasRoom()) {
            keepalive(false);
        }
        return false;
    }

    private void send(long position, long transaction, ByteSink message, boolean isPreamble) {
        while (!channel.hasRoom() && !channel.isDone()) {
            attend(LOOK_NANOS);
        }
        if (channel.isDone()) {
            return;
        }
        // A client that confirmed the position of a description would pass the change that it comes with.
        long shown = isPreamble ? 0 : position;
        ByteSink data = new ByteSink(1 + 3 * Long.BYTES + message.size());
        data.writeByte('w');
        data.writeLong(shown);
        data.writeLong(shown);
        data.writeLong(Timestamps.now());
        data.writeBytes(message.array(), 0, message.size());
        channel.write(data.array(), data.size());
        told = Math.max(told, shown);
    }

    private void keepalive(boolean wantsReply) {
        long position = Math.min(sent, slots.end());
        ByteSink data = new ByteSink();
        data.writeByte('k');
        data.writeLong(position);
        data.writeLong(Timestamps.now());
        data.writeByte(wantsReply ? 1 : 0);
        channel.write(data.array(), data.size());
        told = Math.max(told, position);
    }

    /** Reads what the client has sent, after waiting at most so long for anything to happen. */
    private void attend(long nanoseconds) {
        checkInterrupt.run();
        publishProgress();
        if (nanoseconds > 0) {
            channel.flush();
        }
        boolean hasUnconfirmed = flushed() > held.slot().confirmed();
        channel.await(hasUnconfirmed ? Math.min(nanoseconds, CONFIRM_NANOS) : nanoseconds);
        for (byte[] message = channel.poll(); message != null; message = channel.poll()) {
            receive(ByteBuffer.wrap(message));
        }
        long now = System.nanoTime();
        if (now - lastConfirmation >= CONFIRM_NANOS && flushed() > held.slot().confirmed()) {
            lastConfirmation = now;
            confirm();
        }
        checkSilence(now - lastReply);
    }

    private void receive(ByteBuffer message) {
        lastReply = System.nanoTime();
        awaitsReply = false;
        byte kind = message.hasRemaining() ? message.get() : 0;
        if (kind == 'r' && message.limit() >= STATUS_UPDATE_BYTES) {
            reply = new SenderProgress.Reply(
                    message.getLong(), message.getLong(), message.getLong(), message.getLong());
            if (message.get() != 0 && channel.hasRoom()) {
                keepalive(false);
            }
        } else if (kind != 'h') {
            // Hot standby feedback would hold back a vacuum, and there is none.
            throw new SqlException(SqlState.PROTOCOL_VIOLATION, "invalid standby message");
        }
    }

    /** A client that has been silent for half of {@code wal_sender_timeout} is asked for a reply. */
    private void checkSilence(long nanoseconds) {
        if (timeoutNanos == 0) {
            return;
        } else if (nanoseconds >= timeoutNanos && awaitsReply) {
            throw channel.abandon(new SqlException(
                    SqlState.CONNECTION_FAILURE, "terminating walsender process due to replication timeout"));
        } else if (nanoseconds >= timeoutNanos / 2 && !awaitsReply) {
            awaitsReply = true;
            keepalive(true);
            channel.flush();
        }
    }

    private long flushed() {
        return reply == null ? 0 : Math.min(Slots.position(reply.flushed()), slots.end());
    }

    private void confirm() {
        held.confirm(flushed());
    }

    private void publishProgress() {
        progress = new SenderProgress(
                caughtUp ? SenderProgress.State.STREAMING : SenderProgress.State.CATCHUP, sent, reply);
    }
}
