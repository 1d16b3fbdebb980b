package io.ingotdb.cluster;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.storage.Store;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.apache.ratis.server.protocol.TermIndex;
import org.apache.ratis.server.raftlog.RaftLog;
import org.apache.ratis.server.storage.FileInfo;
import org.apache.ratis.server.storage.RaftStorage;
import org.apache.ratis.statemachine.impl.SimpleStateMachineStorage;
import org.apache.ratis.statemachine.impl.SingleFileSnapshotInfo;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Writes and reads the snapshots that let Ratis drop its log, and that it sends to a node which is too far behind.
 *
 * <p>Ratis applies no entry while it waits for a snapshot, which would hold up all commits. So the file is written first, in the
 * background, and then Ratis is asked to take a snapshot and is {@linkplain #handOver handed} that one.
 */
final class Snapshots implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Snapshots.class);
    private static final long RECHECK_MILLIS = 50;

    /** Where a new cluster's first data stands in its log. */
    private static final TermIndex FOUNDING = TermIndex.valueOf(1, 1);

    final SimpleStateMachineStorage storage = new SimpleStateMachineStorage();
    private final NodeFolder folder;
    private final ReplicatedState state;
    private final Consensus consensus;
    private final long leastLogBytes;
    private final Worker worker = new Worker("ingot-checkpointer");
    private final AtomicLong logBytes = new AtomicLong();
    private final AtomicBoolean due = new AtomicBoolean();
    private volatile long snapshotBytes;

    /** The position of the draft, while that is complete. Guarded by this monitor. */
    private @Nullable TermIndex drafted;

    Snapshots(NodeFolder folder, ReplicatedState state, Consensus consensus, long leastLogBytes) {
        this.folder = folder;
        this.state = state;
        this.consensus = consensus;
        this.leastLogBytes = leastLogBytes;
    }

    /** Takes up what the node has kept, if anything. */
    void open(RaftStorage raftStorage) throws IOException {
        storage.init(raftStorage);
        if (Files.exists(folder.seed())) {
            folder.files().install(folder.seed(), fileAt(FOUNDING));
        }
        restoreLatest();
    }

    void restoreLatest() throws IOException {
        SingleFileSnapshotInfo latest = storage.loadLatestSnapshot();
        if (latest != null) {
            Path file = latest.getFile().getPath();
            // Ratis does not sync a snapshot that it has received.
            folder.files().install(file, file);
            snapshotBytes = Files.size(file);
            logBytes.set(0);
            List<Store.Image<Catalog>> image = new ArrayList<>();
            try (Worker reader = new Worker("ingot-recovery")) {
                reader.run(() -> image.add(folder.files().read(file)));
            }
            state.restore(new ReplicatedState.Snapshot(latest.getTermIndex(), image.get(0)));
        }
    }

    /** Waiting for as much log as the last snapshot took keeps the cost of snapshots linear. */
    @SuppressWarnings("FutureReturnValueIgnored") // Its failure is logged.
    void noteApplied(int bytes) {
        if (logBytes.addAndGet(bytes) >= Math.max(leastLogBytes, snapshotBytes) && due.compareAndSet(false, true)) {
            worker.start(this::write).whenComplete((done, failure) -> {
                if (failure != null && consensus.isAlive()) {
                    LOG.error("A snapshot failed, so the log will grow", failure);
                }
                due.set(false);
            });
        }
    }

    /** CHECKPOINT. */
    void writeNow(Runnable checkInterrupt) {
        CompletableFuture<Void> written = worker.start(this::write);
        while (!written.isDone()) {
            checkInterrupt.run();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(RECHECK_MILLIS));
        }
        try {
            written.join();
        } catch (CompletionException e) {
            throw new SqlException(
                    SqlState.IO_ERROR,
                    "could not write a snapshot: %s",
                    Causes.root(e).getMessage());
        }
    }

    /** Makes the draft the latest snapshot, unless a later one has been received. Returns its index. */
    synchronized long handOver() throws IOException {
        TermIndex position = drafted;
        drafted = null;
        if (position == null
                || position.getIndex() <= storage.getLatestSnapshot().getIndex()) {
            return RaftLog.INVALID_LOG_INDEX;
        }
        Path file = fileAt(position);
        folder.files().install(folder.draft(), file);
        snapshotBytes = Files.size(file);
        storage.updateLatestSnapshot(new SingleFileSnapshotInfo(new FileInfo(file, null), position));
        return position.getIndex();
    }

    @Override
    public void close() {
        worker.close();
    }

    private void write() throws IOException {
        logBytes.set(0);
        ReplicatedState.Snapshot snapshot = state.snapshot();
        try {
            folder.files().write(snapshot.image(), folder.draft());
            setDrafted(snapshot.position());
            consensus.takeSnapshot();
        } finally {
            setDrafted(null);
            Files.deleteIfExists(folder.draft());
        }
    }

    private synchronized void setDrafted(@Nullable TermIndex position) {
        drafted = position;
    }

    private Path fileAt(TermIndex position) {
        return storage.getSnapshotFile(position.getTerm(), position.getIndex()).toPath();
    }
}
