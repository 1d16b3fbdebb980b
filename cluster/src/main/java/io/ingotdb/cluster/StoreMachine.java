package io.ingotdb.cluster;

import java.io.IOException;
import java.util.Collection;
import java.util.concurrent.CompletableFuture;
import org.apache.ratis.proto.RaftProtos;
import org.apache.ratis.proto.RaftProtos.LogEntryProto;
import org.apache.ratis.protocol.Message;
import org.apache.ratis.protocol.RaftClientRequest;
import org.apache.ratis.protocol.RaftGroupId;
import org.apache.ratis.server.RaftServer;
import org.apache.ratis.server.protocol.TermIndex;
import org.apache.ratis.server.storage.RaftStorage;
import org.apache.ratis.statemachine.StateMachineStorage;
import org.apache.ratis.statemachine.TransactionContext;
import org.apache.ratis.statemachine.impl.BaseStateMachine;
import org.apache.ratis.thirdparty.com.google.protobuf.ByteString;
import org.apache.ratis.util.LifeCycle;
import org.jspecify.annotations.Nullable;

/** What Ratis calls: it passes the committed entries, the snapshots and the changes of leadership on to the node's state. */
final class StoreMachine extends BaseStateMachine {
    private final ReplicatedState state;
    private final Snapshots snapshots;
    private final Consensus consensus;
    private volatile boolean receivingSnapshot;
    private volatile @Nullable Throwable failure;

    /** The term of the last change of members. Each leader starts its term with one. */
    private volatile long termBegun;

    StoreMachine(ReplicatedState state, Snapshots snapshots, Consensus consensus) {
        this.state = state;
        this.snapshots = snapshots;
        this.consensus = consensus;
    }

    /** Why the node cannot keep up with the log, if it cannot. */
    @Nullable
    Throwable failure() {
        return failure;
    }

    @Override
    public void initialize(RaftServer server, RaftGroupId group, RaftStorage storage) throws IOException {
        super.initialize(server, group, storage);
        snapshots.open(storage);
        noteSnapshot();
    }

    @Override
    public StateMachineStorage getStateMachineStorage() {
        return snapshots.storage;
    }

    @Override
    public LifeCycle.State getLifeCycleState() {
        return receivingSnapshot ? LifeCycle.State.PAUSED : LifeCycle.State.RUNNING;
    }

    @Override
    public void pause() {
        receivingSnapshot = true;
    }

    @Override
    public void reinitialize() throws IOException {
        receivingSnapshot = false;
        orFail(snapshots::restoreLatest);
        noteSnapshot();
    }

    @Override
    public long takeSnapshot() throws IOException {
        return snapshots.handOver();
    }

    @Override
    public TransactionContext startTransaction(RaftClientRequest request) throws IOException {
        if (!consensus.isOwn(request)) {
            throw new IOException("only the leader's own engine writes to the log");
        }
        return super.startTransaction(request);
    }

    @Override
    public CompletableFuture<Message> applyTransaction(TransactionContext transaction) {
        LogEntryProto entry = transaction.getLogEntry();
        ByteString data = entry.getStateMachineLogEntry().getLogData();
        orFail(() -> state.apply(TermIndex.valueOf(entry), Part.decode(data)));
        updateLastAppliedTermIndex(entry.getTerm(), entry.getIndex());
        snapshots.noteApplied(entry.getSerializedSize());
        return CompletableFuture.completedFuture(Message.EMPTY);
    }

    @Override
    public void notifyTermIndexUpdated(long term, long index) {
        orFail(() -> state.apply(TermIndex.valueOf(term, index), null));
        super.notifyTermIndexUpdated(term, index);
    }

    @Override
    public void notifyConfigurationChanged(long term, long index, RaftProtos.RaftConfigurationProto members) {
        termBegun = term;
    }

    @Override
    public void notifyLeaderReady() {
        orFail(() -> state.lead(termBegun));
    }

    @Override
    public void notifyNotLeader(Collection<TransactionContext> pending) {
        LeaderLog log = state.leaderLog();
        if (log != null) {
            log.end();
        }
    }

    @Override
    public void notifyLogFailed(Throwable cause, @Nullable LogEntryProto entry) {
        failure = cause;
    }

    private void noteSnapshot() {
        if (getLatestSnapshot() != null) {
            setLastAppliedTermIndex(getLatestSnapshot().getTermIndex());
        }
    }

    /** A node that skipped an entry would differ from the others for ever. Ratis stops when it meets the exception. */
    private void orFail(Worker.Task task) {
        try {
            task.run();
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            failure = e;
            throw new IllegalStateException("could not apply the log", e);
        }
    }
}
