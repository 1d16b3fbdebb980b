package io.ingotdb.storage;

import io.ingotdb.storage.lock.HeldLocks;
import io.ingotdb.storage.stream.Slot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A step in the history of a {@link Store}, as plain data. What is committed changes only by applying these, in the order
 * of their numbers. Times are {@code timestamptz} values.
 */
public sealed interface LogRecord<C> {
    /** The changes that the record itself carries. */
    default List<DatabaseChange<C>> changes() {
        return List.of();
    }

    /** The id is 0 for a transaction that has only moved sequences. */
    record Commit<C>(long transaction, long time, List<DatabaseChange<C>> changes) implements LogRecord<C> {}

    /**
     * PREPARE TRANSACTION. Nothing of it shows until a {@link Finish} commits it.
     *
     * @param name the identifier that the client gave it
     * @param owner the role that prepared it
     * @param changes those to its own database come first
     */
    record Prepare<C>(
            long transaction,
            long time,
            String name,
            int owner,
            boolean serializable,
            List<DatabaseChange<C>> changes,
            HeldLocks locks)
            implements LogRecord<C> {
        public int database() {
            return changes.get(0).database();
        }
    }

    /** COMMIT PREPARED or ROLLBACK PREPARED. */
    record Finish<C>(long transaction, long time, boolean commits) implements LogRecord<C> {}

    /** A new database starts with the state that another has at this point of the log. */
    record CopyDatabase<C>(int database, int original) implements LogRecord<C> {}

    /** A database is gone. */
    record DropDatabase<C>(int database) implements LogRecord<C> {}

    /** A replication slot has a new state, or with none is gone. */
    record ChangeSlot<C>(String name, @Nullable Slot state) implements LogRecord<C> {}
}
