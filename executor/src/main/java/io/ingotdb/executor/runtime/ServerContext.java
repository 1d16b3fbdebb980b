package io.ingotdb.executor.runtime;

import io.ingotdb.storage.lock.LockManager;

/** The server, as the statements of any session see it. */
public interface ServerContext {
    LockManager locks();

    /** Stops the statement that a session is running. Returns false if there is no such session. */
    boolean cancel(int pid);

    /** Ends a session. Returns false if there is no such session. */
    boolean terminate(int pid);

    /** When the server started, as a {@code timestamptz}. */
    long startTime();
}
