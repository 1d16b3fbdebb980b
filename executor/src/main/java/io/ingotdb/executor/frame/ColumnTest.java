package io.ingotdb.executor.frame;

import org.jspecify.annotations.Nullable;

/** A condition on one variable that can be tested for up to 64 of its values at a time. */
public interface ColumnTest extends Evaluator {
    /** A bit for each of the values, set if the condition holds. */
    long passing(@Nullable Object[] values);
}
