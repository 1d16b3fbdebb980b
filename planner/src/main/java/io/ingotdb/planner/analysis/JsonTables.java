package io.ingotdb.planner.analysis;

import io.ingotdb.parser.tree.Aggregation;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.FromItem;
import io.ingotdb.parser.tree.JsonExpression;
import io.ingotdb.parser.tree.JsonTableColumn;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.SelectItem;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.json.Jsonb;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Restates JSON_TABLE as a lateral subquery. Each path is a function in FROM, each column a query function of that
 * path's item, a nested path a left join, and sibling paths a full join that never matches.
 */
final class JsonTables {
    private final Scope scope;
    private final FromItem.JsonTable table;
    private final int at;
    private final Set<String> names = new HashSet<>();
    private int levels;

    JsonTables(Scope scope, FromItem.JsonTable table) {
        this.scope = scope;
        this.table = table;
        this.at = table.position();
    }

    static Query select(List<SelectItem> items, FromItem from) {
        return Query.of(new Query.Select(
                false,
                List.of(),
                items,
                null,
                List.of(from),
                null,
                List.of(),
                false,
                null,
                List.of(),
                from.position()));
    }

    FromItem.Derived asSubquery() {
        JsonExpression.Behavior onError = table.onError();
        if (onError != null
                && onError.kind() != JsonExpression.BehaviorKind.ERROR
                && onError.kind() != JsonExpression.BehaviorKind.EMPTY_ARRAY) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "invalid ON ERROR behavior")
                    .detail("Only EMPTY [ ARRAY ] or ERROR is allowed in the top-level ON ERROR clause.");
        }
        Expression document = new Expression.Cast(
                table.document().expression(),
                TypeName.of(QualifiedName.system("jsonb", at), null, List.of()),
                false,
                at);
        return new FromItem.Derived(
                level(document, table.path(), table.columns()),
                true,
                Objects.requireNonNullElse(table.alias(), new FromItem.Alias("json_table", List.of())),
                at);
    }

    private Query level(Expression document, JsonTableColumn.RowPath path, List<JsonTableColumn> columns) {
        String alias = "json_table_path_" + levels++;
        Optional.ofNullable(path.name()).ifPresent(name -> claim(name.name()));
        Expression item = new Expression.ColumnReference(List.of(alias, "item"), at);
        List<SelectItem> own = new ArrayList<>();
        List<SelectItem> below = new ArrayList<>();
        FromItem nested = null;
        for (JsonTableColumn column : columns) {
            if (column instanceof JsonTableColumn.Nested inner) {
                String name = "json_table_nested_" + levels;
                FromItem rows = new FromItem.Derived(
                        level(item, inner.path(), inner.columns()), true, new FromItem.Alias(name, List.of()), at);
                nested = nested == null ? rows : join(FromItem.JoinKind.FULL, nested, rows, false);
                below.add(new SelectItem(new Expression.Star(List.of(name), at), null, at));
            } else if (column instanceof JsonTableColumn.Value value) {
                own.add(new SelectItem(value(item, value), claim(value.name()), at));
            } else {
                Expression number = new Expression.Cast(
                        new Expression.ColumnReference(List.of(alias, "number"), at),
                        TypeName.of(QualifiedName.system("int4", at), null, List.of()),
                        false,
                        at);
                own.add(new SelectItem(number, claim(((JsonTableColumn.Ordinality) column).name()), at));
            }
        }
        if (columns.stream()
                        .filter(JsonTableColumn.Ordinality.class::isInstance)
                        .count()
                > 1) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "only one FOR ORDINALITY column is allowed");
        }
        own.addAll(below);
        Expression variables = call(
                JsonAnalyzer.variablesFunction(table.passing()),
                table.passing().stream()
                        .flatMap(variable -> Stream.of(
                                string(variable.name()), variable.value().expression()))
                        .toList());
        boolean silent = table.onError() == null || table.onError().kind() != JsonExpression.BehaviorKind.ERROR;
        FromItem.TableFunction items = new FromItem.TableFunction(
                call("jsonb_path_query_tz", List.of(document, string(path.text()), variables, truth(silent))),
                List.of());
        FromItem rows = new FromItem.Functions(
                List.of(items), false, true, true, new FromItem.Alias(alias, List.of("item", "number")), List.of(), at);
        return select(own, nested == null ? rows : join(FromItem.JoinKind.LEFT, rows, nested, true));
    }

    private Expression value(Expression item, JsonTableColumn.Value column) {
        SqlType type = scope.analysis.types.resolve(column.type()).type().base();
        JsonExpression.Handling handling = column.handling();
        boolean structured = type.equals(Types.JSON)
                || type.equals(Types.JSONB)
                || type instanceof ArrayType
                || type instanceof CompositeType
                || column.format() != null
                || handling.wrapper() != JsonExpression.Wrapper.UNSPECIFIED
                || handling.quotes() != JsonExpression.Quotes.UNSPECIFIED;
        JsonExpression.QueryKind kind;
        if (column.exists()) {
            kind = JsonExpression.QueryKind.JSON_EXISTS;
        } else if (structured) {
            kind = JsonExpression.QueryKind.JSON_QUERY;
        } else {
            kind = JsonExpression.QueryKind.JSON_VALUE;
        }
        String path = column.path() != null ? column.path().text() : "$." + new Jsonb.JsonString(column.name());
        return new JsonExpression.JsonQuery(
                kind,
                new JsonExpression.Input(item, null),
                string(path),
                table.passing(),
                new JsonExpression.Output(column.type(), null),
                handling,
                column.position());
    }

    private String claim(String name) {
        if (!names.add(name)) {
            throw new SqlException(SqlState.DUPLICATE_ALIAS, "duplicate JSON_TABLE column or path name: %s", name);
        }
        return name;
    }

    private FromItem join(FromItem.JoinKind kind, FromItem left, FromItem right, boolean matches) {
        return new FromItem.Join(kind, left, right, false, truth(matches), List.of(), null, null, at);
    }

    private Expression call(String function, List<Expression> arguments) {
        return new Expression.FunctionCall(
                QualifiedName.system(function, at), arguments, List.of(), false, false, Aggregation.NONE, null, at);
    }

    private Expression string(String text) {
        return new Expression.Literal(Expression.LiteralKind.STRING, text, at);
    }

    private Expression truth(boolean value) {
        return new Expression.Literal(Expression.LiteralKind.BOOLEAN, Boolean.toString(value), at);
    }
}
