package io.ingotdb.engine.session;

import io.ingotdb.engine.client.Client;
import io.ingotdb.engine.client.Notification;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Utf8;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** A session's LISTEN and NOTIFY. Both take effect when the transaction commits. */
final class Notifications implements TransactionalPart {
    private static final int LONGEST_CHANNEL = 63;
    private static final int LONGEST_PAYLOAD = 7999;

    private sealed interface Action {}

    private record Send(Notification notification) implements Action {}

    /** No channel stands for all of them. */
    private record Subscribe(@Nullable String channel, boolean listen) implements Action {}

    private final HostedDatabase database;
    private final int pid;
    private final Client client;
    private final List<Action> pending = new ArrayList<>();
    private final Queue<Notification> inbox = new ConcurrentLinkedQueue<>();
    private volatile List<String> channels = List.of();

    Notifications(HostedDatabase database, int pid, Client client) {
        this.database = database;
        this.pid = pid;
        this.client = client;
    }

    List<String> channels() {
        return channels;
    }

    void subscribe(@Nullable String channel, boolean listen) {
        pending.add(new Subscribe(channel, listen));
    }

    void send(String channel, String payload) {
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
        return inbox.poll();
    }

    long undeliveredBytes() {
        return inbox.stream()
                .mapToLong(each -> Utf8.length(each.channel()) + Utf8.length(each.payload()))
                .sum();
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
            rest.run();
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
            pending.clear();
            channels = List.copyOf(listening);
            for (Session session : database.sessions) {
                distinct.forEach(session.notifications::receive);
            }
        }
    }

    private void receive(Notification notification) {
        if (channels.contains(notification.channel())) {
            inbox.add(notification);
            client.wake();
        }
    }
}
