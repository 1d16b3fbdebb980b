package io.ingotdb.server.node;

import io.ingotdb.engine.session.Engine;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.io.IOException;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** This server's part in a cluster. It has a new engine each time that its role changes. */
public interface ClusterNode extends AutoCloseable {
    /** Ends the thread of a node that cannot go on. By then it has left the cluster, and refuses all connections. */
    final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Failure(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }

    /** A node that has yet to start. */
    static ClusterNode load() {
        return ServiceLoader.load(ClusterNode.class, ClusterNode.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new SqlException(
                        SqlState.FEATURE_NOT_SUPPORTED, "a cluster needs ingot-cluster.jar on the class path"));
    }

    /**
     * Founds, joins or returns to the cluster that the settings name, and returns the first engine once it has caught up.
     *
     * @param prepare gives a single server the first data of a new cluster, if this node is the one to found it
     */
    Engine start(Engine.Options options, Preparation prepare) throws IOException;

    /** Hands over each later engine, once the one before it has stopped serving. */
    void handOverTo(Consumer<Engine> listener);

    /** It closes the engines too. */
    @Override
    void close();

    /** What a single server does to its engine before it listens. */
    interface Preparation {
        void run(Engine engine) throws IOException;
    }
}
