package io.ingotdb.routines.plpgsql;

import static java.util.Objects.requireNonNull;

import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.routines.ValueCasts;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.Field;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A variable, or a field of one, that can be assigned to. */
record Destination(Variable variable, @Nullable String field) {
    static Destination of(QualifiedName name, Namespace names) {
        Namespace.Reference reference = names.require(name);
        if (reference.fields().size() > 1) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "\"%s\" is not a known variable", name).at(name.position());
        }
        return of(
                reference.variable(),
                reference.fields().isEmpty() ? null : reference.fields().get(0),
                name.position());
    }

    static Destination of(Variable variable, @Nullable String field, int position) {
        if (variable.constant()) {
            throw new SqlException(
                            SqlState.ERROR_IN_ASSIGNMENT, "variable \"%s\" is declared CONSTANT", variable.name())
                    .at(position);
        }
        return new Destination(variable, field);
    }

    boolean isRow() {
        return field == null && ValueCasts.isRow(variable.type());
    }

    void assign(Activation frame, @Nullable Object value, SqlType type) {
        if (field == null) {
            frame.assign(variable, value, type);
            return;
        }
        RowValue old = (RowValue) frame.values[variable.slot()];
        SqlType rowType = old == null ? variable.type().base() : old.type();
        if (old == null && variable.isRecord()) {
            throw variable.unassigned();
        }
        List<Field> fields = rowType instanceof CompositeType composite
                ? frame.session.fields(composite)
                : requireNonNull(old).fields();
        int position = variable.positionOf(field, fields);
        @Nullable
        Object[] values = old == null ? new Object[fields.size()] : Arrays.copyOf(old.values(), fields.size());
        values[position] = frame.casts.convert(
                value, type, fields.get(position).type(), fields.get(position).modifier());
        frame.assign(variable, new RowValue(rowType, fields, values), rowType);
    }
}
