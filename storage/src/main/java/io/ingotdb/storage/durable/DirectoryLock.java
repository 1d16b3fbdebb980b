package io.ingotdb.storage.durable;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Keeps a second server out of a data directory. The operating system drops the locks when the process dies.
 *
 * <p>On POSIX systems, closing any handle on a file drops the whole process's lock on it. So there are two files: a second
 * server in this JVM is turned away at the first, and never opens the one that keeps other processes out.
 */
final class DirectoryLock implements Closeable {
    static final List<String> FILES = List.of("jvm.lock", "process.lock");

    private final Deque<FileChannel> channels = new ArrayDeque<>();

    DirectoryLock(Path directory) throws IOException {
        try {
            for (String name : FILES) {
                FileChannel channel =
                        FileChannel.open(directory.resolve(name), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                channels.push(channel);
                if (!tryLock(channel)) {
                    throw new SqlException(
                            SqlState.LOCK_FILE_EXISTS, "data directory \"%s\" is in use by another server", directory);
                }
            }
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        while (!channels.isEmpty()) {
            channels.pop().close();
        }
    }
}
