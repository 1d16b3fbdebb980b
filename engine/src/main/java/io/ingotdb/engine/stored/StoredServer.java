package io.ingotdb.engine.stored;

import io.ingotdb.catalog.Builtins;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.DatabaseEntry;
import io.ingotdb.engine.monitor.StartupProgress;
import io.ingotdb.executor.runtime.CatalogChange;
import io.ingotdb.executor.settings.SettingValues;
import io.ingotdb.storage.DatabaseImage;
import io.ingotdb.storage.Store;
import io.ingotdb.storage.durable.DataDirectory;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;

/** A server's data directory: its databases, and as one more the shared catalog that says which they are. */
public final class StoredServer implements AutoCloseable {
    /** The store of the shared catalog has an id that no database has. */
    public static final int SHARED_ID = 0;

    private static final int MEGABYTE = 1 << 20;

    private final Path path;
    private final SettingValues settings;
    private final DataDirectory<Catalog> directory;

    private final Consumer<List<CatalogChange>> editShared;

    /** Locks the directory, and creates it if need be. */
    public StoredServer(
            Path path, SettingValues settings, Builtins builtins, Consumer<List<CatalogChange>> editShared) {
        this.path = path;
        this.settings = settings;
        this.editShared = editShared;

        directory = DataDirectory.open(
                path,
                new CatalogCodec(builtins),
                "on".equals(settings.show("fsync")),
                (long) settings.integer("max_wal_size") * MEGABYTE,
                failure -> LoggerFactory.getLogger(StoredServer.class)
                        .error("A checkpoint failed, so the log will grow", failure));
    }

    /**
     * Reads everything into an empty store, and logs its records from then on. Returns false if the directory is new, or if
     * its first start did not finish. No file changes unless all could be read.
     */
    public boolean recover(Store<Catalog> store) {
        StartupProgress progress = new StartupProgress(settings, "recovery", () -> positionOf(store));
        try {
            return onDeepStack(() -> read(store));
        } finally {
            progress.stop();
        }
    }

    /** Stores a new server, all or nothing, and logs its records from then on. */
    public void fill(Store<Catalog> store, int nextOid) {
        ServerRecord first =
                new ServerRecord(nextOid, store.ids().next(), UUID.randomUUID().toString());
        editShared.accept(List.of(CatalogChange.put(first)));
        onDeepStack(() -> {
            directory.start(store);
            return first;
        });
    }

    public void checkpoint() {
        directory.checkpoint();
    }

    @Override
    public void close() {
        directory.close();
    }

    private boolean read(Store<Catalog> store) {
        if (!directory.recover(store) && !readVersionOne(store)) {
            return false;
        }
        directory.start(store);
        return true;
    }

    private static String positionOf(Store<Catalog> store) {
        long replayed = store.lastNumber();
        return replayed == 0 ? "reading the checkpoint" : "current record: " + replayed;
    }

    private boolean readVersionOne(Store<Catalog> store) {
        if (!directory.hasVersionOne()) {
            return false;
        }
        DatabaseImage<Catalog> shared = directory.readVersionOne(SHARED_ID);
        if (shared.catalog().find(ServerRecord.OID) == null) {
            return false;
        }
        store.add(SHARED_ID, shared);
        for (DatabaseEntry entry : shared.catalog().all(DatabaseEntry.class)) {
            store.add(entry.oid(), directory.readVersionOne(entry.oid()));
        }
        return true;
    }

    /** On a thread of its own, because the caller's stack may be too small for the deepest stored value. */
    private <T> T onDeepStack(Supplier<T> work) {
        Executor deepStack = task -> new Thread(null, task, "ingot-recovery", DataDirectory.STACK_BYTES).start();
        try {
            return CompletableFuture.supplyAsync(work, deepStack).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof OutOfMemoryError) {
                throw new SqlException(SqlState.OUT_OF_MEMORY, "the data in \"%s\" does not fit in memory", path)
                        .hint("Give the server a larger heap.");
            }
            throw e.getCause() instanceof SqlException refusal ? refusal : e;
        }
    }
}
