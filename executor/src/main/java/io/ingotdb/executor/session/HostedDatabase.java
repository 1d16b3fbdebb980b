package io.ingotdb.executor.session;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.executor.runtime.ServerContext;
import io.ingotdb.storage.Database;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A database of an engine: its store, and what is kept about it outside its own catalog. */
final class HostedDatabase {
    /** A connection limit of -1 is none. */
    record Access(boolean template, boolean connectable, int connectionLimit) {
        static final Access OPEN = new Access(false, true, -1);
    }

    final Database<Catalog> store;
    final Set<Session> sessions = ConcurrentHashMap.newKeySet();
    final Object notificationOrder = new Object();

    /** From ALTER DATABASE SET, and from ALTER ROLE IN DATABASE SET. */
    final Map<String, String> settings = new ConcurrentHashMap<>();

    final Map<String, String> roleSettings = new ConcurrentHashMap<>();

    volatile String name;
    volatile Access access;

    HostedDatabase(String name, Database<Catalog> store, Access access) {
        this.name = name;
        this.store = store;
        this.access = access;
    }

    ServerContext.DatabaseStatus status() {
        return new ServerContext.DatabaseStatus(
                store.id(), name, access.template(), access.connectable(), access.connectionLimit());
    }
}
