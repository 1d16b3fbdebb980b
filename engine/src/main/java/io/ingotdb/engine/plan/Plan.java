package io.ingotdb.engine.plan;

import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.executor.query.CompiledQuery;
import io.ingotdb.executor.query.QueryRun;
import io.ingotdb.executor.query.RuleProgram;
import io.ingotdb.planner.build.RuleRewriter;
import io.ingotdb.storage.Snapshot;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A compiled query, with what it was compiled for. */
public final class Plan implements Cached {
    /** An estimate for the operators and expressions that go with each slot of a frame. */
    private static final int BYTES_PER_SLOT = 400;

    private final AnalysedQuery analysis;
    private final Premises premises;
    private final CompiledQuery query;

    /** Null unless rules have rewritten the statement. */
    private final @Nullable RuleProgram program;

    private final List<CompiledQuery.TableLock> locks;
    private final String command;

    Plan(AnalysedQuery analysis, Premises premises, PlanningSession session) {
        this.analysis = analysis;
        this.premises = premises;
        ResolvedStatement statement = analysis.resolved();
        program = RuleRewriter.mayApply(statement.query(), session.catalog())
                ? RuleProgram.compile(statement, session)
                : null;
        query = program == null ? CompiledQuery.compile(statement, session) : program.answering();
        locks = program == null ? query.locks() : program.locks();
        command = statement.query() instanceof Modification change
                ? change.command().name()
                : "SELECT";
    }

    /** Analyses, plans and locks a statement that is run once. */
    public static Plan locked(PlanningSession session, Supplier<ResolvedStatement> analyser) {
        Plan plan;
        do {
            session.checkInterrupt();
            plan = AnalysedQuery.of(session, analyser).plan(session);
        } while (!plan.lock(session));
        return plan;
    }

    public AnalysedQuery analysis() {
        return analysis;
    }

    public String command() {
        return command;
    }

    public boolean writes() {
        return query.writes() || program != null;
    }

    /** Given that its analysis is. */
    @Override
    public boolean isCurrent(PlanningSession session) {
        return isValid(session) && premises.sizesHoldFor(session);
    }

    /** Takes the table locks, and returns whether the plan is still right now that nobody can alter those tables. */
    public boolean lock(PlanningSession session) {
        for (int i = 0; i < locks.size(); i++) {
            CompiledQuery.TableLock lock = locks.get(i);
            if (lock.mode() != LockMode.ACCESS_SHARE && !lock.isTemporary()) {
                session.requireWritable(
                        lock.mode() == LockMode.ROW_SHARE && command.equals("SELECT") ? "SELECT FOR UPDATE" : command);
            }
        }
        for (int i = 0; i < locks.size(); i++) {
            session.transaction()
                    .lockRelation(locks.get(i).relation(), locks.get(i).mode(), true);
        }
        return analysis.isCurrent(session) && isValid(session);
    }

    /** Runs the statements that rules have put before the one that answers. */
    public void runBefore(PlanningSession session, @Nullable Object[] parameters) {
        if (program != null) {
            RuleProgram.run(program.before(), session, parameters);
        }
    }

    /** The caller holds the locks. */
    public QueryRun start(PlanningSession session, @Nullable Object[] parameters, Snapshot snapshot) {
        return query.start(session, parameters, snapshot);
    }

    public void runAfter(PlanningSession session, @Nullable Object[] parameters) {
        if (program != null) {
            RuleProgram.run(program.after(), session, parameters);
        }
    }

    /** The relations that the query reads or writes. */
    public List<Integer> relations() {
        return Lists.map(locks, CompiledQuery.TableLock::relation);
    }

    public boolean reads(int table) {
        return relations().contains(table);
    }

    public boolean locksRows() {
        return Lists.any(locks, lock -> lock.mode() == LockMode.ROW_SHARE);
    }

    /** Whether knowing the values of its parameters could not have given a plan that is much better. */
    boolean suitsAllValues(PlanningSession session) {
        return program == null && query.suitsAllValues(session);
    }

    boolean isShareable() {
        return premises.isShareable() && program == null && query.isShareable();
    }

    long estimatedBytes() {
        return (long) BYTES_PER_SLOT * query.slotCount();
    }

    private boolean isValid(PlanningSession session) {
        return premises.holdFor(session) && query.suits(session);
    }
}
