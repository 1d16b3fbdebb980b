package io.ingotdb.engine.session;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.ddl.Definitions;
import io.ingotdb.engine.client.ResultColumn;
import io.ingotdb.engine.stored.StoredServer;
import io.ingotdb.executor.copy.Copying;
import io.ingotdb.parser.tree.Definition;
import io.ingotdb.parser.tree.RoutineDefinition;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sends each kind of statement to the code that runs it. */
final class Commands {
    private final Session session;
    private final Transactions transactions;
    private final PreparedStatements statements;

    Commands(Session session) {
        this.session = session;
        transactions = session.transactions;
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

    Result run(Prepared prepared, @Nullable Object[] parameters) {
        Statement statement = requireNonNull(prepared.statement);
        if (statement instanceof SessionCommand command) {
            return command(command, prepared, parameters);
        }
        transactions.beginQuery();
        if (Analyzer.accepts(statement)) {
            return prepared.lockedPlan(session, statement).run(session, parameters);
        } else if (statement instanceof Statement.Explain explain) {
            return Explanations.run(session, explain, prepared, parameters);
        } else if (statement instanceof Definition definition) {
            return StoredResult.of(define(definition, prepared, parameters));
        } else if (statement instanceof Statement.Copy copy) {
            return StoredResult.of("COPY " + new Copying(session, copy).run(prepared.source));
        } else if (statement instanceof Statement.Call call) {
            return session.routines().call(call, prepared.parameters(), parameters);
        } else if (statement instanceof Statement.Do block) {
            return session.routines().run(block);
        }
        throw SqlException.unsupported(((Statement.Unsupported) statement).feature());
    }

    /** Runs a statement that is not a query for a routine, which may not use the client or control the transaction. */
    Result runNested(Prepared prepared, @Nullable Object[] parameters, boolean readOnly) {
        Statement statement = requireNonNull(prepared.statement);
        if (statement instanceof Statement.Copy copy && copy.file() == null) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "cannot COPY to/from client in a routine");
        } else if (statement instanceof SessionCommand.Begin
                || statement instanceof SessionCommand.Commit
                || statement instanceof SessionCommand.Rollback
                || statement instanceof SessionCommand.Savepoint
                || statement instanceof SessionCommand.Release
                || statement instanceof SessionCommand.RollbackTo) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "%s is not allowed in a routine", commandName(statement));
        } else if (readOnly) {
            throw notVolatile(commandName(statement));
        }
        return run(prepared, parameters);
    }

    static SqlException notVolatile(String command) {
        return new SqlException(
                SqlState.FEATURE_NOT_SUPPORTED, "%s is not allowed in a non-volatile function", command);
    }

    private String define(Definition definition, Prepared prepared, @Nullable Object[] parameters) {
        if (transactions.isReadOnly()) {
            session.requireWritable(commandName(definition));
        }
        String tag = new DatabaseCommands(session).execute(definition);
        if (tag != null) {
            return tag;
        }
        Catalog before = session.catalog();
        tag = new Definitions(session, prepared.parameters(), parameters).execute(definition);
        if (definition instanceof RoutineDefinition.CreateRoutine create) {
            session.routines().validateNew(create.name().name(), before);
        }
        return tag;
    }

    private Result command(SessionCommand command, Prepared prepared, @Nullable Object[] parameters) {
        String tag = transactionCommand(command);
        if (tag != null) {
            return StoredResult.of(tag);
        } else if (command instanceof SessionCommand.SetSetting set) {
            return session.settingCommands.set(set);
        } else if (command instanceof SessionCommand.SetTransaction set) {
            return session.settingCommands.setTransaction(set);
        } else if (command instanceof SessionCommand.Reset reset) {
            return session.settingCommands.reset(reset.name());
        } else if (command instanceof SessionCommand.Show show) {
            return session.settingCommands.show(show.name());
        } else if (command instanceof SessionCommand.Prepare prepare) {
            return statements.prepare(prepare, prepared.source);
        } else if (command instanceof SessionCommand.Execute execute) {
            return execute(execute);
        } else if (command instanceof SessionCommand.Deallocate deallocate) {
            return statements.deallocate(deallocate.name());
        } else if (command instanceof SessionCommand.DeclareCursor declaration) {
            transactions.beginQuery();
            return session.portals.declare(declaration, prepared, parameters);
        } else if (command instanceof SessionCommand.Fetch fetch) {
            return session.portals.fetch(fetch);
        } else if (command instanceof SessionCommand.Lock lock) {
            return new TableCommands(session).lock(lock);
        } else if (command instanceof SessionCommand.Vacuum vacuum) {
            return new TableCommands(session).vacuum(vacuum);
        } else if (command instanceof SessionCommand.SetConstraints set) {
            return new TableCommands(session).setConstraints(set);
        }
        return StoredResult.of(upkeep(command));
    }

    private @Nullable String transactionCommand(SessionCommand command) {
        if (command instanceof SessionCommand.Begin begin) {
            transactions.beginBlock();
            begin.modes().forEach(mode -> transactions.setMode(mode.name(), mode.text()));
            return begin.start() ? "START TRANSACTION" : "BEGIN";
        } else if (command instanceof SessionCommand.Commit commit) {
            return transactions.endBlock(true, commit.chain());
        } else if (command instanceof SessionCommand.Rollback rollback) {
            return transactions.endBlock(false, rollback.chain());
        } else if (command instanceof SessionCommand.PrepareTransaction) {
            // As in PostgreSQL, the block ends even though the command fails.
            transactions.endBlock(false, false);
            throw SqlException.unsupported("PREPARE TRANSACTION");
        } else if (command instanceof SessionCommand.Savepoint savepoint) {
            transactions.savepoint(savepoint.name());
            return "SAVEPOINT";
        } else if (command instanceof SessionCommand.Release release) {
            transactions.release(release.name());
            return "RELEASE";
        } else if (command instanceof SessionCommand.RollbackTo rollback) {
            transactions.rollbackTo(rollback.name());
            return "ROLLBACK";
        }
        return null;
    }

    private String upkeep(SessionCommand command) {
        if (command instanceof SessionCommand.CloseCursor close) {
            String name = close.name();
            if (name == null) {
                session.portals.clear();
                return "CLOSE CURSOR ALL";
            }
            session.portals.remove(session.portals.get("cursor", name).name);
        } else if (command instanceof SessionCommand.Listen listen) {
            session.notifications.subscribe(listen.channel(), true);
        } else if (command instanceof SessionCommand.Unlisten unlisten) {
            session.notifications.subscribe(unlisten.channel(), false);
        } else if (command instanceof SessionCommand.Notify notify) {
            session.notifications.send(notify.channel(), notify.payload());
        } else if (command instanceof SessionCommand.Discard discard) {
            discard(discard.target());
            return "DISCARD " + discard.target();
        } else if (command instanceof SessionCommand.Checkpoint) {
            if (!session.authority().isSuperuser()) {
                throw new SqlException(
                        SqlState.INSUFFICIENT_PRIVILEGE, "permission denied to execute CHECKPOINT command");
            }
            Optional.ofNullable(session.engine.stored()).ifPresent(StoredServer::checkpoint);
        } else {
            throw SqlException.unsupported(commandName(command));
        }
        return commandName(command);
    }

    private Result execute(SessionCommand.Execute execute) {
        Prepared target = statements.get(execute.name());
        return target.statement == null ? StoredResult.of("EXECUTE") : run(target, statements.arguments(execute));
    }

    /** PLANS needs nothing: a plan is checked each time it is used. */
    private void discard(SessionCommand.DiscardTarget target) {
        boolean all = target == SessionCommand.DiscardTarget.ALL;
        if (all) {
            transactions.refuseInBlock("DISCARD ALL");
            session.portals.clear();
            session.changeSetting("session_authorization", null, false);
            session.settings().resetAll();
            statements.deallocate(null);
            session.notifications.subscribe(null, false);
            session.locks.unlockAllForSession();
        }
        if (all || target == SessionCommand.DiscardTarget.SEQUENCES) {
            session.sequences().discard();
        }
        if (all || target == SessionCommand.DiscardTarget.TEMP) {
            session.temporary.dropSchema(session.temporary.name());
        }
    }

    /** The leading words of a statement. The nodes of the syntax tree are named after them. */
    private static String commandName(Statement statement) {
        if (statement instanceof Definition.Drop drop) {
            return "DROP " + drop.kind().keywords().toUpperCase(Locale.ROOT);
        }
        return statement
                .getClass()
                .getSimpleName()
                .replaceAll("(?<=.)(?=[A-Z])", " ")
                .toUpperCase(Locale.ROOT);
    }
}
