package io.ingotdb.types.scalar;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A value of {@code pg_snapshot} or {@code txid_snapshot}. Its numbers are unsigned.
 *
 * @param running the transactions from {@code xmin} up to {@code xmax} that had not ended, in order
 */
public record TransactionSnapshot(long xmin, long xmax, List<Long> running) {
    /** Whether a transaction had ended when the snapshot was taken. */
    public boolean shows(long id) {
        return Long.compareUnsigned(id, xmax) < 0 && !running.contains(id);
    }

    @Override
    public String toString() {
        return running.stream()
                .map(Long::toUnsignedString)
                .collect(Collectors.joining(
                        ",", Long.toUnsignedString(xmin) + ":" + Long.toUnsignedString(xmax) + ":", ""));
    }
}
