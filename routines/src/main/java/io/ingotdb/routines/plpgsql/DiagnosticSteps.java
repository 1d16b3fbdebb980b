package io.ingotdb.routines.plpgsql;

import static java.util.Objects.requireNonNull;

import io.ingotdb.parser.plpgsql.Step;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** ASSERT and GET DIAGNOSTICS. */
final class DiagnosticSteps {
    private DiagnosticSteps() {}

    static Action assertion(Step.Assert step, Namespace names) {
        Formula condition = new Formula(step.condition(), names);
        Formula message = Formula.of(step.message(), names);
        return Action.simple(frame -> {
            if (frame.session.settings().current().isOn("plpgsql.check_asserts") && !condition.holds(frame)) {
                throw new SqlException(
                        SqlState.ASSERT_FAILURE,
                        Objects.requireNonNullElse(message == null ? null : message.text(frame), "assertion failed"));
            }
        });
    }

    static Action get(Step.GetDiagnostics step, Namespace names) {
        List<Destination> destinations = new ArrayList<>();
        for (Step.Diagnostic item : step.items()) {
            Destination destination = Destination.of(item.target(), names);
            if (destination.isRow()) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "\"%s\" is not a scalar variable", item.target())
                        .at(item.target().position());
            }
            destinations.add(destination);
        }
        return Action.simple(frame -> {
            if (step.stacked() && frame.handled == null) {
                throw new SqlException(
                        SqlState.STACKED_DIAGNOSTICS_ACCESSED_WITHOUT_ACTIVE_HANDLER,
                        "GET STACKED DIAGNOSTICS cannot be used outside an exception handler");
            }
            for (int i = 0; i < destinations.size(); i++) {
                Object value = read(frame, step.items().get(i).item());
                SqlType unlessCount = value instanceof Integer ? Types.OID : Types.TEXT;
                destinations.get(i).assign(frame, value, value instanceof Long ? Types.INT8 : unlessCount);
            }
        });
    }

    private static Object read(Activation frame, Step.DiagnosticsItem item) {
        return switch (item) {
            case ROW_COUNT -> frame.rowCount;
            case PG_ROUTINE_OID -> frame.body.routine == null ? 0 : frame.body.routine.oid();
            case PG_CONTEXT -> frame.stack();
            case PG_EXCEPTION_CONTEXT -> frame.handledContext;
            case RETURNED_SQLSTATE -> requireNonNull(frame.handled).code();
            case MESSAGE_TEXT -> requireNonNull(frame.handled).message();
            case COLUMN_NAME -> field(frame, ErrorField.COLUMN);
            case CONSTRAINT_NAME -> field(frame, ErrorField.CONSTRAINT);
            case PG_DATATYPE_NAME -> field(frame, ErrorField.DATA_TYPE);
            case TABLE_NAME -> field(frame, ErrorField.TABLE);
            case SCHEMA_NAME -> field(frame, ErrorField.SCHEMA);
            case PG_EXCEPTION_DETAIL -> field(frame, ErrorField.DETAIL);
            case PG_EXCEPTION_HINT -> field(frame, ErrorField.HINT);
        };
    }

    private static String field(Activation frame, ErrorField field) {
        return requireNonNull(frame.handled).fields().getOrDefault(field, "");
    }
}
