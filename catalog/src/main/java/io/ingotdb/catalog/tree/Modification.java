package io.ingotdb.catalog.tree;

import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * INSERT, UPDATE, DELETE or MERGE. All have the shape of MERGE: rows come from a join, and each takes the first action
 * that applies to it.
 *
 * @param condition the WHERE clause, or MERGE's join condition
 * @param images how the RETURNING list and the checks see each changed row; null if there is neither
 */
public record Modification(
        List<CommonTable> with,
        Command command,
        Source.Table table,
        List<Source> from,
        @Nullable Expr condition,
        List<Action> actions,
        @Nullable OnConflict onConflict,
        @Nullable Images images,
        List<Check> checks,
        List<Target> targets)
        implements ResolvedQuery {
    /** A kind of statement, or of action. Only an action does NOTHING. */
    public enum Command {
        INSERT,
        UPDATE,
        DELETE,
        MERGE,
        NOTHING
    }

    /** Which rows of the join an action is for. */
    public enum Match {
        MATCHED,
        SOURCE_ONLY,
        TARGET_ONLY
    }

    /** A new value for the column at a position. Without a value, the column takes its default. */
    public record ColumnValue(int position, @Nullable Expr value) {}

    /** What to do with a row. */
    public record Action(Match match, @Nullable Expr condition, Command command, List<ColumnValue> values) {
        public Action withValues(List<ColumnValue> newValues) {
            return new Action(match, condition, command, newValues);
        }

        private void tellAssigned(Source.Table table, Rewriter rewriter) {
            for (ColumnValue value : values) {
                rewriter.assign(table.relation(), value.position);
            }
        }

        public Action map(Rewriter rewriter) {
            return new Action(
                    match,
                    rewriter.applyOptional(condition),
                    command,
                    Lists.map(values, each -> new ColumnValue(each.position, rewriter.applyOptional(each.value))));
        }
    }

    /**
     * ON CONFLICT. The action sees the existing row as the statement's table.
     *
     * @param constraint the arbiter, if the statement names one; otherwise 0, and the keys and predicate infer it
     */
    public record OnConflict(
            int constraint, List<Expr> keys, @Nullable Expr predicate, Source.Table excluded, Action action) {
        public OnConflict withAction(Action newAction) {
            return new OnConflict(constraint, keys, predicate, excluded, newAction);
        }

        public OnConflict map(Rewriter rewriter) {
            return new OnConflict(
                    constraint,
                    rewriter.applyAll(keys),
                    rewriter.applyOptional(predicate),
                    excluded.map(rewriter),
                    action.map(rewriter));
        }
    }

    /**
     * A changed row, before and after.
     *
     * @param result the new row, or the old one if it was deleted
     * @param command the value of {@code merge_action()}
     */
    public record Images(Source.Table result, Source.Table before, Source.Table after, Var command) {
        public Images map(Rewriter rewriter) {
            return new Images(
                    result.map(rewriter), before.map(rewriter), after.map(rewriter), rewriter.define(command));
        }
    }

    /** A condition that every new row must meet, over the image {@code after}. */
    public record Check(Expr condition, String relation, Kind kind, Set<Command> commands) {
        /** What asks for it: a view's CHECK OPTION, or row-level security. */
        public enum Kind {
            LOCAL_VIEW,
            CASCADED_VIEW,
            SECURITY,
            /** Of the row that is about to be changed, and so over the image {@code before}. */
            EXISTING_ROW_SECURITY
        }

        public Check map(Rewriter rewriter) {
            return new Check(rewriter.apply(condition), relation, kind, commands);
        }
    }

    public Modification withCommonTables(List<CommonTable> tables) {
        return new Modification(tables, command, table, from, condition, actions, onConflict, images, checks, targets);
    }

    public Modification withReturning(@Nullable Images newImages, List<Target> newTargets) {
        return new Modification(
                with, command, table, from, condition, actions, onConflict, newImages, checks, newTargets);
    }

    public Modification withFrom(List<Source> newFrom, @Nullable Expr newCondition) {
        return new Modification(
                with, command, table, newFrom, newCondition, actions, onConflict, images, checks, targets);
    }

    @Override
    public Modification map(Rewriter rewriter) {
        for (Action action : actions) {
            action.tellAssigned(table, rewriter);
        }
        if (onConflict != null) {
            onConflict.action.tellAssigned(table, rewriter);
            rewriter.relyOn(onConflict.constraint);
        }
        return new Modification(
                CommonTable.mapAll(with, rewriter),
                command,
                table.map(rewriter),
                Lists.map(from, source -> source.map(rewriter)),
                rewriter.applyOptional(condition),
                Lists.map(actions, action -> action.map(rewriter)),
                onConflict == null ? null : onConflict.map(rewriter),
                images == null ? null : images.map(rewriter),
                Lists.map(checks, check -> check.map(rewriter)),
                Target.mapAll(targets, rewriter));
    }
}
