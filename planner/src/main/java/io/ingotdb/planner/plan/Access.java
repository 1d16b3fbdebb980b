package io.ingotdb.planner.plan;

import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a scan finds its rows through indexes. It may find more than meet its conditions, which a filter above then tests. */
public sealed interface Access {
    /** Those that it was derived from. */
    List<Expr> conditions();

    Access map(Rewriter rewriter);

    /**
     * A stretch of a B-tree, in its order: a value for each leading column, and for the next column either an array of values
     * or inclusive bounds. A bound that is NULL is no bound.
     *
     * @param nulls the places of the leading columns that must be NULL, whose values mean nothing
     * @param skipsNulls whether the next column must not be NULL
     */
    record Range(
            int index,
            List<Expr> equal,
            Set<Integer> nulls,
            @Nullable Expr anyOf,
            @Nullable Expr lower,
            @Nullable Expr upper,
            boolean skipsNulls,
            boolean backward,
            List<Expr> conditions)
            implements Access {
        /** Whether it gives the whole key of a unique index. */
        public boolean findsOneRow(Index definition) {
            return definition.isUnique()
                    && nulls.isEmpty()
                    && equal.size() == definition.parts().size();
        }

        @Override
        public Access map(Rewriter rewriter) {
            return new Range(
                    index,
                    rewriter.applyAll(equal),
                    nulls,
                    rewriter.applyOptional(anyOf),
                    rewriter.applyOptional(lower),
                    rewriter.applyOptional(upper),
                    skipsNulls,
                    backward,
                    conditions);
        }
    }

    /** A column of an index on the left of an operator that its {@link SearchKind} serves. */
    record Probe(int part, String operator, Expr operand) {}

    /** The rows that a derived index proposes for all of the probes, in the order of the table. */
    record Search(int index, List<Probe> probes, List<Expr> conditions) implements Access {
        @Override
        public Access map(Rewriter rewriter) {
            return new Search(
                    index,
                    Lists.map(probes, each -> new Probe(each.part, each.operator, rewriter.apply(each.operand))),
                    conditions);
        }
    }

    /** The rows that all of the parts find, or any of them, each once and in the order of the table. */
    record Combination(boolean isAnd, List<Access> parts, List<Expr> conditions) implements Access {
        @Override
        public Access map(Rewriter rewriter) {
            return new Combination(isAnd, Lists.map(parts, part -> part.map(rewriter)), conditions);
        }
    }

    /** The rows of a derived index by one column's distance from an origin, nearest first. */
    record Nearest(int index, int part, Expr origin, Expr distance) implements Access {
        @Override
        public List<Expr> conditions() {
            return List.of();
        }

        @Override
        public Access map(Rewriter rewriter) {
            return new Nearest(index, part, rewriter.apply(origin), rewriter.apply(distance));
        }
    }
}
