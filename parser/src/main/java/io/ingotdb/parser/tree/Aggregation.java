package io.ingotdb.parser.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a call that only aggregates accept.
 *
 * @param withinGroup whether the order was written as {@code WITHIN GROUP (ORDER BY ...)}
 */
public record Aggregation(
        boolean star,
        boolean distinct,
        List<SortKey> orderBy,
        boolean withinGroup,
        @Nullable Expression filter) {
    /** Those of a plain call. */
    public static final Aggregation NONE = new Aggregation(false, false, List.of(), false, null);
}
