package io.ingotdb.storage.lock;

import static java.util.Objects.requireNonNull;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Searches the wait graph, under the manager's monitor. The owner that finds a cycle through itself is the victim. */
final class DeadlockDetector {
    private static final int MOST_REORDERINGS = 100;

    private DeadlockDetector() {}

    /** Throws 40P01 if the owner is in a cycle that letting someone jump a queue does not break. */
    static void check(LockOwner owner) {
        for (int attempt = 0; ; attempt++) {
            List<Edge> hardCycle = cycleThrough(owner, false);
            if (!hardCycle.isEmpty()) {
                throw failure(hardCycle);
            }
            List<Edge> cycle = cycleThrough(owner, true);
            if (cycle.isEmpty()) {
                return;
            }
            if (attempt == MOST_REORDERINGS) {
                throw failure(cycle);
            }
            reorder(cycle);
        }
    }

    /**
     * An edge is soft if the waiter is only behind the blocker in a queue. Reversing one breaks the cycle, though it may
     * make another, which the next attempt finds. As in PostgreSQL, the last one on the path goes first.
     */
    private static void reorder(List<Edge> cycle) {
        for (int i = cycle.size() - 1; i >= 0; i--) {
            Edge edge = cycle.get(i);
            if (edge.cause() instanceof Request request
                    && !request.blockers(false).contains(edge.blocker())) {
                requireNonNull(request.queue).moveAhead(request, edge.blocker());
                return;
            }
        }
    }

    private static List<Edge> cycleThrough(LockOwner owner, boolean includeQueued) {
        List<Edge> path = new ArrayList<>();
        extend(path, owner, owner, new HashSet<>(), includeQueued);
        return path;
    }

    private static boolean extend(
            List<Edge> path, LockOwner from, LockOwner goal, Set<LockOwner> visited, boolean includeQueued) {
        Wait wait = from.waitingFor;
        if (wait == null || !visited.add(from)) {
            return false;
        }
        for (LockOwner blocker : wait.blockers(includeQueued)) {
            path.add(new Edge(from, wait, blocker));
            if (blocker == goal || extend(path, blocker, goal, visited, includeQueued)) {
                return true;
            }
            path.remove(path.size() - 1);
        }
        return false;
    }

    static SqlException failure(List<Edge> cycle) {
        return new SqlException(SqlState.DEADLOCK_DETECTED, "deadlock detected")
                .detail(cycle.stream().map(Edge::describe).collect(Collectors.joining("\n")))
                .hint("See server log for query details.");
    }

    record Edge(LockOwner waiter, Wait cause, LockOwner blocker) {
        String describe() {
            return "Process " + waiter.pid() + " waits for " + cause.describe() + "; blocked by process "
                    + blocker.pid() + ".";
        }
    }
}
