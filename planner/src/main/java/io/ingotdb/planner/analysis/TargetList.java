package io.ingotdb.planner.analysis;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Ordering;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.SortKey;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A select list, as ORDER BY, GROUP BY and DISTINCT refer to it by name or number and add hidden entries to it. */
final class TargetList {
    /** An expression to group by, and its place in the list or -1. */
    record GroupKey(Expr value, int target) {}

    private final Scope scope;
    private final List<Target> targets;
    private final int visible;

    TargetList(Scope scope, List<Target> targets) {
        this.scope = scope;
        this.targets = new ArrayList<>(targets);
        this.visible = targets.size();
    }

    List<Target> all() {
        return targets;
    }

    List<Ordering> orderBy(List<SortKey> keys) {
        List<Ordering> order = new ArrayList<>();
        for (SortKey key : keys) {
            order.add(new Orderings(scope).of(find(key.expression(), Clause.ORDER_BY), key));
        }
        return order;
    }

    List<Expr> distinct(List<Ordering> order) {
        List<Expr> keys = IntStream.range(0, visible)
                .<Expr>mapToObj(i -> typed(i).variable())
                .toList();
        if (!order.stream().allMatch(key -> keys.contains(key.value()))) {
            throw new SqlException(
                    SqlState.INVALID_COLUMN_REFERENCE,
                    "for SELECT DISTINCT, ORDER BY expressions must appear in select list");
        }
        keys.forEach(new Orderings(scope)::checkEquality);
        return keys;
    }

    List<Expr> distinctOn(List<Expression> expressions, List<Ordering> order) {
        List<Expr> keys = expressions.stream()
                .<Expr>map(expression -> find(expression, Clause.DISTINCT_ON))
                .distinct()
                .toList();
        List<Expr> leading = order.stream()
                .map(Ordering::value)
                .distinct()
                .limit(keys.size())
                .toList();
        if (!keys.containsAll(leading)) {
            throw new SqlException(
                            SqlState.INVALID_COLUMN_REFERENCE,
                            "SELECT DISTINCT ON expressions must match initial ORDER BY expressions")
                    .at(expressions.get(0).position());
        }
        keys.forEach(new Orderings(scope)::checkEquality);
        return keys;
    }

    /** What an item of GROUP BY means. There a column of the FROM list comes before a name in the select list. */
    GroupKey groupKey(Expression expression) {
        boolean isColumn = expression instanceof Expression.ColumnReference column
                && column.parts().size() == 1
                && Scope.at(
                                expression.position(),
                                () -> Optional.ofNullable(new ColumnResolver(scope)
                                        .local(column.parts().get(0))))
                        .isPresent();
        int index = isColumn ? -1 : byNameOrNumber(expression, Clause.GROUP_BY);
        Expr key = index < 0
                ? scope.analysis.coercions.typed(scope.analyze(expression, Clause.GROUP_BY))
                : typed(index).value();
        if (Trees.contains(key, scope::isAggregate)) {
            Clause.GROUP_BY.checkAggregate("aggregate functions");
        } else if (Trees.contains(key, scope.windows::isResult)) {
            Clause.GROUP_BY.checkWindow();
        }
        new Orderings(scope).checkEquality(key);
        return new GroupKey(key, index >= 0 ? index : ExpressionEquality.indexIn(targets, Target::value, key));
    }

    private Var find(Expression expression, Clause clause) {
        int index = byNameOrNumber(expression, clause);
        if (index < 0) {
            Expr value = scope.analyze(expression, clause);
            index = ExpressionEquality.indexIn(targets, Target::value, value);
            if (index < 0) {
                index = targets.size();
                targets.add(scope.target("?column?", value, true));
            }
        }
        return typed(index).variable();
    }

    private Target typed(int index) {
        targets.set(
                index, new SelectList(scope).typed(List.of(targets.get(index))).get(0));
        return targets.get(index);
    }

    private int byNameOrNumber(Expression expression, Clause clause) {
        if (expression instanceof Expression.Literal literal) {
            if (literal.kind() != Expression.LiteralKind.INTEGER
                    || !(Types.INT4.read(literal.text(), PlainEnvironment.INSTANCE) instanceof Integer number)) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "non-integer constant in %s", clause.label())
                        .at(literal.position());
            }
            if (number < 1 || number > visible) {
                throw new SqlException(
                                SqlState.INVALID_COLUMN_REFERENCE,
                                "%s position %s is not in select list",
                                clause.label(),
                                number)
                        .at(literal.position());
            }
            return number - 1;
        }
        int found = -1;
        if (expression instanceof Expression.ColumnReference column
                && column.parts().size() == 1) {
            for (int i = visible - 1; i >= 0; i--) {
                if (targets.get(i).name().equals(column.parts().get(0))) {
                    if (found >= 0
                            && !targets.get(found).value().equals(targets.get(i).value())) {
                        throw new SqlException(
                                        SqlState.AMBIGUOUS_COLUMN,
                                        "%s \"%s\" is ambiguous",
                                        clause.label(),
                                        targets.get(i).name())
                                .at(column.position());
                    }
                    found = i;
                }
            }
        }
        return found;
    }
}
