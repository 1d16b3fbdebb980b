package io.ingotdb.routines.plpgsql;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.executor.runtime.NestedRows;
import io.ingotdb.parser.plpgsql.Step;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.routines.ProcedureCall;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The statements that run SQL: any command with or without INTO, PERFORM, EXECUTE and CALL. */
final class SqlSteps {
    private SqlSteps() {}

    static Action statement(Step.Sql step, Namespace names) {
        EmbeddedSql sql = new EmbeddedSql(step.statement(), names);
        Statement tree = step.statement().tree();
        Step.Into into = step.into();
        RowDestination destination = into == null ? null : RowDestination.of(into.targets(), names);
        boolean changesRows = Analyzer.accepts(tree) && !(tree instanceof Query);
        return Action.simple(frame -> {
            NestedRows rows = sql.start(frame);
            if (into != null) {
                fetchInto(frame, rows, requireNonNull(destination), into.strict(), changesRows);
            } else if (rows.fields() != null) {
                SqlException error =
                        new SqlException(SqlState.SYNTAX_ERROR, "query has no destination for result data");
                throw tree instanceof Query
                        ? error.hint("If you want to discard the results of a SELECT, use PERFORM instead.")
                        : error;
            } else {
                frame.rowCount = rows.count();
            }
            if (Analyzer.accepts(tree)) {
                frame.setFound(frame.rowCount > 0);
            }
        });
    }

    static Action perform(Step.Perform step, Namespace names) {
        EmbeddedSql sql = new EmbeddedSql(step.query(), names);
        return Action.simple(frame -> {
            NestedRows rows = sql.start(frame);
            drain(frame, rows);
            frame.setFound(frame.rowCount > 0);
        });
    }

    static Action execute(Step.Execute step, Namespace names) {
        DynamicSql sql = new DynamicSql(step.sql(), names);
        Step.Into into = step.into();
        RowDestination destination = into == null ? null : RowDestination.of(into.targets(), names);
        return Action.simple(frame -> {
            NestedRows rows = sql.start(frame);
            frame.rowCount = 0;
            if (into != null) {
                fetchInto(frame, rows, requireNonNull(destination), into.strict(), false);
            }
            if (rows != null) {
                drain(frame, rows);
            }
        });
    }

    static Action call(Statement.Call statement, Step.Sql step, Namespace names) {
        String text = step.statement().text();
        return Action.simple(frame -> {
            if (frame.body.readOnly) {
                throw new SqlException(
                        SqlState.FEATURE_NOT_SUPPORTED, "CALL is not allowed in a non-volatile function");
            }
            ProcedureCall call = RunningSql.statement(text)
                    .run(
                            frame,
                            () -> new ProcedureCall(frame.session, statement, new VariableParameters(names, frame)));
            List<Field> fields = Objects.requireNonNullElse(call.fields(), List.of());
            List<Destination> destinations = IntStream.range(0, fields.size())
                    .mapToObj(i -> writable(call.outputArguments().get(i), fields.get(i), names))
                    .toList();
            @Nullable Object[] results = RunningSql.statement(text).run(frame, () -> call.run(frame.sharedValues()));
            for (int i = 0; i < fields.size(); i++) {
                destinations.get(i).assign(frame, results[i], fields.get(i).type());
            }
        });
    }

    /** The rows of a statement or of EXECUTE, which must be of a kind that returns some. */
    static Function<Activation, NestedRows> rowsOf(Step.Source source, Namespace names) {
        return rowsOf(
                        source,
                        names,
                        () -> new SqlException(
                                SqlState.INVALID_CURSOR_DEFINITION,
                                "cannot open a query that returns no rows as cursor"))
                .andThen(RunningSql::asCursor);
    }

    static Function<Activation, NestedRows> rowsOf(
            Step.Source source, Namespace names, Supplier<SqlException> withoutRows) {
        Function<Activation, @Nullable NestedRows> start = source instanceof Step.StaticSql sql
                ? new EmbeddedSql(sql.statement(), names)::start
                : new DynamicSql((Step.DynamicSql) source, names)::start;
        return frame -> {
            NestedRows rows = start.apply(frame);
            if (rows == null || rows.fields() == null) {
                throw withoutRows.get();
            }
            return rows;
        };
    }

    static void drain(Activation frame, NestedRows rows) {
        while (rows.next() != null) {
            frame.session.checkInterrupt();
        }
        frame.rowCount = rows.count();
    }

    private static void fetchInto(
            Activation frame,
            @Nullable NestedRows rows,
            RowDestination destination,
            boolean strict,
            boolean changesRows) {
        List<Field> fields = rows == null ? null : rows.fields();
        if (rows == null || fields == null) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "INTO used with a command that cannot return data");
        }
        @Nullable Object[] row = rows.next();
        boolean mustBeSingle = strict || changesRows;
        boolean several =
                row != null && (mustBeSingle || ExtraCheck.TOO_MANY_ROWS.isOn(frame.session)) && rows.next() != null;
        if (row == null && strict) {
            throw new SqlException(SqlState.NO_DATA_FOUND, "query returned no rows");
        } else if (several && mustBeSingle) {
            throw new SqlException(SqlState.TOO_MANY_ROWS, "query returned more than one row")
                    .hint("Make sure the query returns a single row, or use LIMIT 1.");
        } else if (several) {
            ExtraCheck.TOO_MANY_ROWS.report(frame.session);
        }
        frame.rowCount = row == null ? 0 : 1;
        destination.assign(frame, row, fields);
    }

    private static Destination writable(Expr argument, Field parameter, Namespace names) {
        if (argument instanceof Expr.Parameter variable) {
            return Destination.of(names.bySlot(variable.index()), null, SqlException.NO_POSITION);
        } else if (argument instanceof Expr.FieldOf field && field.row() instanceof Expr.Parameter variable) {
            return Destination.of(names.bySlot(variable.index()), field.name(), SqlException.NO_POSITION);
        }
        throw new SqlException(
                SqlState.SYNTAX_ERROR,
                "procedure parameter \"%s\" is an output parameter but corresponding argument is not writable",
                parameter.name());
    }
}
