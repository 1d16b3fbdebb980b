package io.ingotdb.executor.expression;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastRule;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.planner.resolve.Descriptions;
import io.ingotdb.planner.resolve.TypeNames;
import io.ingotdb.types.Environment;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.name.Identifiers;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Runs a conversion, and says which column and row a refused value came from. */
final class Casting implements Evaluator {
    private final Expr.Cast node;
    private final Evaluator operand;
    private final Evaluator[] key;

    private Casting(Expr.Cast node, Evaluator operand, Evaluator[] key) {
        this.node = node;
        this.operand = operand;
        this.key = key;
    }

    static Evaluator compile(ExpressionCompiler compiler, Expr.Cast node) {
        Evaluator operand = compiler.compile(node.operand());
        if (node.conversion().has(CastRule.Trait.RELABEL) && node.modifier() == SqlType.NO_MODIFIER) {
            return operand;
        }
        return new Casting(
                node,
                operand,
                compiler.compileAll(
                        node.origin() == null ? List.of() : node.origin().key()));
    }

    @Override
    public @Nullable Object evaluate(Frame frame) {
        Object result = node.conversion().apply(operand.evaluate(frame), node.modifier(), frame.session);
        if (!(result instanceof Rejection rejection)) {
            return result;
        } else if (node.form() == Expr.CastForm.TRY) {
            return null;
        } else if (node.form() == Expr.CastForm.HIDDEN && node.type().category() == TypeCategory.DATETIME) {
            return beyondRange(frame);
        }
        throw node.origin() == null ? rejection.toException() : located(rejection.toException(), node.origin(), frame);
    }

    /** A date or time that is only converted to be compared may lie outside the other type, and then beyond all of its finite values. */
    private long beyondRange(Frame frame) {
        return ((Number) requireNonNull(operand.evaluate(frame))).longValue() < 0
                ? Timestamps.NEGATIVE_INFINITY + 1
                : Timestamps.POSITIVE_INFINITY - 1;
    }

    private SqlException located(SqlException error, Expr.Origin origin, Frame frame) {
        Relation table = frame.session.catalog().relation(origin.relation());
        String column = table.column(origin.position()).name();
        String type = new TypeNames(frame.session).describe(node.type());
        StringJoiner row = new StringJoiner(" AND ", ", in the row where ", "").setEmptyValue("");
        for (int i = 0; i < key.length; i++) {
            Column keyColumn = table.column(origin.keyPositions().get(i));
            row.add(Identifiers.quote(keyColumn.name()) + " = "
                    + literal(keyColumn.type(), key[i].evaluate(frame), frame.session));
        }
        String quoted = Identifiers.quote(column);
        String earlier = error.fields().get(ErrorField.DETAIL);
        return error.detail(
                        "%sConverting %s.%s to %s%s.",
                        earlier == null ? "" : earlier + " ", table.name(), column, type, row)
                .hint(
                        "To list such rows: SELECT * FROM %s WHERE %s IS NOT NULL AND TRY_CAST(%s AS %s) IS NULL",
                        Descriptions.relationName(frame.session, table), quoted, quoted, type)
                .with(ErrorField.TABLE, table.name())
                .with(ErrorField.COLUMN, column);
    }

    private static String literal(SqlType type, @Nullable Object value, Environment environment) {
        String text = value == null ? "NULL" : type.format(value, environment);
        return value == null || type.category() == TypeCategory.NUMERIC ? text : "'" + text.replace("'", "''") + "'";
    }
}
