package io.ingotdb.system.session;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.executor.runtime.ClusterContext;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.datetime.Interval;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nodes of a cluster. */
final class ClusterFunctions {
    private static final long MICROS_PER_MILLI = 1_000;

    private ClusterFunctions() {}

    /** A single server has none. */
    @Builtin(
            value = "ingot_nodes(OUT name text, OUT address text, OUT role text, OUT is_local bool, OUT lag int8,"
                    + " OUT last_contact interval) -> SETOF record",
            isVolatile = true)
    static Iterator<@Nullable Object[]> nodes(SystemContext session) {
        ClusterContext cluster = session.server().cluster();
        List<@Nullable Object[]> rows = new ArrayList<>();
        if (cluster != null) {
            for (ClusterContext.NodeStatus node : cluster.nodes()) {
                Long silent = node.silentMillis();
                Interval lastContact = silent == null ? null : new Interval(0, 0, silent * MICROS_PER_MILLI);
                String role = node.leads() ? "leader" : "follower";
                rows.add(
                        new @Nullable Object[] {node.name(), node.address(), role, node.local(), node.lag(), lastContact
                        });
            }
        }
        return rows.iterator();
    }

    @Builtin(value = "ingot_remove_node(name text) -> void", isVolatile = true)
    static void remove(SystemContext session, String name) {
        ClusterContext cluster = session.server().cluster();
        if (!session.authority().isSuperuser()) {
            throw new SqlException(SqlState.INSUFFICIENT_PRIVILEGE, "permission denied for function ingot_remove_node");
        } else if (cluster == null) {
            throw new SqlException(SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE, "this server is not in a cluster");
        }
        session.server().refuseOnStandby("ingot_remove_node()");
        cluster.remove(name);
    }
}
