package io.ingotdb.storage.durable;

import static java.util.Objects.requireNonNull;

import io.ingotdb.storage.DatabaseImage;
import io.ingotdb.storage.Store;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The folder in which a server keeps its {@link Store}. A commit returns, and becomes visible, only once it is on the disk.
 * Failures are {@link SqlException}s, and opening and reading change no stored data.
 *
 * <p>A directory of format version 1 is migrated by reading its databases into a store and then {@linkplain #start starting}.
 * The old files are only deleted once the new log, with a checkpoint of everything, has its name. After a crash before that
 * the next start reads them again, and after a later one it finishes deleting them.
 */
public final class DataDirectory<C> implements AutoCloseable {
    /** For a thread that writes or reads whole databases. It must cope with the deepest value that any session could commit. */
    public static final long STACK_BYTES = 256L << 20;

    /** What a new directory may hold: a fresh volume's own folder, and the server's configuration. */
    private static final Set<String> FORERUNNERS = Set.of("lost+found", "postgresql.conf", "pg_hba.conf");

    private final Path path;
    private final Disk disk;
    private final long checkpointThreshold;
    private final Consumer<RuntimeException> onCheckpointFailure;
    private final DirectoryLock lock;
    private final StoreCodec<C> codec;
    private final LogFolder log;
    private LogFolder.@Nullable Contents recovered;
    private volatile @Nullable Journal<C> journal;
    private final ExecutorService checkpointer = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(null, task, "ingot-checkpointer", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    });

    DataDirectory(
            Path path,
            StoreCodec<C> codec,
            Disk disk,
            long checkpointThreshold,
            Consumer<RuntimeException> onCheckpointFailure) {
        this.path = path;
        this.disk = disk;
        this.codec = codec;
        log = new LogFolder(path.resolve("log"), disk);
        this.checkpointThreshold = checkpointThreshold;
        this.onCheckpointFailure = onCheckpointFailure;
        try {
            disk.createFolders(path);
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
    public static <C> DataDirectory<C> open(
            Path path,
            StoreCodec<C> codec,
            boolean sync,
            long checkpointThreshold,
            Consumer<RuntimeException> onCheckpointFailure) {
        if (Files.exists(path.resolve(NodeDirectory.IDENTITY))) {
            throw new SqlException(
                            SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                            "data directory \"%s\" belongs to a node of a cluster",
                            path)
                    .hint("Start it with --node and --cluster.");
        }
        return new DataDirectory<>(
                path, codec, sync ? new Disk() : new Disk.Unsynced(), checkpointThreshold, onCheckpointFailure);
    }

    /** Reads the log into an empty store. Returns false if there is none: the directory is new, or of format version 1. */
    public boolean recover(Store<C> store) {
        if (!Files.exists(log.path)) {
            return false;
        }
        try {
            recovered = log.recover(
                    in -> store.restore(new RecordDecoder<>(codec, in).readCheckpoint()),
                    in -> replay(new RecordDecoder<>(codec, in), store));
            return true;
        } catch (IOException e) {
            throw Disk.failure("read", log.path, e);
        }
    }

    /** Whether any database is stored in format version 1. */
    public boolean hasVersionOne() {
        try {
            for (String name : namesIn(path)) {
                if (isId(name)
                        && !new LogFolder(path.resolve(name), disk)
                                .files().stream().allMatch(Disk::isUnfinished)) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw Disk.failure("read data directory", path, e);
        }
    }

    /** Reads a database that is stored in format version 1. */
    public DatabaseImage<C> readVersionOne(int id) {
        Path folder = folderOf(id);
        if (!Files.exists(folder)) {
            throw Disk.damage(path, "The folder " + folder.getFileName() + " is missing.");
        }
        try {
            return VersionOne.read(new LogFolder(folder, disk), id, codec);
        } catch (IOException e) {
            throw Disk.failure("read", folder, e);
        }
    }

    /** Logs a store's records from now on. One that was not recovered from here is first written, all or nothing. */
    public void start(Store<C> store) {
        try {
            LogFolder.Contents contents = recovered;
            if (contents == null) {
                // Release 0.1.0 would not see the log, and so would take the directory for an empty one.
                new LogFolder(folderOf(0), disk).barOlderReleases();
                contents = log.create(out -> new RecordEncoder<>(codec, out).write(store.imageAt(store.lastNumber())));
            }
            removeVersionOne();
            Journal<C> started = new Journal<>(log, contents, store, codec, checkpointThreshold, this::checkpointLater);
            journal = started;
            store.logTo(started);
        } catch (IOException e) {
            throw Disk.failure("write data directory", path, e);
        }
    }

    /** Writes a checkpoint now, if it has been started. */
    public void checkpoint() {
        Journal<C> started = journal;
        if (started != null) {
            started.checkpoint();
        }
    }

    /** Waits for a checkpoint that is under way. Call it once no transaction is committing. */
    @Override
    public void close() {
        Journal<C> started = journal;
        try (lock) {
            if (started != null) {
                started.close();
            }
        } catch (IOException e) {
            throw Disk.failure("close data directory", path, e);
        } finally {
            stopCheckpointer();
        }
    }

    private void stopCheckpointer() {
        checkpointer.shutdown();
        try {
            checkpointer.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void replay(RecordDecoder<C> decoder, Store<C> store) throws IOException {
        if (decoder.number != store.lastNumber() + 1) {
            throw Disk.damage(log.path, "Record " + decoder.number + " follows record " + store.lastNumber() + ".");
        }
        store.replay(decoder.readRecord(id -> store.database(id).image()));
    }

    private void removeVersionOne() throws IOException {
        for (String name : namesIn(path)) {
            Path entry = path.resolve(name);
            if (entry.equals(folderOf(0))) {
                for (Path file : new LogFolder(entry, disk).files()) {
                    Files.delete(file);
                }
            } else if (isId(name) || Disk.isUnfinished(entry)) {
                Disk.delete(entry);
            }
        }
    }

    private void checkpointLater() {
        checkpointer.execute(() -> {
            try {
                requireNonNull(journal).checkpointIfDue();
            } catch (RuntimeException e) {
                onCheckpointFailure.accept(e);
            }
        });
    }

    private Path folderOf(int id) {
        return path.resolve(Integer.toUnsignedString(id));
    }

    /** A folder with other things in it was probably named by mistake. */
    private static void requireOursOrEmpty(Path path) throws IOException {
        List<String> names = namesIn(path);
        boolean ours = names.stream().anyMatch(DirectoryLock.FILES::contains);
        if (!ours && !names.stream().allMatch(name -> FORERUNNERS.contains(name) || name.startsWith("."))) {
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
