package io.ingotdb.parser.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A query: a body, and the clauses that apply to its result. Clauses outside parentheses are merged with those inside.
 *
 * @param limit the count of LIMIT or FETCH; {@code LIMIT ALL} is a NULL literal
 */
public record Query(
        @Nullable With with,
        Body body,
        List<SortKey> orderBy,
        @Nullable Expression offset,
        @Nullable Expression limit,
        boolean withTies,
        List<Locking> locking)
        implements Statement {
    public static Query of(Body body) {
        return new Query(null, body, List.of(), null, null, false, List.of());
    }

    /** What produces a query's rows. */
    public sealed interface Body {
        int position();
    }

    /** SELECT. {@code TABLE t} is {@code SELECT * FROM t}. With DISTINCT ON, {@code distinct} is true as well. */
    public record Select(
            boolean distinct,
            List<Expression> distinctOn,
            List<SelectItem> items,
            @Nullable Into into,
            List<FromItem> from,
            @Nullable Expression where,
            List<GroupingElement> groupBy,
            boolean groupByDistinct,
            @Nullable Expression having,
            List<Window.Named> windows,
            int position)
            implements Body {}

    /** VALUES. Its rows may differ in length. */
    public record Values(List<List<Expression>> rows, int position) implements Body {}

    /** UNION, INTERSECT or EXCEPT. A chain nests to the left. */
    public record SetOperation(SetOperator operator, boolean all, Query left, Query right, int position)
            implements Body {}

    /** The ways to combine two queries. */
    public enum SetOperator {
        UNION,
        INTERSECT,
        EXCEPT
    }

    /** The new table of SELECT INTO. It parses in any SELECT, legal there or not. */
    public record Into(QualifiedName table, Persistence persistence) {}

    /** {@code FOR UPDATE [OF tables]} and its like. */
    public record Locking(LockStrength strength, List<QualifiedName> tables, WaitPolicy waitPolicy) {}

    /** From the weakest to the strongest. */
    public enum LockStrength {
        KEY_SHARE,
        SHARE,
        NO_KEY_UPDATE,
        UPDATE
    }

    /** What to do about a locked row, in rising order of priority. */
    public enum WaitPolicy {
        WAIT,
        SKIP_LOCKED,
        NOWAIT
    }
}
