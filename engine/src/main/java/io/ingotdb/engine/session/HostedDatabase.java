package io.ingotdb.engine.session;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.storage.Database;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A running database: its store and its sessions. The shared catalog has its {@link DatabaseEntry}. */
final class HostedDatabase {
    final Database<Catalog> store;
    final Set<Session> sessions = ConcurrentHashMap.newKeySet();
    final Object notificationOrder = new Object();

    HostedDatabase(Database<Catalog> store) {
        this.store = store;
    }
}
