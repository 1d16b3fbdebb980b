package io.ingotdb.engine.session;

import static java.util.Objects.requireNonNull;

import io.ingotdb.engine.client.Notification;
import io.ingotdb.engine.client.ResultColumn;
import io.ingotdb.engine.client.ResultSink;
import io.ingotdb.engine.client.TransactionState;
import io.ingotdb.engine.memory.MemoryGuard;
import io.ingotdb.engine.monitor.ServerLog;
import io.ingotdb.engine.monitor.StatementTracker;
import io.ingotdb.engine.replication.StreamChannel;
import io.ingotdb.engine.watch.Execution;
import io.ingotdb.engine.watch.Fault;
import io.ingotdb.engine.watch.Watch;
import io.ingotdb.executor.settings.SettingValues;
import io.ingotdb.executor.statistics.Counter;
import io.ingotdb.executor.statistics.DatabaseCounters;
import io.ingotdb.parser.ParsedStatement;
import io.ingotdb.parser.SqlParser;
import io.ingotdb.parser.replication.ReplicationCommand;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.routines.DirectCall;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.datetime.Timestamps;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * A session as its client drives it: the steps of the simple and the extended protocol. When any step throws, pass what it
 * threw to {@link #fail}. One thread uses it at a time.
 */
public final class Conversation implements AutoCloseable {
    private final Session session;
    private final Transactions transactions;
    private final Consumer<Notice> notices;
    private final StatementTracker tracker;
    private final StatementTexts texts;

    private String source = "";
    private boolean idle = true;
    private boolean timing;
    private long started;
    private @Nullable Future<?> timeout;

    private Watch watch;

    /** The latest statement, if the watch has been told of it. An error in its implicit commit counts as its own. */
    private @Nullable Execution execution;

    /** The server's settings, as the session last saw them. */
    private SettingValues configured;

    Conversation(Session session, SettingValues configured) {
        this.session = session;
        this.configured = configured;
        transactions = session.transactions;
        notices = session::notice;
        tracker = new StatementTracker(session.engine.statementStatistics(), session);
        texts = new StatementTexts(session, this::admit);
        watch = session.database.watch;
    }

    /** Keeps this session's statements out of the database's recordings, and away from its faults. */
    public void leaveWatch() {
        watch = new Watch();
    }

    /** Makes it a replication connection. Fails with 42501 unless the role may have one. */
    public void acceptReplicationCommands(StreamChannel channel) {
        session.replication = new ReplicationCommands(session, channel);
    }

    public int pid() {
        return session.pid();
    }

    public TransactionState state() {
        return transactions.state();
    }

    /** For reading and writing values. */
    public Environment environment() {
        return session;
    }

    public SettingValues settings() {
        return session.values();
    }

    /** The server's log, under this session's settings. */
    public ServerLog log() {
        return new ServerLog(settings(), session.logSubject());
    }

    /** The text that the position in the latest error refers to. */
    public String source() {
        return source;
    }

    /** Whether the session has been told to end. {@link Environment#checkInterrupt} then throws the reason. */
    public boolean isTerminated() {
        return session.interrupts.isTerminated();
    }

    /** Throws if the running statement has been cancelled, or the session told to end. */
    public void checkCancelled() {
        session.interrupts.check();
    }

    /** The next notification for the client, if there is one and the session is between transactions. */
    public @Nullable Notification pollNotification() {
        return transactions.isOpen() || state() != TransactionState.IDLE ? null : session.notifications.poll();
    }

    /** Runs all the statements of a text. Unless they say otherwise, they are one transaction. */
    public void query(String sql, ResultSink sink) {
        startStatement(sql);
        boolean logged = logStart("statement");
        ReplicationCommands replication = session.replication;
        ReplicationCommand command = replication == null ? null : replication.recognise(sql);
        if (command == null) {
            runAll(sql, sink);
        } else {
            admitOutsideSql();
            stopTiming();
            answer(requireNonNull(replication).run(command, sink), sql, true, sink);
        }
        logEnd("statement", logged);
    }

    private void runAll(String sql, ResultSink sink) {
        session.statements.remove("");
        session.portals.remove("");
        if (state() != TransactionState.FAILED && !watch.isActive()) {
            admit(null);
            Result result = texts.startKnown(sql);
            if (result != null) {
                answer(result, sql, true, sink);
                return;
            }
        }
        List<ParsedStatement> statements = SqlParser.parse(sql, settings().dialect, notices);
        if (statements.isEmpty()) {
            transactions.commitIfImplicit();
            sink.empty();
        }
        for (int i = 0; i < statements.size(); i++) {
            Statement statement = statements.get(i).statement();
            if (i > 0) {
                stopTiming();
                startTiming();
            }
            execution = null;
            if (watch.isActive()) {
                admitWatched(statement, statements.get(i).text(), List.of());
            } else {
                admit(statement);
            }
            transactions.implicitBlock = statements.size() > 1;
            answer(
                    session.commands.run(new Prepared(statement, sql), Prepared.NO_PARAMETERS),
                    statements.get(i).text(),
                    i == statements.size() - 1,
                    sink);
        }
    }

    /** Prepares a statement. A parameter type of 0 is inferred, and the empty name is the unnamed statement. */
    public void parse(String name, String sql, int[] parameterTypes) {
        startStatement(sql);
        if (session.replication != null) {
            throw new SqlException(
                    SqlState.PROTOCOL_VIOLATION, "extended query protocol not supported in a replication connection");
        }
        if (name.isEmpty()) {
            session.statements.remove(name);
        }
        session.statements.add(name, texts.prepare(sql, parameterTypes));
    }

    /** Finds a statement that is about to be bound, and opens the transaction in which its parameters are read. */
    public Prepared statementToBind(String name) {
        Prepared prepared = session.statements.get(name);
        startStatement(prepared.source);
        admit(prepared.statement);
        return prepared;
    }

    public Prepared statement(String name) {
        return session.statements.get(name);
    }

    /** Makes a portal, which keeps the formats for the caller. */
    public void bind(String portal, Prepared statement, @Nullable Object[] parameters, Object formats) {
        Portal bound = new Portal(portal, statement, parameters, formats);
        session.portals.add(bound);
        bound.fixSnapshot(session);
    }

    public Portal portal(String name) {
        return session.portals.get("portal", name);
    }

    /** Null if the statement returns no rows. */
    public @Nullable List<ResultColumn> columns(Prepared statement) {
        return session.commands.describe(statement);
    }

    public @Nullable List<ResultColumn> columns(Portal portal) {
        return session.commands.describe(portal);
    }

    /** Runs a portal for so many rows, or for all if the limit is 0. Returns false if it stopped at the limit. */
    public boolean execute(Portal portal, int rowLimit, ResultSink sink) {
        startStatement(portal.prepared.source);
        if (portal.prepared.statement == null) {
            sink.empty();
            return true;
        }
        if (portal.cursor == null && watch.isActive()) {
            admitWatched(portal.prepared.statement, source, portal.parametersAsText(session));
            portal.execution = execution;
        } else {
            execution = portal.execution;
            if (execution != null) {
                execution.resume();
            }
            admit(portal.prepared.statement);
        }
        boolean logged = logStart("execute");
        String tag = send(portal.enter(session), rowLimit, sink);
        logEnd("execute", logged);
        if (tag != null) {
            tracker.finish(source, requireNonNull(portal.cursor).source().count());
        }
        portal.busy = false;
        stopTiming();
        if (tag != null) {
            transactions.continuePipeline();
            sink.complete(tag);
        }
        return tag != null;
    }

    /** Finds the function of a FunctionCall message, and opens the transaction in which it is called. */
    public DirectCall function(int oid) {
        startStatement("");
        admitOutsideSql();
        transactions.beginQuery();
        return new DirectCall(session, oid);
    }

    public void closeStatement(String name) {
        session.statements.remove(name);
    }

    public void closePortal(String name) {
        session.portals.remove(name);
    }

    /** Commits the implicit transaction, if there is one. */
    public void sync() {
        transactions.implicitBlock = false;
        transactions.commitIfImplicit();
    }

    /** Says that the session now waits for its client. */
    public void becomeIdle() {
        stopTiming();
        idle = true;
        execution = null;
        session.activity.noteIdle();
        timeout = state() == TransactionState.IDLE
                ? session.interrupts.raiseAfter(settings().idleSessionTimeout, Interrupts.Reason.IDLE)
                : session.interrupts.raiseAfter(
                        settings().idleInTransactionTimeout, Interrupts.Reason.IDLE_IN_TRANSACTION);
    }

    /** Counts a session that ends other than at its client's wish: with an error, or without one if the client has gone. */
    public void noteAbruptEnd(@Nullable SqlException error) {
        Counter end = Counter.ABANDONED_SESSIONS;
        if (error != null) {
            end = error.is(SqlState.ADMIN_SHUTDOWN) ? Counter.KILLED_SESSIONS : Counter.FATAL_SESSIONS;
        }
        session.database.counters.add(DatabaseCounters.WHOLE, end, 1);
    }

    /** Rolls back what the failure spoils, and returns the error for the client. */
    public SqlException fail(Throwable failure) {
        stopTiming();
        transactions.implicitBlock = false;
        // The rollback may undo the settings that ask for the log.
        SettingValues before = settings();
        transactions.fail();
        session.engine.slots().dropTemporary(pid());
        SqlException error = toError(failure);
        if (error.is(SqlState.DEADLOCK_DETECTED)) {
            session.database.counters.add(DatabaseCounters.WHOLE, Counter.DEADLOCKS, 1);
        }
        if (!isTerminated()) {
            new ServerLog(before, session.logSubject()).error(error, idle ? "" : source);
        }
        if (execution == null && !idle && watch.isActive()) {
            execution = new Execution(source, List.of(), false);
            watch.record(execution);
        }
        if (execution != null) {
            execution.fail(error.code());
        }
        return error;
    }

    private SqlException toError(Throwable failure) {
        if (failure instanceof SqlException error) {
            return error;
        } else if (failure instanceof StackOverflowError) {
            return new SqlException(SqlState.STATEMENT_TOO_COMPLEX, "stack depth limit exceeded");
        } else if (failure instanceof OutOfMemoryError) {
            return MemoryGuard.outOfMemory();
        }
        LoggerFactory.getLogger(Conversation.class).error("Internal error in session {}", pid(), failure);
        return new SqlException(SqlState.INTERNAL_ERROR, "internal error: %s", failure);
    }

    /** Rolls back, drops the temporary objects and releases every lock. */
    @Override
    public void close() {
        stopTiming();
        if (session.replication != null) {
            session.replication.releaseSnapshot();
        }
        session.close();
    }

    /** The last tag waits for the commit, so that a client never sees success and then an error. */
    private void answer(Result result, String sql, boolean isLast, ResultSink sink) {
        String tag = requireNonNull(send(new Cursor(result, false), 0, sink));
        tracker.finish(sql, result.count());
        if (isLast) {
            sync();
        }
        sink.complete(tag);
    }

    /** Returns the tag, or null if it stopped at the limit. */
    private @Nullable String send(Cursor cursor, int rowLimit, ResultSink sink) {
        Result result = cursor.source();
        List<ResultColumn> columns = result.columns();
        if (columns != null) {
            sink.begin(columns, result.isFromBinaryCursor());
        }
        long sent = 0;
        while (cursor.next()) {
            session.interrupts.check();
            sink.row(cursor);
            if (++sent == rowLimit) {
                break;
            }
        }
        if (execution != null) {
            execution.pause(result.count());
        }
        return rowLimit > 0 && sent == rowLimit ? null : result.tag(sent);
    }

    private void startStatement(String sql) {
        source = sql;
        execution = null;
        session.activity.noteQuery(sql);
        if (idle) {
            idle = false;
            stopTiming();
            session.interrupts.resume();
            followConfiguration();
        }
        if (!timing) {
            session.activity.noteStatementStart();
            startTiming();
        }
    }

    private void followConfiguration() {
        SettingValues latest = session.engine.settings();
        if (latest != configured && !transactions.isOpen()) {
            configured = latest;
            session.ownSettings().follow(latest);
        }
    }

    /** Returns whether the text was logged. */
    private boolean logStart(String label) {
        started = session.activity.statementStart();
        tracker.start();
        return settings().logsStatements
                && log().statement(label, source, name -> {
                    Prepared target = session.statements.find(name);
                    return target == null ? null : target.statement;
                });
    }

    private void logEnd(String label, boolean wasLogged) {
        if (settings().logsStatements) {
            log().duration(label, source, TimeUnit.MICROSECONDS.toNanos(Timestamps.now() - started), wasLogged);
        }
    }

    private void startTiming() {
        timing = true;
        timeout = session.interrupts.raiseAfter(settings().statementTimeout, Interrupts.Reason.STATEMENT_TIMEOUT);
    }

    private void stopTiming() {
        timing = false;
        Interrupts.disarm(timeout);
        timeout = null;
    }

    /** Opens the statement's transaction. In a failed block, only the statements that leave it may run. */
    private void admit(@Nullable Statement statement) {
        session.checkInterrupt();
        if (state() != TransactionState.FAILED) {
            session.applyLockTimeouts();
            transactions.current();
        } else if (statement != null && Commands.of(statement).effect() != Command.Effect.ENDS) {
            throw inFailedBlock();
        }
    }

    /** As {@link #admit}, for a request that is no statement, and so cannot end a failed block. */
    private void admitOutsideSql() {
        if (state() == TransactionState.FAILED) {
            throw inFailedBlock();
        }
        admit(null);
    }

    /** As {@link #admit}, for a statement that is about to run. It is recorded, and meets the fault that waits for it. */
    private void admitWatched(Statement statement, String sql, List<@Nullable String> parameters) {
        execution = new Execution(sql, parameters, Analyzer.accepts(statement));
        watch.record(execution);
        admit(statement);
        boolean commitsBlock = statement instanceof SessionCommand.Commit && state() == TransactionState.IN_BLOCK;
        Fault fault = watch.takeFault(sql, commitsBlock);
        if (fault instanceof Fault.Delay delay) {
            session.sleep(delay.nanoseconds());
        } else if (fault instanceof Fault.Disconnection) {
            session.terminate();
            session.checkInterrupt();
        } else if (fault instanceof Fault.Failure failure) {
            if (commitsBlock) {
                // A COMMIT that fails still ends its block.
                transactions.endBlock(false, false);
            }
            throw new SqlException(failure.sqlState(), "statement failed on request");
        }
    }

    private static SqlException inFailedBlock() {
        return new SqlException(
                SqlState.IN_FAILED_SQL_TRANSACTION,
                "current transaction is aborted, commands ignored until end of transaction block");
    }
}
