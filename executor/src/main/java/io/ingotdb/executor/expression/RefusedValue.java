package io.ingotdb.executor.expression;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.Family;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.planner.deparse.Deparser;
import io.ingotdb.planner.resolve.Descriptions;
import io.ingotdb.planner.resolve.TypeNames;
import io.ingotdb.types.Ascii;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.Field;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.name.Identifiers;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A value that a conversion refused, and where it came from.
 *
 * @param place as {@link Expr.Origin} describes it; null if the value is not from one row of a table
 */
public record RefusedValue(
        ExecutionContext session,
        Expr.Cast cast,
        @Nullable Object value,
        Rejection rejection,
        @Nullable RowValue place) {
    /** The column, as in {@code raw.day}. */
    public @Nullable String source() {
        return place == null ? null : table(place).name() + "." + column(place);
    }

    /** A condition that finds the row, as in {@code id = 2}. */
    public @Nullable String key() {
        if (place == null || place.size() == Expr.Origin.FIRST_KEY) {
            return null;
        }
        StringJoiner conditions = new StringJoiner(" AND ");
        for (int i = Expr.Origin.FIRST_KEY; i < place.size(); i++) {
            Field field = place.fields().get(i);
            conditions.add(Identifiers.quote(field.name()) + " = " + literal(field.type(), place.get(i)));
        }
        return conditions.toString();
    }

    public String target() {
        return new TypeNames(session).describe(cast.type(), cast.modifier());
    }

    SqlException toException() {
        SqlException error = rejection.toException();
        if (place == null) {
            return error;
        }
        String earlier = error.fields().get(ErrorField.DETAIL);
        String key = key();
        error.detail(
                "%sConverting %s to %s%s.",
                earlier == null ? "" : earlier + " ",
                source(),
                target(),
                key == null ? "" : ", in the row where " + key);
        // An explicit cast cuts a string to its length, and so would list no row.
        if (!cast.conversion().has(CastRule.Trait.INFALLIBLE)) {
            Object expression = place.get(Expr.Origin.EXPRESSION);
            error.hint(
                    "To list such rows: SELECT * FROM %s WHERE %s IS NOT NULL AND TRY_CAST(%s AS %s%s) IS NULL",
                    Descriptions.relationName(session, table(place)),
                    expression,
                    expression,
                    target(),
                    Deparser.formatClause(cast.formats()));
        }
        return error.with(ErrorField.TABLE, table(place).name()).with(ErrorField.COLUMN, column(place));
    }

    private Relation table(RowValue known) {
        return session.catalog().relation((Integer) requireNonNull(known.get(Expr.Origin.TABLE)));
    }

    private String column(RowValue known) {
        return table(known)
                .column((Integer) requireNonNull(known.get(Expr.Origin.POSITION)))
                .name();
    }

    private String literal(SqlType type, @Nullable Object key) {
        if (key == null) {
            return "NULL";
        }
        String text = type.format(key, session);
        boolean isNumber = Family.of(type.base()).isNumber() && Ascii.isDigit(text.charAt(text.length() - 1));
        return isNumber ? text : Deparser.literal(text);
    }
}
