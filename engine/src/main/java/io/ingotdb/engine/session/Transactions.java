package io.ingotdb.engine.session;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.engine.client.TransactionState;
import io.ingotdb.executor.runtime.PendingEvents;
import io.ingotdb.executor.settings.Settings;
import io.ingotdb.storage.IsolationLevel;
import io.ingotdb.storage.Savepoint;
import io.ingotdb.storage.Transaction;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A session's transaction blocks and savepoints. It ends together all that is transactional, in the store and outside. */
final class Transactions {
    /** All that a rollback restores. */
    private record Mark(
            String name,
            Savepoint<Catalog> store,
            PendingEvents.Mark events,
            Settings.Mark settings,
            TransactionModes modes,
            long portals,
            int notifications,
            int sharedChanges) {}

    private final Session session;
    private final List<Mark> savepoints = new ArrayList<>();

    private TransactionState state = TransactionState.IDLE;
    private @Nullable Transaction<Catalog> transaction;
    private TransactionModes modes;
    private Settings.Mark settingsAtStart;
    private long portalsAtStart;
    private @Nullable Future<?> timeout;
    private long startTime;
    private long id;
    private boolean hasQueried;

    /** Whether the statements of one message are running as a block although nobody said BEGIN. */
    boolean implicitBlock;

    Transactions(Session session) {
        this.session = session;
        modes = TransactionModes.defaultsIn(session.values());
        settingsAtStart = session.settings().mark();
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
        return transaction != null ? transaction : start(TransactionModes.defaultsIn(session.values()));
    }

    boolean hasId() {
        return id != 0;
    }

    long id() {
        if (id == 0) {
            id = session.engine.newTransactionId();
        }
        return id;
    }

    /** Notes a statement that reads the database, which fixes the modes and, above READ COMMITTED, the snapshot. */
    void beginQuery() {
        if (!hasQueried && modes.level() != IsolationLevel.READ_COMMITTED) {
            current().snapshot();
        }
        hasQueried = true;
    }

    void setMode(String setting, String text) {
        String value = requireNonNull(session.values().with(setting, text).show(setting));
        modes = modes.with(setting, value, hasQueried, !savepoints.isEmpty());
        current().setIsolation(modes.level());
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
        session.noteStatementStart();
        start(chain ? chained : TransactionModes.defaultsIn(session.values()));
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
        if (ending == null) {
            return;
        }
        session.deferredChecks().fireAll();
        session.portals.prepareCommit();
        session.deferredChecks().fireAll();
        session.temporary.prepareCommit();

        if (ending.addsData()) {
            session.engine.memory.requireRoomForData();
        }
        session.shared.join(session.databaseOid(), ending);
        session.notifications.commit(session.database, ending);
        session.settings().commit();
        end();
    }

    void rollback() {
        if (transaction != null) {
            transaction.rollback();
            session.settings().rollbackTo(settingsAtStart);
            session.portals.rollbackTo(portalsAtStart);
            session.notifications.rollbackTo(0);
            end();
        }
    }

    private Transaction<Catalog> start(TransactionModes initialModes) {
        modes = initialModes;
        settingsAtStart = session.settings().mark();
        portalsAtStart = session.portals.mark();
        startTime = session.statementStart();
        hasQueried = false;
        id = 0;
        timeout = session.interrupts.raiseAfter(
                session.values().transactionTimeout, Interrupts.Reason.TRANSACTION_TIMEOUT);
        transaction = session.database.store.begin(session.locks, modes.level());
        return transaction;
    }

    private void end() {
        transaction = null;
        session.memory.settle();
        savepoints.clear();
        session.shared.rollbackTo(0);
        session.deferredChecks().clear();
        Interrupts.disarm(timeout);
    }

    private Mark mark(String name) {
        return new Mark(
                name,
                current().savepoint(),
                session.deferredChecks().mark(),
                session.settings().mark(),
                modes,
                session.portals.mark(),
                session.notifications.mark(),
                session.shared.mark());
    }

    private void restore(Mark mark) {
        current().rollbackTo(mark.store());
        session.deferredChecks().rollbackTo(mark.events());
        session.settings().rollbackTo(mark.settings());
        session.portals.rollbackTo(mark.portals());
        session.notifications.rollbackTo(mark.notifications());
        session.shared.rollbackTo(mark.sharedChanges());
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
