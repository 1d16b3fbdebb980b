package io.ingotdb.parser.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement about the session, its transaction, or upkeep. */
public sealed interface SessionCommand extends Statement {
    /**
     * BEGIN, or START TRANSACTION when {@code start}.
     *
     * @param modes values for {@code transaction_isolation} (such as {@code read committed}), {@code
     *     transaction_read_only} and {@code transaction_deferrable} ({@code on} or {@code off})
     */
    record Begin(boolean start, List<Option> modes) implements SessionCommand {}

    /** COMMIT or END. */
    record Commit(boolean chain) implements SessionCommand {}

    /** ROLLBACK or ABORT. */
    record Rollback(boolean chain) implements SessionCommand {}

    /** SAVEPOINT. */
    record Savepoint(String name) implements SessionCommand {}

    /** RELEASE SAVEPOINT. */
    record Release(String name) implements SessionCommand {}

    /** ROLLBACK TO SAVEPOINT. */
    record RollbackTo(String name) implements SessionCommand {}

    /** SET TRANSACTION, or SET SESSION CHARACTERISTICS when {@code session}. The modes are as in {@link Begin}. */
    record SetTransaction(boolean session, boolean local, List<Option> modes) implements SessionCommand {}

    /**
     * SET. The special forms become {@code timezone}, {@code search_path}, {@code client_encoding}, {@code role},
     * {@code session_authorization} and {@code xmloption}.
     *
     * @param values literals (a word is a string), or one cast to interval for a time zone; empty for DEFAULT
     * @param fromCurrent whether this is {@code SET name FROM CURRENT}
     */
    record SetSetting(String name, List<Expression> values, boolean local, boolean fromCurrent)
            implements SessionCommand, SettingChange {}

    /** RESET. ALL has no name. */
    record Reset(@Nullable String name) implements SessionCommand, SettingChange {}

    /** A SET or RESET, which a database, role or routine can also carry. */
    sealed interface SettingChange {}

    /** ALTER SYSTEM. */
    record AlterSystem(SettingChange change) implements SessionCommand {}

    /** SHOW. ALL has no name. */
    record Show(@Nullable String name) implements SessionCommand {}

    /** SET CONSTRAINTS. ALL has no names. */
    record SetConstraints(List<QualifiedName> names, boolean deferred) implements SessionCommand {}

    /** PREPARE. */
    record Prepare(String name, List<TypeName> parameterTypes, Statement statement) implements SessionCommand {}

    /** EXECUTE. */
    record Execute(String name, List<Expression> arguments) implements SessionCommand {}

    /** DEALLOCATE. ALL has no name. */
    record Deallocate(@Nullable String name) implements SessionCommand {}

    /** {@code [NO] SCROLL} */
    enum Scroll {
        DEFAULT,
        SCROLL,
        NO_SCROLL
    }

    /** DECLARE CURSOR. */
    record DeclareCursor(String name, boolean binary, boolean insensitive, Scroll scroll, boolean hold, Query query)
            implements SessionCommand {}

    /** NEXT is FORWARD 1, PRIOR is BACKWARD 1, FIRST is ABSOLUTE 1 and LAST is ABSOLUTE -1. */
    enum FetchDirection {
        FORWARD,
        BACKWARD,
        ABSOLUTE,
        RELATIVE
    }

    /** FETCH, or MOVE. The count may be negative. */
    record Fetch(String cursor, FetchDirection direction, long count, boolean move) implements SessionCommand {
        /** The count that stands for ALL. */
        public static final long ALL = Long.MAX_VALUE;
    }

    /** CLOSE. ALL has no name. */
    record CloseCursor(@Nullable String name) implements SessionCommand {}

    /** LISTEN. */
    record Listen(String channel) implements SessionCommand {}

    /** UNLISTEN. {@code *} has no channel. */
    record Unlisten(@Nullable String channel) implements SessionCommand {}

    /** NOTIFY. The payload is empty where none was given. */
    record Notify(String channel, String payload) implements SessionCommand {}

    /** What DISCARD throws away. */
    enum DiscardTarget {
        ALL,
        PLANS,
        SEQUENCES,
        TEMP
    }

    /** DISCARD. */
    record Discard(DiscardTarget target) implements SessionCommand {}

    /** The table lock modes, from the weakest to the strongest. */
    enum LockMode {
        ACCESS_SHARE,
        ROW_SHARE,
        ROW_EXCLUSIVE,
        SHARE_UPDATE_EXCLUSIVE,
        SHARE,
        SHARE_ROW_EXCLUSIVE,
        EXCLUSIVE,
        ACCESS_EXCLUSIVE
    }

    /** LOCK TABLE. */
    record Lock(List<TableReference> tables, LockMode mode, boolean nowait) implements SessionCommand {}

    /** A table to vacuum or analyse. */
    record VacuumTarget(TableReference table, List<String> columns) {}

    /** VACUUM, or ANALYZE when {@code analyzeOnly}. Bare words such as FULL become options. */
    record Vacuum(boolean analyzeOnly, List<Option> options, List<VacuumTarget> targets) implements SessionCommand {}

    /** CHECKPOINT. */
    record Checkpoint() implements SessionCommand {}

    /** {@code PREPARE TRANSACTION 'id'} */
    record PrepareTransaction(String name) implements SessionCommand {}

    /** COMMIT PREPARED or ROLLBACK PREPARED. */
    record FinishPrepared(String name, boolean commit) implements SessionCommand {}

    /** {@code SET TRANSACTION SNAPSHOT 'id'} */
    record SetSnapshot(String name) implements SessionCommand {}
}
