package io.ingotdb.system.session;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.executor.runtime.ServerContext;
import io.ingotdb.functions.call.Call;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Collation;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.Interval;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.name.Identifiers;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Settings, and facts about the session and the server. */
final class SessionFunctions {
    private SessionFunctions() {}

    @Builtin(value = "current_setting(text) -> text", stable = true)
    static String currentSetting(SystemContext session, String name) {
        return session.setting(name);
    }

    @Builtin(value = "current_setting(text, bool) -> text", stable = true)
    static @Nullable String currentSettingIfAny(SystemContext session, String name, boolean missingOk) {
        return missingOk && session.settings().show(name) == null ? null : session.setting(name);
    }

    @Builtin(value = "set_config(text, text, bool) -> text", isVolatile = true)
    static String setConfig(
            SystemContext session, @Nullable String name, @Nullable String value, @Nullable Boolean local) {
        if (name == null) {
            throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "SET requires parameter name");
        }
        session.changeSetting(name, value, local != null && local);
        return session.setting(name);
    }

    @Builtin(value = "version() -> text", stable = true)
    static String version(SystemContext session) {
        return "PostgreSQL " + session.setting("server_version") + " (Ingot) on Java "
                + Runtime.version().feature() + ", 64-bit";
    }

    @Builtin(value = "current_user() -> name", stable = true)
    @Builtin(value = "current_role() -> name", stable = true)
    @Builtin(value = "user() -> name", stable = true)
    @Builtin(value = "getpgusername() -> name", stable = true)
    static String currentUser(SystemContext session) {
        return session.sharedCatalog().get(session.currentRole(), Role.class).name();
    }

    @Builtin(value = "session_user() -> name", stable = true)
    static String sessionUser(SystemContext session) {
        return session.setting("session_authorization");
    }

    @Builtin(value = "pg_collation_for(any) -> text", stable = true)
    static @Nullable String collationOf(Call call, SystemContext session, @Nullable Object value) {
        if (call.argumentType(0).equals(Types.UNKNOWN)) {
            return call.collation().oid()
                            == session.catalog().effective(Collation.DEFAULT).oid()
                    ? null
                    : Identifiers.quote(call.collation().name());
        } else if (!call.argumentType(0).isCollatable()) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH,
                    "collations are not supported by type %s",
                    call.argumentType(0).sqlName());
        }
        return Identifiers.quote(call.collation().name());
    }

    @Builtin(value = "current_database() -> name", stable = true)
    @Builtin(value = "current_catalog() -> name", stable = true)
    static String currentDatabase(SystemContext session) {
        return session.databaseName();
    }

    @Builtin(value = "current_schema() -> name", stable = true)
    static @Nullable Object currentSchema(SystemContext session) {
        ArrayValue schemas = currentSchemas(session, false);
        return schemas.isEmpty() ? null : schemas.get(0);
    }

    @Builtin(value = "current_schemas(bool) -> name[]", stable = true)
    static ArrayValue currentSchemas(SystemContext session, boolean includeImplicit) {
        List<Integer> schemas = includeImplicit ? session.searchPath() : session.explicitSearchPath();
        return ArrayValue.of(schemas.stream()
                .map(oid -> session.catalog().get(oid, Schema.class).name())
                .toList());
    }

    @Builtin(value = "pg_my_temp_schema() -> oid", stable = true)
    static int temporarySchema(SystemContext session) {
        return session.temporarySchema();
    }

    @Builtin(value = "pg_client_encoding() -> name", stable = true)
    static String clientEncoding(SystemContext session) {
        return session.setting("client_encoding");
    }

    @Builtin(value = "pg_backend_pid() -> int4", stable = true)
    static int backendPid(SystemContext session) {
        return session.transaction().locks().pid();
    }

    @Builtin(value = "pg_postmaster_start_time() -> timestamptz", stable = true)
    static long serverStart(SystemContext session) {
        return session.server().startTime();
    }

    @Builtin(value = "pg_is_in_recovery() -> bool", isVolatile = true)
    static boolean isInRecovery(SystemContext session) {
        return session.settings().current().isOn("in_hot_standby");
    }

    @Builtin(value = "pg_sleep(float8) -> void", isVolatile = true)
    static void sleep(SystemContext session, double seconds) {
        session.sleep((long) (seconds * 1e9));
    }

    @Builtin(value = "pg_sleep_for(interval) -> void", isVolatile = true)
    static void sleepFor(SystemContext session, Interval interval) {
        double days = (double) interval.months() * Interval.DAYS_PER_MONTH + interval.days();
        sleep(session, (days * Timestamps.DAY + (double) interval.micros()) / Timestamps.SECOND);
    }

    @Builtin(value = "pg_sleep_until(timestamptz) -> void", isVolatile = true)
    static void sleepUntil(SystemContext session, long instant) {
        sleep(
                session,
                ((double) instant - Timestamps.UNIX_EPOCH) / Timestamps.SECOND - System.currentTimeMillis() / 1e3);
    }

    @Builtin(value = "pg_trigger_depth() -> int4", stable = true)
    static int triggerDepth(SystemContext session) {
        return session.nested().triggerDepth();
    }

    @Builtin(value = "pg_notify(text, text) -> void", isVolatile = true)
    static void notifyListeners(SystemContext session, @Nullable String channel, @Nullable String payload) {
        session.sendNotification(channel == null ? "" : channel, payload == null ? "" : payload);
    }

    @Builtin(value = "pg_listening_channels() -> SETOF text", stable = true)
    static Iterator<String> listeningChannels(SystemContext session) {
        return session.listeningChannels().iterator();
    }

    @Builtin(value = "pg_cancel_backend(int4) -> bool", isVolatile = true)
    static boolean cancelBackend(SystemContext session, int pid) {
        requireMaySignal(session, pid, "cancel query");
        return reportSignal(session, pid, session.server().cancel(pid));
    }

    @Builtin(value = "pg_terminate_backend(pid int4, timeout int8 = '0') -> bool", isVolatile = true)
    static boolean terminateBackend(SystemContext session, int pid, long timeoutMillis) {
        requireMaySignal(session, pid, "terminate process");
        ServerContext server = session.server();
        boolean found = reportSignal(session, pid, server.terminate(pid));
        for (long waited = 0; found && waited < timeoutMillis; waited++) {
            if (!server.terminate(pid)) {
                return true;
            }
            session.sleep(TimeUnit.MILLISECONDS.toNanos(1));
        }
        return found && timeoutMillis <= 0;
    }

    /** For WHERE CURRENT OF: the row id that the cursor is on, if that row is in the same table as the one being tested. */
    @Builtin(value = "current_of(refcursor, oid, oid) -> tid", isVolatile = true)
    static @Nullable Long currentOf(SystemContext session, String cursor, int table, int tableOfRow) {
        return session.currentRowOf(cursor, table, tableOfRow);
    }

    private static void requireMaySignal(SystemContext session, int pid, String action) {
        Authority own = session.authority();
        for (ServerContext.SessionStatus other : session.server().sessions()) {
            boolean ofSuperuser = other.pid() == pid
                    && Authority.of(session.sharedCatalog(), other.role(), 0).isSuperuser();
            if (other.pid() == pid
                    && !own.isSuperuser()
                    && (ofSuperuser || !(own.actsAs(other.role()) || own.actsAs(Role.SIGNAL_BACKEND)))) {
                throw new SqlException(SqlState.INSUFFICIENT_PRIVILEGE, "permission denied to %s", action);
            }
        }
    }

    private static boolean reportSignal(SystemContext session, int pid, boolean found) {
        if (!found) {
            session.notice(Notice.warning(SqlState.WARNING, "PID %s is not a PostgreSQL backend process", pid));
        }
        session.checkInterrupt();
        return found;
    }
}
