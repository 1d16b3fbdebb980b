package io.ingotdb.parser.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What follows OVER, or AS in a WINDOW clause. */
public sealed interface Window {
    int position();

    /** {@code OVER name} */
    record Reference(String name, int position) implements Window {}

    /** A window in parentheses, which may build on the one named {@code base}. */
    record Specification(
            @Nullable String base,
            List<Expression> partitionBy,
            List<SortKey> orderBy,
            @Nullable Frame frame,
            int position)
            implements Window {}

    /** An item of a WINDOW clause. */
    record Named(String name, Specification specification) {}

    /** A frame whose bounds are in a legal order. Without BETWEEN, the end is the current row. */
    record Frame(Unit unit, Bound start, Bound end, boolean between, Exclusion exclusion) {}

    /** The offset is present for PRECEDING and FOLLOWING. */
    record Bound(BoundKind kind, @Nullable Expression offset) {}

    /** What a frame's offsets count. */
    enum Unit {
        RANGE,
        ROWS,
        GROUPS
    }

    /** In the order of the rows. */
    enum BoundKind {
        UNBOUNDED_PRECEDING,
        PRECEDING,
        CURRENT_ROW,
        FOLLOWING,
        UNBOUNDED_FOLLOWING
    }

    /** The rows left out of a frame. */
    enum Exclusion {
        NO_OTHERS,
        CURRENT_ROW,
        GROUP,
        TIES
    }
}
