package io.ingotdb.executor.frame;

import org.jspecify.annotations.Nullable;

/** A compiled expression. */
@FunctionalInterface
public interface Evaluator {
    @Nullable
    Object evaluate(Frame frame);

    /** Whether a condition is true, rather than false or NULL. */
    default boolean holds(Frame frame) {
        return evaluate(frame) instanceof Boolean truth && truth;
    }

    static boolean allHold(Evaluator[] conditions, Frame frame) {
        for (Evaluator condition : conditions) {
            if (!condition.holds(frame)) {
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
            Object value = expressions[i].evaluate(frame);
            values[i] = value;
            complete &= value != null;
        }
        return complete;
    }
}
