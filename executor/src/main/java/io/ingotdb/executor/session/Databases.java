package io.ingotdb.executor.session;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The databases of an engine by name. Its monitor keeps sessions from entering one that is being dropped or renamed. */
final class Databases {
    static final String DEFAULT_TEMPLATE = "template1";

    /** How long to wait for sessions to leave. A client that has just disconnected may not have been noticed yet. */
    private static final long PATIENCE_MILLIS = 5_000;

    private final Map<String, HostedDatabase> byName = new HashMap<>();

    synchronized @Nullable HostedDatabase find(String name) {
        return byName.get(name);
    }

    synchronized List<HostedDatabase> all() {
        return byName.values().stream()
                .sorted(Comparator.comparingInt(database -> database.store.id()))
                .toList();
    }

    HostedDatabase get(String name) {
        HostedDatabase database = find(name);
        if (database == null) {
            throw new SqlException(SqlState.INVALID_CATALOG_NAME, "database \"%s\" does not exist", name);
        }
        return database;
    }

    synchronized void add(HostedDatabase database) {
        requireFree(database.name);
        byName.put(database.name, database);
    }

    synchronized void enter(Session session) {
        HostedDatabase database = session.database;
        HostedDatabase.Access access = database.access;
        if (get(database.name) != database || !access.connectable()) {
            throw new SqlException(
                    SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                    "database \"%s\" is not currently accepting connections",
                    database.name);
        }
        database.sessions.add(session);
    }

    void drop(HostedDatabase database, boolean force, LongConsumer sleep) {
        if (database.access.template()) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "cannot drop a template database");
        }
        whenUnused(database, force, sleep, () -> byName.remove(database.name, database));
    }

    void rename(HostedDatabase database, String newName, LongConsumer sleep) {
        whenUnused(database, false, sleep, () -> {
            requireFree(newName);
            byName.remove(database.name);
            database.name = newName;
            byName.put(newName, database);
        });
    }

    private void whenUnused(HostedDatabase database, boolean force, LongConsumer sleep, Runnable change) {
        for (long waited = 0; waited < PATIENCE_MILLIS; waited++) {
            synchronized (this) {
                if (force) {
                    database.sessions.forEach(Session::terminate);
                }
                if (force || database.sessions.isEmpty()) {
                    change.run();
                    return;
                }
            }
            sleep.accept(TimeUnit.MILLISECONDS.toNanos(1));
        }
        int others = database.sessions.size();
        throw new SqlException(
                        SqlState.OBJECT_IN_USE, "database \"%s\" is being accessed by other users", database.name)
                .detail(
                        others == 1
                                ? "There is %s other session using the database."
                                : "There are %s other sessions using the database.",
                        others);
    }

    private void requireFree(String name) {
        if (byName.containsKey(name)) {
            throw new SqlException(SqlState.DUPLICATE_DATABASE, "database \"%s\" already exists", name);
        }
    }
}
