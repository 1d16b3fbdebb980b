package io.ingotdb.cluster;

import io.ingotdb.executor.runtime.ClusterContext;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.ratis.proto.RaftProtos.RoleInfoProto;
import org.apache.ratis.proto.RaftProtos.ServerRpcProto;
import org.apache.ratis.protocol.RaftGroup;
import org.apache.ratis.protocol.RaftPeer;
import org.apache.ratis.protocol.RaftPeerId;

/** What SQL sees of the cluster, and can ask of it. */
record ClusterView(String name, Consensus consensus, Peers peers, Snapshots snapshots) implements ClusterContext {
    @Override
    public List<NodeStatus> nodes() {
        RaftPeerId leader = consensus.leader();
        Map<RaftPeerId, Long> indexes = consensus.commitIndexes();
        long newest = Collections.max(indexes.values());
        Map<RaftPeerId, Long> silences = silences();
        List<NodeStatus> nodes = new ArrayList<>();
        for (RaftPeer member : consensus.members()) {
            boolean local = NodeOptions.nameOf(member).equals(name);
            // The local node may know of entries that it has yet to apply.
            Long reached = local
                    ? Long.valueOf(consensus.division().getInfo().getLastAppliedIndex())
                    : indexes.get(member.getId());
            nodes.add(new NodeStatus(
                    NodeOptions.nameOf(member),
                    member.getAddress(),
                    member.getId().equals(leader),
                    local,
                    reached == null || reached < 0 || leader == null ? null : Math.max(0, newest - reached),
                    silences.get(member.getId())));
        }
        return nodes;
    }

    @Override
    public void remove(String node) {
        List<RaftPeer> members = consensus.members();
        if (NodeOptions.find(members, node) == null) {
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "node \"%s\" does not exist", node);
        } else if (node.equals(name)) {
            throw new SqlException(SqlState.OBJECT_IN_USE, "cannot remove the leader")
                    .hint("Stop it, and then ask the new leader.");
        }
        try {
            peers.remove(RaftGroup.valueOf(consensus.group(), members), node);
        } catch (IOException e) {
            throw new SqlException(
                            SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                            "the removal of node \"%s\" was not confirmed",
                            node)
                    .detail(String.valueOf(Causes.root(e).getMessage()))
                    .hint("The view ingot_nodes shows whether it has taken effect since.");
        }
    }

    @Override
    public void checkpoint(Runnable checkInterrupt) {
        snapshots.writeNow(checkInterrupt);
    }

    /** A leader hears from all, and a follower from the leader. */
    private Map<RaftPeerId, Long> silences() {
        RoleInfoProto role = consensus.division().getInfo().getRoleInfoProto();
        List<ServerRpcProto> heard = new ArrayList<>(role.getLeaderInfo().getFollowerInfoList());
        if (role.getFollowerInfo().getLeaderInfo().hasId()) {
            heard.add(role.getFollowerInfo().getLeaderInfo());
        }
        Map<RaftPeerId, Long> silences = new HashMap<>();
        heard.forEach(peer -> silences.put(RaftPeerId.valueOf(peer.getId().getId()), peer.getLastRpcElapsedTimeMs()));
        return silences;
    }
}
