package io.ingotdb.ddl.table;

import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.ddl.column.Columns;
import io.ingotdb.ddl.column.StoredExpressions;
import io.ingotdb.ddl.constraint.RowConstraints;
import io.ingotdb.ddl.edit.DefinitionContext;
import io.ingotdb.ddl.edit.Dropping;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.OptionList;
import io.ingotdb.ddl.sequence.Sequences;
import io.ingotdb.executor.write.TableRewrite;
import io.ingotdb.parser.tree.TableChange;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Changes where a column's values come from: its default, its generation expression or its identity. */
record ColumnValues(Editor editor, Relation table, boolean only) {
    void setDefault(TableChange.SetDefault change) {
        for (Relation each : tables()) {
            int position = Columns.alterable(each, change.column(), "alter");
            Column column = each.column(position);
            if (column.generation() != Column.Generation.NONE) {
                throw new SqlException(
                        SqlState.SYNTAX_ERROR,
                        "column \"%s\" of relation \"%s\" is %s column",
                        column.name(),
                        each.name(),
                        column.isIdentity() ? "an identity" : "a generated");
            }
            Expr value =
                    change.value() == null ? null : new StoredExpressions(editor).defaultOf(column, change.value());
            editor.put(each.withColumn(position, column.withExpression(value)));
        }
    }

    void setExpression(TableChange.SetExpression change) {
        for (Relation each : tables()) {
            int position = Columns.alterable(each, change.column(), "alter");
            if (!each.column(position).isGenerated()) {
                throw isNot("a generated", change.column());
            }
            Expr value = new StoredExpressions(editor).generation(each, position, change.expression());
            editor.session.beforeRewrite(each, DefinitionContext.REWRITE_FOR_DEFAULT);
            TableRewrite.run(
                    editor.changeColumn(each, position, column -> column.withExpression(value)),
                    editor.session,
                    (row, rowId) -> row);
            ColumnRetyping.revalidateKeys(editor, each);
        }
    }

    void dropExpression(TableChange.DropExpression change) {
        if (only && !editor.children(table).isEmpty()) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "ALTER TABLE / DROP EXPRESSION must be applied to child tables too");
        }
        Column column = column(change.column());
        if (column.inherited() > 0) {
            throw new SqlException(
                    SqlState.INVALID_TABLE_DEFINITION, "cannot drop generation expression from inherited column");
        } else if (column.generation() == Column.Generation.VIRTUAL) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "ALTER TABLE / DROP EXPRESSION is not supported for virtual generated columns");
        } else if (column.isGenerated()) {
            set(tables(), column.name(), Column.Generation.NONE, null);
        } else {
            editor.skipMissing(change.ifExists(), isNot("a generated", column.name()));
        }
    }

    void addIdentity(TableChange.AddIdentity change) {
        List<Relation> sharing = sharingIdentity("add identity to a column");
        Column column = column(change.column());
        Sequences.integerType(column.type(), "identity column");
        String fault = obstacleToIdentity(column);
        if (fault != null) {
            throw new SqlException(
                    SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                    "column \"%s\" of relation \"%s\" %s",
                    column.name(),
                    table.name(),
                    fault);
        }
        new RowConstraints(editor).requireValidNotNull(table, table.position(column.name()));
        set(
                sharing,
                column.name(),
                identity(change.identity().always()),
                new Sequences(editor)
                        .createFor(
                                table,
                                table.position(column.name()),
                                change.identity().options()));
    }

    private static @Nullable String obstacleToIdentity(Column column) {
        if (!column.notNull()) {
            return "must be declared NOT NULL before identity can be added";
        } else if (column.isIdentity()) {
            return "is already an identity column";
        }
        return column.expression() == null ? null : "already has a default value";
    }

    void alterIdentity(TableChange.AlterIdentity change) {
        List<Relation> sharing = sharingIdentity("change identity column");
        Column column = column(change.column());
        if (!column.isIdentity()) {
            throw isNot("an identity", column.name());
        }
        Sequences sequences = new Sequences(editor);
        sequences.change(sequences.ofIdentity(column), change.options());
        String generated = new OptionList(change.options()).text("generated");
        if (generated != null) {
            set(sharing, column.name(), identity(generated.equals("always")), column.expression());
        }
    }

    void dropIdentity(TableChange.DropIdentity change) {
        List<Relation> sharing = sharingIdentity("drop identity from a column");
        Column column = column(change.column());
        if (column.isIdentity()) {
            set(sharing, column.name(), Column.Generation.NONE, null);
            Dropping.drop(editor, new Sequences(editor).ofIdentity(column), false);
        } else {
            editor.skipMissing(change.ifExists(), isNot("an identity", column.name()));
        }
    }

    private List<Relation> tables() {
        return only ? List.of(table) : editor.catalog().descendants(table);
    }

    private List<Relation> sharingIdentity(String action) {
        if (table.isPartition() || (only && table.isPartitioned())) {
            throw new SqlException(
                    SqlState.INVALID_TABLE_DEFINITION,
                    "cannot %s of %s",
                    action,
                    only && table.isPartitioned() ? "only the partitioned table" : "a partition");
        }
        return table.isPartitioned() ? tables() : List.of(table);
    }

    private Column column(String name) {
        return table.column(Columns.alterable(table, name, "alter"));
    }

    private void set(List<Relation> tables, String name, Column.Generation generation, @Nullable Expr expression) {
        tables.forEach(each -> editor.changeColumn(
                each,
                each.position(name),
                column -> column.withGeneration(generation).withExpression(expression)));
    }

    private static Column.Generation identity(boolean always) {
        return always ? Column.Generation.IDENTITY_ALWAYS : Column.Generation.IDENTITY_BY_DEFAULT;
    }

    private SqlException isNot(String kind, String column) {
        return new SqlException(
                SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                "column \"%s\" of relation \"%s\" is not %s column",
                column,
                table.name(),
                kind);
    }
}
