package io.ingotdb.storage.lock;

import java.util.List;

/** What an owner is waiting for: its edges in the wait graph. */
sealed interface Wait permits Request, Blocker {
    boolean isOver();

    /** Those who hold what is wanted and, if asked for, those who are only ahead in the queue for it. */
    List<LockOwner> blockers(boolean includeQueued);

    String describe();
}
