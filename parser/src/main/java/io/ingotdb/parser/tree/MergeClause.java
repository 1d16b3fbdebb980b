package io.ingotdb.parser.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code WHEN ... [AND condition] THEN action} */
public record MergeClause(Match match, @Nullable Expression condition, Action action) {
    /** The rows that a clause applies to. */
    public enum Match {
        MATCHED,
        NOT_MATCHED_BY_SOURCE,
        NOT_MATCHED_BY_TARGET
    }

    /** What a clause does. */
    public sealed interface Action {}

    /** {@code UPDATE SET ...} */
    public record UpdateRow(List<Assignment> assignments) implements Action {}

    /** {@code INSERT ...}. DEFAULT VALUES has no values. */
    public record InsertRow(List<Assignment.Target> columns, Statement.Overriding overriding, List<Expression> values)
            implements Action {}

    /** {@code DELETE} */
    public record DeleteRow() implements Action {}

    /** {@code DO NOTHING} */
    public record DoNothing() implements Action {}
}
