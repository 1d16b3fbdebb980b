package io.ingotdb.parser.tree;

import org.jspecify.annotations.Nullable;

/** An item of ORDER BY. {@code using} is the operator of {@code USING <}. */
public record SortKey(
        Expression expression,
        Direction direction,
        @Nullable QualifiedName using,
        Nulls nulls) {
    /** The direction as written. */
    public enum Direction {
        DEFAULT,
        ASCENDING,
        DESCENDING
    }

    /** The place of nulls as written. */
    public enum Nulls {
        DEFAULT,
        FIRST,
        LAST
    }
}
