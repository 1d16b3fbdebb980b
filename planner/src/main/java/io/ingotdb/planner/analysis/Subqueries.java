package io.ingotdb.planner.analysis;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Analyses the queries that stand in expressions. */
final class Subqueries {
    private final Scope scope;

    Subqueries(Scope scope) {
        this.scope = scope;
    }

    Expr analyze(Expression.Subquery node) {
        Select query = body(node.query());
        if (node.kind() == Expression.SubqueryKind.EXISTS) {
            return test(Expr.SubqueryKind.EXISTS, query, null);
        }
        if (query.columns().size() != 1) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "subquery must return only one column");
        }
        Var column = query.columns().get(0).variable();
        if (node.kind() == Expression.SubqueryKind.SCALAR) {
            return new Expr.Subquery(Expr.SubqueryKind.SCALAR, query, column, column.type(), column.modifier());
        }
        SqlType array =
                column.type() instanceof ArrayType ? column.type() : scope.analysis.types.arrayOf(column.type());
        return new Expr.Subquery(Expr.SubqueryKind.ARRAY, query, column, array, column.modifier());
    }

    Expr quantified(Expression.QuantifiedSubquery node) {
        Select query = body(node.query());
        List<Expr> left = node.left() instanceof Expression.Row row
                ? new Predicates(scope).fields(row)
                : List.of(scope.analyze(node.left()));
        return test(
                node.all() ? Expr.SubqueryKind.ALL : Expr.SubqueryKind.ANY,
                query,
                compare(node.operator(), left, query));
    }

    Expr compareRow(QualifiedName operator, List<Expr> left, Query right) {
        Select query = body(right);
        return test(Expr.SubqueryKind.SCALAR, query, compare(operator, left, query));
    }

    /** The query's one row as a record, for an assignment to several columns. */
    Expr row(Query node, int columns) {
        Select query = body(node);
        if (query.columns().size() != columns) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "number of columns does not match number of values");
        }
        Expr row = Constructors.record(
                Lists.map(query.columns(), Target::name), Lists.map(query.columns(), Target::variable));
        return new Expr.Subquery(Expr.SubqueryKind.SCALAR, query, row, Types.RECORD, SqlType.NO_MODIFIER);
    }

    private Expr compare(QualifiedName operator, List<Expr> left, Select query) {
        List<Expr> right = Lists.map(query.columns(), Target::variable);
        if (left.size() != right.size()) {
            throw new SqlException(
                    SqlState.SYNTAX_ERROR, "subquery has too %s columns", left.size() < right.size() ? "many" : "few");
        }
        return new Predicates(scope).compareRows(operator, left, right);
    }

    private static Expr test(Expr.SubqueryKind kind, Select query, @Nullable Expr test) {
        return new Expr.Subquery(kind, query, test, Types.BOOL, SqlType.NO_MODIFIER);
    }

    private Select body(Query query) {
        scope.clause.checkSubquery();
        return scope.barringRecursion("a subquery", () -> new QueryAnalyzer(scope.child()).analyze(query));
    }
}
