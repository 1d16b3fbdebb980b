package io.ingotdb.executor.frame;

import org.jspecify.annotations.Nullable;

/** A compiled expression. */
@FunctionalInterface
public interface Evaluator {
    @Nullable
    Object evaluate(Frame frame);

    /** Reads a slot. */
    record Slot(int slot) implements Evaluator {
        @Override
        public @Nullable Object evaluate(Frame frame) {
            return frame.slots[slot];
        }
    }
    /** A constant. */
    record Fixed(@Nullable Object value) implements Evaluator {
        @Override
        public @Nullable Object evaluate(Frame frame) {
            return value;
        }
    }
    /** As {@link #evaluate}. Most operands are columns or constants, and this spares them a call that could not be inlined. */
    static @Nullable Object valueOf(Evaluator operand, Frame frame) {
        if (operand instanceof Slot column) {
            return frame.slots[column.slot];
        }
        return operand instanceof Fixed constant ? constant.value : operand.evaluate(frame);
    }
    /** Whether a condition is true, rather than false or NULL. */
    default boolean holds(Frame frame) {
        return evaluate(frame) instanceof Boolean truth && truth;
    }

    static boolean allHold(Evaluator[] conditions, Frame frame) {
        for (Evaluator condition : conditions) {
            if (!(condition.evaluate(frame) instanceof Boolean truth && truth)) {
                return false;
            }
        }
        return true;
    }

    static @Nullable Object[] evaluateAll(Evaluator[] expressions, Frame frame) {
        @Nullable Object[] values = new Object[expressions.length];
        evaluateAll(expressions, frame, values);
        return values;
    }

    /** Fills the start of the array, and returns whether no value is NULL. */
    static boolean evaluateAll(Evaluator[] expressions, Frame frame, @Nullable Object[] values) {
        boolean complete = true;
        for (int i = 0; i < expressions.length; i++) {
            Object value = valueOf(expressions[i], frame);
            values[i] = value;
            complete &= value != null;
        }
        return complete;
    }
}
