package io.ingotdb.cluster;

import static java.util.Objects.requireNonNull;

import io.ingotdb.engine.session.Engine;
import io.ingotdb.engine.session.Replica;
import io.ingotdb.engine.stored.CatalogCodec;
import io.ingotdb.executor.runtime.ClusterContext;
import io.ingotdb.server.node.ClusterNode;
import io.ingotdb.storage.durable.RecordCodec;
import io.ingotdb.system.table.SharedBuiltins;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.apache.ratis.protocol.RaftGroup;
import org.apache.ratis.protocol.RaftGroupId;
import org.apache.ratis.protocol.RaftPeer;
import org.apache.ratis.protocol.RaftPeerId;
import org.apache.ratis.server.protocol.TermIndex;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A node of a cluster: it finds its place there, and puts together the parts that keep it in step. */
public final class RaftNode implements ClusterNode {
    private static final Logger LOG = LoggerFactory.getLogger(RaftNode.class);

    private final CatalogCodec codec = new CatalogCodec(new SharedBuiltins());
    private final Consensus consensus = new Consensus();

    /** What has been opened, the latest first. */
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();

    private @Nullable ClusterContext view;
    private @Nullable Supervisor supervisor;

    @Override
    public Engine start(Engine.Options engineOptions, Preparation prepare) throws IOException {
        NodeOptions options = NodeOptions.of(engineOptions.configuration().values(), engineOptions.dataDirectory());
        RatisSetup setup = new RatisSetup(options);
        NodeFolder folder = keep(new NodeFolder(options.folder(), codec));
        NodeFolder.Identity identity = folder.identity();
        if (identity == null) {
            if (Files.exists(setup.storage())) {
                throw folder.damaged("The file node is missing.");
            }
            RaftGroupId cluster = new Discovery(options, setup, folder.files().holdsSingleServer()).run();
            if (cluster == null) {
                folder = writeSeed(folder, engineOptions, prepare);
                identity = new NodeFolder.Identity(options.name(), RaftGroupId.randomId(), NodeFolder.Stage.FOUNDING);
            } else {
                identity = new NodeFolder.Identity(options.name(), cluster, NodeFolder.Stage.JOINING);
            }
            folder.save(identity);
        }
        requireSound(identity, options, folder, setup);
        Supervisor running = run(engineOptions, options, folder, identity);
        Waiting waiting = new Waiting(options.name());
        if (identity.stage() != NodeFolder.Stage.MEMBER) {
            awaitMembership(identity, options, running, waiting);
            folder.save(identity.asMember());
        }
        return awaitCatchUp(running, waiting);
    }

    @Override
    public void handOverTo(Consumer<Engine> listener) {
        requireNonNull(supervisor).handOverTo(listener);
    }

    @Override
    public void close() {
        while (!opened.isEmpty()) {
            try {
                opened.pop().close();
            } catch (Exception e) {
                LOG.warn("A part of the node did not close", e);
            }
        }
    }

    /** A cluster's first data is always a single server's, if need be one that is made for that. The folder is that server's meanwhile. */
    private NodeFolder writeSeed(NodeFolder folder, Engine.Options engineOptions, Preparation prepare)
            throws IOException {
        opened.remove(folder);
        folder.close();
        try (Engine single = new Engine(engineOptions)) {
            prepare.run(single);
        }
        NodeFolder again = keep(new NodeFolder(folder.path(), codec));
        try (Worker worker = new Worker("ingot-recovery")) {
            worker.run(() -> again.files().write(again.files().readSingleServer(), again.seed()));
        }
        return again;
    }

    private static void requireSound(
            NodeFolder.Identity identity, NodeOptions options, NodeFolder folder, RatisSetup setup) {
        if (!identity.name().equals(options.name())) {
            throw new SqlException(
                    SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                    "data directory \"%s\" belongs to node \"%s\"",
                    folder.path(),
                    identity.name());
        } else if (identity.stage() == NodeFolder.Stage.MEMBER && !setup.hasStorageFor(identity.cluster())) {
            throw folder.damaged("The node's log is missing.");
        }
    }

    private Supervisor run(
            Engine.Options engineOptions, NodeOptions options, NodeFolder folder, NodeFolder.Identity identity)
            throws IOException {
        RatisSetup setup = new RatisSetup(options);
        ReplicatedState state = keep(new ReplicatedState(
                image -> new Replica(engineOptions, requireNonNull(view), image), new RecordCodec<>(codec), consensus));
        Snapshots snapshots = keep(new Snapshots(folder, state, consensus, options.logBytes()));
        view = new ClusterView(options.name(), consensus, new Peers(setup), snapshots);
        StoreMachine machine = new StoreMachine(state, snapshots, consensus);
        // Any but the founder learns the members from its log, or from the leader.
        List<RaftPeer> first = identity.stage() == NodeFolder.Stage.FOUNDING ? List.of(options.self()) : List.of();
        keep(consensus).start(setup, RaftGroup.valueOf(identity.cluster(), first), machine);
        Supervisor running = keep(new Supervisor(options, consensus, state, machine));
        supervisor = running;
        running.start();
        return running;
    }

    /** The founder lets nobody in while it is the whole majority. */
    private void awaitMembership(NodeFolder.Identity identity, NodeOptions options, Supervisor running, Waiting waiting)
            throws IOException {
        Peers peers = new Peers(new RatisSetup(options));
        while (true) {
            running.requireRunning();
            String awaited = "the other nodes to join";
            if (identity.stage() == NodeFolder.Stage.JOINING) {
                try {
                    peers.add(RaftGroup.valueOf(identity.cluster(), options.others()), options.self());
                    return;
                } catch (IOException e) {
                    awaited = "the leader to take it in (" + Causes.root(e).getMessage() + ")";
                }
            } else if (consensus.members().containsAll(options.listed())) {
                return;
            }
            waiting.pause(awaited);
        }
    }

    /** A node's own snapshot may be long out of date, and it does not know how much of its log is committed. */
    private Engine awaitCatchUp(Supervisor running, Waiting waiting) throws IOException {
        Long target = null;
        while (true) {
            running.requireRunning();
            RaftPeerId leader = consensus.leader();
            if (target == null && leader != null) {
                target = consensus.commitIndexes().get(leader);
            }
            TermIndex applied = consensus.division().getStateMachine().getLastAppliedTermIndex();
            boolean caughtUp = target != null
                    && applied.getIndex() >= target
                    && applied.getTerm() == consensus.division().getInfo().getCurrentTerm();
            Engine engine = running.engine();
            if (caughtUp && engine != null) {
                return engine;
            }
            waiting.pause(leader == null ? "a majority of the nodes" : "the leader's data");
        }
    }

    private <T extends AutoCloseable> T keep(T part) {
        opened.push(part);
        return part;
    }
}
