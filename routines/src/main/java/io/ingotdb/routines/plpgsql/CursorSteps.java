package io.ingotdb.routines.plpgsql;

import static java.util.Objects.requireNonNull;

import io.ingotdb.executor.runtime.NestedRows;
import io.ingotdb.parser.plpgsql.Step;
import io.ingotdb.parser.tree.Identifier;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** OPEN, FETCH, MOVE and CLOSE. A cursor variable holds the name of one of the session's cursors. */
final class CursorSteps {
    private static final Object[] NO_PARAMETERS = {};

    /** The query that a cursor was declared with. */
    record Bound(List<Variable> parameters, EmbeddedSql query, SessionCommand.Scroll scroll) {}

    private CursorSteps() {}

    static Variable variable(QualifiedName name, Namespace names) {
        Namespace.Reference reference = names.require(name);
        if (!reference.fields().isEmpty()) {
            throw new SqlException(SqlState.DATATYPE_MISMATCH, "cursor variable must be a simple variable")
                    .at(name.position());
        } else if (!reference.variable().type().equals(Types.REFCURSOR)) {
            throw new SqlException(
                            SqlState.DATATYPE_MISMATCH, "variable \"%s\" must be of type cursor or refcursor", name)
                    .at(name.position());
        }
        return reference.variable();
    }

    static Action open(Step.Open step, Namespace names, Body body) {
        if (step.source() instanceof Step.BoundCursor bound) {
            return openBound(bound, names, body);
        }
        Variable cursor = variable(step.cursor(), names);
        if (body.cursors.containsKey(cursor)) {
            throw syntaxError(step.cursor(), "cursor \"%s\" is bound to a query already");
        } else if (step.source() instanceof Step.StaticSql written) {
            EmbeddedSql sql = new EmbeddedSql(written.statement(), names);
            return opening(cursor, (frame, name) -> sql.openCursor(frame, name, step.scroll()));
        }
        DynamicSql sql = new DynamicSql((Step.DynamicSql) step.source(), names);
        return opening(cursor, (frame, name) -> sql.openCursor(frame, name, step.scroll()));
    }

    static Action openBound(Step.BoundCursor source, Namespace names, Body body) {
        Variable cursor = variable(source.cursor(), names);
        Bound bound = body.cursors.get(cursor);
        if (bound == null) {
            throw syntaxError(source.cursor(), "cursor \"%s\" is not bound to a query");
        }
        List<Formula> arguments = arguments(source, bound.parameters(), names);
        return opening(cursor, (frame, name) -> {
            List<Formula.Typed> values =
                    arguments.stream().map(argument -> argument.evaluate(frame)).toList();
            for (int i = 0; i < values.size(); i++) {
                frame.assign(
                        bound.parameters().get(i),
                        values.get(i).value(),
                        values.get(i).type());
            }
            return bound.query().openCursor(frame, name, bound.scroll());
        });
    }

    static Action fetch(Step.Fetch step, Namespace names) {
        Variable cursor = variable(step.cursor(), names);
        Formula countFormula = Formula.of(step.countExpression(), names);
        RowDestination destination = step.targets().isEmpty() ? null : RowDestination.of(step.targets(), names);
        return Action.simple(frame -> {
            String name = nameIn(frame, cursor);
            Object count = countFormula == null ? (Object) step.count() : countFormula.evaluateAs(frame, Types.INT8);
            if (count == null) {
                throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "relative or absolute cursor position is null");
            }
            NestedRows rows =
                    command(frame, new SessionCommand.Fetch(name, step.direction(), (Long) count, destination == null));
            if (destination != null) {
                destination.assign(frame, rows.next(), requireNonNull(rows.fields()));
            }
            frame.rowCount = rows.count();
            frame.setFound(frame.rowCount > 0);
        });
    }

    static Action close(Step.Close step, Namespace names) {
        Variable cursor = variable(step.cursor(), names);
        return Action.simple(frame -> command(frame, new SessionCommand.CloseCursor(nameIn(frame, cursor))));
    }

    static NestedRows command(Activation frame, SessionCommand command) {
        return frame.session
                .nested()
                .prepare(command, "", () -> Parameters.NONE)
                .start(NO_PARAMETERS, false);
    }

    static String nameIn(Activation frame, Variable cursor) {
        if (frame.values[cursor.slot()] instanceof String name) {
            return name;
        }
        throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "cursor variable \"%s\" is null", cursor.name());
    }

    private static Action opening(Variable cursor, BiFunction<Activation, @Nullable String, String> open) {
        return Action.simple(frame -> {
            String name = (String) frame.values[cursor.slot()];
            if (name == null) {
                Destination.of(cursor, null, SqlException.NO_POSITION);
            } else if (frame.session.nested().hasCursor(name)) {
                throw new SqlException(SqlState.DUPLICATE_CURSOR, "cursor \"%s\" already in use", name);
            }
            frame.values[cursor.slot()] = open.apply(frame, name);
        });
    }

    /** In the order of the parameters. */
    private static List<Formula> arguments(Step.BoundCursor source, List<Variable> parameters, Namespace names) {
        List<Step.CursorArgument> written = source.arguments();
        if (written.size() != parameters.size()) {
            String problem;
            if (parameters.isEmpty()) {
                problem = "cursor \"%s\" has no arguments";
            } else if (written.isEmpty()) {
                problem = "cursor \"%s\" has arguments";
            } else if (written.size() < parameters.size()) {
                problem = "not enough arguments for cursor \"%s\"";
            } else {
                problem = "too many arguments for cursor \"%s\"";
            }
            throw syntaxError(source.cursor(), problem);
        }
        List<String> parameterNames = parameters.stream().map(Variable::name).toList();
        Formula[] arguments = new Formula[written.size()];
        for (int i = 0; i < arguments.length; i++) {
            Identifier name = written.get(i).name();
            int position = name == null ? i : parameterNames.indexOf(name.name());
            if (position < 0) {
                throw new SqlException(
                        SqlState.SYNTAX_ERROR,
                        "cursor \"%s\" has no argument named \"%s\"",
                        source.cursor(),
                        requireNonNull(name).name());
            } else if (arguments[position] != null) {
                throw new SqlException(
                        SqlState.SYNTAX_ERROR,
                        "value for parameter \"%s\" of cursor \"%s\" specified more than once",
                        parameterNames.get(position),
                        source.cursor());
            }
            arguments[position] = new Formula(written.get(i).value(), names);
        }
        return List.of(arguments);
    }

    private static SqlException syntaxError(QualifiedName cursor, String pattern) {
        return new SqlException(SqlState.SYNTAX_ERROR, pattern, cursor).at(cursor.position());
    }
}
