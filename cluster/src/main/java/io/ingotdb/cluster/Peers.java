package io.ingotdb.cluster;

import java.io.IOException;
import java.util.List;
import org.apache.ratis.client.RaftClient;
import org.apache.ratis.protocol.RaftGroup;
import org.apache.ratis.protocol.RaftGroupId;
import org.apache.ratis.protocol.RaftPeer;
import org.apache.ratis.protocol.SetConfigurationRequest;
import org.apache.ratis.thirdparty.io.grpc.StatusRuntimeException;
import org.apache.ratis.util.function.CheckedFunction;
import org.jspecify.annotations.Nullable;

/** Asks other nodes about their cluster, and its leader to change the members. Each request is tried once, and may fail. */
record Peers(RatisSetup setup) {
    /** The cluster that a node is in, or null if it has none. */
    @Nullable
    RaftGroupId clusterOf(RaftPeer node) throws IOException {
        List<RaftGroupId> groups = ask(
                RaftGroup.valueOf(RaftGroupId.randomId(), node),
                client -> client.getGroupManagementApi(node.getId()).list().getGroupIds());
        return groups.isEmpty() ? null : groups.get(0);
    }

    /** The members, as one node last heard. A node that is joining has heard of none. */
    RaftGroup membersKnownTo(RaftPeer node, RaftGroupId cluster) throws IOException {
        return ask(
                RaftGroup.valueOf(cluster, node),
                client ->
                        client.getGroupManagementApi(node.getId()).info(cluster).getGroup());
    }

    /** Returns once the leader has sent the node all data, and the members have agreed. It does nothing for one that is a member. */
    void add(RaftGroup contacts, RaftPeer node) throws IOException {
        change(
                contacts,
                SetConfigurationRequest.Arguments.newBuilder()
                        .setMode(SetConfigurationRequest.Mode.ADD)
                        .setServersInNewConf(List.of(node)));
    }

    /** Makes sure that there is no member of a name. It fails unless the members are the given ones. */
    void remove(RaftGroup members, String name) throws IOException {
        List<RaftPeer> rest = members.getPeers().stream()
                .filter(member -> !NodeOptions.nameOf(member).equals(name))
                .toList();
        if (rest.isEmpty()) {
            throw new IOException("it knows of no other member");
        }
        change(
                RaftGroup.valueOf(members.getGroupId(), rest),
                SetConfigurationRequest.Arguments.newBuilder()
                        .setMode(SetConfigurationRequest.Mode.COMPARE_AND_SET)
                        .setServersInCurrentConf(List.copyOf(members.getPeers()))
                        .setListenersInCurrentConf(List.of())
                        .setServersInNewConf(rest));
    }

    private void change(RaftGroup contacts, SetConfigurationRequest.Arguments.Builder change) throws IOException {
        Consensus.requireSuccess(ask(contacts, client -> client.admin().setConfiguration(change.build())));
    }

    private <T> T ask(RaftGroup contacts, CheckedFunction<RaftClient, T, IOException> request) throws IOException {
        try (RaftClient client = setup.client(contacts)) {
            return request.apply(client);
        } catch (StatusRuntimeException e) {
            throw new IOException(e);
        }
    }
}
