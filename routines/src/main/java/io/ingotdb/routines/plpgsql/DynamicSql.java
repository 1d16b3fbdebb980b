package io.ingotdb.routines.plpgsql;

import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.executor.runtime.NestedRows;
import io.ingotdb.executor.runtime.NestedSql;
import io.ingotdb.executor.runtime.NestedStatement;
import io.ingotdb.parser.ParsedStatement;
import io.ingotdb.parser.SqlParser;
import io.ingotdb.parser.plpgsql.Step;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.types.Field;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The command of EXECUTE, which is parsed and planned each time. */
final class DynamicSql {
    private final Formula command;
    private final List<Formula> arguments;

    /** The values of USING. */
    private record Using(List<Formula.Typed> values, Body body) implements Parameters {
        @Override
        public @Nullable Expr numbered(int number) {
            if (number < 1 || number > values.size()) {
                return null;
            }
            Formula.Typed argument = values.get(number - 1);
            SqlType type =
                    argument.value() instanceof RowValue row && argument.type().equals(Types.RECORD)
                            ? row.type()
                            : argument.type();
            return new Expr.Parameter(number - 1, type, SqlType.NO_MODIFIER);
        }

        @Override
        public @Nullable List<Field> fields(int index) {
            return values.get(index).value() instanceof RowValue row ? row.fields() : null;
        }

        @Override
        public @Nullable Relation transitionTable(String name) {
            return body.transitionTable(name);
        }

        @Nullable
        Object[] array() {
            return values.stream().map(Formula.Typed::value).toArray();
        }
    }

    DynamicSql(Step.DynamicSql sql, Namespace names) {
        command = new Formula(sql.command(), names);
        arguments = sql.parameters().stream()
                .map(argument -> new Formula(argument, names))
                .toList();
    }

    /** Runs each statement of the command, and returns the rows of the last; null if there is none. */
    @Nullable
    NestedRows start(Activation frame) {
        String text = text(frame);
        Using using = using(frame);
        NestedSql nested = frame.session.nested();
        NestedRows rows = null;
        for (ParsedStatement parsed : parse(frame, text)) {
            if (rows != null) {
                SqlSteps.drain(frame, rows);
            }
            NestedStatement statement = nested.prepare(parsed.statement(), text, () -> using);
            rows = RunningSql.statement(text)
                    .start(frame, () -> nested.atomically(() -> statement.start(using.array(), frame.body.readOnly)));
        }
        return rows;
    }

    String openCursor(Activation frame, @Nullable String name, SessionCommand.Scroll scroll) {
        String text = text(frame);
        Using using = using(frame);
        List<ParsedStatement> parsed = parse(frame, text);
        if (parsed.size() != 1) {
            throw new SqlException(SqlState.INVALID_CURSOR_DEFINITION, "cannot open multi-query plan as cursor");
        }
        NestedStatement statement = frame.session.nested().prepare(parsed.get(0).statement(), text, () -> using);
        return RunningSql.statement(text)
                .run(frame, () -> statement.openCursor(name, scroll, using.array(), frame.body.readOnly));
    }

    private String text(Activation frame) {
        String text = command.text(frame);
        if (text == null) {
            throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "query string argument of EXECUTE is null");
        }
        return text;
    }

    private Using using(Activation frame) {
        return new Using(
                arguments.stream().map(argument -> argument.evaluate(frame)).toList(), frame.body);
    }

    private static List<ParsedStatement> parse(Activation frame, String text) {
        return RunningSql.statement(text)
                .run(
                        frame,
                        () -> SqlParser.parse(text, frame.session.settings().current().dialect, frame.session::notice));
    }
}
