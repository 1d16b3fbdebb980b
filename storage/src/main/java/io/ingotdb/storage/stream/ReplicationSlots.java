package io.ingotdb.storage.stream;

import io.ingotdb.storage.xid.TransactionIds;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.datetime.Timestamps;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What sessions do to slots, and which session holds each. Safe for any number of threads.
 *
 * <p>Every change of a slot is a record of the store. This monitor is held from reading a slot until its new state is published,
 * so it is taken before the store's.
 */
public final class ReplicationSlots<C> {
    private final Backlog<C> backlog;
    private final TransactionIds ids;
    private final BiConsumer<String, @Nullable Slot> log;

    /** The process id of the session that is using a slot, or that owns a temporary one. */
    private final Map<String, Integer> holders = new ConcurrentHashMap<>();

    private final Map<String, Long> releaseTimes = new ConcurrentHashMap<>();
    private volatile LongSupplier limit = () -> Long.MAX_VALUE;

    /**
     * A slot, as {@code pg_replication_slots} shows it.
     *
     * @param released when it was last held, unless that was before the server started
     * @param room how much further the stream can move before the slot is lost
     */
    public record Status(
            Slot slot, @Nullable Integer holder, @Nullable Long released, long room) {}

    /** @param log makes a record of a slot's new state, or of its removal, and returns once the backlog has that */
    public ReplicationSlots(Backlog<C> backlog, TransactionIds ids, BiConsumer<String, @Nullable Slot> log) {
        this.backlog = backlog;
        this.ids = ids;
        this.log = log;
    }

    /** Says how far a slot may lag. */
    public void limitTo(LongSupplier bytes) {
        limit = bytes;
    }

    /** The position after the latest commit. */
    public long end() {
        return backlog.end();
    }

    public List<Status> list() {
        return Lists.map(
                backlog.slots(),
                slot -> new Status(
                        slot,
                        holders.get(slot.name()),
                        releaseTimes.get(slot.name()),
                        limit.getAsLong() - backlog.lagOf(slot)));
    }

    /**
     * Begins a slot. From now on its database's changes are kept, but it goes when it is released unless it has been made {@linkplain Held#ready ready}.
     *
     * @param most how many slots the server may have
     */
    public synchronized Held create(String name, int database, String plugin, boolean failover, int pid, int most) {
        if (backlog.find(name) != null) {
            throw new SqlException(SqlState.DUPLICATE_OBJECT, "replication slot \"%s\" already exists", name);
        } else if (backlog.slots().size() >= most) {
            throw new SqlException(SqlState.CONFIGURATION_LIMIT_EXCEEDED, "all replication slots are in use")
                    .hint("Free one or increase \"max_replication_slots\".");
        }
        log.accept(name, new Slot(name, database, plugin, true, failover, backlog.end(), Slot.NOT_READY, false));
        holders.put(name, pid);
        return new Held(name);
    }

    /** Fails with 55006 if another session holds it. */
    public synchronized Held acquire(String name, int pid) {
        named(name);
        Integer holder = holders.putIfAbsent(name, pid);
        if (holder != null && holder != pid) {
            throw new SqlException(
                    SqlState.OBJECT_IN_USE, "replication slot \"%s\" is active for PID %s", name, holder);
        }
        return new Held(name);
    }

    public boolean isHeldByAnother(String name, int pid) {
        return holders.getOrDefault(name, pid) != pid;
    }

    public synchronized void drop(String name, int pid) {
        try (Held held = acquire(name, pid)) {
            log.accept(held.name, null);
        }
    }

    /** Drops a session's temporary slots. It never fails, because it is part of cleaning up after a failure. */
    public void dropTemporary(int pid) {
        for (Map.Entry<String, Integer> held : holders.entrySet()) {
            if (held.getValue() == pid) {
                try {
                    dropIfPresent(held.getKey());
                } catch (SqlException logRefuses) {
                    // The slot is an orphan now. Nothing adds to its backlog until the log works again, and then it is
                    // dropped.
                }
            }
        }
    }

    /** After recovery: drops the temporary slots, whose sessions are gone. */
    public synchronized void dropOrphans() {
        for (Slot slot : backlog.slots()) {
            if (slot.temporary() && !holders.containsKey(slot.name())) {
                log.accept(slot.name(), null);
            }
        }
    }

    /** Invalidates the slots that lag by more than the limit. Call it before a commit that adds to the backlog. */
    public void enforceLimit() {
        long bytes = limit.getAsLong();
        for (Slot slot : backlog.slots()) {
            if (backlog.lagOf(slot) > bytes) {
                invalidateIfBeyond(slot.name(), bytes);
            }
        }
    }

    private synchronized void invalidateIfBeyond(String name, long bytes) {
        Slot slot = backlog.find(name);
        if (slot != null && backlog.lagOf(slot) > bytes) {
            log.accept(name, slot.invalidated());
        }
    }

    private synchronized void dropIfPresent(String name) {
        holders.remove(name);
        if (backlog.find(name) != null) {
            log.accept(name, null);
        }
    }

    private Slot named(String name) {
        Slot slot = backlog.find(name);
        if (slot == null) {
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "replication slot \"%s\" does not exist", name);
        }
        return slot;
    }

    /** A slot in the hands of one session. */
    public final class Held implements AutoCloseable {
        private final String name;

        private Held(String name) {
            this.name = name;
        }

        /** Fails with 55000 if it is lost. */
        public Slot slot() {
            Slot slot = named(name);
            if (slot.lost()) {
                throw new SqlException(
                                SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                                "can no longer access replication slot \"%s\"",
                                name)
                        .detail("This replication slot has been invalidated due to \"wal_removed\".");
            }
            return slot;
        }

        /**
         * For a new slot: waits for the transactions that have begun to write, so that they are in its snapshot and not in its stream.
         * They may not have listed their steps, or may have written to a table before it was published.
         */
        public void awaitEarlierWriters(Runnable pause) {
            long firstLater = ids.next();
            while (ids.horizon().oldestRunning() < firstLater) {
                pause.run();
            }
        }

        /** Finishes a new slot, whose reader will get the commits from a position on. */
        public void ready(long position, boolean temporary) {
            update(slot -> slot.readyAt(position, temporary));
        }

        public void setFailover(boolean failover) {
            update(slot -> slot.withFailover(failover));
        }

        /** See {@link Backlog#watch}. It lasts until the slot is released. */
        public void watch(Runnable wake) {
            backlog.watch(name, wake);
        }

        /** The first commit with changes from a position on, which is not before the confirmed one. Null if there is none yet. */
        public @Nullable StreamedCommit<C> from(long position) {
            StreamedCommit<C> commit = backlog.from(slot().database(), position);
            // Had it been lost meanwhile, the commit might be a later one that is kept for another slot.
            slot();
            return commit;
        }

        /** Lets go of the commits before a position. A slot never moves back, nor beyond the end of the stream. */
        public void confirm(long position) {
            long reached = Math.min(position, backlog.end());
            if (reached > slot().confirmed()) {
                update(slot -> {
                    StreamedCommit<C> last = backlog.before(slot.database(), reached);
                    return slot.movedTo(
                            last == null ? slot.restart() : Math.max(slot.restart(), last.start()), reached);
                });
            }
        }

        /** A temporary slot stays with its session, and one that never became ready is dropped. */
        @Override
        public void close() {
            synchronized (ReplicationSlots.this) {
                backlog.unwatch(name);
                Slot slot = backlog.find(name);
                if (slot == null || !slot.isReady()) {
                    releaseTimes.remove(name);
                    dropIfPresent(name);
                } else if (!slot.temporary()) {
                    releaseTimes.put(name, Timestamps.now());
                    holders.remove(name);
                }
            }
        }

        private void update(UnaryOperator<Slot> change) {
            synchronized (ReplicationSlots.this) {
                log.accept(name, change.apply(slot()));
            }
        }
    }
}
