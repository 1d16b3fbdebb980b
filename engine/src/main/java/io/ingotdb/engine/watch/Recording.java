package io.ingotdb.engine.watch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The latest executions in a database, in the order in which they began. */
public final class Recording {
    private final Deque<Execution> executions = new ArrayDeque<>();
    private final int capacity;

    public Recording(int capacity) {
        this.capacity = capacity;
    }

    public synchronized List<Execution> executions() {
        return List.copyOf(executions);
    }

    public synchronized void clear() {
        executions.clear();
    }

    synchronized void add(Execution execution) {
        executions.addLast(execution);
        if (executions.size() > capacity) {
            executions.removeFirst();
        }
    }
}
