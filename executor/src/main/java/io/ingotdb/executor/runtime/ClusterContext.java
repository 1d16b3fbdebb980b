package io.ingotdb.executor.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cluster that a server is a node of, as its statements see it. */
public interface ClusterContext {
    List<NodeStatus> nodes();

    /** Takes a node out of the cluster, and returns once the others have agreed. Only the leader can. */
    void remove(String node);

    /** Writes a snapshot of this node's data, and drops the log before it. */
    void checkpoint(Runnable checkInterrupt);

    /**
     * A node, as far as the local one knows.
     *
     * @param lag how many committed entries of the log it has yet to learn of; null if nothing has been heard of it
     * @param silentMillis how long ago the two last heard from each other; null unless one leads the other
     */
    record NodeStatus(
            String name,
            String address,
            boolean leads,
            boolean local,
            @Nullable Long lag,
            @Nullable Long silentMillis) {}
}
