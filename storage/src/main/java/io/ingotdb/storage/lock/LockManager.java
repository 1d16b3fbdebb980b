package io.ingotdb.storage.lock;

import static java.util.Objects.requireNonNull;

import io.ingotdb.storage.lock.DeadlockDetector.Edge;
import io.ingotdb.types.collection.Lists;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.jspecify.annotations.Nullable;

/**
 * All the locks of a server. Sessions take them through their {@link LockOwner}.
 *
 * <p>Nearly all table locks are weak and conflict with nothing, so an owner only notes them privately. Whoever wants a
 * strong lock first announces it in {@link #strongRequests}, which sends later weak requests for that table here, and
 * then collects the private notes. This monitor is taken before an owner's, never after.
 */
public final class LockManager {
    private static final int PARTITIONS = 1024;

    private final Map<LockTag, LockQueue> queues = new HashMap<>();
    private final Set<LockOwner> owners = new LinkedHashSet<>();
    private final AtomicIntegerArray strongRequests = new AtomicIntegerArray(PARTITIONS);

    /**
     * Adds a session.
     *
     * @param checkForInterrupt run by the session's thread while it waits, and after each {@link LockOwner#wake}; it
     *     ends the wait by throwing
     */
    public synchronized LockOwner register(int pid, Runnable checkForInterrupt) {
        LockOwner owner = new LockOwner(this, pid, checkForInterrupt);
        owners.add(owner);
        return owner;
    }

    /** The sessions that hold, or are ahead in the queue for, what the given one waits for. */
    public synchronized List<Integer> blockingPids(int pid) {
        for (LockOwner owner : owners) {
            if (owner.pid() == pid && owner.waitingFor != null) {
                return owner.waitingFor.blockers(true).stream()
                        .map(LockOwner::pid)
                        .toList();
            }
        }
        return List.of();
    }

    /** Every lock that is held or awaited. As in PostgreSQL, held row locks are not among them. */
    public synchronized List<LockStatus> locks() {
        Set<LockStatus> locks = new LinkedHashSet<>();
        for (LockOwner owner : owners) {
            owner.privateLocks().forEach(request -> locks.add(request.status()));
            long own = owner.transactionId();
            if (own != 0) {
                locks.add(new LockStatus(new LockTag.TransactionId(own), LockMode.EXCLUSIVE, owner.pid(), true, false));
            }
            long awaited = owner.waitingFor instanceof Blocker blocker ? blocker.owner.transactionId() : 0;
            if (awaited != 0) {
                locks.add(
                        new LockStatus(new LockTag.TransactionId(awaited), LockMode.SHARE, owner.pid(), false, false));
            }
        }
        for (LockQueue queue : queues.values()) {
            queue.holders.forEach(request -> locks.add(request.status()));
            queue.waiters.forEach(request -> locks.add(request.status()));
        }
        // Every transaction at work has this one, and PostgreSQL has no such lock.
        locks.removeIf(lock -> lock.granted()
                && lock.mode() == LockMode.ACCESS_SHARE
                && lock.tag().equals(LockTag.Relation.ofDatabase(lock.tag().database())));
        return List.copyOf(locks);
    }

    /** The locks of other transactions that conflict with a request. */
    synchronized List<Request> holdersAgainst(Request request) {
        Set<Request> held = new LinkedHashSet<>();
        owners.forEach(owner -> held.addAll(owner.privateLocks()));
        LockQueue queue = queues.get(request.tag);
        if (queue != null) {
            held.addAll(queue.holders);
        }
        return held.stream()
                .filter(each -> !each.forSession && each.tag.equals(request.tag) && each.conflictsWith(request))
                .toList();
    }

    /** Gives a session's lock to another owner, without a moment in which it is free. */
    synchronized Request transfer(Request held, LockOwner heir) {
        Request copy = new Request(heir, held.tag, held.mode, true);
        copy.count = held.count;
        LockQueue queue = requireNonNull(held.queue);
        queue.grant(copy);
        queue.holders.remove(held);
        return copy;
    }

    synchronized void unregister(LockOwner owner) {
        owners.remove(owner);
    }

    boolean mayHaveStrongRequest(int relation) {
        return strongRequests.get(relation & (PARTITIONS - 1)) != 0;
    }

    /**
     * Grants the request, or queues it if it may wait.
     *
     * @return the request; an earlier one if the owner already holds the same; null if it was refused
     */
    synchronized @Nullable Request submit(Request request, boolean wait) {
        LockQueue queue = queues.computeIfAbsent(request.tag, tag -> new LockQueue());
        Request held = queue.held(request.owner, request.mode, request.forSession);
        if (held != null) {
            return held;
        }
        request.queue = queue;
        if (countStrong(request, 1)) {
            owners.forEach(owner -> owner.surrenderPrivateLocks(request.tag, queue));
        }
        int place = queue.placeFor(request);
        if (queue.canGrant(request, place)) {
            queue.grant(request);
            return request;
        }
        if (!wait) {
            withdraw(request);
            return null;
        }
        if (place < queue.waiters.size() && queue.holdsAgainst(queue.waiters.get(place).owner, request)) {
            // Two holders that both want a stronger mode: no need to wait for the time-out to know.
            Request rival = queue.waiters.get(place);
            withdraw(request);
            throw DeadlockDetector.failure(List.of(
                    new Edge(request.owner, request, rival.owner), new Edge(rival.owner, rival, request.owner)));
        }
        queue.waiters.add(place, request);
        request.owner.waitingFor = request;
        return request;
    }

    /** Takes a request out of its queue, whether or not it has been granted. */
    synchronized void withdraw(Request request) {
        LockQueue queue = requireNonNull(request.queue);
        (request.granted ? queue.holders : queue.waiters).remove(request);
        if (request.owner.waitingFor == request) {
            request.owner.waitingFor = null;
        }
        countStrong(request, -1);
        queue.grantWaiters();
        if (queue.holders.isEmpty()) {
            queues.remove(request.tag);
        }
    }

    synchronized @Nullable Request sessionLock(LockOwner owner, LockTag tag, LockMode mode) {
        LockQueue queue = queues.get(tag);
        return queue == null ? null : queue.held(owner, mode, true);
    }

    synchronized void setWait(LockOwner owner, @Nullable Wait wait) {
        owner.waitingFor = wait;
    }

    synchronized void checkForDeadlock(LockOwner owner) {
        DeadlockDetector.check(owner);
    }

    synchronized LongWait describe(Wait wait, long nanoseconds, boolean isOver) {
        return new LongWait(wait.describe(), nanoseconds, Lists.map(wait.blockers(false), LockOwner::pid), isOver);
    }

    private boolean countStrong(Request request, int change) {
        if (request.tag instanceof LockTag.Relation relation && request.mode.isStrong()) {
            strongRequests.addAndGet(relation.id() & (PARTITIONS - 1), change);
            return true;
        }
        return false;
    }
}
