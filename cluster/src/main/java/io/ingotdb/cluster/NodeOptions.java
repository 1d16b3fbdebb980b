package io.ingotdb.cluster;

import static java.util.Objects.requireNonNull;

import io.ingotdb.executor.settings.SettingValues;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.io.File;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.ratis.grpc.GrpcTlsConfig;
import org.apache.ratis.protocol.RaftPeer;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a node, checked.
 *
 * @param listed the nodes that it was told of, itself too. Once it has joined, the cluster's own list counts.
 * @param tls null if all nodes are on this machine
 * @param logBytes the least log that leads to a snapshot
 */
record NodeOptions(
        RaftPeer self,
        List<RaftPeer> listed,
        Path folder,
        @Nullable GrpcTlsConfig tls,
        int electionMillis,
        long logBytes) {
    private static final Pattern NODE = Pattern.compile("([\\w.-]{1,63})=([\\w.-]+|\\[[0-9a-fA-F:]+]):(\\d{1,5})");
    private static final List<String> TLS_FILES =
            List.of("ingot.cluster_key_file", "ingot.cluster_cert_file", "ingot.cluster_ca_file");
    private static final int LARGEST_PORT = 0xFFFF;
    private static final long MEGABYTE = 1 << 20;

    static NodeOptions of(SettingValues settings, @Nullable Path folder) {
        String name = requireNonNull(settings.show("ingot.node"));
        String cluster = requireNonNull(settings.show("ingot.cluster"));
        if (name.isEmpty() || cluster.isEmpty() || folder == null) {
            throw invalid("a node of a cluster needs --node, --cluster and --data-dir");
        }
        List<RaftPeer> listed = parse(cluster);
        RaftPeer self = find(listed, name);
        if (self == null) {
            throw invalid("--cluster does not list the node \"" + name + "\"");
        }
        GrpcTlsConfig tls = tls(settings, folder);
        if (tls == null) {
            listed.forEach(NodeOptions::requireLoopback);
        }
        return new NodeOptions(
                self,
                listed,
                folder,
                tls,
                settings.integer("ingot.election_timeout"),
                settings.integer("max_wal_size") * MEGABYTE);
    }

    static @Nullable RaftPeer find(Collection<RaftPeer> nodes, String name) {
        return nodes.stream()
                .filter(node -> nameOf(node).equals(name))
                .findAny()
                .orElse(null);
    }

    static String nameOf(RaftPeer node) {
        return node.getId().toString();
    }

    static String hostOf(RaftPeer node) {
        return node.getAddress().substring(0, node.getAddress().lastIndexOf(':'));
    }

    static int portOf(RaftPeer node) {
        return Integer.parseInt(node.getAddress().substring(node.getAddress().lastIndexOf(':') + 1));
    }

    String name() {
        return nameOf(self);
    }

    List<RaftPeer> others() {
        return listed.stream().filter(node -> !node.equals(self)).toList();
    }

    private static List<RaftPeer> parse(String cluster) {
        List<RaftPeer> nodes = new ArrayList<>();
        Set<String> addresses = new HashSet<>();
        for (String text : cluster.split(",", -1)) {
            Matcher parts = NODE.matcher(text.strip());
            int port = parts.matches() ? Integer.parseInt(parts.group(3)) : 0;
            if (port == 0 || port > LARGEST_PORT) {
                throw invalid("a node in --cluster must be name=host:port, not \"" + text + "\"");
            }
            String address = parts.group(2) + ":" + port;
            if (find(nodes, parts.group(1)) != null || !addresses.add(address)) {
                throw invalid("--cluster repeats the name or the address of \"" + text + "\"");
            }
            nodes.add(RaftPeer.newBuilder()
                    .setId(parts.group(1))
                    .setAddress(address)
                    .build());
        }
        return List.copyOf(nodes);
    }

    private static @Nullable GrpcTlsConfig tls(SettingValues settings, Path folder) {
        List<File> files = new ArrayList<>();
        for (String setting : TLS_FILES) {
            String name = requireNonNull(settings.show(setting));
            if (name.isEmpty()) {
                continue;
            }
            Path file = folder.resolve(name);
            if (!Files.isReadable(file)) {
                throw new SqlException(SqlState.CONFIG_FILE_ERROR, "could not read %s \"%s\"", setting, file);
            }
            files.add(file.toFile());
        }
        if (files.isEmpty()) {
            return null;
        } else if (files.size() < TLS_FILES.size()) {
            throw invalid("these must be set together: " + String.join(", ", TLS_FILES));
        }
        return new GrpcTlsConfig(files.get(0), files.get(1), files.get(2), true);
    }

    /** Whoever reaches a node's port can read and replace all the data. */
    private static void requireLoopback(RaftPeer node) {
        InetSocketAddress address = new InetSocketAddress(hostOf(node), portOf(node));
        if (address.isUnresolved() || !address.getAddress().isLoopbackAddress()) {
            throw invalid("refusing the node at " + node.getAddress() + " without TLS: set "
                    + String.join(", ", TLS_FILES) + ", or keep all nodes on loopback");
        }
    }

    private static SqlException invalid(String message) {
        return new SqlException(SqlState.INVALID_PARAMETER_VALUE, message);
    }
}
