package io.ingotdb.storage.lock;

import java.util.List;

/**
 * Another session that is in the way, at the moment it was seen to be. {@link LockOwner#await} waits until that session
 * next gives anything up, after which the waiter looks again. So rows and keys need no queue of their own.
 */
public final class Blocker implements Wait {
    final LockOwner owner;
    private final long releasesSeen;

    Blocker(LockOwner owner, long releasesSeen) {
        this.owner = owner;
        this.releasesSeen = releasesSeen;
    }

    @Override
    public boolean isOver() {
        return owner.releases() != releasesSeen;
    }

    @Override
    public List<LockOwner> blockers(boolean includeQueued) {
        return isOver() ? List.of() : List.of(owner);
    }

    @Override
    public String describe() {
        return "ShareLock on the transaction of process " + owner.pid();
    }
}
