package io.ingotdb.system.session;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.storage.lock.LockOwner;
import io.ingotdb.storage.lock.LockTag;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlState;
import java.util.Arrays;
import java.util.Collections;

/** Advisory locks, each by one {@code bigint} or by two integers, and who waits for whom. */
final class LockFunctions {
    private static final int BYTES_PER_LOCK = 256;

    private LockFunctions() {}

    @Builtin(value = "pg_advisory_lock(int8) -> void", isVolatile = true)
    static void lock(SystemContext session, long key) {
        forSession(session, tag(session, key), LockMode.EXCLUSIVE, true);
    }

    @Builtin(value = "pg_advisory_lock(int4, int4) -> void", isVolatile = true)
    static void lockPair(SystemContext session, int high, int low) {
        forSession(session, tag(session, high, low), LockMode.EXCLUSIVE, true);
    }

    @Builtin(value = "pg_advisory_lock_shared(int8) -> void", isVolatile = true)
    static void lockShared(SystemContext session, long key) {
        forSession(session, tag(session, key), LockMode.SHARE, true);
    }

    @Builtin(value = "pg_advisory_lock_shared(int4, int4) -> void", isVolatile = true)
    static void lockSharedPair(SystemContext session, int high, int low) {
        forSession(session, tag(session, high, low), LockMode.SHARE, true);
    }

    @Builtin(value = "pg_try_advisory_lock(int8) -> bool", isVolatile = true)
    static boolean tryLock(SystemContext session, long key) {
        return forSession(session, tag(session, key), LockMode.EXCLUSIVE, false);
    }

    @Builtin(value = "pg_try_advisory_lock(int4, int4) -> bool", isVolatile = true)
    static boolean tryLockPair(SystemContext session, int high, int low) {
        return forSession(session, tag(session, high, low), LockMode.EXCLUSIVE, false);
    }

    @Builtin(value = "pg_try_advisory_lock_shared(int8) -> bool", isVolatile = true)
    static boolean tryLockShared(SystemContext session, long key) {
        return forSession(session, tag(session, key), LockMode.SHARE, false);
    }

    @Builtin(value = "pg_try_advisory_lock_shared(int4, int4) -> bool", isVolatile = true)
    static boolean tryLockSharedPair(SystemContext session, int high, int low) {
        return forSession(session, tag(session, high, low), LockMode.SHARE, false);
    }

    @Builtin(value = "pg_advisory_xact_lock(int8) -> void", isVolatile = true)
    static void transactionLock(SystemContext session, long key) {
        owner(session).lock(tag(session, key), LockMode.EXCLUSIVE, true);
    }

    @Builtin(value = "pg_advisory_xact_lock(int4, int4) -> void", isVolatile = true)
    static void transactionLockPair(SystemContext session, int high, int low) {
        owner(session).lock(tag(session, high, low), LockMode.EXCLUSIVE, true);
    }

    @Builtin(value = "pg_advisory_xact_lock_shared(int8) -> void", isVolatile = true)
    static void transactionLockShared(SystemContext session, long key) {
        owner(session).lock(tag(session, key), LockMode.SHARE, true);
    }

    @Builtin(value = "pg_advisory_xact_lock_shared(int4, int4) -> void", isVolatile = true)
    static void transactionLockSharedPair(SystemContext session, int high, int low) {
        owner(session).lock(tag(session, high, low), LockMode.SHARE, true);
    }

    @Builtin(value = "pg_try_advisory_xact_lock(int8) -> bool", isVolatile = true)
    static boolean tryTransactionLock(SystemContext session, long key) {
        return owner(session).lock(tag(session, key), LockMode.EXCLUSIVE, false);
    }

    @Builtin(value = "pg_try_advisory_xact_lock(int4, int4) -> bool", isVolatile = true)
    static boolean tryTransactionLockPair(SystemContext session, int high, int low) {
        return owner(session).lock(tag(session, high, low), LockMode.EXCLUSIVE, false);
    }

    @Builtin(value = "pg_try_advisory_xact_lock_shared(int8) -> bool", isVolatile = true)
    static boolean tryTransactionLockShared(SystemContext session, long key) {
        return owner(session).lock(tag(session, key), LockMode.SHARE, false);
    }

    @Builtin(value = "pg_try_advisory_xact_lock_shared(int4, int4) -> bool", isVolatile = true)
    static boolean tryTransactionLockSharedPair(SystemContext session, int high, int low) {
        return owner(session).lock(tag(session, high, low), LockMode.SHARE, false);
    }

    @Builtin(value = "pg_advisory_unlock(int8) -> bool", isVolatile = true)
    static boolean unlock(SystemContext session, long key) {
        return release(session, tag(session, key), LockMode.EXCLUSIVE);
    }

    @Builtin(value = "pg_advisory_unlock(int4, int4) -> bool", isVolatile = true)
    static boolean unlockPair(SystemContext session, int high, int low) {
        return release(session, tag(session, high, low), LockMode.EXCLUSIVE);
    }

    @Builtin(value = "pg_advisory_unlock_shared(int8) -> bool", isVolatile = true)
    static boolean unlockShared(SystemContext session, long key) {
        return release(session, tag(session, key), LockMode.SHARE);
    }

    @Builtin(value = "pg_advisory_unlock_shared(int4, int4) -> bool", isVolatile = true)
    static boolean unlockSharedPair(SystemContext session, int high, int low) {
        return release(session, tag(session, high, low), LockMode.SHARE);
    }

    @Builtin(value = "pg_advisory_unlock_all() -> void", isVolatile = true)
    static void unlockAll(SystemContext session) {
        owner(session).unlockAllForSession();
    }

    @Builtin(value = "pg_blocking_pids(int4) -> int4[]", isVolatile = true)
    static ArrayValue blockingPids(SystemContext session, int pid) {
        return ArrayValue.of(session.server().locks().blockingPids(pid));
    }

    @Builtin(value = "pg_isolation_test_session_is_blocked(int4, int4[]) -> bool", isVolatile = true)
    static boolean isBlockedByAny(SystemContext session, int pid, ArrayValue suspects) {
        return !Collections.disjoint(session.server().locks().blockingPids(pid), Arrays.asList(suspects.elements()));
    }

    private static boolean forSession(SystemContext session, LockTag tag, LockMode mode, boolean wait) {
        session.server()
                .requireRoomToKeep(
                        "advisory locks", (long) BYTES_PER_LOCK * owner(session).count());
        return owner(session).lockForSession(tag, mode, wait);
    }

    private static boolean release(SystemContext session, LockTag tag, LockMode mode) {
        boolean held = owner(session).unlockForSession(tag, mode);
        if (!held) {
            session.notice(Notice.warning(SqlState.WARNING, "you don't own a lock of type %s", mode.displayName()));
        }
        return held;
    }

    private static LockOwner owner(SystemContext session) {
        return session.transaction().locks();
    }

    private static LockTag tag(SystemContext session, long key) {
        return new LockTag.Advisory(session.databaseOid(), key, false);
    }

    private static LockTag tag(SystemContext session, int high, int low) {
        return new LockTag.Advisory(
                session.databaseOid(), (long) high << Integer.SIZE | Integer.toUnsignedLong(low), true);
    }
}
