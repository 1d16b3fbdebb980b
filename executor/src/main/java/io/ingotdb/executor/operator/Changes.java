package io.ingotdb.executor.operator;

import static java.util.Objects.requireNonNull;

import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.write.Writes;
import java.util.ArrayDeque;
import java.util.Deque;

/** What a run of a statement that locks or changes rows keeps until it is finished. */
public final class Changes {
    final Writes writes;

    private final Deque<Runnable> unfinished = new ArrayDeque<>(0);

    public Changes(Writes writes) {
        this.writes = writes;
    }

    static Changes of(Frame frame, int slot) {
        return (Changes) requireNonNull(frame.slots[slot]);
    }

    /** A WITH query that changes rows runs to its end even if nothing reads it. The last one goes first. */
    void beforeFinishing(Runnable work) {
        unfinished.push(work);
    }

    /** Completes the changes, and then checks constraints and fires AFTER triggers. */
    public void finish() {
        while (!unfinished.isEmpty()) {
            unfinished.pop().run();
        }
        writes.finish();
    }
}
