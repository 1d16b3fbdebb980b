package io.ingotdb.routines.plpgsql;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.executor.runtime.NestedRows;
import io.ingotdb.functions.call.TriggerCall;
import io.ingotdb.parser.plpgsql.Fragment;
import io.ingotdb.parser.plpgsql.Step;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.planner.resolve.Coercions;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.routines.ValueCasts;
import io.ingotdb.routines.plpgsql.Action.Jump;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.Field;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** RETURN, RETURN NEXT and RETURN QUERY. */
final class ReturnSteps {
    private ReturnSteps() {}

    static Action value(Step.Return step, Namespace names, Body body) {
        Fragment<Query> written = step.value();
        String refusal;
        if (body.returnsSet()) {
            refusal = "in function returning set";
        } else if (body.isProcedure()) {
            refusal = "in a procedure";
        } else if (body.resultType.equals(Types.VOID)) {
            refusal = "in function returning void";
        } else if (body.outputs.isEmpty()) {
            refusal = null;
        } else {
            refusal = "in function with OUT parameters";
        }
        if (written == null && refusal == null) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "missing expression at or near \";\"");
        } else if (written == null) {
            return frame -> Jump.RETURN;
        } else if (refusal != null) {
            throw new SqlException(
                            body.isProcedure() ? SqlState.SYNTAX_ERROR : SqlState.DATATYPE_MISMATCH,
                            "RETURN cannot have a parameter %s",
                            refusal)
                    .at(written.offset());
        }
        Formula value = new Formula(written, names);
        String mismatch = body.resultType.equals(Types.TRIGGER)
                ? "returned row structure does not match the structure of the triggering table"
                : "returned record type does not match expected record type";
        return frame -> {
            frame.result = asResult(frame, value.evaluate(frame), mismatch);
            return Jump.RETURN;
        };
    }

    static Action next(Step.ReturnNext step, Namespace names, Body body) {
        requireSet(body, "RETURN NEXT");
        Formula value = Formula.of(step.value(), names);
        if (value != null && !body.outputs.isEmpty()) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH, "RETURN NEXT cannot have a parameter in function with OUT parameters");
        } else if (value == null && body.outputs.isEmpty()) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "missing expression at or near \";\"");
        }
        return Action.simple(frame -> {
            requireKnownShape(frame);
            frame.resultSet.add(
                    value == null
                            ? outputsOf(frame)
                            : asResult(frame, value.evaluate(frame), "wrong record type supplied in RETURN NEXT"));
        });
    }

    static Action query(Step.ReturnQuery step, Namespace names, Body body) {
        requireSet(body, "RETURN QUERY");
        Function<Activation, NestedRows> source = SqlSteps.rowsOf(
                step.source(), names, () -> new SqlException(SqlState.SYNTAX_ERROR, "query does not return tuples"));
        SqlType type = body.resultType;
        return Action.simple(frame -> {
            requireKnownShape(frame);
            NestedRows rows = source.apply(frame);
            List<Field> fields = requireNonNull(rows.fields());
            List<Field> expected = ValueCasts.isRow(type) ? frame.resultFields : null;
            checkShape(
                    frame,
                    fields,
                    expected == null ? List.of(new Field("", type)) : expected,
                    "structure of query does not match function result type");
            for (@Nullable Object[] row = rows.next(); row != null; row = rows.next()) {
                frame.resultSet.add(expected == null ? row[0] : frame.casts.toRow(row, fields, type.base(), expected));
            }
            frame.rowCount = rows.count();
            frame.setFound(frame.rowCount > 0);
        });
    }

    /** The result of a routine that has output parameters. */
    static @Nullable Object outputsOf(Activation frame) {
        List<Variable> outputs = frame.body.outputs;
        frame.arrays.shareAll();
        if (outputs.size() == 1 && !frame.body.isProcedure()) {
            return frame.values[outputs.get(0).slot()];
        }
        @Nullable Object[] values = new Object[outputs.size()];
        Arrays.setAll(values, i -> frame.values[outputs.get(i).slot()]);
        return new RowValue(Types.RECORD, requireNonNull(frame.resultFields), values);
    }

    private static @Nullable Object asResult(Activation frame, Formula.Typed result, String mismatch) {
        TriggerCall trigger = frame.trigger;
        SqlType type = trigger == null ? frame.body.resultType : trigger.table.rowType();
        if (result.value() == null || !ValueCasts.isRow(type)) {
            return frame.casts.convert(result.value(), result.type(), type, SqlType.NO_MODIFIER);
        }
        if (!(result.value() instanceof RowValue row)) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH,
                    "cannot return non-composite value from function returning composite type");
        }
        if (trigger != null && (trigger.trigger.timing() == Trigger.Timing.AFTER || !trigger.trigger.forEachRow())) {
            return null;
        }
        List<Field> expected = trigger == null ? frame.resultFields : trigger.table.fields();
        if (expected != null && !row.type().equals(type.base() instanceof CompositeType ? type.base() : null)) {
            List<Field> fields = ValueCasts.live(row.fields());
            checkShape(frame, fields, expected, mismatch);
            row = frame.casts.toRow(ValueCasts.liveValues(row), fields, type.base(), expected);
        }
        return frame.casts.convert(row, type.base(), type, SqlType.NO_MODIFIER);
    }

    /** A row that is returned is not converted: its types must be the very ones. */
    private static void checkShape(Activation frame, List<Field> actual, List<Field> declared, String message) {
        List<Field> expected = ValueCasts.live(declared);
        for (int i = 0; i < Math.min(actual.size(), expected.size()); i++) {
            if (!actual.get(i).type().base().equals(expected.get(i).type().base())) {
                Coercions coercions = new Coercions(frame.session, Parameters.NONE);
                throw new SqlException(SqlState.DATATYPE_MISMATCH, message)
                        .detail(
                                "Returned type %s does not match expected type %s in column \"%s\" (position %s).",
                                coercions.typeNames().describe(actual.get(i).type()),
                                coercions.typeNames().describe(expected.get(i).type()),
                                expected.get(i).name(),
                                i + 1);
            }
        }
        if (actual.size() != expected.size()) {
            throw new SqlException(SqlState.DATATYPE_MISMATCH, message)
                    .detail(
                            "Number of returned columns (%s) does not match expected column count (%s).",
                            actual.size(), expected.size());
        }
    }

    private static void requireSet(Body body, String statement) {
        if (!body.returnsSet()) {
            throw new SqlException(SqlState.DATATYPE_MISMATCH, "cannot use %s in a non-SETOF function", statement);
        }
    }

    private static void requireKnownShape(Activation frame) {
        if (frame.resultFields == null && frame.body.resultType.equals(Types.RECORD)) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "materialize mode required, but it is not allowed in this context");
        }
    }
}
