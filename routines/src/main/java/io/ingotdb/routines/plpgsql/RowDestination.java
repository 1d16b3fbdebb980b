package io.ingotdb.routines.plpgsql;

import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.routines.ValueCasts;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What follows INTO or FOR: one variable for the whole row, or one for each column. */
record RowDestination(List<Destination> targets) {
    static RowDestination of(List<QualifiedName> written, Namespace names) {
        List<Destination> targets =
                written.stream().map(name -> Destination.of(name, names)).toList();
        if (targets.size() > 1 && targets.get(0).isRow()) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "record variable cannot be part of multiple-item INTO list")
                    .at(written.get(0).position());
        }
        return new RowDestination(targets);
    }

    /** Without a row, everything becomes NULL, though a record takes the shape of the fields. */
    void assign(Activation frame, @Nullable Object @Nullable [] row, List<Field> fields) {
        @Nullable Object[] values = row == null ? new Object[fields.size()] : row;
        Destination first = targets.get(0);
        if (first.isRow()) {
            SqlType type = first.variable().type();
            if (row != null && type.base() instanceof CompositeType composite) {
                checkCount(
                        frame, ValueCasts.live(frame.session.fields(composite)).size(), values.length);
            }
            first.assign(frame, frame.casts.toRow(values, fields, type), type);
            return;
        }
        if (row != null) {
            checkCount(frame, targets.size(), values.length);
        }
        for (int i = 0; i < targets.size(); i++) {
            targets.get(i)
                    .assign(
                            frame,
                            i < values.length ? values[i] : null,
                            i < values.length ? fields.get(i).type() : Types.UNKNOWN);
        }
    }

    private static void checkCount(Activation frame, int targets, int sources) {
        if (targets != sources) {
            ExtraCheck.STRICT_MULTI_ASSIGNMENT.report(frame.session);
        }
    }
}
