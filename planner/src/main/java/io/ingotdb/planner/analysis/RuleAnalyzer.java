package io.ingotdb.planner.analysis;

import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Rule;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.tree.CommonTable;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.ResolvedQuery;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.planner.resolve.AnalysisContext;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.List;

/** Analyses the condition and the actions of CREATE RULE, which see the rule's relation as OLD and NEW. */
public final class RuleAnalyzer {
    private final Analysis analysis;
    private final Scope scope;
    private final Relation relation;
    private final Source.Table oldRow;
    private final Source.Table newRow;

    public RuleAnalyzer(AnalysisContext context, Relation relation) {
        analysis = new Analysis(context, Parameters.NONE, 0);
        scope = new Scope(analysis, null);
        this.relation = relation;
        oldRow = scope.scan(relation, true, "old", List.of());
        newRow = scope.scan(relation, true, "new", List.of());
    }

    public Rule analyze(Header header, RelationDefinition.CreateRule create) {
        Modification.Command event = Modification.Command.valueOf(create.event().name());
        RangeEntry before = scope.enter("old", relation, oldRow);
        RangeEntry after = scope.enter("new", relation, newRow);
        scope.visible = switch (event) {
            case INSERT -> List.of(after);
            case DELETE -> List.of(before);
            default -> List.of(before, after);
        };
        Expr condition = scope.optionalCondition(create.where(), Clause.RULE_CONDITION, "WHERE");
        scope.visible =
                List.of(before.with(RangeEntry.Visibility.QUALIFIED), after.with(RangeEntry.Visibility.QUALIFIED));
        List<Rule.Action> actions = Lists.map(create.actions(), this::action);
        for (Rule.Action action : actions) {
            check(action, event, condition != null);
        }
        return new Rule(
                header,
                event,
                create.instead(),
                oldRow,
                newRow,
                condition,
                actions,
                analysis.variableCount(),
                Trigger.Firing.ORIGIN);
    }

    private Rule.Action action(Statement written) {
        if (written instanceof SessionCommand.Notify notify) {
            Expr send = analysis.functions.builtin(
                    "pg_notify",
                    Expr.Constant.of(Types.TEXT, notify.channel()),
                    Expr.Constant.of(Types.TEXT, notify.payload()));
            return new Rule.Action(
                    Select.of(List.of(), List.of(scope.target("pg_notify", send, false))),
                    notify.channel(),
                    notify.payload());
        }
        Scope own = scope.child();
        own.topmost = true;
        ResolvedQuery query = written instanceof Query select
                ? new QueryAnalyzer(own).analyze(select)
                : new ModificationAnalyzer(own).analyze(written);
        return new Rule.Action(query, null, "");
    }

    private void check(Rule.Action action, Modification.Command event, boolean conditional) {
        ResolvedQuery query = action.query();
        if (conditional && action.channel() != null) {
            throw new SqlException(
                    SqlState.INVALID_OBJECT_DEFINITION,
                    "rules with WHERE conditions can only have SELECT, INSERT, UPDATE, or DELETE actions");
        } else if (event == Modification.Command.INSERT && uses(query, oldRow)) {
            throw new SqlException(SqlState.INVALID_OBJECT_DEFINITION, "ON INSERT rule cannot use OLD");
        } else if (event == Modification.Command.DELETE && uses(query, newRow)) {
            throw new SqlException(SqlState.INVALID_OBJECT_DEFINITION, "ON DELETE rule cannot use NEW");
        }
        for (CommonTable table : query.with()) {
            if (uses(table.query(), oldRow) || uses(table.query(), newRow)) {
                throw new SqlException(
                        SqlState.FEATURE_NOT_SUPPORTED,
                        "cannot refer to %s within WITH query",
                        uses(table.query(), oldRow) ? "OLD" : "NEW");
            }
        }
        for (Source source : query instanceof Modification change ? change.from() : List.<Source>of()) {
            if (source instanceof Source.Derived derived) {
                checkGrouped(derived.query());
            }
        }
        if (query instanceof Select select) {
            checkGrouped(select);
        }
    }

    /** The rows that the rule fires for are joined in below the grouping, so above it there is no one OLD or NEW. */
    private void checkGrouped(Select select) {
        Select above = Select.of(List.of(), select.targets()).withFrom(List.of(), select.having());
        if (select.grouping() != null && (uses(above, oldRow) || uses(above, newRow))) {
            throw SqlException.unsupported("OLD or NEW outside the aggregates of a rule's grouped query");
        }
    }

    private static boolean uses(ResolvedQuery query, Source.Table row) {
        return row.isUsedAmong(Trees.freeVariables(query));
    }
}
