package io.ingotdb.storage.serial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A scan of a range of an index. Only the part up to the last key that it gave counts as read, so that a scan that stops
 * early, for LIMIT or {@code min}, does not conflict with writes further on.
 */
public final class RangeRead {
    final int table;
    private final int index;
    private final Predicate<@Nullable Object> inRange;
    private final Comparator<@Nullable Object> direction;

    /** Keys of concurrent writers that are in the range, but that the scan has yet to come to. */
    private final List<Unseen> ahead = new ArrayList<>(0);

    private @Nullable Object lastKey;
    private boolean started;
    private boolean finished;

    private record Unseen(
            SerialTransaction writer, @Nullable Object key) {}

    /** The direction is the order in which the scan meets keys. */
    public RangeRead(
            int table, int index, Predicate<@Nullable Object> inRange, Comparator<@Nullable Object> direction) {
        this.table = table;
        this.index = index;
        this.inRange = inRange;
        this.direction = direction;
    }

    /** Takes note of a key that the scan cannot see, and returns whether the scan has already gone past its place. */
    boolean hasMissed(SerialTransaction writer, Footprint.AddedKey added) {
        if (added.index() != index || !inRange.test(added.key())) {
            return false;
        } else if (hasReached(added.key())) {
            return true;
        }
        ahead.add(new Unseen(writer, added.key()));
        return false;
    }

    void advanceTo(@Nullable Object key) {
        started = true;
        lastKey = key;
    }

    void finish() {
        finished = true;
    }

    /** The writers of the keys that the scan has gone past since the last call. */
    List<SerialTransaction> takeMissedWriters() {
        if (ahead.isEmpty()) {
            return List.of();
        }
        List<SerialTransaction> writers = new ArrayList<>();
        ahead.removeIf(unseen -> hasReached(unseen.key()) && writers.add(unseen.writer()));
        return writers;
    }

    private boolean hasReached(@Nullable Object key) {
        return finished || (started && direction.compare(key, lastKey) <= 0);
    }
}
