package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.Assignment;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.FromItem;
import io.ingotdb.parser.tree.MergeClause;
import io.ingotdb.parser.tree.MergeClause.Match;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.Returning;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.parser.tree.TableReference;
import io.ingotdb.parser.tree.With;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** INSERT, UPDATE, DELETE and MERGE. */
final class DataChanges {
    private DataChanges() {}

    /** A query or a data change. */
    static Statement preparable(Tokens in) {
        With with = Queries.with(in);
        return switch (in.symbol()) {
            case "insert" -> insert(in, with);
            case "update" -> update(in, with);
            case "delete" -> delete(in, with);
            case "merge" -> merge(in, with);
            default -> Queries.query(in, with);
        };
    }

    private static Statement insert(Tokens in, @Nullable With with) {
        in.expect("insert", "into");
        QualifiedName name = Names.relation(in);
        FromItem.Alias alias = in.accept("as") ? new FromItem.Alias(in.name(), List.of()) : null;
        FromItem.Table table = new FromItem.Table(name, false, alias, null, name.position());
        List<Assignment.Target> columns =
                in.at("(") && !in.peek(1).is("(") && !Queries.atParenthesized(in) ? targets(in) : List.of();
        Statement.Overriding overriding = overriding(in);
        Query source = defaultValues(in, columns, overriding) ? null : Queries.query(in);
        return new Statement.Insert(with, table, columns, overriding, source, onConflict(in), returning(in));
    }

    private static boolean defaultValues(Tokens in, List<Assignment.Target> columns, Statement.Overriding overriding) {
        return columns.isEmpty() && overriding == Statement.Overriding.NONE && in.acceptPhrase("default", "values");
    }

    private static Statement.Overriding overriding(Tokens in) {
        if (!in.accept("overriding")) {
            return Statement.Overriding.NONE;
        }
        boolean system = in.either("system", "user");
        in.expect("value");
        return system ? Statement.Overriding.SYSTEM_VALUE : Statement.Overriding.USER_VALUE;
    }

    private static Statement.@Nullable OnConflict onConflict(Tokens in) {
        int position = in.position();
        if (!in.acceptPhrase("on", "conflict")) {
            return null;
        }
        int targetPosition = in.position();
        Statement.ConflictTarget target = null;
        if (in.at("(")) {
            target = new Statement.ConflictTarget(
                    in.parenthesized(Ordering::indexKey), Expressions.after(in, "where"), null, targetPosition);
        } else if (in.acceptPhrase("on", "constraint")) {
            target = new Statement.ConflictTarget(List.of(), null, in.name(), targetPosition);
        }
        in.expect("do");
        if (in.either("nothing", "update")) {
            return new Statement.OnConflict(target, List.of(), null, position);
        }
        return new Statement.OnConflict(target, assignments(in), Expressions.after(in, "where"), position);
    }

    private static Statement update(Tokens in, @Nullable With with) {
        in.expect("update");
        return new Statement.Update(
                with, table(in), assignments(in), FromItems.after(in, "from"), where(in), returning(in));
    }

    private static Statement delete(Tokens in, @Nullable With with) {
        in.expect("delete", "from");
        return new Statement.Delete(with, table(in), FromItems.after(in, "using"), where(in), returning(in));
    }

    private static FromItem.Table table(Tokens in) {
        TableReference table = Names.table(in);
        boolean aliased = in.accept("as") || (in.peek().isName() && !in.at("set"));
        FromItem.Alias alias = aliased ? new FromItem.Alias(in.name(), List.of()) : null;
        return new FromItem.Table(
                table.name(), table.only(), alias, null, table.name().position());
    }

    private static @Nullable Expression where(Tokens in) {
        if (!in.accept("where")) {
            return null;
        }
        int position = in.position();
        return in.accept("current", "of") ? new Expression.CurrentOf(in.name(), position) : Expressions.expression(in);
    }

    private static List<Assignment> assignments(Tokens in) {
        in.expect("set");
        return in.list(DataChanges::assignment);
    }

    private static Assignment assignment(Tokens in) {
        boolean multiple = in.at("(");
        List<Assignment.Target> targets = multiple ? targets(in) : List.of(target(in));
        in.expect("=");
        return new Assignment(targets, multiple, Expressions.expression(in));
    }

    private static List<Assignment.Target> targets(Tokens in) {
        return in.parenthesized(DataChanges::target);
    }

    private static Assignment.Target target(Tokens in) {
        int position = in.position();
        return new Assignment.Target(in.name(), Primaries.selectors(in), position);
    }

    private static @Nullable Returning returning(Tokens in) {
        if (!in.accept("returning")) {
            return null;
        }
        return new Returning(
                in.accept("with") ? in.parenthesized(DataChanges::rowAlias) : List.of(), Selects.items(in));
    }

    private static Returning.RowAlias rowAlias(Tokens in) {
        int position = in.position();
        boolean old = in.either("old", "new");
        in.expect("as");
        return new Returning.RowAlias(old, in.name(), position);
    }

    private static Statement merge(Tokens in, @Nullable With with) {
        in.expect("merge", "into");
        FromItem.Table table = table(in);
        in.expect("using");
        FromItem source = FromItems.item(in);
        in.expect("on");
        Expression on = Expressions.expression(in);
        List<MergeClause> clauses = new ArrayList<>();
        do {
            clauses.add(mergeClause(in));
        } while (in.at("when"));
        return new Statement.Merge(with, table, source, on, List.copyOf(clauses), returning(in));
    }

    private static MergeClause mergeClause(Tokens in) {
        in.expect("when");
        Match match = Match.MATCHED;
        if (in.acceptPhrase("not", "matched")) {
            match = in.accept("by") && in.either("source", "target")
                    ? Match.NOT_MATCHED_BY_SOURCE
                    : Match.NOT_MATCHED_BY_TARGET;
        } else {
            in.expect("matched");
        }
        Expression condition = Expressions.after(in, "and");
        in.expect("then");
        return new MergeClause(match, condition, mergeAction(in, match));
    }

    private static MergeClause.Action mergeAction(Tokens in, Match match) {
        if (in.acceptPhrase("do", "nothing")) {
            return new MergeClause.DoNothing();
        }
        if (match != Match.NOT_MATCHED_BY_TARGET) {
            return in.either("update", "delete")
                    ? new MergeClause.UpdateRow(assignments(in))
                    : new MergeClause.DeleteRow();
        }
        in.expect("insert");
        List<Assignment.Target> columns = in.at("(") ? targets(in) : List.of();
        Statement.Overriding overriding = overriding(in);
        if (defaultValues(in, columns, overriding)) {
            return new MergeClause.InsertRow(columns, overriding, List.of());
        }
        in.expect("values");
        return new MergeClause.InsertRow(columns, overriding, Expressions.parenthesizedList(in));
    }
}
