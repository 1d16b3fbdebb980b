package io.ingotdb.engine.session;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.engine.watch.Watch;
import io.ingotdb.executor.statistics.DatabaseCounters;
import io.ingotdb.storage.Database;
import io.ingotdb.storage.DatabaseImage;
import java.time.Clock;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A running database: its store and its sessions. The shared catalog has its {@link DatabaseEntry}. */
final class HostedDatabase {
    final Database<Catalog> store;
    final DatabaseCounters counters;
    final Set<Session> sessions = ConcurrentHashMap.newKeySet();
    final Map<String, DatabaseImage<Catalog>> savedStates = new ConcurrentHashMap<>();

    /** The embedding program's, if it has given one. */
    volatile @Nullable Clock clock;

    final Watch watch = new Watch();

    final Object notificationOrder = new Object();

    HostedDatabase(Database<Catalog> store) {
        this.store = store;
        counters = new DatabaseCounters(relation -> store.catalog().has(relation));
    }
}
