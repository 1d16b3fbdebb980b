package io.ingotdb.planner.analysis;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.SelectItem;
import io.ingotdb.parser.tree.Selector;
import io.ingotdb.planner.resolve.Coercions;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Analyses a select list or a RETURNING list, expanding its stars. */
final class SelectList {
    /** Stands for the name of a scalar subquery's column. No identifier is empty. */
    static final String SUBQUERY_COLUMN = "";

    private static final int MOST_ENTRIES = 1664;

    private final Scope scope;

    SelectList(Scope scope) {
        this.scope = scope;
    }

    List<Target> analyze(List<SelectItem> items) {
        List<Target> targets = new ArrayList<>();
        for (SelectItem item : items) {
            if (!expandStar(item.expression(), (name, value) -> targets.add(scope.target(name, value, false)))) {
                Expr value = scope.analyze(item.expression());
                String alias = item.alias();
                targets.add(scope.target(alias != null ? alias : nameOf(item.expression(), value), value, false));
            }
        }
        if (targets.size() > MOST_ENTRIES) {
            throw new SqlException(SqlState.TOO_MANY_COLUMNS, "target lists can have at most %s entries", MOST_ENTRIES);
        }
        return targets;
    }

    /** The values of a row constructor or of a row of VALUES. */
    List<Expr> expand(List<Expression> expressions) {
        List<Expr> values = new ArrayList<>(expressions.size());
        for (Expression expression : expressions) {
            if (!expandStar(expression, (name, value) -> values.add(value))) {
                values.add(scope.analyze(expression));
            }
        }
        return values;
    }

    /** The targets, with untyped literals made text. */
    List<Target> typed(List<Target> targets) {
        return Lists.map(
                targets,
                target -> target.value().type().equals(Types.UNKNOWN)
                        ? target.withValue(scope.analysis.coercions.typed(target.value()))
                        : target);
    }

    private String nameOf(Expression expression, Expr value) {
        String name = ColumnNames.of(expression);
        if (expression instanceof Expression.Cast cast
                && name.equals(cast.type().spelling())
                && scope.analysis.context.castProfile().dialect().redefinedType(name) != null) {
            return value.type().name();
        }
        Expr inner = value;
        while (name.equals(SUBQUERY_COLUMN)) {
            List<Expr> children = Trees.children(inner);
            if (inner instanceof Expr.Subquery subquery) {
                name = ((Select) subquery.body()).targets().get(0).name();
            } else if (children.isEmpty()) {
                name = "?column?";
            } else {
                inner = inner instanceof Expr.Case conditional ? conditional.otherwise() : children.get(0);
            }
        }
        return name;
    }

    private boolean expandStar(Expression expression, BiConsumer<String, Expr> columns) {
        try {
            if (expression instanceof Expression.Star star) {
                expandEntries(star.qualifier(), columns);
                return true;
            }
            if (expression instanceof Expression.Indirection path
                    && path.selectors().get(path.selectors().size() - 1) instanceof Selector.AllFields) {
                expandRow(
                        new Selections(scope)
                                .select(
                                        scope.analyze(path.base()),
                                        path.selectors()
                                                .subList(0, path.selectors().size() - 1),
                                        path.position()),
                        columns);
                return true;
            }
            return false;
        } catch (SqlException e) {
            throw e.at(expression.position());
        }
    }

    private void expandEntries(List<String> qualifier, BiConsumer<String, Expr> columns) {
        List<RangeEntry> entries = new ArrayList<>();
        if (qualifier.isEmpty()) {
            scope.visible.stream()
                    .filter(entry -> entry.visibility() == RangeEntry.Visibility.FULL)
                    .forEach(entries::add);
            if (entries.isEmpty()) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "SELECT * with no tables specified is not valid");
            }
        } else {
            RangeEntry entry = new ColumnResolver(scope).entry(qualifier);
            if (entry == null) {
                expandRow(new ColumnResolver(scope).row(qualifier), columns);
            } else {
                entries.add(entry);
            }
        }
        for (RangeEntry entry : entries) {
            for (int i = 0; i < entry.starColumns(); i++) {
                columns.accept(entry.columnNames().get(i), entry.columns().get(i));
            }
        }
    }

    private void expandRow(Expr row, BiConsumer<String, Expr> columns) {
        List<Field> fields = scope.analysis.coercions.shapes().fields(row);
        if (fields == null) {
            throw row.type().equals(Types.RECORD)
                    ? new SqlException(SqlState.WRONG_OBJECT_TYPE, "record type has not been registered")
                    : new SqlException(
                            SqlState.WRONG_OBJECT_TYPE,
                            "type %s is not composite",
                            scope.analysis.types.describe(row.type()));
        }
        for (int i = 0; i < fields.size(); i++) {
            if (!fields.get(i).dropped()) {
                columns.accept(fields.get(i).name(), Coercions.field(row, fields, i));
            }
        }
    }
}
