package io.ingotdb.parser.tree;

import java.util.List;

/** An item of GROUP BY. A parenthesised list {@code (a, b)} is an {@link Expression.Row} that is not explicit. */
public sealed interface GroupingElement {
    /** One expression. */
    record Simple(Expression expression) implements GroupingElement {}

    /** {@code ()} */
    record Empty(int position) implements GroupingElement {}

    /** {@code ROLLUP (...)} */
    record Rollup(List<Expression> expressions, int position) implements GroupingElement {}

    /** {@code CUBE (...)} */
    record Cube(List<Expression> expressions, int position) implements GroupingElement {}

    /** {@code GROUPING SETS (...)} */
    record Sets(List<GroupingElement> elements, int position) implements GroupingElement {}
}
