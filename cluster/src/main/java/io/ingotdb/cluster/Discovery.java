package io.ingotdb.cluster;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.ratis.protocol.RaftGroup;
import org.apache.ratis.protocol.RaftGroupId;
import org.apache.ratis.protocol.RaftPeer;
import org.apache.ratis.server.RaftServer;
import org.apache.ratis.statemachine.impl.BaseStateMachine;
import org.jspecify.annotations.Nullable;

/**
 * How a node without a past finds out whether to join a cluster or to found one.
 *
 * <p>Raft relies on each member remembering its log and its votes. A node with an empty folder may have lost them, so it first has the
 * others remove any member of its name, and is then added as a new one, which has no vote until it has caught up.
 *
 * <p>It may not take the silence of others for a sign that there is no cluster. So one is only founded once all the listed nodes
 * have said that they have none, by the one whose name sorts first. A node with a single server's data takes the place of that one: it
 * does not answer until it has founded the cluster, which keeps the others from doing so.
 */
record Discovery(NodeOptions options, RatisSetup setup, boolean hasData) {
    /** Returns the cluster to join, which now has no member of this node's name; or null if this node is to found one. */
    @Nullable
    RaftGroupId run() throws IOException {
        if (hasData || options.others().isEmpty()) {
            return askUntilKnown();
        }
        RaftServer answering = setup.start(null, new BaseStateMachine());
        try (answering) {
            return askUntilKnown();
        }
    }

    private @Nullable RaftGroupId askUntilKnown() throws IOException {
        Peers peers = new Peers(setup);
        Waiting waiting = new Waiting(options.name());
        while (true) {
            List<String> awaited = new ArrayList<>();
            for (RaftPeer other : options.others()) {
                try {
                    RaftGroupId cluster = peers.clusterOf(other);
                    if (cluster != null) {
                        RaftGroup members = peers.membersKnownTo(other, cluster);
                        requireMayJoin(members, other);
                        peers.remove(members, options.name());
                        return cluster;
                    }
                } catch (IOException e) {
                    awaited.add("node " + other.getId() + " (" + Causes.root(e).getMessage() + ")");
                }
            }
            if (awaited.isEmpty() && isFounder()) {
                return null;
            }
            waiting.pause(awaited.isEmpty() ? "the first node to found the cluster" : String.join(" and ", awaited));
        }
    }

    private boolean isFounder() {
        return hasData
                || options.others().stream().allMatch(other -> options.name().compareTo(NodeOptions.nameOf(other)) < 0);
    }

    private void requireMayJoin(RaftGroup members, RaftPeer other) {
        RaftPeer namesake = NodeOptions.find(members.getPeers(), options.name());
        if (hasData) {
            throw new SqlException(
                            SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                            "\"%s\" holds a single server's data, but node %s is already in a cluster",
                            options.folder(),
                            other.getId())
                    .hint("A node joins a cluster with an empty folder.");
        } else if (namesake != null
                && !namesake.getAddress().equals(options.self().getAddress())) {
            throw new SqlException(
                            SqlState.DUPLICATE_OBJECT,
                            "the cluster already has a node \"%s\", at %s",
                            options.name(),
                            namesake.getAddress())
                    .hint("A node at a new address needs a new name.");
        }
    }
}
