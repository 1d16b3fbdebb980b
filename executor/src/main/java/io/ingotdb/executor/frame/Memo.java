package io.ingotdb.executor.frame;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Keeps a result, such as a hash table, for as long as the variables that it was computed from keep their values. */
public final class Memo {
    private static final class Entry {
        final @Nullable Object[] inputs;
        final @Nullable Object result;

        Entry(@Nullable Object[] inputs, @Nullable Object result) {
            this.inputs = inputs;
            this.result = result;
        }
    }

    private final int slot;
    private final int[] inputs;

    public Memo(Layout layout, BitSet inputs) {
        this.slot = layout.newSlot();
        this.inputs = inputs.stream().toArray();
    }

    public @Nullable Object get(Frame frame, Evaluator compute) {
        if (frame.slots[slot] instanceof Entry entry && isCurrent(entry, frame)) {
            return entry.result;
        }
        frame.slots[slot] = null;
        @Nullable Object[] values = frame.save(inputs);
        Object result = compute.evaluate(frame);
        frame.slots[slot] = new Entry(values, result);
        return result;
    }

    public <T> T get(Frame frame, Class<T> kind, Evaluator compute) {
        return kind.cast(requireNonNull(get(frame, compute)));
    }

    private boolean isCurrent(Entry entry, Frame frame) {
        for (int i = 0; i < inputs.length; i++) {
            if (entry.inputs[i] != frame.slots[inputs[i]]) {
                return false;
            }
        }
        return true;
    }
}
