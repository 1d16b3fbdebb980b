package io.ingotdb.storage.durable;

import io.ingotdb.storage.Database;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * The folder in which a server keeps its databases. A commit to one of them returns, and becomes visible, only once it is
 * on the disk. Failures are {@link SqlException}s, and opening and recovering change no stored data.
 *
 * <p>Databases are independent. To create one atomically, {@link #add} it and then commit the catalog entry that names it;
 * to drop one, do the reverse; and on starting, {@link #remove} those that the catalog does not name.
 */
public final class DataDirectory implements AutoCloseable {
    /** For a thread that writes or reads whole databases. It must cope with the deepest value that any session could commit. */
    public static final long STACK_BYTES = 256L << 20;

    private final Path path;
    private final Disk disk;
    private final long checkpointThreshold;
    private final Consumer<RuntimeException> onCheckpointFailure;
    private final DirectoryLock lock;
    private final Map<Integer, Journal<?>> journals = new ConcurrentHashMap<>();
    private final ExecutorService checkpointer = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(null, task, "ingot-checkpointer", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    });

    DataDirectory(Path path, Disk disk, long checkpointThreshold, Consumer<RuntimeException> onCheckpointFailure) {
        this.path = path;
        this.disk = disk;
        this.checkpointThreshold = checkpointThreshold;
        this.onCheckpointFailure = onCheckpointFailure;
        try {
            Files.createDirectories(path);
            requireOursOrEmpty(path);
            lock = new DirectoryLock(path);
        } catch (IOException e) {
            throw Disk.failure("open data directory", path, e);
        }
    }

    /**
     * Opens the folder, or creates it.
     *
     * @param sync false to trust the operating system with what is written, which survives a killed process but not a crashed machine
     * @param checkpointThreshold the least bytes of log that lead to a checkpoint
     * @param onCheckpointFailure told when a background checkpoint fails, which loses nothing but lets the log grow
     */
    public static DataDirectory open(
            Path path, boolean sync, long checkpointThreshold, Consumer<RuntimeException> onCheckpointFailure) {
        return new DataDirectory(
                path, sync ? new Disk() : new Disk.Unsynced(), checkpointThreshold, onCheckpointFailure);
    }

    /** The ids of the stored databases, in ascending order. */
    public List<Integer> databaseIds() {
        try {
            return namesIn(path).stream()
                    .filter(DataDirectory::isId)
                    .map(Integer::parseUnsignedInt)
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw Disk.failure("read data directory", path, e);
        }
    }

    /** Reads a stored database, and logs its commits from now on. */
    public <C> Database<C> recover(int id, StoreCodec<C> codec) {
        DatabaseFolder<C> folder = new DatabaseFolder<>(folderOf(id), codec, disk);
        Database<C> database = new Database<>(id, codec.emptyCatalog());
        try {
            attach(database, folder, folder.recover(database));
        } catch (IOException e) {
            throw Disk.failure("read", folder.path, e);
        }
        return database;
    }

    /** Stores a database that no transaction is using, new or forked, and logs its commits from now on. */
    public <C> void add(Database<C> database, StoreCodec<C> codec) {
        DatabaseFolder<C> folder = new DatabaseFolder<>(folderOf(database.id()), codec, disk);
        try {
            attach(database, folder, folder.create(database.image()));
        } catch (IOException e) {
            throw Disk.failure("create", folder.path, e);
        }
    }

    /** Copies a stored database, which may be in use, without writing its rows again. The two must have the same codec. */
    public <C> Database<C> fork(int originalId, int id, StoreCodec<C> codec) {
        @SuppressWarnings("unchecked") // The codec vouches for the type.
        Journal<C> original = (Journal<C>) journals.get(originalId);
        if (original == null) {
            throw new SqlException(SqlState.INVALID_CATALOG_NAME, "the template database has just been dropped");
        }
        DatabaseFolder<C> folder = new DatabaseFolder<>(folderOf(id), codec, disk);
        try {
            Journal.Copy<C> copy = original.copyTo(folder);
            Database<C> database = copy.image().fork(id);
            attach(database, folder, copy.contents());
            return database;
        } catch (IOException e) {
            throw Disk.failure("create", folder.path, e);
        }
    }

    /** Deletes a stored database, whether or not it has been recovered. */
    public void remove(int id) {
        Path folder = folderOf(id);
        try {
            Journal<?> journal = journals.remove(id);
            if (journal != null) {
                journal.close();
            }
            Disk.delete(Disk.unfinished(folder));
            disk.rename(folder, Disk.unfinished(folder));
            Disk.delete(Disk.unfinished(folder));
        } catch (IOException e) {
            throw Disk.failure("remove", folder, e);
        }
    }

    /** Deletes what a crash left of databases that were being added or removed. Call it before adding any. */
    public void removeLeftovers() {
        try {
            for (Path entry : Disk.list(path)) {
                if (Disk.isUnfinished(entry)) {
                    Disk.delete(entry);
                }
            }
        } catch (IOException e) {
            throw Disk.failure("clean data directory", path, e);
        }
    }

    /** Checkpoints every database now. */
    public void checkpoint() {
        journals.values().forEach(Journal::checkpoint);
    }

    /** Waits for a checkpoint that is under way. Call it once no transaction is committing. */
    @Override
    public void close() {
        IOException failure = null;
        for (Journal<?> journal : journals.values()) {
            try {
                journal.close();
            } catch (IOException e) {
                failure = e;
            }
        }
        checkpointer.shutdown();
        try {
            lock.close();
            checkpointer.awaitTermination(1, TimeUnit.MINUTES);
        } catch (IOException e) {
            failure = e;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (failure != null) {
            throw Disk.failure("close data directory", path, failure);
        }
    }

    private <C> void attach(Database<C> database, DatabaseFolder<C> folder, DatabaseFolder.Contents contents) {
        Journal<C> journal =
                new Journal<>(folder, contents, database.image(), checkpointThreshold, this::checkpointLater);
        if (journals.putIfAbsent(database.id(), journal) != null) {
            throw new IllegalStateException("database " + database.id() + " is already open");
        }
        database.logTo(journal);
    }

    private void checkpointLater(Journal<?> journal) {
        checkpointer.execute(() -> {
            try {
                journal.checkpointIfDue();
            } catch (RuntimeException e) {
                onCheckpointFailure.accept(e);
            }
        });
    }

    private Path folderOf(int id) {
        return path.resolve(Integer.toUnsignedString(id));
    }

    /** A folder with other things in it was probably named by mistake. A fresh volume has {@code lost+found}. */
    private static void requireOursOrEmpty(Path path) throws IOException {
        List<String> names = namesIn(path);
        boolean ours = names.stream().anyMatch(DirectoryLock.FILES::contains);
        if (!ours && !names.stream().allMatch(name -> name.equals("lost+found") || name.startsWith("."))) {
            throw new SqlException(
                    SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                    "\"%s\" is not empty and is not an Ingot data directory",
                    path);
        }
    }

    private static List<String> namesIn(Path folder) throws IOException {
        return Disk.list(folder).stream()
                .map(entry -> String.valueOf(entry.getFileName()))
                .toList();
    }

    private static boolean isId(String name) {
        return name.matches("0|[1-9]\\d{0,9}") && Long.parseLong(name) >>> Integer.SIZE == 0;
    }
}
