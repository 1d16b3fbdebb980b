package io.ingotdb.planner.optimize;

import io.ingotdb.catalog.tree.ComparisonOperator;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.types.Collation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** <b>Equivalent columns.</b> Sets of columns that a join's conditions make all equal. From {@code a = b AND b = c}, any two of the three tables can be joined first. */
final class Equivalences {
    private final List<List<Var>> sets = new ArrayList<>();
    /** Takes the equalities that it stands for out of the conditions. */
    Equivalences(List<JoinInput> inputs, List<Expr> conditions) {
        List<Set<Var>> found = new ArrayList<>();
        for (Expr condition : conditions) {
            Set<Var> merged = new LinkedHashSet<>(equated(condition));
            if (!merged.isEmpty()) {
                found.removeIf(known -> {
                    boolean meets = !Collections.disjoint(known, merged);
                    if (meets) {
                        merged.addAll(known);
                    }
                    return meets;
                });
                found.add(merged);
            }
        }
        for (Set<Var> columns : found) {
            long sides = inputs.stream()
                    .filter(input -> columns.stream().anyMatch(column -> input.variables.get(column.id())))
                    .count();
            if (columns.size() > 2 && sides == columns.size()) {
                sets.add(List.copyOf(columns));
                conditions.removeIf(condition -> !Collections.disjoint(columns, equated(condition)));
            }
        }
    }
    /** The two columns of a plain equality; none for any other condition. */
    private static List<Var> equated(Expr condition) {
        return condition instanceof Expr.Comparison equality
                        && equality.operator() == ComparisonOperator.EQUAL
                        && equality.collation().equals(Collation.DEFAULT)
                        && equality.left() instanceof Var left
                        && equality.right() instanceof Var right
                        && left.type().equals(right.type())
                ? List.of(left, right)
                : List.of();
    }
    /** One equality for each set that has a column on both sides. That is enough, as those already joined are equal. */
    List<Expr> between(BitSet joined, BitSet added) {
        List<Expr> equalities = new ArrayList<>();
        for (List<Var> columns : sets) {
            Var left = firstIn(columns, joined);
            Var right = firstIn(columns, added);
            if (left != null && right != null) {
                equalities.add(new Expr.Comparison(ComparisonOperator.EQUAL, left, right, Collation.DEFAULT));
            }
        }
        return equalities;
    }

    private static @Nullable Var firstIn(List<Var> columns, BitSet variables) {
        return columns.stream()
                .filter(column -> variables.get(column.id()))
                .findFirst()
                .orElse(null);
    }
}
