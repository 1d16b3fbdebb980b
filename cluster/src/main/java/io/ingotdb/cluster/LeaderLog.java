package io.ingotdb.cluster;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.storage.CommitLog;
import io.ingotdb.storage.DatabaseImage;
import io.ingotdb.storage.LogRecord;
import io.ingotdb.storage.durable.RecordCodec;
import io.ingotdb.storage.lock.Monitors;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.ratis.thirdparty.com.google.protobuf.ByteString;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The log of a store while its node leads, for one term. A commit queues its record and waits. One thread proposes all that is
 * queued as a batch, so the commits that arrive during one round trip share the next.
 *
 * <p>The log ends when the node stops leading or a proposal fails. Nobody then knows whether the records that were on their way
 * will be committed by the next leader, so the sessions are ended before their commits return.
 */
final class LeaderLog implements CommitLog<Catalog> {
    private static final Logger LOG = LoggerFactory.getLogger(LeaderLog.class);
    private static final long RECHECK_MILLIS = 200;

    final long term;
    private final RecordCodec<Catalog> codec;
    private final Proposals proposals;
    private final Runnable endSessions;
    private final BlockingQueue<Queued> queue = new LinkedBlockingQueue<>();

    // These change under the monitor.
    private long committed;
    private volatile boolean ended;

    /** Where the parts go. */
    interface Proposals {
        /** Returns once the part is committed and applied. If it throws, the part may still be. */
        void propose(Part part) throws IOException;
    }

    private record Queued(long number, LogRecord<Catalog> record, Map<Integer, DatabaseImage<Catalog>> before) {}

    /** @param committed the number of the last record before this term */
    LeaderLog(long term, long committed, RecordCodec<Catalog> codec, Proposals proposals, Runnable endSessions) {
        this.term = term;
        this.committed = committed;
        this.codec = codec;
        this.proposals = proposals;
        this.endSessions = endSessions;
    }

    void start() {
        Worker.thread("ingot-proposer", this::proposeUntilEnded).start();
    }

    @Override
    public boolean isFollowed() {
        return true;
    }

    @Override
    public void append(long number, LogRecord<Catalog> record, Map<Integer, DatabaseImage<Catalog>> before) {
        if (!ended) {
            queue.add(new Queued(number, record, before));
        }
    }

    @Override
    public synchronized void awaitDurable(long number) {
        Monitors.awaitUninterruptibly(this, () -> committed >= number || ended);
        if (committed < number) {
            throw new SqlException(
                    SqlState.TRANSACTION_RESOLUTION_UNKNOWN,
                    "this node has stopped leading, and does not know whether the commit has succeeded");
        }
    }

    /** Notes that a majority has the records up to a number. Returns false if it is too late to tell their sessions. */
    synchronized boolean commit(long number) {
        if (!ended) {
            committed = number;
            notifyAll();
        }
        return !ended;
    }

    /** The number of the last record whose commit has succeeded or will. */
    synchronized long committed() {
        return committed;
    }

    boolean hasEnded() {
        return ended;
    }

    /** It does not wait for anything, so Ratis may call it under its own locks. */
    void end() {
        endSessions.run();
        synchronized (this) {
            ended = true;
            notifyAll();
        }
        queue.clear();
    }

    private void proposeUntilEnded() {
        try {
            Batches out = new Batches();
            while (!ended) {
                Queued first = queue.poll(RECHECK_MILLIS, TimeUnit.MILLISECONDS);
                if (first != null) {
                    List<Queued> batch = new ArrayList<>(List.of(first));
                    queue.drainTo(batch);
                    for (Queued each : batch) {
                        codec.write(each.number(), each.record(), each.before(), out);
                    }
                    out.propose(batch.get(batch.size() - 1).number());
                }
            }
        } catch (IOException e) {
            LOG.info("The log takes nothing more in term {}: {}", term, e.getMessage());
        } catch (InterruptedException | RuntimeException | VirtualMachineError e) {
            LOG.error("A commit could not be written to the log", e);
        } finally {
            end();
        }
    }

    /** Proposes what is written to it, a part at a time. */
    private final class Batches extends OutputStream {
        private final byte[] buffer = new byte[Part.LARGEST];
        private int size;

        @Override
        public void write(int value) throws IOException {
            makeRoom();
            buffer[size++] = (byte) value;
        }

        @Override
        public void write(byte[] bytes, int offset, int count) throws IOException {
            int written = 0;
            while (written < count) {
                makeRoom();
                int piece = Math.min(count - written, buffer.length - size);
                System.arraycopy(bytes, offset + written, buffer, size, piece);
                size += piece;
                written += piece;
            }
        }

        void propose(long lastRecord) throws IOException {
            proposals.propose(new Part(term, lastRecord, ByteString.copyFrom(buffer, 0, size)));
            size = 0;
        }

        private void makeRoom() throws IOException {
            if (size == buffer.length) {
                propose(Part.UNFINISHED);
            }
        }
    }
}
