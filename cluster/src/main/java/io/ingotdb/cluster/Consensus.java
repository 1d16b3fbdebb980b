package io.ingotdb.cluster;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.ratis.proto.RaftProtos.CommitInfoProto;
import org.apache.ratis.protocol.ClientId;
import org.apache.ratis.protocol.Message;
import org.apache.ratis.protocol.RaftClientReply;
import org.apache.ratis.protocol.RaftClientRequest;
import org.apache.ratis.protocol.RaftGroup;
import org.apache.ratis.protocol.RaftGroupId;
import org.apache.ratis.protocol.RaftPeer;
import org.apache.ratis.protocol.RaftPeerId;
import org.apache.ratis.protocol.SnapshotManagementRequest;
import org.apache.ratis.protocol.TransferLeadershipRequest;
import org.apache.ratis.server.RaftServer;
import org.apache.ratis.statemachine.StateMachine;
import org.jspecify.annotations.Nullable;

/** The node's Ratis server, and what the node asks of it. */
final class Consensus implements AutoCloseable {
    private static final long SNAPSHOT_PATIENCE_MILLIS = 60_000;
    private static final long STEP_DOWN_PATIENCE_MILLIS = 1_000;

    private final ClientId client = ClientId.randomId();
    private final AtomicLong calls = new AtomicLong();

    /** Ratis may call back before its start has returned. */
    private final CompletableFuture<RaftServer.Division> started = new CompletableFuture<>();

    void start(RatisSetup setup, RaftGroup group, StateMachine machine) throws IOException {
        try {
            started.complete(setup.start(group, machine).getDivision(group.getGroupId()));
        } catch (IOException | RuntimeException e) {
            started.completeExceptionally(e);
            throw e;
        }
    }

    RaftServer.Division division() {
        return started.join();
    }

    boolean isAlive() {
        return division().getInfo().isAlive();
    }

    boolean isElected() {
        return division().getInfo().isLeader();
    }

    boolean leadsIn(long term) {
        return isElected() && division().getInfo().getCurrentTerm() == term;
    }

    /** Null during an election. */
    @Nullable
    RaftPeerId leader() {
        return division().getInfo().getLeaderId();
    }

    /** While they change, those before and those after. */
    List<RaftPeer> members() {
        return division().getRaftConf().getAllPeers().stream()
                .sorted(Comparator.comparing(NodeOptions::nameOf))
                .toList();
    }

    /** How far each node knows the log to be committed, as last heard. */
    Map<RaftPeerId, Long> commitIndexes() {
        Map<RaftPeerId, Long> indexes = new HashMap<>();
        for (CommitInfoProto info : division().getCommitInfos()) {
            indexes.put(RaftPeerId.valueOf(info.getServer().getId()), info.getCommitIndex());
        }
        return indexes;
    }

    boolean isOwn(RaftClientRequest request) {
        return request.getClientId().equals(client);
    }

    /** Returns once the part is committed and applied. If it throws, the part may still be. */
    void propose(Part part) throws IOException {
        requireSuccess(server().submitClientRequest(RaftClientRequest.newBuilder()
                .setClientId(client)
                .setServerId(server().getId())
                .setGroupId(group())
                .setCallId(calls.incrementAndGet())
                .setMessage(Message.valueOf(part.encode()))
                .setType(RaftClientRequest.writeRequestType())
                .build()));
    }

    void stepDown() throws IOException {
        yieldTo(null);
    }

    /** Spares the others the wait for an election, by having the one that knows most take over. It needs one that answers. */
    void handOver() throws IOException {
        Map<RaftPeerId, Long> indexes = commitIndexes();
        indexes.remove(server().getId());
        if (isElected() && !indexes.isEmpty()) {
            yieldTo(Collections.max(indexes.entrySet(), Map.Entry.comparingByValue())
                    .getKey());
        }
    }

    void takeSnapshot() throws IOException {
        requireSuccess(server().snapshotManagement(SnapshotManagementRequest.newCreate(
                client, server().getId(), group(), calls.incrementAndGet(), SNAPSHOT_PATIENCE_MILLIS, 1)));
    }

    /** gRPC waits for up to two minutes before it tries again an address that has long been down, and no vote is asked for meanwhile. */
    void reconnect() {
        for (RaftPeer member : members()) {
            if (!member.getId().equals(server().getId())) {
                server().getServerRpc().handleException(member.getId(), new IOException("there is no leader"), true);
            }
        }
    }

    RaftGroupId group() {
        return division().getMemberId().getGroupId();
    }

    @Override
    public void close() throws IOException {
        if (started.isDone() && !started.isCompletedExceptionally()) {
            server().close();
        }
    }

    static void requireSuccess(RaftClientReply reply) throws IOException {
        if (!reply.isSuccess()) {
            throw reply.getException() != null ? reply.getException() : new IOException("the request was refused");
        }
    }

    private RaftServer server() {
        return division().getRaftServer();
    }

    private void yieldTo(@Nullable RaftPeerId successor) throws IOException {
        requireSuccess(server().transferLeadership(new TransferLeadershipRequest(
                client, server().getId(), group(), calls.incrementAndGet(), successor, STEP_DOWN_PATIENCE_MILLIS)));
    }
}
