package io.ingotdb.planner.analysis;

import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.CommonTable;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Ordering;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.planner.resolve.CommonTypes;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Analyses a query in a scope of its own: WITH, the body, and the clauses that apply to the body's result. */
final class QueryAnalyzer {
    private final Scope scope;

    QueryAnalyzer(Scope scope) {
        this.scope = scope;
    }

    Select analyze(Query query) {
        Select select = analyzeUntyped(query);
        return select.withTargets(new SelectList(scope).typed(select.targets()));
    }

    /** Leaves literals in the select list untyped, for an INSERT or a set operation to decide. */
    Select analyzeUntyped(Query query) {
        return analyzeUntyped(query, SetOperations.Recursion.NONE);
    }

    Select analyzeUntyped(Query query, SetOperations.Recursion recursion) {
        List<CommonTable> with = scope.commonTables.declare(query.with());
        Select select;
        if (query.body() instanceof Query.Select body) {
            select = select(body, query);
        } else {
            List<String> names = new ArrayList<>();
            Source.Leaf source = query.body() instanceof Query.Values values
                    ? values(values, names)
                    : new SetOperations(scope).analyze((Query.SetOperation) query.body(), recursion, names);
            select = selectAll(source, names, query);
        }
        return with.isEmpty() ? select : select.withCommonTables(with);
    }

    private Select select(Query.Select body, Query query) {
        if (body.into() != null) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "SELECT ... INTO is not allowed here")
                    .at(body.into().table().position());
        }
        List<Source> from = new FromAnalyzer(scope).analyzeAll(body.from());
        scope.windows.declare(body.windows());
        TargetList targets = new TargetList(scope, new SelectList(scope).analyze(body.items()));
        Expr where = scope.optionalCondition(body.where(), Clause.WHERE, "WHERE");
        Expr having = scope.optionalCondition(body.having(), Clause.HAVING, "HAVING");
        List<Ordering> order = targets.orderBy(query.orderBy());
        GroupingAnalyzer grouping = new GroupingAnalyzer(scope, targets, body);
        List<Expr> distinct = null;
        if (body.distinct()) {
            distinct = body.distinctOn().isEmpty()
                    ? targets.distinct(order)
                    : targets.distinctOn(body.distinctOn(), order);
        }
        Select.Finish finish = finish(query, distinct, !body.distinctOn().isEmpty(), order);
        Select select = grouping.apply(
                new Select(List.of(), from, where, null, having, scope.windows.used(), targets.all(), finish));
        return query.locking().isEmpty() ? select : new RowLocks(scope).apply(select, query.locking());
    }

    private Select selectAll(Source.Leaf source, List<String> names, Query query) {
        List<Var> columns = source.binding().columns();
        boolean isValues = source instanceof Source.Values;
        scope.visible = List.of(RangeEntry.of(
                isValues ? "*VALUES*" : null, names, columns, source.binding().row()));
        TargetList targets = new TargetList(
                scope,
                IntStream.range(0, columns.size())
                        .mapToObj(i -> scope.target(names.get(i), columns.get(i), false))
                        .toList());
        List<Ordering> order = targets.orderBy(query.orderBy());
        if (!isValues && targets.all().size() > columns.size()) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "invalid UNION/INTERSECT/EXCEPT ORDER BY clause")
                    .detail("Only result column names can be used, not expressions or functions.")
                    .hint("Add the expression/function to every SELECT, or move the UNION into a FROM clause.");
        }
        if (!query.locking().isEmpty()) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    isValues ? "%s cannot be applied to VALUES" : "%s is not allowed with UNION/INTERSECT/EXCEPT",
                    RowLocks.describe(query.locking().get(0)));
        }
        return Select.of(List.of(source), targets.all()).withFinish(finish(query, null, false, order));
    }

    private Source.Values values(Query.Values values, List<String> names) {
        List<List<Expr>> rows = new ArrayList<>();
        for (List<Expression> written : values.rows()) {
            List<Expr> row = scope.in(Clause.VALUES, () -> new SelectList(scope).expand(written));
            if (!rows.isEmpty() && row.size() != rows.get(0).size()) {
                throw unevenRows(written);
            }
            rows.add(row);
        }
        List<Var> columns = new ArrayList<>();
        for (int i = 0; i < rows.get(0).size(); i++) {
            int column = i;
            List<Expr> unified = Scope.at(
                    values.position(),
                    () -> scope.analysis.commonTypes.unify(Lists.map(rows, row -> row.get(column)), "VALUES"));
            for (int row = 0; row < rows.size(); row++) {
                rows.get(row).set(column, unified.get(row));
            }
            columns.add(commonVariable(scope, unified));
            names.add("column" + (i + 1));
        }
        return new Source.Values(rows, new Source.Binding(null, List.of(), columns, scope.rowVariable(names, columns)));
    }

    static SqlException unevenRows(List<Expression> row) {
        return new SqlException(SqlState.SYNTAX_ERROR, "VALUES lists must all be the same length")
                .at(row.get(0).position());
    }

    /** A variable for a column that takes its values, all of one type, from several expressions. */
    static Var commonVariable(Scope scope, List<Expr> values) {
        Var variable = scope.newVariable(
                values.get(0).type(),
                CommonTypes.modifier(values),
                Objects.requireNonNullElse(Collations.common(values), Collation.DEFAULT));
        scope.analysis.coercions.shapes().define(variable, values.get(0));
        return variable;
    }

    private Select.Finish finish(Query query, @Nullable List<Expr> distinct, boolean distinctOn, List<Ordering> order) {
        Expr offset = count(query.offset(), Clause.OFFSET);
        Expr limit = count(query.limit(), Clause.LIMIT);
        if (query.withTies() && limit instanceof Expr.Constant constant && constant.value() == null) {
            throw new SqlException(
                    SqlState.INVALID_ROW_COUNT_IN_LIMIT_CLAUSE,
                    "row count cannot be null in FETCH FIRST ... WITH TIES clause");
        }
        return new Select.Finish(distinct, distinctOn, order, offset, limit, query.withTies(), List.of());
    }

    private @Nullable Expr count(@Nullable Expression expression, Clause clause) {
        if (expression == null) {
            return null;
        }
        return Scope.at(
                expression.position(),
                () -> checkNoColumns(
                        scope,
                        scope.analysis.coercions.required(
                                scope.analyze(expression, clause), Types.INT8, clause.label()),
                        clause.label()));
    }

    static Expr checkNoColumns(Scope scope, Expr value, String construct) {
        if (Trees.freeVariables(value).stream().anyMatch(id -> scope.analysis.owner(id) == scope)) {
            throw new SqlException(
                    SqlState.INVALID_COLUMN_REFERENCE, "argument of %s must not contain variables", construct);
        }
        return value;
    }
}
