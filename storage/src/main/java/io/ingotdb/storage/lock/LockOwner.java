package io.ingotdb.storage.lock;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One session's locks. Only the session's thread uses it, except for {@link #wake} and {@link #asBlocker}.
 *
 * <p>Any wait may end in 40P01 (deadlock), 55P03 (lock time-out) or whatever the session's interrupt check throws.
 */
public final class LockOwner implements AutoCloseable {
    /** The {@link #mark} of a transaction that holds nothing. */
    public static final long NOTHING_HELD = 0;

    /** The {@link #pid} of an owner that no session has: a prepared transaction. */
    public static final int NO_SESSION = 0;

    private static final int MOST_PRIVATE_LOCKS = 32;

    final HeldRows rows = new HeldRows(this);

    /** Guarded by the manager's monitor. */
    @Nullable
    Wait waitingFor;

    private final LockManager manager;

    private final Runnable checkForInterrupt;
    private final List<Request> transactionLocks = new ArrayList<>();
    private final Set<Request> sessionLocks = new HashSet<>();

    /** The weak table locks that were taken without the manager, oldest first. Changed under this monitor. */
    private final List<Request> privateLocks = new ArrayList<>();

    private final Queue<LockOwner> watchers = new ConcurrentLinkedQueue<>();
    private final AtomicLong releases = new AtomicLong();
    private volatile @Nullable Thread waitingThread;
    private volatile boolean deadlockCheckDue;
    private volatile int pid;
    private volatile long transactionId;
    private Consumer<LongWait> onLongWait = wait -> {};
    private long lockTimeoutNanos;
    private long deadlockTimeoutNanos = TimeUnit.SECONDS.toNanos(1);

    LockOwner(LockManager manager, int pid, Runnable checkForInterrupt) {
        this.manager = manager;
        this.pid = pid;
        this.checkForInterrupt = checkForInterrupt;
    }

    public int pid() {
        return pid;
    }

    /** The id of its transaction, or 0 if that has none. */
    public long transactionId() {
        return transactionId;
    }

    public void setTransactionId(long id) {
        transactionId = id;
    }

    /** Sets {@code lock_timeout}; 0 waits for ever. */
    public void setLockTimeout(long milliseconds) {
        lockTimeoutNanos = TimeUnit.MILLISECONDS.toNanos(milliseconds);
    }

    /** Sets {@code deadlock_timeout}: how long a wait lasts before it is checked for a deadlock. */
    public void setDeadlockTimeout(long milliseconds) {
        deadlockTimeoutNanos = TimeUnit.MILLISECONDS.toNanos(milliseconds);
    }

    /** The session's own thread makes the reports. */
    public void reportLongWaits(Consumer<LongWait> recipient) {
        onLongWait = recipient;
    }

    /** Makes the session run its interrupt check if it is waiting. Call it after asking the session to stop. */
    public void wake() {
        LockSupport.unpark(waitingThread);
    }

    /** Takes a lock until the transaction ends. Returns false if it is not free and {@code wait} is false. */
    public boolean lock(LockTag tag, LockMode mode, boolean wait) {
        if (mode.isWeak() && tag instanceof LockTag.Relation relation && lockPrivately(relation, mode)) {
            return true;
        }
        Request request = new Request(this, tag, mode, false);
        Request held = acquire(request, wait);
        if (held == request) {
            transactionLocks.add(request);
        }
        return held != null;
    }

    /** Takes a lock that outlives transactions, and must be released as often as it is taken. */
    public boolean lockForSession(LockTag tag, LockMode mode, boolean wait) {
        Request held = acquire(new Request(this, tag, mode, true), wait);
        if (held != null && !sessionLocks.add(held)) {
            held.count++;
        }
        return held != null;
    }

    /** How many different locks it holds, apart from those on rows. */
    public int count() {
        return sessionLocks.size() + transactionLocks.size();
    }

    /** Undoes one {@link #lockForSession}. Returns false if there is none to undo. */
    public boolean unlockForSession(LockTag tag, LockMode mode) {
        Request held = manager.sessionLock(this, tag, mode);
        if (held != null && --held.count == 0) {
            sessionLocks.remove(held);
            manager.withdraw(held);
        }
        return held != null;
    }

    public void unlockAllForSession() {
        sessionLocks.forEach(manager::withdraw);
        sessionLocks.clear();
    }

    /** Stands for the transaction's locks so far, rows included. */
    public long mark() {
        return (long) transactionLocks.size() << Integer.SIZE | rows.size();
    }

    /** Releases the transaction's locks that were taken after the mark. */
    public void releaseTo(long mark) {
        rows.releaseTo((int) mark);
        for (int last = transactionLocks.size() - 1; last >= (int) (mark >>> Integer.SIZE); last--) {
            Request request = transactionLocks.remove(last);
            request.released = true;
            if (!releasePrivately(request)) {
                manager.withdraw(request);
            }
        }
        announceRelease();
    }

    /** Call it under the same monitor under which this owner was seen to hold something and would give it up. */
    public Blocker asBlocker() {
        return new Blocker(this, releases.get());
    }

    /** Waits until the blocker gives something up, which need not be what the caller wants. */
    public void await(Blocker blocker) {
        blocker.owner.watchers.add(this);
        try {
            manager.setWait(this, blocker);
            sleepThrough(blocker);
        } finally {
            manager.setWait(this, null);
            blocker.owner.watchers.remove(this);
        }
    }

    /** Waits for the transactions that now hold a lock against the mode. It does not queue, so it holds up nobody. */
    public void awaitHolders(LockTag tag, LockMode mode) {
        for (Request held : manager.holdersAgainst(new Request(this, tag, mode, false))) {
            for (Blocker blocker = held.owner.asBlocker(); !held.released; blocker = held.owner.asBlocker()) {
                await(blocker);
            }
        }
    }

    public HeldLocks heldByTransaction() {
        return new HeldLocks(
                Lists.map(transactionLocks, request -> new HeldLocks.OnObject(request.tag, request.mode)), rows.list());
    }

    /** Whether something is locked for both the session and its transaction, so that the two cannot part. */
    public boolean sharesLockWithSession() {
        return sessionLocks.stream()
                .anyMatch(own -> transactionLocks.stream().anyMatch(other -> other.tag.equals(own.tag)));
    }

    /** Leaves this owner to the transaction, which outlives the session, and returns the one that the session goes on with. */
    public LockOwner leaveToTransaction() {
        LockOwner heir = manager.register(pid, checkForInterrupt);
        heir.onLongWait = onLongWait;
        heir.lockTimeoutNanos = lockTimeoutNanos;
        heir.deadlockTimeoutNanos = deadlockTimeoutNanos;
        pid = NO_SESSION;
        sessionLocks.forEach(held -> heir.sessionLocks.add(manager.transfer(held, heir)));
        sessionLocks.clear();
        return heir;
    }

    /** Tells those who {@link #await} this owner to look again. */
    public void announceRelease() {
        releases.incrementAndGet();
        if (!watchers.isEmpty()) {
            watchers.forEach(LockOwner::wake);
        }
    }

    /** Releases everything and leaves the manager. */
    @Override
    public void close() {
        releaseTo(NOTHING_HELD);
        unlockAllForSession();
        manager.unregister(this);
    }

    long releases() {
        return releases.get();
    }

    void checkForDeadlockAgain() {
        deadlockCheckDue = true;
        wake();
    }

    synchronized void surrenderPrivateLocks(LockTag tag, LockQueue queue) {
        for (Request request : privateLocks) {
            if (request.queue == null && request.tag.equals(tag)) {
                queue.grant(request);
            }
        }
    }

    synchronized List<Request> privateLocks() {
        return List.copyOf(privateLocks);
    }

    private boolean lockPrivately(LockTag.Relation relation, LockMode mode) {
        for (int i = 0; i < privateLocks.size(); i++) {
            Request held = privateLocks.get(i);
            if (held.mode == mode && held.tag.equals(relation)) {
                return true;
            }
        }
        Request request = new Request(this, relation, mode, false);
        request.granted = true;
        synchronized (this) {
            if (privateLocks.size() == MOST_PRIVATE_LOCKS || manager.mayHaveStrongRequest(relation.id())) {
                return false;
            }
            privateLocks.add(request);
        }
        transactionLocks.add(request);
        return true;
    }

    /** Forgets the newest lock, and returns whether the manager never knew of it. */
    private synchronized boolean releasePrivately(Request request) {
        int last = privateLocks.size() - 1;
        if (last >= 0 && privateLocks.get(last) == request) {
            privateLocks.remove(last);
        }
        return request.queue == null;
    }

    private @Nullable Request acquire(Request request, boolean wait) {
        Request held = manager.submit(request, wait);
        if (held == request && !request.granted) {
            try {
                sleepThrough(request);
            } catch (RuntimeException | Error e) {
                manager.withdraw(request);
                throw e;
            }
            manager.setWait(this, null);
        }
        return held;
    }

    private void sleepThrough(Wait wait) {
        long start = System.nanoTime();
        boolean reported = false;
        deadlockCheckDue = true;
        waitingThread = Thread.currentThread();
        try {
            while (!wait.isOver()) {
                checkForInterrupt.run();
                if (Thread.currentThread().isInterrupted()) {
                    throw new SqlException(SqlState.QUERY_CANCELED, "canceling statement due to user request");
                }
                long waited = System.nanoTime() - start;
                long untilTimeout = lockTimeoutNanos == 0 ? Long.MAX_VALUE : lockTimeoutNanos - waited;
                long untilCheck = deadlockCheckDue ? deadlockTimeoutNanos - waited : Long.MAX_VALUE;
                if (untilTimeout <= 0) {
                    throw new SqlException(SqlState.LOCK_NOT_AVAILABLE, "canceling statement due to lock timeout");
                } else if (untilCheck <= 0) {
                    deadlockCheckDue = false;
                    manager.checkForDeadlock(this);
                    if (!reported) {
                        reported = true;
                        onLongWait.accept(manager.describe(wait, waited, false));
                    }
                } else {
                    LockSupport.parkNanos(this, Math.min(untilTimeout, untilCheck));
                }
            }
            if (reported) {
                onLongWait.accept(manager.describe(wait, System.nanoTime() - start, true));
            }
        } finally {
            waitingThread = null;
        }
    }
}
