package io.ingotdb.executor.largeobject;

import io.ingotdb.storage.Snapshot;
import io.ingotdb.storage.Transaction;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import org.jspecify.annotations.Nullable;

/** A large object that has been opened, with a position in it. */
public final class OpenObject {
    private static final int FROM_START = 0;
    private static final int FROM_POSITION = 1;
    private static final int FROM_END = 2;

    private final Transaction<?> transaction;
    private final int number;
    private final @Nullable Snapshot snapshot;
    private long position;

    /** With a snapshot it only reads, and sees no later change. Without, it reads and writes the newest bytes. */
    public OpenObject(Transaction<?> transaction, int number, @Nullable Snapshot snapshot) {
        this.transaction = transaction;
        this.number = number;
        this.snapshot = snapshot;
    }

    public int number() {
        return number;
    }

    public boolean isWritable() {
        return snapshot == null;
    }

    public boolean exists() {
        return pages().exists();
    }

    public long position() {
        return position;
    }

    /** Returns the new position, which may lie beyond the end. */
    public long seek(long offset, int whence) {
        long origin = switch (whence) {
            case FROM_START -> 0;
            case FROM_POSITION -> position;
            case FROM_END -> pages().size();
            default -> throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid whence setting: %s", whence);
        };
        long target = origin + offset;
        if (target < 0 || target > Pages.LARGEST_OBJECT) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid large object seek target: %s", target);
        }
        position = target;
        return position;
    }

    public byte[] read(long length) {
        byte[] bytes = pages().read(position, length);
        position += bytes.length;
        return bytes;
    }

    public void write(byte[] bytes) {
        new PageWriter(transaction, number).write(position, bytes);
        position += bytes.length;
    }

    public void resize(long size) {
        new PageWriter(transaction, number).resize(size);
    }

    private Pages pages() {
        return new Pages(snapshot != null ? snapshot : transaction.latest(), number);
    }
}
