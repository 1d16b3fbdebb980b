package io.ingotdb.storage.stream;

import java.util.List;

/**
 * A committed transaction at its place in the stream. Positions are what clients know as LSNs. The transaction's changes lie
 * one after another from {@link #first}, and its commit after them.
 *
 * @param start where the commit before it ended
 * @param position that of the commit itself. A reader is sent the transaction unless it has confirmed a greater one.
 */
public record StreamedCommit<C>(
        long transaction, long time, long start, long position, List<LogicalChange<C>> changes) {
    /** What the beginning and the commit each take. */
    static final int MARK = 32;

    public static <C> StreamedCommit<C> startingAt(
            long start, long transaction, long time, List<LogicalChange<C>> changes) {
        long position = start + MARK;
        for (LogicalChange<C> change : changes) {
            position += change.length();
        }
        return new StreamedCommit<>(transaction, time, start, position, changes);
    }

    public long first() {
        return start + MARK;
    }

    public long end() {
        return position + MARK;
    }
}
