package io.ingotdb.engine.session;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.profile.CastProfiles;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.catalog.tree.Volatility;
import io.ingotdb.engine.client.ResultColumn;
import io.ingotdb.engine.plan.Plan;
import io.ingotdb.executor.runtime.NestedRows;
import io.ingotdb.executor.runtime.NestedSql;
import io.ingotdb.executor.runtime.NestedStatement;
import io.ingotdb.executor.settings.Settings;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.storage.Snapshot;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The routines that are running in a session, and the statements that they run. */
final class Nesting implements NestedSql {
    /** Well within the stack of a connection's thread, so that endless recursion fails at a known, safe point. */
    private static final int DEEPEST = 1_500;

    private static final String CAST_PROFILE = CastProfiles.SETTING;

    /** That of the query whose rows are being made; null within a volatile routine, until it starts a query. */
    @Nullable
    Snapshot activeSnapshot;

    /** The innermost query that is making a row. */
    @Nullable
    QueryResult running;

    private final Session session;
    private int depth;
    private boolean atomic = true;
    private long unnamedCursors;

    Nesting(Session session) {
        this.session = session;
    }

    boolean isInRoutine() {
        return depth > 0;
    }

    /** Runs a CALL or DO. One that the client sent outside a block may end transactions. */
    <T extends @Nullable Object> T asCommand(Supplier<T> work) {
        return with(depth > 0 ? atomic : session.transactions.isInBlock(), work);
    }

    @Override
    public NestedStatement prepare(Statement statement, String source, Supplier<Parameters> parameters) {
        return new Nested(Prepared.nested(statement, source, parameters), null);
    }

    @Override
    public NestedStatement prepare(ResolvedStatement statement) {
        return new Nested(new Prepared(null, ""), statement);
    }

    @Override
    public <T extends @Nullable Object> T enter(@Nullable Routine routine, Supplier<T> body) {
        return session.unwatched(() -> inRoutine(routine, body));
    }

    private <T extends @Nullable Object> T inRoutine(@Nullable Routine routine, Supplier<T> body) {
        if (depth == DEEPEST) {
            throw new SqlException(SqlState.STATEMENT_TOO_COMPLEX, "stack depth limit exceeded")
                    .hint("Routines can call one another %s deep.", DEEPEST);
        }
        session.checkInterrupt();
        Snapshot callers = activeSnapshot;
        boolean wasAtomic = atomic;
        depth++;
        try {
            if (routine == null || routine.volatility() == Volatility.VOLATILE) {
                activeSnapshot = null;
            }
            if (routine == null) {
                return body.get();
            }
            atomic |= routine.kind() != Routine.Kind.PROCEDURE
                    || routine.securityDefiner()
                    || !Set.of(CAST_PROFILE).containsAll(routine.settings().keySet());
            return routine.securityDefiner()
                    ? session.runAs(routine.header().owner(), () -> withSettingsOf(routine, body))
                    : withSettingsOf(routine, body);
        } finally {
            depth--;
            activeSnapshot = callers;
            atomic = wasAtomic;
        }
    }

    @Override
    public <T extends @Nullable Object> T atomically(Supplier<T> work) {
        return with(true, work);
    }

    @Override
    public boolean mayEndTransaction() {
        return !atomic;
    }

    @Override
    public void endTransaction(boolean commit, boolean chain) {
        if (atomic) {
            throw new SqlException(SqlState.INVALID_TRANSACTION_TERMINATION, "invalid transaction termination");
        }
        CastProfile profile = session.castProfile();
        session.transactions.restart(commit, chain);
        session.changeSetting(CAST_PROFILE, profile.name(), true);
    }

    @Override
    public boolean hasCursor(String name) {
        return session.portals.find(name) != null;
    }

    @Override
    public void holdCursor(String name) {
        session.portals.hold(name);
    }

    @Override
    public int triggerDepth() {
        return session.routines().interpreter.triggerDepth();
    }

    private <T extends @Nullable Object> T with(boolean nowAtomic, Supplier<T> work) {
        boolean wasAtomic = atomic;
        atomic = nowAtomic;
        try {
            return work.get();
        } finally {
            atomic = wasAtomic;
        }
    }

    /** After an error there is nothing to restore: the settings roll back with the transaction or savepoint. */
    private <T extends @Nullable Object> T withSettingsOf(Routine routine, Supplier<T> body) {
        Map<String, String> settings = routine.settings();
        if (routine.body() instanceof Routine.Text text
                && (!settings.isEmpty() || !text.profile().equals(session.castProfile()))) {
            settings = new HashMap<>(settings);
            settings.putIfAbsent(CAST_PROFILE, text.profile().name());
            if (CastProfiles.require(settings.get(CAST_PROFILE)).dialect().isForeign()) {
                // Otherwise the profile would not count while a dump is restored.
                settings.put("check_function_bodies", "on");
            }
        }
        if (settings.isEmpty()) {
            return body.get();
        }
        Settings.Mark before = session.settings().mark();
        settings.forEach((name, text) -> session.changeSetting(name, text, true));
        T result = body.get();
        session.settings().restore(before, settings.keySet());
        session.applyLockTimeouts();
        return result;
    }

    private final class Nested implements NestedStatement {
        private final Prepared prepared;
        private final @Nullable ResolvedStatement resolved;

        Nested(Prepared prepared, @Nullable ResolvedStatement resolved) {
            this.prepared = prepared;
            this.resolved = resolved;
        }

        @Override
        public NestedRows start(@Nullable Object[] parameters, boolean readOnly) {
            return new Rows(run(parameters, readOnly));
        }

        @Override
        public String openCursor(
                @Nullable String name, SessionCommand.Scroll scroll, @Nullable Object[] parameters, boolean readOnly) {
            Result result = run(parameters, readOnly);
            if (result.columns() == null) {
                throw new SqlException(
                        SqlState.INVALID_CURSOR_DEFINITION,
                        "cannot open %s query as cursor",
                        result.tag(0).replaceAll(" \\d+", ""));
            }
            Portal portal = new Portal(
                    name != null ? name : "<unnamed portal " + ++unnamedCursors + ">", prepared, parameters, null);
            portal.plan = result instanceof QueryResult query ? query.plan() : null;
            portal.cursor = new Cursor(
                    result,
                    scroll != SessionCommand.Scroll.NO_SCROLL && (portal.plan == null || !portal.plan.locksRows()));
            session.portals.add(portal);
            return portal.name;
        }

        private Result run(@Nullable Object[] parameters, boolean readOnly) {
            session.transactions.beginQuery();
            Statement statement = prepared.statement;
            if (statement != null && !Analyzer.accepts(statement)) {
                return session.commands.runNested(prepared, parameters, readOnly);
            }
            Plan plan = statement != null
                    ? prepared.lockedPlan(session, statement)
                    : prepared.lockedPlan(session, () -> requireNonNull(resolved));
            if (readOnly && (plan.writes() || plan.locksRows())) {
                throw Commands.notVolatile(plan.writes() ? plan.command() : "SELECT FOR UPDATE");
            }
            Snapshot callers = readOnly ? activeSnapshot : null;
            QueryResult result = QueryResult.start(
                    session, plan, parameters, callers == null ? null : callers.withNewestDefinitions());
            return plan.writes() ? result.completed() : result;
        }
    }

    private static final class Rows implements NestedRows {
        private final Result result;
        private boolean exhausted;

        Rows(Result result) {
            this.result = result;
        }

        @Override
        public @Nullable List<Field> fields() {
            return result.fields();
        }

        @Override
        public @Nullable Object @Nullable [] next() {
            exhausted = exhausted || !result.next();
            return exhausted ? null : result.copyOfRow();
        }

        @Override
        public long count() {
            return result.count();
        }
    }

    @Override
    public long execute(ResolvedStatement statement, Consumer<@Nullable Object[]> rows) {
        Plan plan = Plan.locked(session, () -> statement);
        QueryResult result = QueryResult.start(session, plan, Prepared.NO_PARAMETERS, null);
        List<ResultColumn> columns = result.columns();
        while (result.next()) {
            if (columns != null) {
                rows.accept(result.copy(columns.size()));
            }
        }
        return result.count();
    }

    @Override
    public <T extends @Nullable Object> T inSubtransaction(Supplier<T> work) {
        return session.transactions.inSubtransaction(work);
    }
}
