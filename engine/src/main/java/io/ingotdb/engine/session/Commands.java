package io.ingotdb.engine.session;

import static java.util.Objects.requireNonNull;

import io.ingotdb.engine.client.ResultColumn;
import io.ingotdb.parser.tree.Definition;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Describes and runs statements, each by its {@link Command}. */
final class Commands {
    private final Session session;

    private final PreparedStatements statements;

    Commands(Session session) {
        this.session = session;

        statements = session.statements;
    }

    /** The columns that a statement would return, or null, without running it. */
    @Nullable
    List<ResultColumn> describe(Prepared prepared) {
        Statement statement = prepared.statement;
        if (statement instanceof SessionCommand.Show show) {
            return SettingCommands.columnsOfShow(show.name());
        } else if (statement instanceof Statement.Explain explain) {
            return Explanations.columns(explain);
        } else if (statement instanceof SessionCommand.Execute execute) {
            Prepared target = statements.find(execute.name());
            return target == null ? null : target.queryColumns();
        } else if (statement instanceof SessionCommand.Fetch fetch && !fetch.move()) {
            Portal portal = session.portals.find(fetch.cursor());
            return portal == null ? null : describe(portal);
        }
        return prepared.queryColumns();
    }

    @Nullable
    List<ResultColumn> describe(Portal portal) {
        return portal.cursor == null
                ? describe(portal.prepared)
                : portal.cursor.source().columns();
    }

    /** The declaration of a statement. Those of definitions are only loaded when the first one is run. */
    static Command<?> of(Statement statement) {
        Map<Class<?>, Command<?>> table =
                statement instanceof Definition ? DefinitionCommands.TABLE : SessionCommands.TABLE;
        return requireNonNull(table.get(statement.getClass()));
    }

    Result run(Prepared prepared, @Nullable Object[] parameters) {
        Statement statement = requireNonNull(prepared.statement);
        return of(statement).run(new Command.Execution(session, prepared, parameters), statement);
    }

    /** Runs a statement that is not a query for a routine, which may not use the client or control the transaction. */
    Result runNested(Prepared prepared, @Nullable Object[] parameters, boolean readOnly) {
        Statement statement = requireNonNull(prepared.statement);
        Command<?> command = of(statement);
        if (statement instanceof Statement.Copy copy && copy.file() == null) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "cannot COPY to/from client in a routine");
        } else if (command.effect() == Command.Effect.ENDS || command.effect() == Command.Effect.NESTS) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "%s is not allowed in a routine", command.tagOf(statement));
        } else if (readOnly) {
            throw notVolatile(command.tagOf(statement));
        }
        return run(prepared, parameters);
    }

    static SqlException notVolatile(String command) {
        return new SqlException(
                SqlState.FEATURE_NOT_SUPPORTED, "%s is not allowed in a non-volatile function", command);
    }
}
