package io.ingotdb.executor.function.session;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.executor.runtime.Call;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.storage.lock.LockOwner;
import io.ingotdb.storage.lock.LockTag;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlState;
import java.util.Arrays;
import java.util.Collections;

/** Advisory locks, each by one {@code bigint} or by two integers, and who waits for whom. */
final class LockFunctions {
    private LockFunctions() {}

    @Builtin(value = "pg_advisory_lock(int8) -> void", isVolatile = true)
    static void lock(Call call, long key) {
        forSession(call, tag(call, key), LockMode.EXCLUSIVE, true);
    }

    @Builtin(value = "pg_advisory_lock(int4, int4) -> void", isVolatile = true)
    static void lockPair(Call call, int high, int low) {
        forSession(call, tag(call, high, low), LockMode.EXCLUSIVE, true);
    }

    @Builtin(value = "pg_advisory_lock_shared(int8) -> void", isVolatile = true)
    static void lockShared(Call call, long key) {
        forSession(call, tag(call, key), LockMode.SHARE, true);
    }

    @Builtin(value = "pg_advisory_lock_shared(int4, int4) -> void", isVolatile = true)
    static void lockSharedPair(Call call, int high, int low) {
        forSession(call, tag(call, high, low), LockMode.SHARE, true);
    }

    @Builtin(value = "pg_try_advisory_lock(int8) -> bool", isVolatile = true)
    static boolean tryLock(Call call, long key) {
        return forSession(call, tag(call, key), LockMode.EXCLUSIVE, false);
    }

    @Builtin(value = "pg_try_advisory_lock(int4, int4) -> bool", isVolatile = true)
    static boolean tryLockPair(Call call, int high, int low) {
        return forSession(call, tag(call, high, low), LockMode.EXCLUSIVE, false);
    }

    @Builtin(value = "pg_try_advisory_lock_shared(int8) -> bool", isVolatile = true)
    static boolean tryLockShared(Call call, long key) {
        return forSession(call, tag(call, key), LockMode.SHARE, false);
    }

    @Builtin(value = "pg_try_advisory_lock_shared(int4, int4) -> bool", isVolatile = true)
    static boolean tryLockSharedPair(Call call, int high, int low) {
        return forSession(call, tag(call, high, low), LockMode.SHARE, false);
    }

    @Builtin(value = "pg_advisory_xact_lock(int8) -> void", isVolatile = true)
    static void transactionLock(Call call, long key) {
        owner(call).lock(tag(call, key), LockMode.EXCLUSIVE, true);
    }

    @Builtin(value = "pg_advisory_xact_lock(int4, int4) -> void", isVolatile = true)
    static void transactionLockPair(Call call, int high, int low) {
        owner(call).lock(tag(call, high, low), LockMode.EXCLUSIVE, true);
    }

    @Builtin(value = "pg_advisory_xact_lock_shared(int8) -> void", isVolatile = true)
    static void transactionLockShared(Call call, long key) {
        owner(call).lock(tag(call, key), LockMode.SHARE, true);
    }

    @Builtin(value = "pg_advisory_xact_lock_shared(int4, int4) -> void", isVolatile = true)
    static void transactionLockSharedPair(Call call, int high, int low) {
        owner(call).lock(tag(call, high, low), LockMode.SHARE, true);
    }

    @Builtin(value = "pg_try_advisory_xact_lock(int8) -> bool", isVolatile = true)
    static boolean tryTransactionLock(Call call, long key) {
        return owner(call).lock(tag(call, key), LockMode.EXCLUSIVE, false);
    }

    @Builtin(value = "pg_try_advisory_xact_lock(int4, int4) -> bool", isVolatile = true)
    static boolean tryTransactionLockPair(Call call, int high, int low) {
        return owner(call).lock(tag(call, high, low), LockMode.EXCLUSIVE, false);
    }

    @Builtin(value = "pg_try_advisory_xact_lock_shared(int8) -> bool", isVolatile = true)
    static boolean tryTransactionLockShared(Call call, long key) {
        return owner(call).lock(tag(call, key), LockMode.SHARE, false);
    }

    @Builtin(value = "pg_try_advisory_xact_lock_shared(int4, int4) -> bool", isVolatile = true)
    static boolean tryTransactionLockSharedPair(Call call, int high, int low) {
        return owner(call).lock(tag(call, high, low), LockMode.SHARE, false);
    }

    @Builtin(value = "pg_advisory_unlock(int8) -> bool", isVolatile = true)
    static boolean unlock(Call call, long key) {
        return release(call, tag(call, key), LockMode.EXCLUSIVE);
    }

    @Builtin(value = "pg_advisory_unlock(int4, int4) -> bool", isVolatile = true)
    static boolean unlockPair(Call call, int high, int low) {
        return release(call, tag(call, high, low), LockMode.EXCLUSIVE);
    }

    @Builtin(value = "pg_advisory_unlock_shared(int8) -> bool", isVolatile = true)
    static boolean unlockShared(Call call, long key) {
        return release(call, tag(call, key), LockMode.SHARE);
    }

    @Builtin(value = "pg_advisory_unlock_shared(int4, int4) -> bool", isVolatile = true)
    static boolean unlockSharedPair(Call call, int high, int low) {
        return release(call, tag(call, high, low), LockMode.SHARE);
    }

    @Builtin(value = "pg_advisory_unlock_all() -> void", isVolatile = true)
    static void unlockAll(Call call) {
        owner(call).unlockAllForSession();
    }

    @Builtin(value = "pg_blocking_pids(int4) -> int4[]", isVolatile = true)
    static ArrayValue blockingPids(Call call, int pid) {
        return ArrayValue.of(call.session().server().locks().blockingPids(pid));
    }

    @Builtin(value = "pg_isolation_test_session_is_blocked(int4, int4[]) -> bool", isVolatile = true)
    static boolean isBlockedByAny(Call call, int pid, ArrayValue suspects) {
        return !Collections.disjoint(
                call.session().server().locks().blockingPids(pid), Arrays.asList(suspects.elements()));
    }

    private static boolean forSession(Call call, LockTag tag, LockMode mode, boolean wait) {
        return owner(call).lockForSession(tag, mode, wait);
    }

    private static boolean release(Call call, LockTag tag, LockMode mode) {
        boolean held = owner(call).unlockForSession(tag, mode);
        if (!held) {
            call.session()
                    .notice(Notice.warning(SqlState.WARNING, "you don't own a lock of type %s", mode.displayName()));
        }
        return held;
    }

    private static LockOwner owner(Call call) {
        return call.session().transaction().locks();
    }

    private static LockTag tag(Call call, long key) {
        return new LockTag.Advisory(call.session().databaseOid(), key, false);
    }

    private static LockTag tag(Call call, int high, int low) {
        return new LockTag.Advisory(
                call.session().databaseOid(), (long) high << Integer.SIZE | Integer.toUnsignedLong(low), true);
    }
}
