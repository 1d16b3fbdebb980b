package io.ingotdb.engine.session;

import static io.ingotdb.engine.session.Command.Effect.ENDS;
import static io.ingotdb.engine.session.Command.Effect.LASTING;
import static io.ingotdb.engine.session.Command.Effect.NESTS;
import static io.ingotdb.engine.session.Command.Effect.READS;
import static io.ingotdb.engine.session.Command.Effect.SESSION;
import static io.ingotdb.engine.session.Command.acting;
import static io.ingotdb.engine.session.Command.answering;

import io.ingotdb.catalog.Role;
import io.ingotdb.executor.copy.Copying;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.parser.tree.SessionCommand.Begin;
import io.ingotdb.parser.tree.SessionCommand.Checkpoint;
import io.ingotdb.parser.tree.SessionCommand.CloseCursor;
import io.ingotdb.parser.tree.SessionCommand.Commit;
import io.ingotdb.parser.tree.SessionCommand.Deallocate;
import io.ingotdb.parser.tree.SessionCommand.DeclareCursor;
import io.ingotdb.parser.tree.SessionCommand.Discard;
import io.ingotdb.parser.tree.SessionCommand.DiscardTarget;
import io.ingotdb.parser.tree.SessionCommand.Execute;
import io.ingotdb.parser.tree.SessionCommand.Fetch;
import io.ingotdb.parser.tree.SessionCommand.FinishPrepared;
import io.ingotdb.parser.tree.SessionCommand.Listen;
import io.ingotdb.parser.tree.SessionCommand.Lock;
import io.ingotdb.parser.tree.SessionCommand.Notify;
import io.ingotdb.parser.tree.SessionCommand.Prepare;
import io.ingotdb.parser.tree.SessionCommand.PrepareTransaction;
import io.ingotdb.parser.tree.SessionCommand.Release;
import io.ingotdb.parser.tree.SessionCommand.Reset;
import io.ingotdb.parser.tree.SessionCommand.Rollback;
import io.ingotdb.parser.tree.SessionCommand.RollbackTo;
import io.ingotdb.parser.tree.SessionCommand.Savepoint;
import io.ingotdb.parser.tree.SessionCommand.SetConstraints;
import io.ingotdb.parser.tree.SessionCommand.SetSetting;
import io.ingotdb.parser.tree.SessionCommand.SetSnapshot;
import io.ingotdb.parser.tree.SessionCommand.SetTransaction;
import io.ingotdb.parser.tree.SessionCommand.Show;
import io.ingotdb.parser.tree.SessionCommand.Unlisten;
import io.ingotdb.parser.tree.SessionCommand.Vacuum;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The declarations of the statements that change no definition. */
final class SessionCommands {
    static final Map<Class<?>, Command<?>> TABLE = Command.byKind(List.of(
            answering(Query.class, "SELECT", READS, SessionCommands::query),
            answering(Statement.Insert.class, "INSERT", READS, SessionCommands::query),
            answering(Statement.Update.class, "UPDATE", READS, SessionCommands::query),
            answering(Statement.Delete.class, "DELETE", READS, SessionCommands::query),
            answering(Statement.Merge.class, "MERGE", READS, SessionCommands::query),
            answering(
                    Statement.Explain.class,
                    "EXPLAIN",
                    READS,
                    (run, explain) -> Explanations.run(run.session(), explain, run.prepared(), run.parameters())),
            answering(Statement.Copy.class, "COPY", READS, SessionCommands::copy),
            answering(
                    Statement.Call.class,
                    "CALL",
                    READS,
                    (run, call) ->
                            run.session().routines().call(call, run.prepared().parameters(), run.parameters())),
            answering(
                    Statement.Do.class,
                    "DO",
                    READS,
                    (run, block) -> run.session().routines().run(block)),
            acting(Statement.Unsupported.class, Statement.Unsupported::feature, SESSION, (session, statement) -> {
                throw SqlException.unsupported(statement.feature());
            }),
            acting(Begin.class, begin -> begin.start() ? "START TRANSACTION" : "BEGIN", NESTS, SessionCommands::begin),
            answering(Commit.class, "COMMIT", ENDS, (run, commit) -> endBlock(run, true, commit.chain())),
            answering(Rollback.class, "ROLLBACK", ENDS, (run, rollback) -> endBlock(run, false, rollback.chain())),
            answering(
                    PrepareTransaction.class,
                    "PREPARE TRANSACTION",
                    ENDS,
                    (run, prepare) -> StoredResult.of(run.session().transactions.prepare(prepare.name()))),
            acting(
                            FinishPrepared.class,
                            SessionCommands::tagOf,
                            SESSION,
                            (session, finish) -> new TwoPhaseCommands(session).finish(finish.name(), finish.commit()))
                    .outsideBlocks(SessionCommands::tagOf),
            acting(
                    SetSnapshot.class,
                    "SET",
                    SESSION,
                    (session, set) -> session.transactions.importSnapshot(set.name())),
            acting(
                    Savepoint.class,
                    "SAVEPOINT",
                    NESTS,
                    (session, savepoint) -> session.transactions.savepoint(savepoint.name())),
            acting(Release.class, "RELEASE", NESTS, (session, release) -> session.transactions.release(release.name())),
            acting(
                    RollbackTo.class,
                    "ROLLBACK",
                    ENDS,
                    (session, rollback) -> session.transactions.rollbackTo(rollback.name())),
            acting(SetSetting.class, "SET", SESSION, (session, set) -> session.settingCommands.set(set)),
            acting(SetTransaction.class, "SET", SESSION, (session, set) -> session.settingCommands.setTransaction(set)),
            acting(
                            SessionCommand.AlterSystem.class,
                            "ALTER SYSTEM",
                            SESSION,
                            (session, alter) -> session.settingCommands.alterSystem(alter.change()))
                    .outsideBlocks(alter -> "ALTER SYSTEM"),
            acting(Reset.class, "RESET", SESSION, (session, reset) -> session.settingCommands.reset(reset.name())),
            answering(
                    Show.class,
                    "SHOW",
                    SESSION,
                    (run, show) -> run.session().settingCommands.show(show.name())),
            acting(
                    SetConstraints.class,
                    "SET CONSTRAINTS",
                    SESSION,
                    (session, set) -> new TableCommands(session).setConstraints(set)),
            answering(Prepare.class, "PREPARE", LASTING, SessionCommands::prepare),
            answering(Execute.class, "EXECUTE", SESSION, SessionCommands::execute),
            acting(
                    Deallocate.class,
                    deallocate -> deallocate.name() == null ? "DEALLOCATE ALL" : "DEALLOCATE",
                    LASTING,
                    (session, deallocate) -> session.statements.deallocate(deallocate.name())),
            answering(
                    DeclareCursor.class,
                    "DECLARE CURSOR",
                    READS,
                    (run, declare) -> run.session().portals.declare(declare, run.prepared(), run.parameters())),
            answering(
                    Fetch.class,
                    fetch -> fetch.move() ? "MOVE" : "FETCH",
                    SESSION,
                    (run, fetch) -> run.session().portals.fetch(fetch)),
            acting(
                    CloseCursor.class,
                    close -> close.name() == null ? "CLOSE CURSOR ALL" : "CLOSE CURSOR",
                    LASTING,
                    (session, close) -> session.portals.close(close.name())),
            acting(
                    Listen.class,
                    "LISTEN",
                    LASTING,
                    (session, listen) -> session.notifications.subscribe(listen.channel(), true)),
            acting(
                    Unlisten.class,
                    "UNLISTEN",
                    LASTING,
                    (session, unlisten) -> session.notifications.subscribe(unlisten.channel(), false)),
            acting(
                    Notify.class,
                    "NOTIFY",
                    SESSION,
                    (session, notify) -> session.notifications.send(notify.channel(), notify.payload())),
            acting(Discard.class, discard -> "DISCARD " + discard.target(), LASTING, SessionCommands::discard)
                    .outsideBlocks(discard -> discard.target() == DiscardTarget.ALL ? "DISCARD ALL" : null),
            acting(Lock.class, "LOCK TABLE", SESSION, (session, lock) -> new TableCommands(session).lock(lock)),
            acting(
                            Vacuum.class,
                            vacuum -> vacuum.analyzeOnly() ? "ANALYZE" : "VACUUM",
                            SESSION,
                            (session, vacuum) -> new TableCommands(session).vacuum(vacuum))
                    .outsideBlocks(vacuum -> vacuum.analyzeOnly() ? null : "VACUUM"),
            acting(Checkpoint.class, "CHECKPOINT", SESSION, (session, checkpoint) -> checkpoint(session))));

    private SessionCommands() {}

    private static Result query(Command.Execution run, Statement query) {
        return QueryResult.run(run.session(), run.prepared().lockedPlan(run.session(), query), run.parameters());
    }

    private static Result copy(Command.Execution run, Statement.Copy copy) {
        return StoredResult.of("COPY " + new Copying(run.session(), copy).run(run.prepared().source));
    }

    private static void begin(Session session, Begin begin) {
        session.transactions.beginBlock();
        begin.modes().forEach(mode -> session.transactions.setMode(mode.name(), mode.text()));
    }

    private static Result endBlock(Command.Execution run, boolean commit, boolean chain) {
        return StoredResult.of(run.session().transactions.endBlock(commit, chain));
    }

    private static String tagOf(FinishPrepared finish) {
        return finish.commit() ? "COMMIT PREPARED" : "ROLLBACK PREPARED";
    }

    private static @Nullable Result prepare(Command.Execution run, Prepare prepare) {
        run.session().transactions.beginQuery();
        run.session().statements.prepare(prepare, run.prepared().source);
        run.session().statements.get(prepare.name()).lockTables(run.session());
        return null;
    }

    private static @Nullable Result execute(Command.Execution run, Execute execute) {
        Session session = run.session();
        Prepared target = session.statements.get(execute.name());
        return target.statement == null ? null : session.commands.run(target, session.statements.arguments(execute));
    }

    /** PLANS needs nothing: a plan is checked each time it is used. */
    private static void discard(Session session, Discard discard) {
        DiscardTarget target = discard.target();
        boolean all = target == DiscardTarget.ALL;
        if (all) {

            session.portals.clear();
            session.changeSetting("session_authorization", null, false);
            session.settings().resetAll();
            session.statements.deallocate(null);
            session.notifications.subscribe(null, false);
            session.locks.unlockAllForSession();
        }
        if (all || target == DiscardTarget.SEQUENCES) {
            session.sequences().discard();
        }
        if (all || target == DiscardTarget.TEMP) {
            session.temporary.dropSchema(session.temporary.name());
        }
    }

    private static void checkpoint(Session session) {
        if (!session.authority().actsAs(Role.CHECKPOINT)) {
            throw new SqlException(SqlState.INSUFFICIENT_PRIVILEGE, "permission denied to execute CHECKPOINT command");
        }
        session.engine.checkpoint(session::checkInterrupt);
    }
}
