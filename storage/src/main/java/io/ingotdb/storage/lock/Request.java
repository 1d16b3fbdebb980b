package io.ingotdb.storage.lock;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One owner's wish for one mode of one lock, and then its hold on it. Guarded by the manager's monitor. */
final class Request implements Wait {
    final LockOwner owner;
    final LockTag tag;
    final LockMode mode;
    final boolean forSession;

    /** Null for a weak lock that only its owner has a note of; then the owner's monitor guards this field. */
    @Nullable
    LockQueue queue;

    /** How often a session lock has been taken and not released. */
    int count = 1;

    volatile boolean granted;

    /** Whether the transaction that held it has given it up. */
    volatile boolean released;

    Request(LockOwner owner, LockTag tag, LockMode mode, boolean forSession) {
        this.owner = owner;
        this.tag = tag;
        this.mode = mode;
        this.forSession = forSession;
    }

    boolean conflictsWith(Request other) {
        return owner != other.owner && mode.conflictsWith(other.mode);
    }

    @Override
    public boolean isOver() {
        return granted;
    }

    @Override
    public List<LockOwner> blockers(boolean includeQueued) {
        return granted ? List.of() : requireNonNull(queue).blockers(this, includeQueued);
    }

    @Override
    public String describe() {
        return mode.displayName() + " on " + tag.describe();
    }

    LockStatus status() {
        return new LockStatus(tag, mode, owner.pid(), granted, queue == null);
    }
}
