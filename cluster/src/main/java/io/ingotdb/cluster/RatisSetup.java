package io.ingotdb.cluster;

import io.ingotdb.types.SqlException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.ratis.client.RaftClient;
import org.apache.ratis.conf.Parameters;
import org.apache.ratis.conf.RaftProperties;
import org.apache.ratis.grpc.GrpcConfigKeys;
import org.apache.ratis.protocol.RaftGroup;
import org.apache.ratis.protocol.RaftGroupId;
import org.apache.ratis.retry.RetryPolicies;
import org.apache.ratis.server.RaftServer;
import org.apache.ratis.server.RaftServerConfigKeys;
import org.apache.ratis.server.storage.RaftStorage;
import org.apache.ratis.statemachine.StateMachine;
import org.apache.ratis.util.ExitUtils;
import org.apache.ratis.util.SizeInBytes;
import org.apache.ratis.util.TimeDuration;
import org.jspecify.annotations.Nullable;

/** How Ratis's servers and clients are configured. */
record RatisSetup(NodeOptions options) {
    private static final int SEGMENTS_PER_SNAPSHOT = 4;
    private static final long LARGEST_SEGMENT = 32 << 20;

    static {
        // Otherwise a port that is taken would end the JVM. The first use of that class takes over all uncaught
        // exceptions.
        Thread.UncaughtExceptionHandler programs = Thread.getDefaultUncaughtExceptionHandler();
        ExitUtils.disableSystemExit();
        Thread.setDefaultUncaughtExceptionHandler(programs);
    }

    /** Holds a folder for the cluster, under its id. */
    Path storage() {
        return options.folder().resolve("raft");
    }

    boolean hasStorageFor(RaftGroupId cluster) {
        return Files.exists(storage().resolve(cluster.getUuid().toString()));
    }

    /** Starts a server. Without a group it only tells those who ask that it has none. */
    RaftServer start(@Nullable RaftGroup group, StateMachine machine) throws IOException {
        boolean known = group != null && hasStorageFor(group.getGroupId());
        boolean founds = group != null && !known && !group.getPeers().isEmpty();
        RaftServer server = null;
        try {
            server = RaftServer.newBuilder()
                    .setServerId(options.self().getId())
                    .setGroup(group)
                    .setOption(known ? RaftStorage.StartupOption.RECOVER : RaftStorage.StartupOption.FORMAT)
                    .setStateMachine(machine)
                    .setProperties(serverProperties(founds))
                    .setParameters(parameters())
                    .build();
            server.start();
            return server;
        } catch (IOException | RuntimeException e) {
            if (server != null) {
                server.close();
            }
            Throwable cause = Causes.root(e);
            if (cause instanceof SqlException refusal) {
                throw refusal;
            }
            throw new IOException(
                    "could not start the node at " + options.self().getAddress() + ": " + cause.getMessage(), e);
        }
    }

    /** It follows the nodes' hints to the leader, and soon gives up. */
    RaftClient client(RaftGroup group) {
        return RaftClient.newBuilder()
                .setRaftGroup(group)
                .setProperties(new RaftProperties())
                .setParameters(parameters())
                .setRetryPolicy(RetryPolicies.retryUpToMaximumCountWithFixedSleep(
                        group.getPeers().size(), millis(10)))
                .build();
    }

    private Parameters parameters() {
        Parameters parameters = new Parameters();
        if (options.tls() != null) {
            GrpcConfigKeys.TLS.setConf(parameters, options.tls());
        }
        return parameters;
    }

    private RaftProperties serverProperties(boolean founds) {
        RaftProperties properties = new RaftProperties();
        GrpcConfigKeys.Server.setHost(properties, NodeOptions.hostOf(options.self()));
        GrpcConfigKeys.Server.setPort(properties, NodeOptions.portOf(options.self()));
        RaftServerConfigKeys.setStorageDir(properties, List.of(storage().toFile()));
        configureElections(properties, founds);
        configureLog(properties);
        return properties;
    }

    private void configureElections(RaftProperties properties, boolean founds) {
        long timeout = options.electionMillis();
        RaftServerConfigKeys.Rpc.setTimeoutMin(properties, millis(timeout));
        RaftServerConfigKeys.Rpc.setTimeoutMax(properties, millis(2 * timeout));
        if (founds) {
            // There is no leader to wait for.
            RaftServerConfigKeys.Rpc.setFirstElectionTimeoutMin(properties, millis(10));
            RaftServerConfigKeys.Rpc.setFirstElectionTimeoutMax(properties, millis(20));
        }
        // A leader that has stepped down may be the only node that can be elected.
        RaftServerConfigKeys.LeaderElection.setLeaderStepDownWaitTime(properties, millis(2 * timeout));
        // The second node is half of the cluster.
        RaftServerConfigKeys.LeaderElection.setMemberMajorityAdd(properties, true);
        // A node that has been paused, for however long, catches up like any other.
        RaftServerConfigKeys.setCloseThreshold(properties, TimeDuration.valueOf(Integer.MAX_VALUE, TimeUnit.SECONDS));
    }

    private void configureLog(RaftProperties properties) {
        // An entry that only says what is committed would double the writes to the disk.
        RaftServerConfigKeys.Log.setLogMetadataEnabled(properties, false);
        // The log is dropped in whole segments, and without regard for a node that is down.
        long segment = Math.min(LARGEST_SEGMENT, options.logBytes() / SEGMENTS_PER_SNAPSHOT);
        RaftServerConfigKeys.Log.setSegmentSizeMax(properties, SizeInBytes.valueOf(segment));
        RaftServerConfigKeys.Log.setSegmentCacheNumMax(properties, 2);
        RaftServerConfigKeys.Log.setPurgeUptoSnapshotIndex(properties, true);
        RaftServerConfigKeys.Log.setPurgeGap(properties, 1);
        RaftServerConfigKeys.Snapshot.setRetentionFileNum(properties, 1);
        RaftServerConfigKeys.Log.Appender.setSnapshotChunkSizeMax(properties, SizeInBytes.valueOf(Part.LARGEST));
        // By default a node that comes back waits for up to five seconds.
        RaftServerConfigKeys.Log.Appender.setRetryPolicy(properties, "10ms,10, 200ms," + Integer.MAX_VALUE / 2);
        // The log has batched the commits already, so a pause between messages would only add to their wait.
        RaftServerConfigKeys.Log.Appender.setWaitTimeMin(properties, TimeDuration.ZERO);
        // No proposal is ever sent twice.
        RaftServerConfigKeys.RetryCache.setExpiryTime(properties, millis(1_000));
    }

    private static TimeDuration millis(long count) {
        return TimeDuration.valueOf(count, TimeUnit.MILLISECONDS);
    }
}
