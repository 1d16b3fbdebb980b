package io.ingotdb.storage.durable;

import io.ingotdb.storage.CommitLog;
import io.ingotdb.storage.CommitRecord;
import io.ingotdb.storage.DatabaseImage;
import io.ingotdb.storage.durable.DatabaseFolder.LogEnd;
import io.ingotdb.types.SqlException;
import java.io.IOException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The log of one database. A commit only queues its record. The first committer to find the disk idle writes the whole
 * queue and syncs once, while the others wait for it.
 *
 * <p>After a failed write or sync nobody knows what the disk holds, so every later commit fails until a restart.
 */
final class Journal<C> implements CommitLog<C> {
    private final DatabaseFolder<C> folder;
    private final long checkpointThreshold;
    private final Consumer<Journal<C>> requestCheckpoint;
    private final Queue<Entry<C>> queue = new ConcurrentLinkedQueue<>();
    private final AtomicLong appended = new AtomicLong();

    private final AtomicBoolean checkpointDue = new AtomicBoolean();

    /** Held through a checkpoint or closing, and taken before the turn to write. */
    private final ReentrantLock checkpointLock = new ReentrantLock();

    // Guarded by this monitor, which is never held while waiting for the disk.
    private boolean writing;
    private long durable;

    // These belong to whoever has the turn to write.
    private DatabaseImage<C> written;
    private LogEnd start;
    private @Nullable FrameWriter file;
    private long logBytes;

    private volatile long checkpointBytes;
    private volatile @Nullable Throwable failure;

    private record Entry<C>(CommitRecord<C> record, DatabaseImage<C> result) {}

    Journal(
            DatabaseFolder<C> folder,
            DatabaseFolder.Contents contents,
            DatabaseImage<C> image,
            long checkpointThreshold,
            Consumer<Journal<C>> requestCheckpoint) {
        this.folder = folder;
        this.checkpointThreshold = checkpointThreshold;
        this.requestCheckpoint = requestCheckpoint;
        written = image;
        start = contents.end();
        logBytes = contents.logBytes();
        checkpointBytes = contents.checkpointBytes();
    }

    @Override
    public long append(CommitRecord<C> record, DatabaseImage<C> result) {
        requireSound();
        queue.add(new Entry<>(record, result));
        return appended.incrementAndGet();
    }

    @Override
    public void awaitDurable(long ticket) {
        if (!takeTurnUnlessDurable(ticket)) {
            return;
        }
        long count = 0;
        try {
            requireSound();
            count = writeQueue();
            // Waiting for as much log as the last checkpoint took keeps the cost of checkpoints linear.
            if (logBytes >= Math.max(checkpointThreshold, checkpointBytes)
                    && checkpointDue.compareAndSet(false, true)) {
                requestCheckpoint.accept(this);
            }
        } finally {
            endTurn(count);
        }
    }

    /** Starts a new log file, and replaces the older ones with an image while commits go on. */
    void checkpoint() {
        checkpointLock.lock();
        try {
            DatabaseImage<C> image;
            long number;
            takeTurn();
            try {
                requireSound();
                switchLog();
                logBytes = 0;
                image = written;
                number = start.number();
            } finally {
                endTurn(0);
            }
            checkpointBytes = folder.writeCheckpoint(number, image);
        } catch (IOException e) {
            throw Disk.failure("write a checkpoint in", folder.path, e);
        } finally {
            checkpointLock.unlock();
        }
    }

    /** What is durable at one moment, and the files that hold it. */
    record Copy<C>(DatabaseImage<C> image, DatabaseFolder.Contents contents) {}

    /** Ends the present log file, and makes a folder that shares all the files up to there. */
    Copy<C> copyTo(DatabaseFolder<C> target) throws IOException {
        checkpointLock.lock();
        takeTurn();
        try {
            requireSound();
            if ((file == null ? start.length() : file.length()) > Frames.FILE_HEADER) {
                switchLog();
            }
            return new Copy<>(
                    written,
                    new DatabaseFolder.Contents(target.createFrom(folder, start.number()), checkpointBytes, logBytes));
        } finally {
            endTurn(0);
            checkpointLock.unlock();
        }
    }

    /** Answers a request for a checkpoint, unless the journal has been closed or has failed since. */
    void checkpointIfDue() {
        checkpointLock.lock();
        try {
            if (isSound()) {
                checkpoint();
            }
        } finally {
            checkpointDue.set(false);
            checkpointLock.unlock();
        }
    }

    private boolean isSound() {
        return failure == null;
    }

    void close() throws IOException {
        checkpointLock.lock();
        takeTurn();
        try (FrameWriter last = file) {
            if (last != null && isSound()) {
                last.endRecord();
                last.trim();
            }
        } finally {
            file = null;
            failure = new IOException("the database has been closed");
            endTurn(0);
            checkpointLock.unlock();
        }
    }

    /** Returns how many records it made durable. */
    private long writeQueue() {
        try {
            FrameWriter writer = openFile();
            RecordEncoder<C> encoder = new RecordEncoder<>(folder.codec, writer);
            long lengthBefore = writer.length();
            long count = 0;
            for (Entry<C> entry = queue.poll(); entry != null; entry = queue.poll()) {
                encoder.write(entry.record(), written.catalog(), entry.result().catalog());
                writer.endRecord();
                written = entry.result();
                count++;
            }
            writer.syncAndReserve();
            logBytes += writer.length() - lengthBefore;
            return count;
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            throw fail(e);
        }
    }

    private void switchLog() {
        try {
            // Opening cuts off a torn end, which only the newest file may have.
            FrameWriter old = openFile();
            old.trim();
            file = null;
            old.close();
            start = folder.createLog(start.number() + 1);
        } catch (IOException e) {
            throw fail(e);
        }
    }

    /** Waits until something is to be written, so that a server that refuses to start has changed no file. */
    private FrameWriter openFile() throws IOException {
        if (file == null) {
            file = folder.openLog(start);
        }
        return file;
    }

    private SqlException fail(Throwable cause) {
        failure = cause;
        queue.clear();
        try {
            if (file != null) {
                file.discardUnsynced();
            }
        } catch (IOException e) {
            cause.addSuppressed(e);
        }
        return refusal(cause);
    }

    private void requireSound() {
        Throwable cause = failure;
        if (cause != null) {
            throw refusal(cause);
        }
    }

    private SqlException refusal(Throwable cause) {
        return Disk.failure("write the log in", folder.path, cause)
                .hint("The database accepts no more changes until the server is restarted.");
    }

    private void takeTurn() {
        takeTurnUnlessDurable(Long.MAX_VALUE);
    }

    /** The wait cannot be interrupted: a record that is queued will be written, so its commit must learn the outcome. */
    private synchronized boolean takeTurnUnlessDurable(long ticket) {
        boolean interrupted = false;
        while (writing && durable < ticket) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (durable >= ticket) {
            return false;
        }
        writing = true;
        return true;
    }

    private synchronized void endTurn(long madeDurable) {
        durable += madeDurable;
        writing = false;
        notifyAll();
    }
}
