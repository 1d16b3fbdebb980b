package io.ingotdb.engine.session;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.engine.client.ResultColumn;
import io.ingotdb.executor.query.CompiledQuery;
import io.ingotdb.executor.query.RuleProgram;
import io.ingotdb.planner.build.RuleRewriter;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.storage.Snapshot;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A compiled query, with what it was compiled for. */
final class Plan {
    private final CompiledQuery query;

    /** Null unless rules have rewritten the statement. */
    private final @Nullable RuleProgram program;

    private final List<CompiledQuery.TableLock> locks;
    private final String command;
    private final Catalog catalog;
    private final Object planningSettings;
    private final Authority authority;
    private final @Nullable List<ResultColumn> columns;

    private @Nullable List<Field> fields;

    private Plan(ResolvedStatement statement, Catalog catalog, Session session) {
        this.catalog = catalog;
        authority = session.authority();
        planningSettings = session.values().planning;
        program = RuleRewriter.mayApply(statement.query(), catalog) ? RuleProgram.compile(statement, session) : null;
        query = program == null ? CompiledQuery.compile(statement, session) : program.answering();
        locks = program == null ? query.locks() : program.locks();
        command = statement.query() instanceof Modification change
                ? change.command().name()
                : "SELECT";
        boolean returnsRows = statement.query() instanceof Select
                || !statement.query().targets().isEmpty();
        columns = returnsRows ? Lists.map(query.columns(), Plan::describe) : null;
    }

    /** Analyses and compiles, and does so again if a commit changed the catalog under a failed attempt. */
    static Plan of(Session session, Supplier<ResolvedStatement> analysis) {
        while (true) {
            Catalog catalog = session.catalog();
            try {
                return new Plan(analysis.get(), catalog, session);
            } catch (SqlException e) {
                if (session.catalog() == catalog || !e.is(SqlState.UNDEFINED_OBJECT)) {
                    throw e;
                }
            }
        }
    }

    @Nullable
    List<ResultColumn> columns() {
        return columns;
    }

    List<SqlType> parameterTypes() {
        return query.parameterTypes();
    }

    String command() {
        return command;
    }

    boolean writes() {
        return query.writes() || program != null;
    }

    boolean isCurrent(Session session) {
        return session.catalog() == catalog
                && query.suits(session)
                && session.values().planning.equals(planningSettings)
                && Objects.equals(session.authority(), authority);
    }

    /** Takes the table locks, and returns whether the plan is still good now that nobody can alter those tables. */
    boolean lock(Session session) {
        for (CompiledQuery.TableLock lock : locks) {
            if (lock.mode() != LockMode.ACCESS_SHARE
                    && session.transactions.isReadOnly()
                    && !isTemporary(lock.relation())) {
                session.requireWritable(
                        lock.mode() == LockMode.ROW_SHARE && command().equals("SELECT")
                                ? "SELECT FOR UPDATE"
                                : command());
            }
        }
        lockTables(session);
        return isCurrent(session);
    }

    void lockTables(Session session) {
        for (CompiledQuery.TableLock lock : query.locks()) {
            session.transaction().lockRelation(lock.relation(), lock.mode(), true);
        }
    }

    /** Starts a run, with a new snapshot unless it is given one. */
    QueryResult start(Session session, @Nullable Object[] parameters, @Nullable Snapshot given) {
        if (program != null) {
            RuleProgram.run(program.before(), session, parameters);
        }
        Snapshot snapshot = given != null ? given : session.transaction().snapshot();
        Runnable afterwards = program == null ? null : () -> RuleProgram.run(program.after(), session, parameters);
        return new QueryResult(this, query.start(session, parameters, snapshot), session.nesting, snapshot, afterwards);
    }

    /** Starts a run with a new snapshot. One that changes data runs to its end before any of its rows is sent. */
    Result run(Session session, @Nullable Object[] parameters) {
        QueryResult result = start(session, parameters, null);
        return writes() ? result.completed() : result;
    }

    boolean readsOnlyByKeys() {
        return program == null && query.readsOnlyByKeys(catalog);
    }

    /** The columns with their own types, domains included. */
    @Nullable
    List<Field> fields() {
        if (fields == null && columns != null) {
            fields = query.columns().stream()
                    .map(column -> new Field(column.name(), column.type(), column.modifier()))
                    .toList();
        }
        return fields;
    }

    /** The relations that the query reads or writes. */
    List<Integer> relations() {
        return locks.stream().map(CompiledQuery.TableLock::relation).toList();
    }

    boolean reads(int table) {
        return relations().contains(table);
    }

    boolean locksRows() {
        return locks.stream().anyMatch(lock -> lock.mode() == LockMode.ROW_SHARE);
    }

    private boolean isTemporary(int relation) {
        return catalog.relation(relation).persistence() == Relation.Persistence.TEMPORARY;
    }

    private static ResultColumn describe(CompiledQuery.OutputColumn column) {
        ModifiedType base = new ModifiedType(column.type(), column.modifier()).base();
        return new ResultColumn(
                column.name(),
                base.type(),
                base.modifier(),
                column.table(),
                column.table() == 0 ? 0 : column.position() + 1);
    }
}
