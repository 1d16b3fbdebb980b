package io.ingotdb.executor.expression;

import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.executor.runtime.NestedRows;
import java.util.IdentityHashMap;
import java.util.function.Consumer;

/**
 * Runs a statement so that its conversions report each value that they refuse, and go on with NULL. Those of the routines that it
 * calls fail as ever, as a routine may count on that.
 */
public final class CastAudit {
    /** The listeners, by the array of parameters that a run was started with and that its frame therefore has. */
    private final IdentityHashMap<Object, Consumer<RefusedValue>> listeners = new IdentityHashMap<>();

    private CastAudit() {}

    /** The statement has no parameters, and only reads. */
    public static void run(ExecutionContext session, ResolvedStatement query, Consumer<RefusedValue> listener) {
        CastAudit audit = session.state(CastAudit.class, CastAudit::new);
        Object[] parameters = new Object[0];
        audit.listeners.put(parameters, listener);
        try {
            NestedRows rows = session.nested().prepare(query).start(parameters, false);
            while (rows.next() != null) {
                session.checkInterrupt();
            }
        } finally {
            audit.listeners.remove(parameters);
        }
    }

    /** Returns false if the frame is of no audited run. */
    static boolean report(Frame frame, RefusedValue refused) {
        Consumer<RefusedValue> listener =
                frame.session.state(CastAudit.class, CastAudit::new).listeners.get(frame.parameters);
        if (listener != null) {
            listener.accept(refused);
        }
        return listener != null;
    }
}
