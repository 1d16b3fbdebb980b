package io.ingotdb.engine.session;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Annotation;
import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.DatabaseEntry;
import io.ingotdb.catalog.LoginSettings;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.executor.runtime.CatalogChange;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The databases of an engine. Its monitor keeps sessions from entering one that is being dropped or renamed. */
final class Databases {
    static final String DEFAULT_TEMPLATE = "template1";

    /** How long to wait for sessions to leave. A client that has just disconnected may not have been noticed yet. */
    private static final long PATIENCE_MILLIS = 5_000;

    private final Engine engine;
    private final Map<Integer, HostedDatabase> byOid = new ConcurrentHashMap<>();

    Databases(Engine engine) {
        this.engine = engine;
    }

    @Nullable
    HostedDatabase find(int oid) {
        return byOid.get(oid);
    }

    synchronized HostedDatabase get(String name) {
        return requireNonNull(find(DatabaseEntry.named(engine.shared(), name).oid()));
    }

    /** Adds a database, together with what else the shared catalog is to say about it. */
    synchronized void add(DatabaseEntry entry, HostedDatabase database, List<? extends CatalogObject> details) {
        if (engine.hasDatabase(entry.name())) {
            discard(entry);
            throw taken(entry.name());
        }
        engine.editShared(Lists.map(Lists.concat(List.of(entry), details), CatalogChange::put));
        adopt(database);
    }

    /** Takes up a database that the shared catalog names. */
    void adopt(HostedDatabase database) {
        byOid.put(database.store.id(), database);
    }

    /** On a follower: lets go of a database that the leader has dropped, and ends its sessions. */
    synchronized void abandon(int oid) {
        HostedDatabase database = byOid.remove(oid);
        if (database != null) {
            database.sessions.forEach(session -> session.interrupts.raise(Interrupts.Reason.RECOVERY_CONFLICT));
        }
    }

    synchronized void enter(Session session) {
        Catalog shared = engine.shared();
        Authority authority = session.authority();
        if (!(shared.find(session.databaseOid()) instanceof DatabaseEntry entry)) {
            throw new SqlException(SqlState.INVALID_CATALOG_NAME, "the database has just been dropped");
        } else if (!entry.connectable()) {
            throw new SqlException(
                    SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                    "database \"%s\" is not currently accepting connections",
                    entry.name());
        } else if (!authority.allows(shared, entry, Privilege.CONNECT)) {
            throw new SqlException(
                            SqlState.INSUFFICIENT_PRIVILEGE, "permission denied for database \"%s\"", entry.name())
                    .detail("User does not have CONNECT privilege.");
        } else if (entry.connectionLimit() >= 0
                && session.database.sessions.size() >= entry.connectionLimit()
                && !authority.isSuperuser()) {
            throw new SqlException(
                    SqlState.TOO_MANY_CONNECTIONS, "too many connections for database \"%s\"", entry.name());
        }
        session.database.sessions.add(session);
    }

    void drop(DatabaseEntry entry, boolean force, LongConsumer sleep) {
        if (entry.template()) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "cannot drop a template database");
        }
        long prepared = engine.preparedTransactions().stream()
                .filter(each -> each.database() == entry.oid())
                .count();
        if (prepared > 0) {
            throw new SqlException(
                            SqlState.OBJECT_IN_USE,
                            "database \"%s\" is being used by prepared transactions",
                            entry.name())
                    .detail(
                            prepared == 1
                                    ? "There is %s prepared transaction using the database."
                                    : "There are %s prepared transactions using the database.",
                            prepared);
        }
        whenUnused(entry, force, sleep, () -> {
            Catalog shared = engine.shared();
            List<CatalogObject> doomed = new ArrayList<>(List.of(entry));
            doomed.addAll(shared.annotations(entry.oid(), Annotation.class));
            doomed.addAll(shared.members(entry.oid(), LoginSettings.class));
            engine.editShared(Lists.map(doomed, object -> CatalogChange.remove(object.oid())));
            discard(entry);
        });
    }

    void rename(DatabaseEntry entry, String newName, LongConsumer sleep) {
        whenUnused(entry, false, sleep, () -> {
            if (engine.hasDatabase(newName)) {
                throw taken(newName);
            }
            engine.editShared(
                    List.of(CatalogChange.put(entry.withHeader(entry.header().withName(newName)))));
        });
    }

    private void whenUnused(DatabaseEntry entry, boolean force, LongConsumer sleep, Runnable change) {
        Set<Session> sessions = get(entry.name()).sessions;
        for (long waited = 0; waited < PATIENCE_MILLIS; waited++) {
            synchronized (this) {
                if (force) {
                    sessions.forEach(Session::terminate);
                }
                if (force || sessions.isEmpty()) {
                    change.run();
                    return;
                }
            }
            sleep.accept(TimeUnit.MILLISECONDS.toNanos(1));
        }
        int others = sessions.size();
        throw new SqlException(SqlState.OBJECT_IN_USE, "database \"%s\" is being accessed by other users", entry.name())
                .detail(
                        others == 1
                                ? "There is %s other session using the database."
                                : "There are %s other sessions using the database.",
                        others);
    }

    private void discard(DatabaseEntry entry) {
        byOid.remove(entry.oid());
        engine.store.drop(entry.oid());
    }

    private static SqlException taken(String name) {
        return new SqlException(SqlState.DUPLICATE_DATABASE, "database \"%s\" already exists", name);
    }
}
