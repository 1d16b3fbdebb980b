package io.ingotdb.system.session;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The functions that manage parts of PostgreSQL which Ingot does without: a JIT compiler, a physical log, some counters, a shared queue and TOAST. */
final class Administration {
    private Administration() {}

    @Builtin(value = "pg_jit_available() -> bool", isVolatile = true)
    static boolean hasCompiler() {
        return false;
    }
    /** Monitoring tools ask these of any server, and one that is no standby has replayed nothing. */
    @Builtin(value = "pg_last_wal_receive_lsn() -> pg_lsn", isVolatile = true)
    @Builtin(value = "pg_last_wal_replay_lsn() -> pg_lsn", isVolatile = true)
    @Builtin(value = "pg_last_xact_replay_timestamp() -> timestamptz", isVolatile = true)
    static @Nullable Object lastReplayed(SystemContext session) {
        if (session.server().isStandby()) {
            throw SqlException.unsupported("asking a follower for its place in PostgreSQL's log")
                    .hint("The view ingot_nodes has its lag.");
        }
        return null;
    }

    @Builtin(value = "pg_is_wal_replay_paused() -> bool", isVolatile = true)
    static boolean isReplayPaused(SystemContext session) {
        requireRecovery(session);
        return false;
    }

    @Builtin(value = "pg_get_wal_replay_pause_state() -> text", isVolatile = true)
    static String replayState(SystemContext session) {
        requireRecovery(session);
        return "not paused";
    }

    /** Notifications go straight to their listeners. */
    @Builtin(value = "pg_notification_queue_usage() -> float8", isVolatile = true)
    static double queueUsage(SystemContext session) {
        return session.server().notificationQueueUsage();
    }

    @Builtin(value = "pg_column_compression(any) -> text", stable = true)
    @Builtin(value = "pg_column_toast_chunk_id(any) -> oid", stable = true)
    static @Nullable Object storedApart(Object value) {
        return null;
    }
    /** The statistics views are computed when they are read. */
    @Builtin(value = "pg_stat_clear_snapshot() -> void", isVolatile = true)
    @Builtin(value = "pg_stat_force_next_flush() -> void", isVolatile = true)
    static void refreshStatistics() {}

    @Builtin(value = "pg_stat_reset_single_function_counters(oid) -> void", isVolatile = true)
    @Builtin(value = "pg_stat_reset_backend_stats(int4) -> void", isVolatile = true)
    static void resetStatisticsOf(int subject) {}

    @Builtin(value = "pg_stat_reset_shared() -> void", isVolatile = true)
    static void resetShared() {}

    @Builtin(value = "pg_stat_reset_slru(target text = NULL) -> void", isVolatile = true)
    static void resetCache(@Nullable String target) {}

    @Builtin(value = "pg_stat_reset_shared(target text) -> void", isVolatile = true)
    static void resetShared(@Nullable String target) {
        if (target != null
                && !Set.of("archiver", "bgwriter", "checkpointer", "io", "recovery_prefetch", "slru", "wal")
                        .contains(target)) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "unrecognized reset target: \"%s\"", target);
        }
    }

    private static void requireRecovery(SystemContext session) {
        if (!session.server().isStandby()) {
            throw new SqlException(SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE, "recovery is not in progress")
                    .hint("Recovery control functions can only be executed during recovery.");
        }
    }
}
