package io.ingotdb.executor.write;

import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.executor.runtime.ExecutionContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The changes of one statement, and the checks and triggers that wait for its end. */
public final class Writes {
    final ExecutionContext session;

    /** The number of the statement within its transaction. */
    final int command;

    private final RuleCache cache;
    private final Map<Integer, StoredTable> tables = new HashMap<>(4);
    private final Map<Integer, WriteTarget> targets = new HashMap<>(4);
    private final Deque<Consumer<Writes>> rowEvents = new ArrayDeque<>(0);
    private final Deque<Runnable> statementEvents = new ArrayDeque<>(0);
    private @Nullable StoredTable lastUsed;
    private @Nullable Boolean replica;

    public Writes(ExecutionContext session) {
        this(session, RuleCache.current(session));
    }

    private Writes(ExecutionContext session, RuleCache cache) {
        this.session = session;
        this.cache = cache;
        command = session.transaction().useCommand();
    }

    /** The caller has the table's lock. */
    public WriteTarget target(int relation) {
        return targets.computeIfAbsent(relation, oid -> new WriteTarget(this, rules(oid)));
    }

    public StoredTable table(int relation) {
        StoredTable table = lastUsed;
        if (table == null || table.relation().oid() != relation) {
            table = tables.computeIfAbsent(relation, oid -> new StoredTable(this, rules(oid)));
            lastUsed = table;
        }
        return table;
    }

    /** Runs what has waited: the rows' events in order, those that they cause, and then the statement's triggers. */
    public void finish() {
        while (!rowEvents.isEmpty() || !statementEvents.isEmpty()) {
            session.checkInterrupt();
            if (rowEvents.isEmpty()) {
                statementEvents.remove().run();
            } else {
                rowEvents.remove().accept(this);
            }
        }
        for (StoredTable table : tables.values()) {
            table.catchUpIndexes();
        }
    }

    TableRules rules(int relation) {
        return cache.of(relation);
    }

    boolean isReplica() {
        if (replica == null) {
            replica = Triggers.isReplica(session);
        }
        return replica;
    }

    /** Queues work for the end of the statement, or of the transaction if its constraint is deferred. */
    void later(int constraint, Constraint.Timing timing, int table, Consumer<Writes> work) {
        if (!session.deferredChecks().isDeferred(constraint, timing)) {
            rowEvents.add(work);
            return;
        }
        session.deferredChecks().defer(constraint, timing, table, () -> {
            if (session.catalog().find(constraint) != null) {
                Writes own = new Writes(session, cache);
                work.accept(own);
                own.finish();
            }
        });
    }

    void atEnd(Runnable work) {
        statementEvents.add(work);
    }
}
