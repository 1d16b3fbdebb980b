package io.ingotdb.functions.call;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The state of an aggregate over one group. */
public interface Accumulator {
    /** Takes in one row, NULLs included. The caller reuses the array. */
    void add(@Nullable Object[] arguments);

    /**
     * The result so far. A window asks for it again after adding more rows.
     *
     * @param directArguments those of an ordered-set aggregate, whose rows are added in their order; otherwise empty
     */
    @Nullable
    Object result(@Nullable Object[] directArguments);

    /** Tells an ordered-set aggregate, before any row, how two rows of arguments are ordered. */
    default void orderedBy(Comparator<@Nullable Object[]> order) {}

    /** Whether the order of the rows can never matter, so that they need not be sorted. */
    default boolean ignoresOrder() {
        return false;
    }
}
