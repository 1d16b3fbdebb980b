package io.ingotdb.cluster;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.engine.session.Replica;
import io.ingotdb.storage.Store;
import io.ingotdb.storage.durable.RecordCodec;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Function;
import org.apache.ratis.server.protocol.TermIndex;
import org.apache.ratis.thirdparty.com.google.protobuf.ByteString;
import org.jspecify.annotations.Nullable;

/**
 * What the committed entries of the log have made, in the engine of the node's present role. A leader's engine has made the
 * records itself, and only needs to hear that they are safe. A follower's decodes and replays them.
 */
final class ReplicatedState implements AutoCloseable {
    private final Function<Store.Image<Catalog>, Replica> replicas;
    private final RecordCodec<Catalog> codec;
    private final Consensus consensus;
    private final Worker replayer = new Worker("ingot-replay");

    /** Null until a new node has been sent its first snapshot. */
    private volatile @Nullable Role role;

    /** The last entry that left no batch unfinished. The engine has all up to there, and nothing after. */
    private volatile TermIndex position = TermIndex.INITIAL_VALUE;

    // The parts of a batch that has yet to end, and the term of their leader.
    private ByteString unfinished = ByteString.EMPTY;
    private long unfinishedTerm;

    /** @param log null for a follower */
    record Role(Replica replica, @Nullable LeaderLog log) {
        void end() {
            if (log != null) {
                log.end();
            } else {
                replica.retire();
            }
        }
    }

    record Snapshot(TermIndex position, Store.Image<Catalog> image) {}

    ReplicatedState(Function<Store.Image<Catalog>, Replica> replicas, RecordCodec<Catalog> codec, Consensus consensus) {
        this.replicas = replicas;
        this.codec = codec;
        this.consensus = consensus;
    }

    @Nullable
    Role role() {
        return role;
    }

    /** Replaces everything, and follows. */
    synchronized void restore(Snapshot snapshot) {
        endRole();
        role = new Role(replicas.apply(snapshot.image()), null);
        position = snapshot.position();
        unfinished = ByteString.EMPTY;
    }

    /** Its cost does not depend on the rows. */
    synchronized Snapshot snapshot() {
        return new Snapshot(position, image());
    }

    /** Takes the next committed entry. One without a part is Ratis's own. */
    synchronized void apply(TermIndex entry, @Nullable Part part) throws IOException {
        if (entry.getTerm() != unfinishedTerm) {
            // Its leader fell in the middle of it.
            unfinished = ByteString.EMPTY;
            unfinishedTerm = entry.getTerm();
        }
        if (part != null && part.term() == entry.getTerm()) {
            unfinished = unfinished.concat(part.content());
            if (part.endsBatch()) {
                applyBatch(unfinished, part);
                unfinished = ByteString.EMPTY;
            }
        }
        if (unfinished.isEmpty()) {
            position = entry;
        }
    }

    /** Call it once all entries of earlier terms have been applied. The engine has yet to {@linkplain Replica#lead take over}. */
    synchronized void lead(long term) {
        endRole();
        Store.Image<Catalog> image = image();
        Replica replica = replicas.apply(image);
        LeaderLog log = new LeaderLog(term, image.number(), codec, consensus::propose, replica::retire);
        log.start();
        role = new Role(replica, log);
    }

    /** Follows in place of a leader's role, unless that has been replaced already. */
    synchronized void follow(LeaderLog ending) {
        if (requireNonNull(role).log() == ending) {
            ending.end();
            role = new Role(replicas.apply(image()), null);
        }
    }

    /** Null unless the role is that of a leader. */
    @Nullable
    LeaderLog leaderLog() {
        Role present = role;
        return present == null ? null : present.log();
    }

    /** Ends the sessions. It does not wait for an entry that is being applied. */
    void endRole() {
        Role present = role;
        if (present != null) {
            present.end();
        }
    }

    @Override
    public void close() {
        endRole();
        replayer.close();
    }

    private void applyBatch(ByteString records, Part last) throws IOException {
        LeaderLog log = leaderLog();
        if (log != null) {
            if (log.term == last.term() && log.commit(last.lastRecord())) {
                return;
            }
            follow(log);
        }
        Replica replica = requireNonNull(role).replica();
        replayer.run(() -> {
            InputStream in = new ByteArrayInputStream(records.toByteArray());
            while (replica.store().lastNumber() < last.lastRecord()) {
                // Nobody can write until a new leader has replayed everything, so it does not wait for its readers.
                replica.replay(codec.readNext(replica.store(), in), () -> !consensus.isElected());
            }
        });
    }

    private Store.Image<Catalog> image() {
        Role present = requireNonNull(role);
        Store<Catalog> store = present.replica().store();
        LeaderLog log = present.log();
        return store.frozenImageAt(log == null ? store.lastNumber() : log.committed());
    }
}
