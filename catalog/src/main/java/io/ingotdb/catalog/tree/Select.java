package io.ingotdb.catalog.tree;

import io.ingotdb.types.collection.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A query, with its clauses in the order that they take effect. VALUES and set operations are queries over one unnamed
 * {@link Source} of that kind.
 */
public record Select(
        List<CommonTable> with,
        List<Source> from,
        @Nullable Expr where,
        @Nullable Grouping grouping,
        @Nullable Expr having,
        List<Windowing> windows,
        List<Target> targets,
        Finish finish)
        implements ResolvedQuery {
    /**
     * What happens to the rows once the select list is computed. The keys are variables of the targets.
     *
     * @param distinct the keys of DISTINCT or DISTINCT ON, or null without either
     */
    public record Finish(
            @Nullable List<Expr> distinct,
            boolean distinctOn,
            List<Ordering> order,
            @Nullable Expr offset,
            @Nullable Expr limit,
            boolean withTies,
            List<RowLock> locks) {
        public static final Finish NONE = new Finish(null, false, List.of(), null, null, false, List.of());

        public Finish withLocks(List<RowLock> newLocks) {
            return new Finish(distinct, distinctOn, order, offset, limit, withTies, newLocks);
        }

        Finish map(Rewriter rewriter) {
            return new Finish(
                    distinct == null ? null : rewriter.applyAll(distinct),
                    distinctOn,
                    Ordering.mapAll(order, rewriter),
                    rewriter.applyOptional(offset),
                    rewriter.applyOptional(limit),
                    withTies,
                    Lists.map(
                            locks,
                            lock -> new RowLock(rewriter.define(lock.source()), lock.strength(), lock.waiting())));
        }
    }

    /** A query with only a FROM list and a select list. */
    public static Select of(List<Source> from, List<Target> targets) {
        return new Select(List.of(), from, null, null, null, List.of(), targets, Finish.NONE);
    }

    /** The query as an expression, if it is just one that needs no table, aggregate or subquery. */
    public @Nullable Expr plainValue() {
        boolean hasClause = !with.isEmpty()
                || !from.isEmpty()
                || where != null
                || grouping != null
                || having != null
                || !windows.isEmpty()
                || finish.limit() != null
                || finish.offset() != null;
        Expr value = hasClause || targets.size() != 1 ? null : targets.get(0).value();
        return value == null
                        || Trees.returnsSet(value)
                        || Trees.contains(value, node -> node instanceof Expr.Subquery || node instanceof Var)
                ? null
                : value;
    }

    public Select withTargets(List<Target> newTargets) {
        return new Select(with, from, where, grouping, having, windows, newTargets, finish);
    }

    public Select withFrom(List<Source> newFrom, @Nullable Expr newWhere) {
        return new Select(with, newFrom, newWhere, grouping, having, windows, targets, finish);
    }

    public Select withFinish(Finish newFinish) {
        return new Select(with, from, where, grouping, having, windows, targets, newFinish);
    }

    public Select withCommonTables(List<CommonTable> tables) {
        return new Select(tables, from, where, grouping, having, windows, targets, finish);
    }

    @Override
    public Select map(Rewriter rewriter) {
        return new Select(
                CommonTable.mapAll(with, rewriter),
                Lists.map(from, source -> source.map(rewriter)),
                rewriter.applyOptional(where),
                grouping == null ? null : grouping.map(rewriter),
                rewriter.applyOptional(having),
                Lists.map(windows, window -> window.map(rewriter)),
                Target.mapAll(targets, rewriter),
                finish.map(rewriter));
    }
}
