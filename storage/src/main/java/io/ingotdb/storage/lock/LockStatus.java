package io.ingotdb.storage.lock;

/** A lock that is held or awaited: a row of {@code pg_locks}. */
public record LockStatus(LockTag tag, LockMode mode, int pid, boolean granted, boolean fastPath) {}
