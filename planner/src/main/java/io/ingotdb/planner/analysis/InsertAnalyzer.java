package io.ingotdb.planner.analysis;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.Modification.Action;
import io.ingotdb.catalog.tree.Modification.Command;
import io.ingotdb.catalog.tree.Modification.Match;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.parser.tree.Assignment;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.IndexElement;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.SortKey;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.planner.resolve.ColumnDefaults;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Analyses where an INSERT's rows come from, and what it does on a conflict. */
final class InsertAnalyzer {
    private final Scope scope;
    private final Relation relation;
    private final Statement.Insert insert;
    private final Assignments assignments;

    InsertAnalyzer(Scope scope, Relation relation, Statement.Insert insert) {
        this.scope = scope;
        this.relation = relation;
        this.insert = insert;
        this.assignments = new Assignments(scope, relation, null);
    }

    /** The FROM list. A single row needs none: its values are the action's own. */
    List<Source> rows() {
        Query source = insert.source();
        if (source == null) {
            return List.of();
        }
        if (!(source.body() instanceof Query.Values values) || !source.equals(Query.of(values))) {
            return List.of(query(new QueryAnalyzer(scope.child()).analyzeUntyped(source)));
        }
        if (values.rows().size() > 1) {
            return List.of(manyRows(values.rows()));
        }
        List<Optional<Expr>> row = scope.in(
                Clause.SINGLE_INSERTED_ROW, () -> assignments.row(values.rows().get(0)));
        if (row.stream().flatMap(Optional::stream).anyMatch(Trees::returnsSet)) {
            return List.of(query(Select.of(
                    List.of(),
                    Lists.map(
                            row,
                            value -> scope.target(
                                    "?column?",
                                    value.orElseThrow(
                                            () -> SqlException.unsupported("DEFAULT beside a set-returning function")),
                                    false)))));
        }
        List<Assignment.Target> targets = assignments.insertTargets(insert.columns(), row.size());
        for (int i = 0; i < row.size(); i++) {
            assignments.assign(targets.get(i), row.get(i).orElse(null));
        }
        return List.of();
    }

    Action action() {
        return new Action(Match.SOURCE_ONLY, null, Command.INSERT, assignments.values(insert.overriding()));
    }

    private Source query(Select select) {
        List<Assignment.Target> targets =
                assignments.insertTargets(insert.columns(), select.columns().size());
        for (int i = 0; i < targets.size(); i++) {
            Target column = select.columns().get(i);
            boolean untyped = column.value().type().equals(Types.UNKNOWN)
                    && (column.value() instanceof Expr.Constant || column.value() instanceof Expr.Parameter);
            assignments.assign(targets.get(i), untyped ? column.value() : column.variable());
        }
        List<Var> columns = Lists.map(select.columns(), Target::variable);
        return new Source.Derived(
                select, false, new Source.Binding("*SELECT*", List.of(), columns, scope.newVariable(Types.RECORD)));
    }

    /** Each value is converted to its column's type on its own, so the rows need no common types. */
    private Source manyRows(List<List<Expression>> written) {
        List<List<Optional<Expr>>> rows = new ArrayList<>();
        for (List<Expression> row : written) {
            rows.add(scope.in(Clause.VALUES, () -> assignments.row(row)));
            if (rows.get(rows.size() - 1).size() != rows.get(0).size()) {
                throw QueryAnalyzer.unevenRows(row);
            }
        }
        List<List<Expr>> converted = Lists.map(rows, row -> new ArrayList<>());
        List<Var> columns = new ArrayList<>();
        List<Assignment.Target> targets =
                assignments.insertTargets(insert.columns(), rows.get(0).size());
        for (int i = 0; i < targets.size(); i++) {
            int index = i;
            Assignment.Target target = targets.get(i);
            if (rows.stream().allMatch(row -> row.get(index).isEmpty())) {
                assignments.assign(target, null);
                continue;
            }
            assignments.assignTyped(target, (type, mismatch) -> {
                for (int row = 0; row < rows.size(); row++) {
                    converted
                            .get(row)
                            .add(assignments.convert(
                                    rows.get(row).get(index).orElseGet(() -> defaultOf(target)), type, mismatch));
                }
                columns.add(scope.newVariable(type.type(), type.modifier(), Collation.DEFAULT));
                return columns.get(columns.size() - 1);
            });
        }
        return new Source.Values(
                converted, new Source.Binding(null, List.of(), columns, scope.newVariable(Types.RECORD)));
    }

    private Expr defaultOf(Assignment.Target target) {
        if (!target.selectors().isEmpty()) {
            throw Assignments.defaultForPart(target);
        }
        int position = assignments.position(target);
        Column column = ColumnDefaults.stored(scope.analysis.catalog, relation, position);
        // A value that will be overridden must not use up a number.
        return column.isIdentity() && insert.overriding() == Statement.Overriding.USER_VALUE
                ? new Expr.Constant(column.type(), column.modifier(), null)
                : ColumnDefaults.of(scope.analysis.catalog, scope.analysis.coercions, relation, position);
    }

    /** The statement's table is in view. */
    Modification.OnConflict onConflict(Statement.OnConflict clause, Source.Table table) {
        Statement.ConflictTarget target = clause.target();
        boolean updates = !clause.assignments().isEmpty();
        if (target == null && updates) {
            throw new SqlException(
                            SqlState.SYNTAX_ERROR,
                            "ON CONFLICT DO UPDATE requires inference specification or constraint name")
                    .hint("For example, ON CONFLICT (column_name).")
                    .at(clause.position());
        }
        List<Expr> keys = target == null ? List.of() : Lists.map(target.keys(), this::conflictKey);
        Expr predicate =
                target == null ? null : scope.optionalCondition(target.where(), Clause.INDEX_PREDICATE, "WHERE");
        String constraint = target == null ? null : target.constraint();
        Source.Table excluded = scope.scan(relation, true, "excluded", List.of());
        Action action = new Action(Match.MATCHED, null, Command.NOTHING, List.of());
        if (updates) {
            List<RangeEntry> both = List.of(
                    scope.visible.get(0), scope.enter(RangeEntry.of("excluded", relation, excluded.binding(), null)));
            action = scope.seeing(
                    both,
                    () -> new Action(
                            Match.MATCHED,
                            scope.optionalCondition(clause.where(), Clause.WHERE, "WHERE"),
                            Command.UPDATE,
                            new Assignments(scope, relation, table.binding().columns()).set(clause.assignments())));
        }
        return new Modification.OnConflict(
                constraint == null ? 0 : constraintNamed(constraint), keys, predicate, excluded, action);
    }

    private int constraintNamed(String name) {
        return scope.analysis.catalog.members(relation.oid(), Constraint.class).stream()
                .filter(constraint -> constraint.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new SqlException(
                        SqlState.UNDEFINED_OBJECT,
                        "constraint \"%s\" for table \"%s\" does not exist",
                        name,
                        relation.name()))
                .oid();
    }

    private Expr conflictKey(IndexElement element) {
        if (element.direction() != SortKey.Direction.DEFAULT || element.nulls() != SortKey.Nulls.DEFAULT) {
            throw new SqlException(
                            SqlState.INVALID_COLUMN_REFERENCE,
                            "%s is not allowed in ON CONFLICT clause",
                            element.direction() != SortKey.Direction.DEFAULT ? "ASC/DESC" : "NULLS FIRST/LAST")
                    .at(element.position());
        }
        String column = element.column();
        Expr key = scope.analysis.coercions.plainResult(scope.analyze(
                column != null
                        ? new Expression.ColumnReference(List.of(column), element.position())
                        : requireNonNull(element.expression()),
                Clause.INDEX_EXPRESSION));
        QualifiedName collation = element.collation();
        return collation == null ? key : new Expr.Collate(key, scope.analysis.names.collation(collation));
    }
}
