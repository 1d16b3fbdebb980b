package io.ingotdb.engine.watch;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The recordings and the waiting faults of one database. Any thread may use it. */
public final class Watch {
    /** Picks the statement that meets a fault. */
    public interface Target {
        boolean matches(String sql, boolean commitsBlock);
    }

    private record WaitingFault(Target target, Fault fault) {}

    private final List<Recording> recordings = new ArrayList<>();
    private final List<WaitingFault> faults = new ArrayList<>();
    private volatile boolean active;

    /** While this is false, a session need not tell the watch anything. */
    public boolean isActive() {
        return active;
    }

    public synchronized void start(Recording recording) {
        recordings.add(recording);
        refresh();
    }

    public synchronized void stop(Recording recording) {
        recordings.remove(recording);
        refresh();
    }

    public synchronized void record(Execution execution) {
        recordings.forEach(recording -> recording.add(execution));
    }

    public synchronized void addFault(Target target, Fault fault) {
        faults.add(new WaitingFault(target, fault));
        refresh();
    }

    /** Removes and returns the oldest fault that waits for such a statement. */
    public synchronized @Nullable Fault takeFault(String sql, boolean commitsBlock) {
        for (int i = 0; i < faults.size(); i++) {
            if (faults.get(i).target().matches(sql, commitsBlock)) {
                Fault fault = faults.remove(i).fault();
                refresh();
                return fault;
            }
        }
        return null;
    }

    /** Returns how many were still waiting. */
    public synchronized int clearFaults() {
        int waiting = faults.size();
        faults.clear();
        refresh();
        return waiting;
    }

    private void refresh() {
        active = !recordings.isEmpty() || !faults.isEmpty();
    }
}
