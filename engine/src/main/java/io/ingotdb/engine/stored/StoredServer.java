package io.ingotdb.engine.stored;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Builtins;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.DatabaseEntry;
import io.ingotdb.executor.runtime.CatalogChange;
import io.ingotdb.executor.settings.SettingValues;
import io.ingotdb.storage.Database;
import io.ingotdb.storage.durable.DataDirectory;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A server's data directory: a store for each database, and one for the shared catalog that says which databases there are. */
public final class StoredServer implements AutoCloseable {
    /** The store of the shared catalog has an id that no database has. */
    public static final int SHARED_ID = 0;

    /** How many oids and transaction ids are set aside by one write. A restart skips the rest. */
    private static final int RESERVATION = 8192;

    private static final int MEGABYTE = 1 << 20;

    private final Path path;
    private final DataDirectory directory;
    private final CatalogCodec codec;
    private final Consumer<List<CatalogChange>> editShared;

    /** Null until the directory has been recovered or filled. */
    private volatile @Nullable ServerRecord record;

    /** Locks the directory, and creates it if need be. */
    public StoredServer(
            Path path, SettingValues settings, Builtins builtins, Consumer<List<CatalogChange>> editShared) {
        this.path = path;
        this.editShared = editShared;
        codec = new CatalogCodec(builtins);
        directory = DataDirectory.open(
                path,
                "on".equals(settings.show("fsync")),
                (long) settings.integer("max_wal_size") * MEGABYTE,
                failure -> LoggerFactory.getLogger(StoredServer.class)
                        .error("A checkpoint failed, so the log will grow", failure));
    }

    /**
     * Reads all the stores, by their ids. There are none if the directory is new, or if its first start did not finish.
     * No file changes unless all could be read.
     */
    public Map<Integer, Database<Catalog>> recover() {
        List<Integer> present = directory.databaseIds();
        Map<Integer, Database<Catalog>> stores = new HashMap<>();
        if (!present.isEmpty()) {
            Database<Catalog> shared = read(SHARED_ID, present);
            if (shared.catalog().find(ServerRecord.OID) instanceof ServerRecord found) {
                stores.put(SHARED_ID, shared);
                shared.catalog()
                        .all(DatabaseEntry.class)
                        .forEach(entry -> stores.put(entry.oid(), read(entry.oid(), present)));
                record = found;
            }
        }
        directory.removeLeftovers();
        present.stream()
                .sorted(Comparator.reverseOrder())
                .filter(id -> !stores.containsKey(id))
                .forEach(directory::remove);
        return stores;
    }

    /** Stores a new server. The directory counts as empty until the last step. */
    public void fill(Database<Catalog> shared, List<Database<Catalog>> databases, int nextOid, long nextTransactionId) {
        directory.add(shared, codec);
        databases.forEach(database -> directory.add(database, codec));
        save(new ServerRecord(nextOid, nextTransactionId, UUID.randomUUID().toString()));
    }

    /** Until it is, the server runs in memory. */
    public boolean isFilled() {
        return record != null;
    }

    public int oidLimit() {
        return requireNonNull(record).oidLimit();
    }

    public long transactionLimit() {
        return requireNonNull(record).transactionLimit();
    }

    public String secret() {
        return requireNonNull(record).secret();
    }

    /** Makes sure that neither number will be handed out again after a restart. */
    public void reserve(int oid, long transactionId) {
        if (oid >= oidLimit() || transactionId >= transactionLimit()) {
            synchronized (this) {
                save(new ServerRecord(
                        oid < oidLimit() ? oidLimit() : oid + RESERVATION,
                        transactionId < transactionLimit() ? transactionLimit() : transactionId + RESERVATION,
                        secret()));
            }
        }
    }

    /** A stored copy of a database. Recovery deletes it unless the shared catalog comes to name it. */
    public Database<Catalog> fork(int original, int id) {
        return directory.fork(original, id, codec);
    }

    /** Deletes a database that the shared catalog does not name. */
    public void remove(int id) {
        directory.remove(id);
    }

    public void checkpoint() {
        directory.checkpoint();
    }

    @Override
    public void close() {
        directory.close();
    }

    private void save(ServerRecord changed) {
        editShared.accept(List.of(CatalogChange.put(changed)));
        record = changed;
    }

    /** On a thread of its own, because the caller's stack may be too small for the deepest stored value. */
    private Database<Catalog> read(int id, List<Integer> present) {
        if (!present.contains(id)) {
            throw new SqlException(SqlState.DATA_CORRUPTED, "stored data in \"%s\" is damaged", path)
                    .detail("The folder %s is missing.", id)
                    .hint("Restore the data directory from a backup.");
        }
        Executor deepStack = task -> new Thread(null, task, "ingot-recovery", DataDirectory.STACK_BYTES).start();
        try {
            return CompletableFuture.supplyAsync(() -> directory.recover(id, codec), deepStack)
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof OutOfMemoryError) {
                throw new SqlException(SqlState.OUT_OF_MEMORY, "the data in \"%s\" does not fit in memory", path)
                        .hint("Give the server a larger heap.");
            }
            throw e.getCause() instanceof SqlException refusal ? refusal : e;
        }
    }
}
