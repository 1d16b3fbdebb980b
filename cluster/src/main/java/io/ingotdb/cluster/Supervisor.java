package io.ingotdb.cluster;

import static java.util.Objects.requireNonNull;

import io.ingotdb.engine.session.Engine;
import io.ingotdb.server.node.ClusterNode;
import io.ingotdb.storage.lock.Threads;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The thread that puts the engine of each new role into service, and stops a node that cannot go on. Ratis's own threads cannot: a
 * new leader commits before it serves, and they are what would apply those commits.
 */
final class Supervisor implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Supervisor.class);
    private static final long TICK = TimeUnit.MILLISECONDS.toNanos(20);
    private static final int TIMEOUTS_BETWEEN_RECONNECTIONS = 4;

    private final NodeOptions options;
    private final Consensus consensus;
    private final ReplicatedState state;
    private final StoreMachine machine;
    private final Thread thread = Worker.thread("ingot-node", this::run);
    private final Worker reconnector = new Worker("ingot-reconnect");

    /** Those of earlier roles, until their sessions have ended. */
    private final List<Engine> retired = new ArrayList<>();

    private CompletableFuture<Void> reconnection = CompletableFuture.completedFuture(null);
    private long leaderLastKnown = System.nanoTime();
    private volatile boolean closed;
    private volatile ClusterNode.@Nullable Failure failure;

    // Guarded by this monitor.
    private @Nullable Engine serving;
    private @Nullable Consumer<Engine> listener;

    Supervisor(NodeOptions options, Consensus consensus, ReplicatedState state, StoreMachine machine) {
        this.options = options;
        this.consensus = consensus;
        this.state = state;
        this.machine = machine;
    }

    void start() {
        thread.start();
    }

    /** Throws the reason why the node has stopped, if it has. */
    void requireRunning() throws IOException {
        ClusterNode.Failure cause = failure;
        if (cause != null) {
            throw new IOException(cause.getMessage(), cause);
        }
    }

    /** That of the node's present role. Null if it has no data yet, or is changing its role. */
    synchronized @Nullable Engine engine() {
        ReplicatedState.Role role = state.role();
        if (role == null || !role.replica().engine().equals(serving)) {
            return null;
        }
        return consensus.isElected() == (role.log() != null) ? serving : null;
    }

    synchronized void handOverTo(Consumer<Engine> newListener) {
        listener = newListener;
        newListener.accept(requireNonNull(serving));
        if (failure != null) {
            throw new SqlException(SqlState.CANNOT_CONNECT_NOW, String.valueOf(failure.getMessage()));
        }
    }

    @Override
    public void close() {
        closed = true;
        try {
            if (failure == null) {
                consensus.handOver();
            }
        } catch (IOException e) {
            LOG.info("Node {} stops without a successor: {}", options.name(), e.getMessage());
        }
        // A new leader may be waiting for a majority.
        state.endRole();
        LockSupport.unpark(thread);
        Threads.join(thread);
        reconnector.close();
        synchronized (this) {
            retired.forEach(Engine::close);
            if (serving != null) {
                serving.close();
            }
        }
    }

    private void run() {
        try {
            ReplicatedState.Role served = null;
            while (!closed) {
                requireSound();
                followIfDeposed();
                ReplicatedState.Role role = state.role();
                if (role != null && !role.equals(served)) {
                    served = role;
                    serve(role);
                }
                reconnectIfLeaderless();
                closeRetired();
                LockSupport.parkNanos(TICK);
            }
        } catch (ClusterNode.Failure e) {
            stop(e);
        } catch (RuntimeException | VirtualMachineError e) {
            stop(failed(e));
        }
    }

    private void requireSound() {
        Throwable cause = machine.failure();
        if (cause != null) {
            throw failed(cause);
        } else if (!consensus.isAlive()) {
            throw new ClusterNode.Failure(
                    "node " + options.name() + " has stopped, because it is no longer a member of the cluster", null);
        }
    }

    private ClusterNode.Failure failed(Throwable cause) {
        return new ClusterNode.Failure("node " + options.name() + " has stopped: " + Causes.root(cause), cause);
    }

    /** A log that has ended cannot go on in the same term, so a node that still leads in that one must give way. */
    private void followIfDeposed() {
        LeaderLog log = state.leaderLog();
        if (log == null || (!log.hasEnded() && consensus.leadsIn(log.term))) {
            return;
        }
        log.end();
        try {
            if (!closed && consensus.leadsIn(log.term)) {
                consensus.stepDown();
            }
            state.follow(log);
        } catch (IOException e) {
            LOG.warn("Node {} has yet to step down: {}", options.name(), e.getMessage());
        }
    }

    private void serve(ReplicatedState.Role role) {
        LeaderLog log = role.log();
        Engine engine = role.replica().engine();
        if (log != null) {
            try {
                role.replica().lead(log);
            } catch (SqlException e) {
                if (!log.hasEnded()) {
                    throw e;
                }
                retired.add(engine);
                return;
            }
        }
        LOG.info("Node {} {}", options.name(), log == null ? "is a follower" : "is the leader in term " + log.term);
        synchronized (this) {
            if (serving != null) {
                retired.add(serving);
            }
            serving = engine;
            if (listener != null) {
                listener.accept(engine);
            }
        }
    }

    private void reconnectIfLeaderless() {
        long now = System.nanoTime();
        long patience = TimeUnit.MILLISECONDS.toNanos((long) TIMEOUTS_BETWEEN_RECONNECTIONS * options.electionMillis());
        if (consensus.leader() != null) {
            leaderLastKnown = now;
        } else if (now - leaderLastKnown > patience && reconnection.isDone()) {
            leaderLastKnown = now;
            reconnection = reconnector.start(consensus::reconnect);
        }
    }

    private void closeRetired() {
        for (Iterator<Engine> engines = retired.iterator(); engines.hasNext(); ) {
            Engine engine = engines.next();
            if (engine.sessions().isEmpty()) {
                engine.close();
                engines.remove();
            }
        }
    }

    /** During the start, the failure is the start's to report. */
    private void stop(ClusterNode.Failure cause) {
        state.endRole();
        consensus.division().close();
        synchronized (this) {
            failure = cause;
            if (listener != null) {
                throw cause;
            }
        }
    }
}
