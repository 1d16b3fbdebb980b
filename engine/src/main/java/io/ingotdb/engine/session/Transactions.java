package io.ingotdb.engine.session;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.engine.client.TransactionState;
import io.ingotdb.executor.largeobject.Descriptors;
import io.ingotdb.executor.runtime.PendingEvents;
import io.ingotdb.executor.settings.Settings;
import io.ingotdb.executor.statistics.Counter;
import io.ingotdb.storage.IsolationLevel;
import io.ingotdb.storage.Savepoint;
import io.ingotdb.storage.Transaction;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A session's transaction blocks and savepoints. It ends together all that is transactional, in the store and outside. */
final class Transactions {
    /** All that a rollback restores. */
    private record Mark(String name, Savepoint<Catalog> store, TransactionModes modes, List<Runnable> parts) {}

    private final Session session;

    /** In the order in which they commit. */
    private final List<TransactionalPart> parts;

    private final List<Mark> savepoints = new ArrayList<>();

    private TransactionState state = TransactionState.IDLE;
    private @Nullable Transaction<Catalog> transaction;
    private TransactionModes modes;
    private List<Runnable> partsAtStart = List.of();
    private @Nullable Future<?> timeout;
    private long startTime;

    private boolean hasQueried;

    /** Whether the statements of one message or pipeline are running as a block although nobody said BEGIN. */
    boolean implicitBlock;

    /** Whether the transaction is that of a statement which cannot run in a block, and so ends with that statement. */
    private boolean standsAlone;

    Transactions(Session session) {
        this.session = session;
        modes = TransactionModes.defaultsOf(session);
        PendingEvents checks = session.deferredChecks();
        Settings settings = session.settings();
        Descriptors largeObjects = session.largeObjects();
        TransactionalPart deferredChecks = TransactionalPart.of(checks::mark, checks::rollbackTo, rest -> {
            checks.fireAll();
            rest.run();
            checks.clear();
        });
        parts = List.of(
                deferredChecks,
                session.portals,
                // Running a holdable cursor to its end may have deferred more.
                deferredChecks,
                TransactionalPart.of(largeObjects::mark, largeObjects::closeAfter, rest -> {
                    largeObjects.closeAfter(0);
                    rest.run();
                }),
                session.temporary,
                session.shared,
                session.notifications,
                TransactionalPart.of(settings::mark, settings::rollbackTo, rest -> {
                    rest.run();
                    settings.commit();
                }));
    }

    TransactionState state() {
        return state;
    }

    TransactionModes modes() {
        return modes;
    }

    boolean isReadOnly() {
        return modes.readOnly();
    }

    boolean isOpen() {
        return transaction != null;
    }

    long startTime() {
        return startTime;
    }

    /** Begins one if there is none. */
    Transaction<Catalog> current() {
        return transaction != null ? transaction : start(TransactionModes.defaultsOf(session));
    }

    /** Notes a statement that reads the database, which fixes the modes and, above READ COMMITTED, the snapshot. */
    void beginQuery() {
        if (!hasQueried && modes.level() != IsolationLevel.READ_COMMITTED) {
            if (session.engine.isStandby()) {
                TransactionModes.checkOnStandby(TransactionModes.ISOLATION, modes.isolation());
            }
            current().snapshot();
        }
        hasQueried = true;
    }

    /** SET TRANSACTION SNAPSHOT. */
    void importSnapshot(String name) {
        warnOutsideBlock("SET TRANSACTION");
        if (hasQueried || !savepoints.isEmpty()) {
            throw new SqlException(
                    SqlState.ACTIVE_SQL_TRANSACTION, "SET TRANSACTION SNAPSHOT must be called before any query");
        }
        current().importSnapshot(name);
        hasQueried = true;
    }

    /** Exports the snapshot of the running statement, and returns its name. */
    String exportSnapshot() {
        if (!savepoints.isEmpty()) {
            throw new SqlException(SqlState.ACTIVE_SQL_TRANSACTION, "cannot export a snapshot from a subtransaction");
        }
        return current().exportSnapshot(session.activeSnapshot());
    }

    void setMode(String setting, String text) {
        String value = requireNonNull(session.values().with(setting, text).show(setting));
        if (session.engine.isStandby()) {
            TransactionModes.checkOnStandby(setting, value);
        }
        modes = modes.with(setting, value, hasQueried, !savepoints.isEmpty());
        applyModes(current());
    }

    boolean hasSavepoints() {
        return !savepoints.isEmpty();
    }

    boolean isInBlock() {
        return state != TransactionState.IDLE || implicitBlock || session.nesting.isInRoutine();
    }

    void requireBlock(String command) {
        if (!isInBlock()) {
            throw outsideBlock(command);
        }
    }

    void warnOutsideBlock(String command) {
        if (!isInBlock()) {
            session.notice(Notice.warning(
                    SqlState.NO_ACTIVE_SQL_TRANSACTION, outsideBlock(command).message()));
        }
    }

    void refuseInBlock(String command) {
        if (isInBlock()) {
            throw new SqlException(
                    SqlState.ACTIVE_SQL_TRANSACTION,
                    session.nesting.isInRoutine()
                            ? "%s cannot be executed from a function"
                            : "%s cannot run inside a transaction block",
                    command);
        }
        standsAlone = true;
    }

    /** After an Execute message has completed its statement: those that follow before Sync are in a block with it. */
    void continuePipeline() {
        if (standsAlone) {
            commitIfImplicit();
        }
        implicitBlock = isOpen();
    }

    void beginBlock() {
        if (state == TransactionState.IN_BLOCK) {
            session.notice(
                    Notice.warning(SqlState.ACTIVE_SQL_TRANSACTION, "there is already a transaction in progress"));
        }
        state = TransactionState.IN_BLOCK;
    }

    /** COMMIT or ROLLBACK. Returns the tag, which for a failed block is ROLLBACK either way. */
    String endBlock(boolean commit, boolean chain) {
        String command = commit ? "COMMIT" : "ROLLBACK";
        if (state == TransactionState.IDLE && chain) {
            throw outsideBlock(command + " AND CHAIN");
        } else if (state == TransactionState.IDLE) {
            session.notice(Notice.warning(SqlState.NO_ACTIVE_SQL_TRANSACTION, "there is no transaction in progress"));
        }
        boolean commits = commit && state != TransactionState.FAILED;
        TransactionModes chained = modes;
        state = TransactionState.IDLE;
        if (commits) {
            commit();
        } else {
            rollback();
        }
        if (chain) {
            start(chained);
            state = TransactionState.IN_BLOCK;
        }
        return commits ? command : "ROLLBACK";
    }

    /** PREPARE TRANSACTION. Returns the tag, which is ROLLBACK if there was no sound block to prepare. */
    String prepare(String name) {
        session.engine.refuseOnStandby("PREPARE TRANSACTION");
        if (state != TransactionState.IN_BLOCK && !(implicitBlock && state == TransactionState.IDLE)) {
            return endBlock(false, false);
        }
        // As in PostgreSQL, the block ends even if the command fails.
        state = TransactionState.IDLE;
        Transaction<Catalog> ending = current();
        session.deferredChecks().fireAll();
        parts.forEach(TransactionalPart::checkPreparable);
        finish(ending, () -> new TwoPhaseCommands(session).prepare(ending, name));
        return "PREPARE TRANSACTION";
    }

    /** COMMIT or ROLLBACK inside a procedure. */
    void restart(boolean commit, boolean chain) {
        if (!savepoints.isEmpty()) {
            throw new SqlException(
                    SqlState.INVALID_TRANSACTION_TERMINATION,
                    "cannot %s while a subtransaction is active",
                    commit ? "commit" : "roll back");
        }
        TransactionModes chained = modes;
        if (commit) {
            commit();
        } else {
            rollback();
        }
        session.activity.noteStatementStart();
        start(chain ? chained : TransactionModes.defaultsOf(session));
    }

    void commitIfImplicit() {
        if (state == TransactionState.IDLE) {
            commit();
        }
    }

    /** After an error: undoes the work since the newest savepoint at once, so that its locks hold up nobody. */
    void fail() {
        if (state == TransactionState.IDLE || savepoints.isEmpty()) {
            rollback();
        } else {
            restore(savepoints.get(savepoints.size() - 1));
        }
        if (state == TransactionState.IN_BLOCK) {
            state = TransactionState.FAILED;
        }
    }

    void savepoint(String name) {
        requireExplicitBlock("SAVEPOINT");
        savepoints.add(mark(name));
    }

    void release(String name) {
        requireExplicitBlock("RELEASE SAVEPOINT");
        releaseFrom(find(name));
    }

    void rollbackTo(String name) {
        requireExplicitBlock("ROLLBACK TO SAVEPOINT");
        int position = find(name);
        savepoints.subList(position + 1, savepoints.size()).clear();
        restore(savepoints.get(position));
        state = TransactionState.IN_BLOCK;
    }

    <T extends @Nullable Object> T inSubtransaction(Supplier<T> work) {
        int position = savepoints.size();
        Mark mark = mark("");
        savepoints.add(mark);
        try {
            return work.get();
        } catch (RuntimeException | StackOverflowError e) {
            restore(mark);
            throw e;
        } finally {
            releaseFrom(position);
        }
    }

    void commit() {
        Transaction<Catalog> ending = transaction;
        if (ending != null) {
            finish(ending, ending::commit);
        }
    }

    void rollback() {
        if (transaction != null) {
            transaction.rollback();
            partsAtStart.forEach(Runnable::run);
            end(Counter.ROLLBACKS);
        }
    }

    /** Commits all parts around the step that hands the transaction to the store. */
    private void finish(Transaction<Catalog> ending, Runnable handOver) {
        commitFrom(0, () -> {
            if (ending.addsData()) {
                session.engine.memory.requireRoomForData();
            }
            handOver.run();
        });
        end(Counter.COMMITS);
    }

    private void commitFrom(int part, Runnable last) {
        if (part == parts.size()) {
            last.run();
        } else {
            parts.get(part).commit(() -> commitFrom(part + 1, last));
        }
    }

    private Transaction<Catalog> start(TransactionModes initialModes) {
        modes = initialModes;
        partsAtStart = markParts();
        startTime = session.activity.statementStart();
        hasQueried = false;
        timeout = session.interrupts.raiseAfter(
                session.values().transactionTimeout, Interrupts.Reason.TRANSACTION_TIMEOUT);
        Transaction<Catalog> started = session.database.store.begin(session.locks, modes.level());
        applyModes(started);
        transaction = started;
        return started;
    }

    private void applyModes(Transaction<Catalog> to) {
        to.setModes(modes.level(), modes.readOnly(), modes.deferrable());
    }

    private void end(Counter outcome) {
        session.counters().endTransaction(outcome);
        transaction = null;
        standsAlone = false;
        session.memory.settle();
        savepoints.clear();
        Interrupts.disarm(timeout);
    }

    private Mark mark(String name) {
        return new Mark(name, current().savepoint(), modes, markParts());
    }

    private List<Runnable> markParts() {
        return Lists.map(parts, TransactionalPart::mark);
    }

    private void restore(Mark mark) {
        current().rollbackTo(mark.store());
        mark.parts().forEach(Runnable::run);
        modes = mark.modes();
    }

    /** READ ONLY lasts only as long as the savepoint in which it was set. */
    private void releaseFrom(int position) {
        modes = savepoints.get(position).modes();
        savepoints.subList(position, savepoints.size()).clear();
    }

    private int find(String name) {
        for (int position = savepoints.size() - 1; position >= 0; position--) {
            if (savepoints.get(position).name().equals(name)) {
                return position;
            }
        }
        throw new SqlException(SqlState.INVALID_SAVEPOINT_SPECIFICATION, "savepoint \"%s\" does not exist", name);
    }

    private void requireExplicitBlock(String command) {
        if (state == TransactionState.IDLE) {
            throw outsideBlock(command);
        }
    }

    private static SqlException outsideBlock(String command) {
        return new SqlException(
                SqlState.NO_ACTIVE_SQL_TRANSACTION, "%s can only be used in transaction blocks", command);
    }
}
