package io.ingotdb.functions.call;

import org.jspecify.annotations.Nullable;

/** An accumulator that can give up rows again, so that a moving window frame need not start afresh at each row. */
public interface SlidingAccumulator extends Accumulator {
    /** Takes out the oldest row. Returns false if the result would then not be exact; the state is of no use after that. */
    boolean remove(@Nullable Object[] arguments);
}
