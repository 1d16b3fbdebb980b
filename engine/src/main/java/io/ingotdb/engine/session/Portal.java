package io.ingotdb.engine.session;

import io.ingotdb.engine.plan.Plan;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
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

    /** Marks it as running, and starts its statement if that has not been done. The caller clears {@link #busy}. */
    Cursor enter(Commands commands) {
        if (busy) {
            throw cannotRun();
        }
        busy = true;
        if (cursor == null) {
            cursor = new Cursor(commands.run(prepared, parameters), false);
        } else if (cursor.source().columns() == null) {
            throw cannotRun();
        }
        return cursor;
    }

    private SqlException cannotRun() {
        return new SqlException(SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE, "portal \"%s\" cannot be run", name);
    }
}
