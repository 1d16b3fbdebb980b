package io.ingotdb.storage.durable;

import io.ingotdb.storage.CommitLog;
import io.ingotdb.storage.DatabaseImage;
import io.ingotdb.storage.LogRecord;
import io.ingotdb.storage.Store;
import io.ingotdb.storage.durable.LogFolder.LogEnd;
import io.ingotdb.storage.lock.Monitors;
import io.ingotdb.types.SqlException;
import java.io.IOException;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * The log of a store. A commit only queues its record. The first committer to find the disk idle writes the whole
 * queue and syncs once, while the others wait for it.
 *
 * <p>After a failed write or sync nobody knows what the disk holds, so every later commit fails until a restart.
 */
final class Journal<C> implements CommitLog<C> {
    private final LogFolder folder;
    private final Store<C> store;
    private final StoreCodec<C> codec;
    private final long checkpointThreshold;
    private final Runnable requestCheckpoint;
    private final Queue<Entry<C>> queue = new ConcurrentLinkedQueue<>();

    private final AtomicBoolean checkpointDue = new AtomicBoolean();

    /** Held through a checkpoint or closing, and taken before the turn to write. */
    private final ReentrantLock checkpointLock = new ReentrantLock();

    // Guarded by this monitor, which is never held while waiting for the disk.
    private boolean writing;

    /** The number of the last record that is on the disk. */
    private long durable;

    // These belong to whoever has the turn to write.
    private long written;
    private LogEnd start;
    private @Nullable FrameWriter file;
    private long logBytes;

    private volatile long checkpointBytes;
    private volatile @Nullable Throwable failure;

    private record Entry<C>(long number, LogRecord<C> record, Map<Integer, DatabaseImage<C>> before) {}

    Journal(
            LogFolder folder,
            LogFolder.Contents contents,
            Store<C> store,
            StoreCodec<C> codec,
            long checkpointThreshold,
            Runnable requestCheckpoint) {
        this.folder = folder;
        this.checkpointThreshold = checkpointThreshold;
        this.requestCheckpoint = requestCheckpoint;
        this.store = store;
        this.codec = codec;
        written = store.lastNumber();
        durable = written;
        start = contents.end();
        logBytes = contents.logBytes();
        checkpointBytes = contents.checkpointBytes();
    }

    @Override
    public void append(long number, LogRecord<C> record, Map<Integer, DatabaseImage<C>> before) {
        requireSound();
        queue.add(new Entry<>(number, record, before));
    }

    @Override
    public void awaitDurable(long number) {
        if (!takeTurnUnlessDurable(number)) {
            return;
        }
        try {
            requireSound();
            writeQueue();
            // Waiting for as much log as the last checkpoint took keeps the cost of checkpoints linear.
            if (logBytes >= Math.max(checkpointThreshold, checkpointBytes)
                    && checkpointDue.compareAndSet(false, true)) {
                requestCheckpoint.run();
            }
        } finally {
            endTurn();
        }
    }

    /** Starts a new log file, and replaces the older ones with an image while commits go on. */
    void checkpoint() {
        checkpointLock.lock();
        try {
            Store.Image<C> image;
            long number;
            takeTurn();
            try {
                requireSound();
                switchLog();
                logBytes = 0;
                image = store.imageAt(written);
                number = start.number();
            } finally {
                endTurn();
            }
            checkpointBytes = folder.writeCheckpoint(number, out -> new RecordEncoder<>(codec, out).write(image));
        } catch (IOException e) {
            throw Disk.failure("write a checkpoint in", folder.path, e);
        } finally {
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
            failure = new IOException("the data directory has been closed");
            endTurn();
            checkpointLock.unlock();
        }
    }

    private void writeQueue() {
        try {
            FrameWriter writer = openFile();

            long lengthBefore = writer.length();
            long last = written;
            for (Entry<C> entry = queue.poll(); entry != null; entry = queue.poll()) {
                new RecordEncoder<>(codec, writer).write(entry.number(), entry.record(), entry.before());
                writer.endRecord();
                last = entry.number();
            }
            writer.syncAndReserve();
            logBytes += writer.length() - lengthBefore;
            written = last;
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
                .hint("The server accepts no more changes until it is restarted.");
    }

    private void takeTurn() {
        takeTurnUnlessDurable(Long.MAX_VALUE);
    }

    /** The wait cannot be interrupted: a record that is queued will be written, so its commit must learn the outcome. */
    private synchronized boolean takeTurnUnlessDurable(long number) {
        Monitors.awaitUninterruptibly(this, () -> !writing || durable >= number);
        if (durable >= number) {
            return false;
        }
        writing = true;
        return true;
    }

    private synchronized void endTurn() {
        durable = written;
        writing = false;
        notifyAll();
    }
}
