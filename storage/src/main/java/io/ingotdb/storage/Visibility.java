package io.ingotdb.storage;

import io.ingotdb.storage.lock.LockOwner;
import io.ingotdb.storage.serial.ConflictGraph;
import io.ingotdb.storage.serial.SerialTransaction;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What one transaction sees of the commits of others, by its isolation level. */
final class Visibility<C> {
    private final Database<C> database;
    private final LockOwner owner;
    private IsolationLevel isolation;
    private boolean readOnly;
    private boolean deferrable;
    private boolean started;

    /** What all snapshots show, above READ COMMITTED. */
    private @Nullable Viewpoint<C> fixed;

    /** Null unless its reads and writes are checked for dangerous structures. */
    private @Nullable SerialTransaction serial;

    private List<String> exported = List.of();

    /** A viewpoint that other transactions may adopt until its exporter ends, with what kind of transaction that is. */
    record Export<C>(
            Database<C> database,
            Viewpoint<C> viewpoint,
            IsolationLevel isolation,
            boolean readOnly,
            @Nullable SerialTransaction serial) {}

    Visibility(Database<C> database, LockOwner owner, IsolationLevel isolation) {
        this.database = database;
        this.owner = owner;
        this.isolation = isolation;
    }

    IsolationLevel isolation() {
        return isolation;
    }

    void setModes(IsolationLevel level, boolean isReadOnly, boolean isDeferrable) {
        if (started && level != isolation) {
            throw new SqlException(
                    SqlState.ACTIVE_SQL_TRANSACTION, "SET TRANSACTION ISOLATION LEVEL must be called before any query");
        }
        isolation = level;
        readOnly = isReadOnly;
        deferrable = isDeferrable;
    }

    boolean hasStarted() {
        return started;
    }

    @Nullable
    State<C> fixedState() {
        return fixed == null ? null : fixed.state();
    }

    @Nullable
    SerialTransaction serial() {
        return serial;
    }

    /** The viewpoint for a new statement. */
    Viewpoint<C> next() {
        if (!started && isolation == IsolationLevel.SERIALIZABLE) {
            startSerializable();
        } else if (!started && isolation == IsolationLevel.REPEATABLE_READ) {
            fixed = database.store.viewpoint(database);
        }
        started = true;
        return fixed != null ? fixed : database.store.viewpoint(database);
    }

    /** A deferrable reader takes snapshots until one proves safe, and then needs no checks at all. */
    private void startSerializable() {
        ConflictGraph graph = database.conflicts;
        while (fixed == null) {
            Viewpoint<C> viewpoint;
            SerialTransaction node;
            synchronized (graph) {
                viewpoint = database.store.viewpoint(database);
                node = graph.begin(owner, viewpoint.horizon(), readOnly);
            }
            if (!readOnly || !deferrable) {
                serial = node;
                fixed = viewpoint;
            } else if (graph.awaitSafety(node)) {
                fixed = viewpoint;
            }
        }
    }

    String export(Viewpoint<C> viewpoint) {
        int number = database.store.exportCount.incrementAndGet();
        String name = String.format(Locale.ROOT, "%08X-%08X-%d", owner.pid(), number, exported.size() + 1);
        database.store.exports.put(name, new Export<>(database, viewpoint, isolation, readOnly, serial));
        exported = Lists.concat(exported, List.of(name));
        return name;
    }

    boolean hasExported() {
        return !exported.isEmpty();
    }

    void adopt(String name) {
        if (isolation == IsolationLevel.READ_COMMITTED) {
            throw refusal("a snapshot-importing transaction must have isolation level SERIALIZABLE or REPEATABLE READ");
        }
        Export<C> source = database.store.exports.get(name);
        if (source == null) {
            throw missing(name);
        } else if (source.database() != database) {
            throw refusal("cannot import a snapshot from a different database");
        }
        if (isolation == IsolationLevel.SERIALIZABLE) {
            serial = joinSerializable(source);
            if (serial == null) {
                throw missing(name);
            }
        }
        fixed = source.viewpoint();
        started = true;
    }

    /** Null if the exporter has just ended. */
    private @Nullable SerialTransaction joinSerializable(Export<C> source) {
        if (source.isolation() != IsolationLevel.SERIALIZABLE) {
            throw refusal("a serializable transaction cannot import a snapshot from a non-serializable transaction");
        } else if (source.readOnly() && !readOnly) {
            throw refusal(
                    "a non-read-only serializable transaction cannot import a snapshot from a read-only transaction");
        } else if (readOnly && deferrable) {
            throw refusal("a snapshot-importing transaction must not be READ ONLY DEFERRABLE");
        }
        return database.conflicts.beginWithSnapshotOf(
                source.serial(), owner, source.viewpoint().horizon(), readOnly);
    }

    /** For a serializable transaction that was prepared before a restart. */
    void recover(long id, List<Integer> writtenTables) {
        serial = database.conflicts.recover(owner, database.store.ids().horizon(), id, writtenTables);
    }

    /** Lets go of the old state, which a prepared transaction will never read again. */
    void releaseState() {
        fixed = null;
    }

    void end(boolean committed) {
        if (serial != null) {
            serial.end(committed);
        }
        for (String name : exported) {
            database.store.exports.remove(name);
        }
        exported = List.of();
        serial = null;
        fixed = null;
    }

    private static SqlException missing(String name) {
        return name.matches("[0-9A-F-]*")
                ? new SqlException(SqlState.UNDEFINED_OBJECT, "snapshot \"%s\" does not exist", name)
                : new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid snapshot identifier: \"%s\"", name);
    }

    private static SqlException refusal(String message) {
        return new SqlException(SqlState.FEATURE_NOT_SUPPORTED, message);
    }
}
