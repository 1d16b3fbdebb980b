package io.ingotdb.parser.tree;

import java.util.List;

/**
 * An item of SET: {@code target = value}, or {@code (targets) = value} when {@code multiple}. The value of the second
 * form may be any expression, though only a row or a subquery is legal.
 */
public record Assignment(List<Target> targets, boolean multiple, Expression value) {
    /** A column, or a part of one, that INSERT or UPDATE writes. */
    public record Target(String column, List<Selector> selectors, int position) {}
}
