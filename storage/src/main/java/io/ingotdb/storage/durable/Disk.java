package io.ingotdb.storage.durable;

import static java.util.Objects.requireNonNull;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The operations that durability rests on, in one place so that tests can make them fail. */
class Disk {
    private static final String UNFINISHED = ".unfinished";

    /** The name under which a file or folder is prepared, and under which recovery ignores it. */
    static Path unfinished(Path path) {
        return path.resolveSibling(path.getFileName() + UNFINISHED);
    }

    static boolean isUnfinished(Path path) {
        return path.toString().endsWith(UNFINISHED);
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }

    /** Deletes a file, or a folder of files, if it is there. */
    static void delete(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            for (Path file : list(path)) {
                Files.delete(file);
            }
        }
        Files.deleteIfExists(path);
    }

    static SqlException failure(String action, Path path, Throwable cause) {
        String reason = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
        SqlState state = reason.contains("No space left") ? SqlState.DISK_FULL : SqlState.IO_ERROR;
        SqlException failure = new SqlException(state, "could not %s \"%s\": %s", action, path, reason);
        failure.addSuppressed(cause);
        return failure;
    }

    static SqlException damage(Path path, String detail) {
        return new SqlException(SqlState.DATA_CORRUPTED, "stored data in \"%s\" is damaged", path)
                .detail(detail)
                .hint("Restore the data directory from a backup.");
    }

    // Not a FileChannel, which would close for all sessions when the thread of one is interrupted.
    void write(RandomAccessFile file, byte[] bytes, int length) throws IOException {
        file.write(bytes, 0, length);
    }

    /** Unlike syncing a descriptor, this reaches the disk on macOS too. An interrupt does not close this kind of channel. */
    void sync(AsynchronousFileChannel file) throws IOException {
        file.force(true);
    }

    /** Makes a folder and any missing ones above it, and returns once their names are on the disk. */
    void createFolders(Path path) throws IOException {
        Path parent = path.toAbsolutePath().getParent();
        if (parent != null && !Files.isDirectory(path)) {
            createFolders(parent);
            Files.createDirectories(path);
            syncFolder(parent);
        }
    }

    /** Renames atomically, and returns once the new name is on the disk. */
    void rename(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        syncFolder(requireNonNull(to.toAbsolutePath().getParent()));
    }

    private static void syncFolder(Path path) throws IOException {
        // Windows cannot open a folder to sync it.
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix") && Files.isReadable(path)) {
            try (AsynchronousFileChannel folder = AsynchronousFileChannel.open(path)) {
                folder.force(true);
            }
        }
    }

    /** For {@code fsync = off}. */
    static final class Unsynced extends Disk {
        @Override
        void sync(AsynchronousFileChannel file) {}
    }
}
