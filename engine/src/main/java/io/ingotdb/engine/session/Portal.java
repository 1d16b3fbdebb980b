package io.ingotdb.engine.session;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.engine.plan.Plan;
import io.ingotdb.engine.watch.Execution;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.storage.Snapshot;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement with its parameters, ready to run or part of the way through its rows. A declared cursor is one too. */
public final class Portal {
    final String name;
    final Prepared prepared;
    final @Nullable Object[] parameters;

    /** Says in which format the client wants each column. The session does not look into it. */
    private final @Nullable Object formats;

    /** Counts the session's portals in the order they were made. */
    long ordinal;

    long created;

    @Nullable
    Cursor cursor;

    /** The plan of a declared cursor. */
    @Nullable
    Plan plan;

    boolean binary;
    boolean holdable;

    /** Whether it has outlived the transaction that declared it. */
    boolean held;

    /** True while it runs, and for good if that fails. */
    boolean busy;

    /** Its run, if that began while the database was watched. */
    @Nullable
    Execution execution;

    /** What Bind has fixed for a query that has not started yet. */
    private @Nullable Bound bound;

    /** The catalog is the one that the plan was found right for. */
    private record Bound(Plan plan, Catalog catalog, Snapshot snapshot) {}

    Portal(String name, Prepared prepared, @Nullable Object[] parameters, @Nullable Object formats) {
        this.name = name;
        this.prepared = prepared;
        this.parameters = parameters;
        this.formats = formats;
    }

    /** What was given to {@link Conversation#bind}; null for a declared cursor. */
    public @Nullable Object formats() {
        return formats;
    }

    /** A query that only reads sees the database as it is at Bind. Any other statement takes its snapshot when it runs. */
    void fixSnapshot(Session session) {
        if (prepared.statement instanceof Query query) {
            session.transactions.beginQuery();
            Plan ready = prepared.lockedPlan(session, query);
            if (!ready.writes()) {
                bound = new Bound(
                        ready, session.catalog(), session.transaction().snapshot());
            }
        }
    }

    /** Marks it as running, and starts its statement if that has not been done. The caller clears {@link #busy}. */
    Cursor enter(Session session) {
        if (busy) {
            throw cannotRun();
        }
        busy = true;
        if (cursor == null) {
            cursor = new Cursor(start(session), false);
        } else if (cursor.source().columns() == null) {
            throw cannotRun();
        }
        return cursor;
    }

    @SuppressWarnings("ReferenceEquality") // A catalog that has not changed is the same object.
    private Result start(Session session) {
        Bound fixed = bound;
        bound = null;
        if (fixed == null) {
            return session.commands.run(prepared, parameters);
        } else if (fixed.catalog == session.catalog()) {
            return QueryResult.start(session, fixed.plan, parameters, fixed.snapshot);
        }
        Plan renewed = prepared.lockedPlan(session, requireNonNull(prepared.statement));
        return QueryResult.start(session, renewed, parameters, fixed.snapshot.withNewestDefinitions());
    }

    List<@Nullable String> parametersAsText(Session session) {
        List<@Nullable String> texts = new ArrayList<>();
        for (int i = 0; i < parameters.length; i++) {
            Object value = parameters[i];
            texts.add(value == null ? null : prepared.parameterTypes().get(i).format(value, session));
        }
        return Collections.unmodifiableList(texts);
    }

    private SqlException cannotRun() {
        return new SqlException(SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE, "portal \"%s\" cannot be run", name);
    }
}
