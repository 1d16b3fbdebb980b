package io.ingotdb.planner.analysis;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.With;
import io.ingotdb.planner.resolve.CommonTypes;
import io.ingotdb.planner.resolve.OperatorResolver;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spells out the SEARCH and CYCLE clauses of a recursive query as further columns of both sides of its UNION. */
final class SearchAndCycle {
    private final With.@Nullable Search search;
    private final With.@Nullable Cycle cycle;
    private final String table;
    private List<String> names = List.of();

    SearchAndCycle(With.CommonTable syntax) {
        this.search = syntax.search();
        this.cycle = syntax.cycle();
        this.table = syntax.name();
    }

    /** How many columns the clauses add. */
    int count() {
        return (search == null ? 0 : 1) + (cycle == null ? 0 : 2);
    }

    /** The non-recursive side, with the first value of each added column. */
    Select start(Select query, List<String> columnNames, Scope scope) {
        names = columnNames;
        if (count() == 0) {
            return query;
        }
        checkNames();
        if (Lists.any(query.from(), Source.SetOperation.class::isInstance)) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "with a SEARCH or CYCLE clause, the left side of the UNION must be a SELECT");
        }
        Select typed = query.withTargets(new SelectList(scope).typed(query.targets()));
        List<Var> columns = Lists.map(typed.columns(), Target::variable);
        List<Target> targets = new ArrayList<>(
                Lists.map(typed.columns(), column -> scope.target(column.name(), column.variable(), false)));
        if (search != null) {
            Expr first = search.breadthFirst()
                    ? levelled(Expr.Constant.of(Types.INT8, 0L), search, columns)
                    : new Constructors(scope).arrayOf(List.of(row(search.columns(), columns)));
            targets.add(scope.target(search.sequenceColumn(), first, false));
        }
        if (cycle != null) {
            targets.add(scope.target(cycle.markColumn(), marks(cycle, scope).get(1), false));
            targets.add(scope.target(
                    cycle.pathColumn(),
                    new Constructors(scope).arrayOf(List.of(row(cycle.columns(), columns))),
                    false));
        }
        Source.Binding binding = new Source.Binding("*TLOCRN*", List.of(), columns, scope.rowVariable(names, columns));
        return Select.of(List.of(new Source.Derived(typed, false, binding)), targets);
    }

    /** The recursive side, with each added column computed from the row that it was reached from. */
    Select step(Select query, Source.CommonTableScan previous, Scope scope) {
        if (count() == 0 || query.columns().size() != names.size()) {
            return query;
        }
        if (query.from().stream().noneMatch(source -> source.leaves().contains(previous))) {
            throw query.from().get(0) instanceof Source.SetOperation
                    ? new SqlException(
                            SqlState.SYNTAX_ERROR,
                            "with a SEARCH or CYCLE clause, the right side of the UNION must be a SELECT")
                    : new SqlException(
                            SqlState.FEATURE_NOT_SUPPORTED,
                            "with a SEARCH or CYCLE clause, the recursive reference to WITH query \"%s\" must be at the top level of its right-hand SELECT",
                            table);
        }
        OperatorResolver operators = scope.analysis.operators;
        Iterator<Var> carried = previous.binding().columns().listIterator(names.size());
        List<Expr> columns = Lists.map(query.columns(), Target::value);
        List<Target> targets = new ArrayList<>(query.columns());
        Expr where = query.where();
        if (search != null) {
            Var before = carried.next();
            Expr next = search.breadthFirst()
                    ? levelled(
                            operators.apply(
                                    "+",
                                    new Expr.FieldOf(before, 0, "*DEPTH*", Types.INT8, SqlType.NO_MODIFIER),
                                    Expr.Constant.of(Types.INT8, 1L)),
                            search,
                            columns)
                    : scope.analysis.functions.builtin("array_append", before, row(search.columns(), columns));
            targets.add(scope.target(search.sequenceColumn(), next, false));
        }
        if (cycle != null) {
            List<Expr> marks = marks(cycle, scope);
            Expr unmarked = operators.apply("<>", carried.next(), marks.get(0));
            where = where == null ? unmarked : new Expr.Logical(true, List.of(where, unmarked));
            Var path = carried.next();
            Expr key = row(cycle.columns(), columns);
            Expr seen = new Predicates(scope).quantified(QualifiedName.system("=", cycle.position()), false, key, path);
            targets.add(scope.target(
                    cycle.markColumn(),
                    new Expr.Case(
                            null, List.of(seen), List.of(marks.get(0)), marks.get(1), CommonTypes.modifier(marks)),
                    false));
            targets.add(scope.target(
                    cycle.pathColumn(), scope.analysis.functions.builtin("array_append", path, key), false));
        }
        targets.addAll(query.targets().subList(names.size(), query.targets().size()));
        return query.withTargets(targets).withFrom(query.from(), where);
    }

    private static List<Expr> marks(With.Cycle cycle, Scope scope) {
        List<Expr> marks = scope.analysis.commonTypes.unify(
                scope.analyzeAll(List.of(cycle.markValue(), cycle.markDefault())), "CYCLE");
        new Orderings(scope).checkEquality(marks.get(0));
        return marks;
    }

    private Expr.RowOf row(List<String> keys, List<? extends Expr> columns) {
        return Constructors.record(keys, Lists.map(keys, key -> columns.get(names.indexOf(key))));
    }

    private Expr levelled(Expr depth, With.Search clause, List<? extends Expr> columns) {
        return Constructors.record(
                Stream.concat(Stream.of("*DEPTH*"), clause.columns().stream()).toList(),
                Stream.concat(Stream.of(depth), row(clause.columns(), columns).values().stream())
                        .toList());
    }

    private void checkNames() {
        List<String> taken = new ArrayList<>(names);
        if (search != null) {
            checkKeys("search", search.columns());
            checkNew("search sequence", search.sequenceColumn(), taken);
        }
        if (cycle != null) {
            checkKeys("cycle", cycle.columns());
            checkNew("cycle mark", cycle.markColumn(), taken);
            checkNew("cycle path", cycle.pathColumn(), taken);
        }
    }

    private void checkKeys(String clause, List<String> keys) {
        for (String key : keys) {
            if (!names.contains(key)) {
                throw new SqlException(
                        SqlState.SYNTAX_ERROR, "%s column \"%s\" not in WITH query column list", clause, key);
            } else if (keys.indexOf(key) != keys.lastIndexOf(key)) {
                throw new SqlException(
                        SqlState.DUPLICATE_COLUMN, "%s column \"%s\" specified more than once", clause, key);
            }
        }
    }

    private static void checkNew(String role, String name, List<String> taken) {
        if (taken.contains(name)) {
            throw new SqlException(
                    SqlState.SYNTAX_ERROR, "%s column name \"%s\" already used in WITH query column list", role, name);
        }
        taken.add(name);
    }
}
