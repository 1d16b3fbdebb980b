package io.ingotdb.ddl.table;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.ddl.column.Columns;
import io.ingotdb.ddl.column.StoredExpressions;
import io.ingotdb.ddl.constraint.RowConstraints;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.sequence.Sequences;
import io.ingotdb.parser.tree.ConstraintClause;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.TableElement;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A column as a statement declares it, with the clauses that can be analysed only once its table exists.
 *
 * @param value its default or generation expression
 * @param sequence the options of its sequence, if it is a serial or an identity column
 */
record ColumnDraft(
        Column column,
        @Nullable Expression value,
        @Nullable List<Option> sequence,
        List<ConstraintClause> constraints,
        TableElement.Column written) {
    private static final Map<String, SqlType> SERIALS = Map.of(
            "smallserial",
            Types.INT2,
            "serial2",
            Types.INT2,
            "serial",
            Types.INT4,
            "serial4",
            Types.INT4,
            "bigserial",
            Types.INT8,
            "serial8",
            Types.INT8);

    /** Without a type of its own, the column adds to the given one. */
    static ColumnDraft of(Editor editor, TableElement.Column written, String table, @Nullable Column given) {
        TypeName type = written.type();
        SqlType serial = type == null || type.name().schema() != null
                ? null
                : SERIALS.get(type.name().name());
        if (serial != null && requireNonNull(type).isArray()) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "array of serial is not implemented")
                    .at(type.position());
        }
        Column column;
        if (type == null) {
            column = requireNonNull(given);
        } else {
            column = Columns.declare(
                    editor,
                    written.name(),
                    serial != null ? ModifiedType.of(serial) : Columns.typeOf(editor, written.name(), type),
                    written.collation());
        }
        Expression value = null;
        List<Option> sequence = serial == null ? null : List.of();
        List<ConstraintClause> constraints = new ArrayList<>();
        String origin = serial == null ? null : "default";
        ConstraintClause nullable = null;
        for (ConstraintClause clause : written.constraints()) {
            if (clause.rule() instanceof ConstraintClause.Default rule) {
                origin = soleOrigin(origin, "default", clause, written, table);
                value = rule.value();
            } else if (clause.rule() instanceof ConstraintClause.Generated rule) {
                origin = soleOrigin(origin, "generation expression", clause, written, table);
                value = rule.expression();
                column = column.withGeneration(rule.stored() ? Column.Generation.STORED : Column.Generation.VIRTUAL);
            } else if (clause.rule() instanceof ConstraintClause.Identity rule) {
                origin = soleOrigin(origin, "identity", clause, written, table);
                sequence = rule.options();
                column = column.withGeneration(
                        rule.always() ? Column.Generation.IDENTITY_ALWAYS : Column.Generation.IDENTITY_BY_DEFAULT);
            } else if (clause.rule() instanceof ConstraintClause.NullAllowed) {
                nullable = clause;
            } else {
                constraints.add(clause);
            }
        }
        if (sequence != null) {
            constraints.add(RowConstraints.notNull(written.name()));
        }
        if (nullable != null
                && constraints.stream().anyMatch(clause -> clause.rule() instanceof ConstraintClause.NotNull)) {
            throw new SqlException(
                            SqlState.SYNTAX_ERROR,
                            "conflicting NULL/NOT NULL declarations for column \"%s\" of table \"%s\"",
                            written.name(),
                            table)
                    .at(nullable.position());
        }
        boolean required = sequence != null
                || constraints.stream()
                        .anyMatch(clause -> clause.rule() instanceof ConstraintClause.Key key && key.primary());
        Set<Boolean> inheritance = constraints.stream()
                .filter(clause -> clause.rule() instanceof ConstraintClause.NotNull)
                .map(clause -> clause.attributes().noInherit())
                .collect(Collectors.toSet());
        if (inheritance.contains(true) && (required || inheritance.size() > 1)) {
            throw new SqlException(
                    SqlState.SYNTAX_ERROR,
                    "conflicting NO INHERIT declarations for not-null constraints on column \"%s\"",
                    written.name());
        }
        return new ColumnDraft(column, value, sequence, constraints, written);
    }

    /** Gives the column, which the table now has, its sequence or expression. */
    void complete(Editor editor, int tableOid) {
        Relation table = editor.relation(tableOid);
        int position = table.position(column.name());
        Column stored = table.column(position);
        StoredExpressions expressions = new StoredExpressions(editor);
        if (sequence != null || value != null) {
            Expr expression;
            if (value == null) {
                expression = new Sequences(editor).createFor(table, position, requireNonNull(sequence));
            } else if (stored.isGenerated()) {
                expression = expressions.generation(table, position, value);
            } else {
                expression = expressions.defaultOf(stored, value);
            }
            editor.changeColumn(table, position, each -> each.withExpression(expression));
        }
        if (written.storage() != null) {
            Columns.setStorage(editor, table, position, written.storage());
        }
        if (written.compression() != null) {
            Columns.setCompression(editor, table, position, written.compression());
        }
    }

    private static String soleOrigin(
            @Nullable String earlier,
            String origin,
            ConstraintClause clause,
            TableElement.Column column,
            String table) {
        if (earlier == null) {
            return origin;
        }
        List<String> order = List.of("default", "identity", "generation expression");
        List<String> both = order.stream()
                .filter(each -> each.equals(earlier) || each.equals(origin))
                .toList();
        String fault = both.size() > 1
                ? "both " + String.join(" and ", both) + " specified"
                : List.of(
                                "multiple default values specified",
                                "multiple identity specifications",
                                "multiple generation clauses specified")
                        .get(order.indexOf(origin));
        throw new SqlException(
                        SqlState.SYNTAX_ERROR, "%s for column \"%s\" of table \"%s\"", fault, column.name(), table)
                .at(clause.position());
    }
}
