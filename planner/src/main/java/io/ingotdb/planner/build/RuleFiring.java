package io.ingotdb.planner.build;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Rule;
import io.ingotdb.catalog.tree.CommonTable;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.Modification.Command;
import io.ingotdb.catalog.tree.ResolvedQuery;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.planner.plan.Planning;
import io.ingotdb.planner.resolve.ColumnDefaults;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** One rule applied to one statement: it puts the statement's values in the place of OLD and NEW, and its rows under each action. */
final class RuleFiring {
    private final Planning planning;
    private final Rule rule;
    private final Relation relation;
    private final Modification statement;
    private final Rewriter rows;

    /** The rule's variables are already this statement's. */
    RuleFiring(Planning planning, Rule rule, Relation relation, Modification statement) {
        this.planning = planning;
        this.rule = rule;
        this.relation = relation;
        this.statement = statement;
        Map<Integer, Expr> values = new HashMap<>();
        bind(values, rule.oldRow(), List.copyOf(statement.table().binding().columns()));
        bind(values, rule.newRow(), newValues());
        rows = Trees.substituting(values);
    }

    Expr condition() {
        return rows.apply(requireNonNull(rule.condition()));
    }

    /** A NOTIFY is sent once, whatever rows there are. */
    List<ResolvedQuery> actions() {
        return Lists.map(
                rule.actions(),
                action -> action.channel() != null
                        ? action.query()
                        : joined(action.query().map(rows)));
    }

    private void bind(Map<Integer, Expr> values, Source.Table row, List<Expr> columns) {
        List<Var> variables = row.binding().columns();
        for (int i = 0; i < variables.size(); i++) {
            values.put(variables.get(i).id(), columns.get(i));
        }
        values.put(
                row.binding().row().id(),
                SourceBuilder.wholeRow(planning.catalog(), relation.rowType(), List.of(), columns));
        values.put(row.rowId().id(), statement.table().rowId());
        values.put(
                row.tableOid().id(),
                statement.command() == Command.INSERT
                        ? Expr.Constant.of(Types.OID, relation.oid())
                        : statement.table().tableOid());
    }

    private List<Expr> newValues() {
        List<Expr> values = new ArrayList<>(statement.table().binding().columns());
        for (int position = 0; statement.command() == Command.INSERT && position < values.size(); position++) {
            values.set(position, defaultOf(position));
        }
        for (Modification.ColumnValue given : statement.actions().get(0).values()) {
            values.set(given.position(), given.value() != null ? given.value() : defaultOf(given.position()));
        }
        Rewriter stored = Trees.replacing(
                node -> node instanceof Var column && column.id() < values.size() ? values.get(column.id()) : null);
        for (int position = 0; position < values.size(); position++) {
            Column column = relation.column(position);
            if (column.isGenerated()) {
                values.set(position, stored.apply(requireNonNull(column.expression())));
            }
        }
        return values;
    }

    /** A view's rule sees only the view's own defaults, and not those of the table below. */
    private Expr defaultOf(int position) {
        Column column = relation.column(position);
        return relation.kind() == Relation.Kind.VIEW && column.expression() == null
                ? Expr.Constant.of(column.type(), null)
                : ColumnDefaults.of(planning.catalog(), planning.coercions(), relation, position);
    }

    private ResolvedQuery joined(ResolvedQuery written) {
        ResolvedQuery action = written instanceof Modification change ? returning(change) : written;
        List<Expr> conditions = new ArrayList<>(Conditions.conjuncts(statement.condition()));
        if (rule.condition() != null) {
            conditions.add(condition());
        }
        BitSet used = Trees.freeVariables(action);
        used.or(Trees.freeVariables(
                Select.of(statement.from(), List.of()).withFrom(statement.from(), Conditions.all(conditions))));
        boolean readsTarget = statement.table().isUsedAmong(used);
        List<Source> sources =
                readsTarget ? Lists.concat(List.of(statement.table()), statement.from()) : statement.from();
        List<CommonTable> with = Lists.concat(statement.with(), action.with());
        ResolvedQuery whole = action instanceof Select select
                ? over(select, sources, conditions).withCommonTables(with)
                : over((Modification) action, sources, conditions).withCommonTables(with);
        // The statement's own use of its relation has been checked. Only policies still depend on who reads it.
        return readsTarget && !relation.flags().contains(Relation.Flag.ROW_SECURITY)
                ? whole.map(planning.lend(statement.table(), relation))
                : whole;
    }

    private static Select over(Select query, List<Source> sources, List<Expr> conditions) {
        if (sources.isEmpty() && conditions.isEmpty()) {
            return query;
        } else if (Lists.any(query.from(), Source.SetOperation.class::isInstance)) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "conditional UNION/INTERSECT/EXCEPT statements are not implemented");
        }
        return query.withFrom(
                Lists.concat(sources, query.from()),
                Conditions.all(Lists.concat(conditions, Conditions.conjuncts(query.where()))));
    }

    /** The rows go into the query of an INSERT, so that its aggregates, DISTINCT and LIMIT see all of them at once. */
    private static Modification over(Modification action, List<Source> sources, List<Expr> conditions) {
        if (action.command() == Command.INSERT
                && !action.from().isEmpty()
                && action.from().get(0) instanceof Source.Derived source
                && needsAllRows(source.query())) {
            return action.withFrom(
                    List.of(new Source.Derived(over(source.query(), sources, conditions), false, source.binding())),
                    null);
        }
        return action.withFrom(
                Lists.concat(sources, action.from()),
                Conditions.all(Lists.concat(conditions, Conditions.conjuncts(action.condition()))));
    }

    private static boolean needsAllRows(Select query) {
        return query.grouping() != null
                || !query.windows().isEmpty()
                || !query.finish().equals(Select.Finish.NONE);
    }

    /** The action's RETURNING list gives the relation's columns, from which the statement's own list is computed. */
    private Modification returning(Modification action) {
        Modification.Images wanted = statement.images();
        Modification.Images given = action.images();
        if (wanted == null || given == null || statement.targets().isEmpty()) {
            return action.withReturning(null, List.of());
        }
        Map<Integer, Expr> values = new HashMap<>();
        bindImage(values, wanted.result(), action, given.result());
        bindImage(values, wanted.before(), action, given.before());
        bindImage(values, wanted.after(), action, given.after());
        return action.withReturning(given, Target.mapAll(statement.targets(), Trees.substituting(values)));
    }

    private void bindImage(Map<Integer, Expr> values, Source.Table wanted, Modification action, Source.Table image) {
        Source.Binding result = requireNonNull(action.images()).result().binding();
        Map<Integer, Expr> shifted =
                new HashMap<>(Map.of(result.row().id(), image.binding().row()));
        for (int i = 0; i < result.columns().size(); i++) {
            shifted.put(result.columns().get(i).id(), image.binding().columns().get(i));
        }
        Iterator<Target> returned = action.targets().iterator();
        List<Expr> columns = new ArrayList<>();
        for (Column column : relation.columns()) {
            if (!column.dropped() && !returned.hasNext()) {
                throw new SqlException(SqlState.INVALID_OBJECT_DEFINITION, "RETURNING list has too few entries");
            }
            columns.add(
                    column.dropped()
                            ? Expr.Constant.of(column.type(), null)
                            : Trees.substituting(shifted).apply(returned.next().value()));
        }
        bind(values, wanted, columns);
        values.put(wanted.rowId().id(), image.rowId());
        values.put(wanted.tableOid().id(), image.tableOid());
    }
}
