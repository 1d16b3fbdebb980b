package io.ingotdb.executor.frame;

import static java.util.Objects.requireNonNull;

import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.storage.Snapshot;
import org.jspecify.annotations.Nullable;

/** Everything that changes in one run of a statement. Compiled code is immutable, and keeps its own state in slots too. */
public final class Frame {
    private static final int ROWS_BETWEEN_CHECKS = 1024;

    public final ExecutionContext session;
    public final @Nullable Object[] slots;
    public final @Nullable Object[] parameters;

    /** A run warns only of the first date that could be read either way. */
    public boolean warnedOfDateOrder;

    private final @Nullable Snapshot snapshot;
    private int ticks;

    /** An expression that reads no table needs no snapshot. */
    public Frame(ExecutionContext session, int slotCount, @Nullable Object[] parameters, @Nullable Snapshot snapshot) {
        this.session = session;
        this.slots = new Object[slotCount];
        this.parameters = parameters;
        this.snapshot = snapshot;
    }

    public Snapshot snapshot() {
        return requireNonNull(snapshot);
    }

    /** Counts a step of a loop, and now and then lets the statement be cancelled. */
    public void tick() {
        tick(1);
    }

    public void tick(int steps) {
        ticks += steps;
        if (ticks >= ROWS_BETWEEN_CHECKS) {
            ticks = 0;
            session.checkInterrupt();
        }
    }

    public @Nullable Object[] save(int[] from) {
        @Nullable Object[] values = new Object[from.length];
        save(from, values, 0);
        return values;
    }

    public void save(int[] from, @Nullable Object[] into, int offset) {
        for (int i = 0; i < from.length; i++) {
            into[offset + i] = slots[from[i]];
        }
    }

    public void restore(int[] into, @Nullable Object[] from, int offset) {
        for (int i = 0; i < into.length; i++) {
            slots[into[i]] = from[offset + i];
        }
    }

    public void clear(int[] cleared) {
        for (int slot : cleared) {
            slots[slot] = null;
        }
    }
}
