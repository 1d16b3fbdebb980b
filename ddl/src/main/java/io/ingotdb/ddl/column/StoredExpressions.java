package io.ingotdb.ddl.column;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.catalog.tree.Volatility;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.parser.Dialect;
import io.ingotdb.parser.SqlParser;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.planner.analysis.Clause;
import io.ingotdb.planner.deparse.Deparser;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.routines.SqlFunction;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Analyses the expressions that are stored with a table, and carries them from one table to another. */
public record StoredExpressions(Editor editor) {
    /** Null for DEFAULT NULL, unless that is needed to override a domain's default. */
    @Nullable
    public Expr defaultOf(Column column, Expression written) {
        Expr given = editor.analyzer.expression(written, Clause.DEFAULT);
        Expr value = toColumn(given, column);
        return value instanceof Expr.Constant constant && constant.value() == null ? null : value;
    }

    public Expr generation(Relation table, int position, Expression written) {
        Expr value = editor.analyzer.tableExpression(written, Clause.GENERATED_COLUMN, table);
        for (int id : Trees.freeVariables(value).stream().toArray()) {
            if (id == Var.STORED_WHOLE_ROW) {
                throw new SqlException(
                                SqlState.INVALID_OBJECT_DEFINITION,
                                "cannot use whole-row variable in column generation expression")
                        .detail("This would cause the generated column to depend on its own value.");
            } else if (id == Var.STORED_ROW_ID) {
                throw new SqlException(
                        SqlState.INVALID_COLUMN_REFERENCE,
                        "cannot use system column \"ctid\" in column generation expression");
            } else if (id < Var.STORED_TABLE_OID && table.column(id).isGenerated()) {
                throw new SqlException(
                                SqlState.INVALID_OBJECT_DEFINITION,
                                "cannot use generated column \"%s\" in column generation expression",
                                table.column(id).name())
                        .detail("A generated column cannot reference another generated column.");
            }
        }
        requireImmutable(editor, value, "generation expression is not immutable");
        Column column = table.column(position);
        // Ingot stores a virtual column, and could allow these. A schema that works here should work in PostgreSQL.
        if (column.generation() == Column.Generation.VIRTUAL
                && (column.type().oid() >= CatalogObject.FIRST_USER_OID
                        || Trees.contains(
                                value,
                                node -> node.type().oid() >= CatalogObject.FIRST_USER_OID
                                        || (node instanceof Expr.Call call
                                                && call.callee().oid() >= CatalogObject.FIRST_USER_OID)))) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "virtual generated column \"%s\" cannot use a user-defined type or function",
                    column.name());
        }
        return toColumn(value, table.column(position));
    }

    Expr toColumn(Expr value, Column column) {
        return editor.coercions.toColumn(
                value, column.name(), new ModifiedType(column.type(), column.modifier()), "default expression");
    }

    /** An expression as it would be written, so that it can be analysed again once the columns under it have changed. */
    public Expression written(Expr value, Relation table) {
        return SqlParser.parseExpression(text(value, table), Dialect.EXTENDED);
    }

    /** Whether two tables' expressions say the same about columns of the same names. */
    public boolean agree(@Nullable Expr first, Relation firstTable, @Nullable Expr second, Relation secondTable) {
        return first == null || second == null
                ? first == null && second == null
                : text(first, firstTable).equals(text(second, secondTable));
    }

    public static void requireImmutable(Editor editor, Expr value, String message) {
        if (mayChange(editor, value, List.of())) {
            throw new SqlException(SqlState.INVALID_OBJECT_DEFINITION, message);
        }
    }

    /** A function that is one expression in SQL is judged by that, whatever it declares, unless it is among its own callers. */
    private static boolean mayChange(Editor editor, Expr value, List<Integer> callers) {
        return Trees.contains(value, node -> {
            if (node.ownVolatility() == Volatility.IMMUTABLE || joinsFixedTexts(node)) {
                return false;
            }
            int function = node instanceof Expr.Call call ? call.callee().oid() : 0;
            Expr body = function == 0 || callers.contains(function)
                    ? null
                    : SqlFunction.inlined(editor.session, editor.catalog().routine(function));
            return body == null || mayChange(editor, body, Lists.concat(callers, List.of(function)));
        });
    }

    /** Joining text to another type is only as changeable as that type's text, which for most depends on no setting. */
    private static boolean joinsFixedTexts(Expr node) {
        return node instanceof Expr.Call call
                && Set.of("anytextcat", "textanycat").contains(call.callee().name())
                && call.arguments().stream()
                        .map(argument -> argument.type().base())
                        .allMatch(type -> type.category() == TypeCategory.STRING
                                || List.of(Types.INT2, Types.INT4, Types.INT8, Types.NUMERIC, Types.BOOL, Types.UUID)
                                        .contains(type));
    }

    /** Restates what is said about one table's columns for the columns of the same names in another. */
    public static Rewriter moving(Relation from, Relation to) {
        return Trees.replacing(node -> {
            if (node instanceof Var variable && variable.id() == Var.STORED_WHOLE_ROW) {
                throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "cannot convert whole-row table reference");
            } else if (node instanceof Var variable && variable.id() < Var.STORED_TABLE_OID) {
                return variable.withId(moved(variable.id(), from, to));
            } else if (node instanceof Expr.FieldOf field && field.row() instanceof Expr.Parameter row) {
                return new Expr.FieldOf(
                        new Expr.Parameter(row.index(), to.rowType(), row.modifier()),
                        moved(field.position(), from, to),
                        field.name(),
                        field.type(),
                        field.modifier());
            }
            return node instanceof Expr.Parameter row
                    ? new Expr.Parameter(row.index(), to.rowType(), row.modifier())
                    : null;
        });
    }

    public static int moved(int position, Relation from, Relation to) {
        return to.position(from.column(position).name());
    }

    public static List<Integer> moved(List<Integer> positions, Relation from, Relation to) {
        return Lists.map(positions, position -> moved(position, from, to));
    }

    private String text(Expr value, Relation table) {
        return Deparser.expression(editor.session, value, table, false);
    }
}
