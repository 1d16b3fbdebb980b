package io.ingotdb.storage;

import io.ingotdb.storage.lock.LockManager;
import io.ingotdb.storage.lock.LockOwner;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The transactions that have been prepared for a two-phase commit. They belong to no session, and keep their locks. */
public final class PreparedTransactions<C> {
    private final Store<C> store;

    /** A name is here from just before its transaction is prepared until just after it is finished. */
    private final Map<String, Slot<C>> byName = new LinkedHashMap<>();

    private static final class Slot<C> {
        final Transaction<C> transaction;

        /** Null until it is safe in the log. */
        LogRecord.@Nullable Prepare<C> record;

        boolean finishing;

        Slot(Transaction<C> transaction) {
            this.transaction = transaction;
        }
    }

    PreparedTransactions(Store<C> store) {
        this.store = store;
    }

    public synchronized List<LogRecord.Prepare<C>> list() {
        List<LogRecord.Prepare<C>> records = new ArrayList<>();
        for (Slot<C> slot : byName.values()) {
            if (slot.record != null) {
                records.add(slot.record);
            }
        }
        return records;
    }

    /**
     * Prepares a transaction. If it throws, the caller must roll the transaction back.
     *
     * @param owner the role that may finish it
     * @param limit how many may be prepared at once
     * @return the lock owner that the session goes on with
     */
    public LockOwner prepare(Transaction<C> transaction, String name, int owner, int limit) {
        Slot<C> slot = new Slot<>(transaction);
        transaction.checkPreparable();
        reserve(name, slot, limit);
        LogRecord.Prepare<C> record;
        try {
            record = transaction.prepare(name, owner);
        } catch (RuntimeException | Error e) {
            release(name);
            throw e;
        }
        LockOwner heir = transaction.locks().leaveToTransaction();
        synchronized (this) {
            slot.record = record;
        }
        return heir;
    }

    /** COMMIT PREPARED or ROLLBACK PREPARED, if the check of its record does not throw. */
    public void finish(String name, boolean commits, Consumer<LogRecord.Prepare<C>> check) {
        Slot<C> slot;
        LogRecord.Prepare<C> record;
        synchronized (this) {
            slot = byName.get(name);
            if (slot == null || slot.record == null) {
                throw new SqlException(
                        SqlState.UNDEFINED_OBJECT, "prepared transaction with identifier \"%s\" does not exist", name);
            } else if (slot.finishing) {
                throw new SqlException(
                        SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                        "prepared transaction with identifier \"%s\" is busy",
                        name);
            }
            record = slot.record;
            check.accept(record);
            slot.finishing = true;
        }
        try {
            slot.transaction.finish(record, commits);
            release(name);
        } finally {
            synchronized (this) {
                slot.finishing = false;
            }
        }
    }

    synchronized void recover(LogRecord.Prepare<C> record, LockManager locks) {
        Transaction<C> transaction = store.database(record.database())
                .begin(locks.register(LockOwner.NO_SESSION, () -> {}), IsolationLevel.READ_COMMITTED);
        transaction.recover(record);
        Slot<C> slot = new Slot<>(transaction);
        slot.record = record;
        byName.put(record.name(), slot);
    }

    private synchronized void reserve(String name, Slot<C> slot, int limit) {
        if (limit == 0) {
            throw new SqlException(SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE, "prepared transactions are disabled")
                    .hint("Set \"max_prepared_transactions\" to a nonzero value.");
        } else if (byName.containsKey(name)) {
            throw new SqlException(SqlState.DUPLICATE_OBJECT, "transaction identifier \"%s\" is already in use", name);
        } else if (byName.size() >= limit) {
            throw new SqlException(SqlState.OUT_OF_MEMORY, "maximum number of prepared transactions reached")
                    .hint("Increase \"max_prepared_transactions\" (currently %s).", limit);
        }
        byName.put(name, slot);
    }

    private synchronized void release(String name) {
        byName.remove(name);
    }
}
