package io.ingotdb.parser.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An item of FROM. */
public sealed interface FromItem {
    @Nullable
    Alias alias();

    int position();

    /** {@code AS name (columns)} */
    record Alias(String name, List<String> columns) {}

    /** A table, view or WITH query; also the target of a data change. */
    record Table(
            QualifiedName name,
            boolean only,
            @Nullable Alias alias,
            @Nullable Sample sample,
            int position) implements FromItem {}

    /** TABLESAMPLE. */
    record Sample(
            QualifiedName method,
            List<Expression> arguments,
            @Nullable Expression repeatable) {}

    /** A query in parentheses. */
    record Derived(Query query, boolean lateral, @Nullable Alias alias, int position) implements FromItem {}

    /**
     * One function, or those of {@code ROWS FROM (...)}.
     *
     * @param columnDefinitions those written after the alias
     */
    record Functions(
            List<TableFunction> functions,
            boolean rowsFrom,
            boolean lateral,
            boolean ordinality,
            @Nullable Alias alias,
            List<TypeName.Field> columnDefinitions,
            int position)
            implements FromItem {}

    /** The call may be anything that looks like one, such as a CAST. Only ROWS FROM gives it column definitions. */
    record TableFunction(Expression call, List<TypeName.Field> columnDefinitions) {}

    /** A CROSS JOIN is an inner join that is not natural and has neither {@code on} nor {@code using}. */
    record Join(
            JoinKind kind,
            FromItem left,
            FromItem right,
            boolean natural,
            @Nullable Expression on,
            List<String> using,
            @Nullable String usingAlias,
            @Nullable Alias alias,
            int position)
            implements FromItem {}

    /** Which sides of a join keep their unmatched rows. */
    enum JoinKind {
        INNER,
        LEFT,
        RIGHT,
        FULL
    }

    /** JSON_TABLE. */
    record JsonTable(
            JsonExpression.Input document,
            JsonTableColumn.RowPath path,
            List<JsonExpression.Variable> passing,
            List<JsonTableColumn> columns,
            JsonExpression.@Nullable Behavior onError,
            boolean lateral,
            @Nullable Alias alias,
            int position)
            implements FromItem {}
}
