package io.ingotdb.routines.plpgsql;

import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.functions.call.TriggerCall;
import io.ingotdb.routines.ValueCasts;
import io.ingotdb.types.Field;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One call of a body. */
final class Activation {
    final ExecutionContext session;
    final ValueCasts casts;
    final Body body;
    final @Nullable Object[] values;
    final OwnedArrays arrays;
    final @Nullable Activation caller;
    final @Nullable TriggerCall trigger;

    /** The fields that the caller expects of a result that is a row, if it knows. */
    final @Nullable List<Field> resultFields;

    final List<@Nullable Object> resultSet = new ArrayList<>(0);

    @Nullable
    Object result;

    long rowCount;

    /** The error that a handler is dealing with, and the context in which it was raised. */
    @Nullable
    SqlException handled;

    String handledContext = "";

    // Where it is, for the context of errors.
    int line;
    String activity = "";

    @Nullable
    RunningSql sql;

    Activation(
            ExecutionContext session,
            ValueCasts casts,
            Body body,
            @Nullable Activation caller,
            @Nullable TriggerCall trigger,
            @Nullable List<Field> resultFields) {
        this.session = session;
        this.casts = casts;
        this.body = body;
        this.caller = caller;
        this.trigger = trigger;
        this.resultFields = resultFields;
        values = new Object[body.slotCount()];
        arrays = new OwnedArrays(values);
    }

    /** The variables' values, for something that may keep any of them. */
    @Nullable
    Object[] sharedValues() {
        arrays.shareAll();
        return values;
    }

    void setFound(boolean found) {
        values[body.found.slot()] = found;
    }

    void assign(Variable variable, @Nullable Object value, SqlType type) {
        if (variable.isRecord() && value != null && !(value instanceof RowValue)) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH, "cannot assign non-composite value to a record variable");
        }
        Object converted = casts.convert(value, type, variable.type(), variable.modifier());
        if (converted == null && variable.notNull()) {
            throw new SqlException(
                    SqlState.NULL_VALUE_NOT_ALLOWED,
                    "null value cannot be assigned to variable \"%s\" declared NOT NULL",
                    variable.name());
        }
        values[variable.slot()] = converted;
    }

    /** The lines that this call adds to the context of an error. */
    String place() {
        String statement = sql == null ? "" : sql.describe() + "\n";
        return statement + "PL/pgSQL function " + body.signature + (line == 0 ? "" : " line " + line)
                + (activity.isEmpty() ? "" : " " + activity);
    }

    /** This call and those that led to it. */
    String stack() {
        StringJoiner lines = new StringJoiner("\n");
        for (Activation frame = this; frame != null; frame = frame.caller) {
            lines.add(frame.place());
        }
        return lines.toString();
    }
}
