package io.ingotdb.storage.stream;

import io.ingotdb.types.ValueSizes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step of a transaction, as a reader of a change stream is told of it. */
@SuppressWarnings("ArrayRecordComponent") // Rows and contents are shared and only read, and events are never compared.
public sealed interface Event {
    /** About how much memory it keeps alive. */
    long size();

    /** An insert has no row before it, and a delete none after it. A row is NULL in the columns past its end. */
    record RowChange(
            int table,
            long rowId,
            @Nullable Object @Nullable [] before,
            @Nullable Object @Nullable [] after) implements Event {
        @Override
        public long size() {
            return ValueSizes.of(before) + ValueSizes.of(after);
        }
    }

    /** One TRUNCATE, with all the tables that it reached. */
    record Truncation(List<Integer> tables, boolean cascade, boolean restartIdentity) implements Event {
        @Override
        public long size() {
            return (long) Integer.BYTES * tables.size();
        }
    }

    /** What {@code pg_logical_emit_message} sends. One that is not transactional is alone in its commit. */
    record Message(boolean transactional, String prefix, byte[] content) implements Event {
        @Override
        public long size() {
            return ValueSizes.of(prefix) + ValueSizes.of(content);
        }
    }
}
