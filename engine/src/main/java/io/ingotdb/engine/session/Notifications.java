package io.ingotdb.engine.session;

import io.ingotdb.engine.client.Client;
import io.ingotdb.engine.client.Notification;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Utf8;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A session's LISTEN and NOTIFY. Both take effect when the transaction commits. */
final class Notifications implements TransactionalPart {
    private static final int LONGEST_CHANNEL = 63;
    private static final int LONGEST_PAYLOAD = 7999;
    private static final int BYTES_PER_ENTRY = 128;

    /** The size of all that the server's sessions have yet to be sent. One that listens and stays in a transaction makes it grow. */
    static final class Backlog {
        private final long limit = Runtime.getRuntime().maxMemory() / 16;
        private final AtomicLong bytes = new AtomicLong();

        double usage() {
            return (double) bytes.get() / limit;
        }
    }

    /** The listeners of a notification share its text, and so its size. */
    private record Waiting(Notification notification, long bytes) {}

    private sealed interface Action {}

    private record Send(Notification notification) implements Action {}

    /** No channel stands for all of them. */
    private record Subscribe(@Nullable String channel, boolean listen) implements Action {}

    private final Engine engine;
    private final HostedDatabase database;
    private final int pid;
    private final Client client;
    private final List<Action> pending = new ArrayList<>();
    private final Queue<Waiting> inbox = new ConcurrentLinkedQueue<>();
    private volatile Set<String> channels = Set.of();

    Notifications(Engine engine, HostedDatabase database, int pid, Client client) {
        this.engine = engine;
        this.database = database;
        this.pid = pid;
        this.client = client;
    }

    List<String> channels() {
        return List.copyOf(channels);
    }

    void subscribe(@Nullable String channel, boolean listen) {
        if (listen) {
            engine.refuseOnStandby("LISTEN");
            engine.requireRoomToKeep(
                    "channels being listened to", (long) BYTES_PER_ENTRY * (channels.size() + pending.size()));
        }
        pending.add(new Subscribe(channel, listen));
    }

    void send(String channel, String payload) {
        engine.refuseOnStandby("NOTIFY");
        if (channel.isEmpty() || Utf8.length(channel) > LONGEST_CHANNEL) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    channel.isEmpty() ? "channel name cannot be empty" : "channel name too long");
        } else if (Utf8.length(payload) > LONGEST_PAYLOAD) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "payload string too long");
        }
        pending.add(new Send(new Notification(pid, channel, payload)));
    }

    @Nullable
    Notification poll() {
        Waiting next = inbox.poll();
        if (next == null) {
            return null;
        }
        engine.notificationBacklog.bytes.addAndGet(-next.bytes);
        return next.notification;
    }

    /** Gives up what has not been delivered. The session must have left its database. */
    void close() {
        synchronized (database.notificationOrder) {
            engine.notificationBacklog.bytes.addAndGet(
                    -inbox.stream().mapToLong(Waiting::bytes).sum());
            inbox.clear();
        }
    }

    @Override
    public Runnable mark() {
        int mark = pending.size();
        return () -> pending.subList(mark, pending.size()).clear();
    }

    @Override
    public void checkPreparable() {
        if (!pending.isEmpty()) {
            throw TransactionalPart.notPreparable("executed LISTEN, UNLISTEN, or NOTIFY");
        }
    }

    /** Runs the commit, and then delivers. Transactions that notify take turns, so that all hear them in commit order. */
    @Override
    public void commit(Runnable rest) {
        if (pending.isEmpty()) {
            rest.run();
            return;
        }
        synchronized (database.notificationOrder) {
            Set<String> listening = new LinkedHashSet<>(channels);
            Set<Notification> distinct = new LinkedHashSet<>();
            for (Action action : pending) {
                if (action instanceof Send send) {
                    distinct.add(send.notification());
                } else if (action instanceof Subscribe change && change.listen()) {
                    listening.add(change.channel());
                } else if (action instanceof Subscribe change) {
                    listening.removeIf(channel -> change.channel() == null || channel.equals(change.channel()));
                }
            }

            Map<Notification, List<Notifications>> deliveries = deliveries(distinct, listening);
            rest.run();
            pending.clear();
            channels = listening;
            deliveries.forEach((notification, listeners) -> listeners.forEach(listener ->
                    listener.receive(new Waiting(notification, sizeOf(notification, listeners) / listeners.size()))));
        }
    }

    /** Who is to hear each. Fails, before anything is committed, if there is no room for them. */
    private Map<Notification, List<Notifications>> deliveries(Set<Notification> sent, Set<String> ownChannels) {
        Map<Notification, List<Notifications>> deliveries = new LinkedHashMap<>();
        long bytes = 0;
        for (Notification notification : sent) {
            List<Notifications> listeners = new ArrayList<>();
            for (Session session : database.sessions) {
                Notifications other = session.notifications;
                if ((other == this ? ownChannels : other.channels).contains(notification.channel())) {
                    listeners.add(other);
                }
            }
            if (!listeners.isEmpty()) {
                deliveries.put(notification, listeners);
                bytes += sizeOf(notification, listeners);
            }
        }
        if (bytes > 0 && engine.notificationBacklog.bytes.get() + bytes > engine.notificationBacklog.limit) {
            throw new SqlException(SqlState.PROGRAM_LIMIT_EXCEEDED, "too many notifications in the NOTIFY queue")
                    .hint("A session that listens may be idle in a transaction, or not reading from its connection.");
        }
        return deliveries;
    }

    private static long sizeOf(Notification notification, List<Notifications> listeners) {
        return Utf8.length(notification.payload()) + (long) BYTES_PER_ENTRY * listeners.size();
    }

    private void receive(Waiting waiting) {
        engine.notificationBacklog.bytes.addAndGet(waiting.bytes);
        inbox.add(waiting);
        client.wake();
    }
}
