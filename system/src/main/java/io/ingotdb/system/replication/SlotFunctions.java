package io.ingotdb.system.replication;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Role;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.storage.stream.Event;
import io.ingotdb.storage.stream.ReplicationSlots;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The functions that manage and read replication slots, and that tell and add to the position of the stream. */
final class SlotFunctions {
    private static final String READING =
            "slot_name name, upto_lsn pg_lsn, upto_nchanges int4, VARIADIC options text[] = '{}', OUT lsn pg_lsn, OUT xid xid, OUT data ";

    private SlotFunctions() {}

    @Builtin(value = "pg_current_wal_lsn() -> pg_lsn", isVolatile = true)
    @Builtin(value = "pg_current_wal_insert_lsn() -> pg_lsn", isVolatile = true)
    @Builtin(value = "pg_current_wal_flush_lsn() -> pg_lsn", isVolatile = true)
    static long endOfStream(SystemContext session) {
        if (session.server().isStandby()) {
            throw new SqlException(SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE, "recovery is in progress")
                    .hint("WAL control functions cannot be executed during recovery.");
        }
        return session.server().slots().end();
    }

    @Builtin(
            value =
                    "pg_create_logical_replication_slot(slot_name name, plugin name, temporary bool = 'false', twophase bool = 'false', failover bool = 'false', OUT slot_name name, OUT lsn pg_lsn) -> record",
            isVolatile = true)
    static Object[] create(
            SystemContext session, String name, String plugin, boolean temporary, boolean twoPhase, boolean failover) {
        Slots slots = slotsOf(session);
        if (twoPhase) {
            throw Slots.twoPhaseUnsupported();
        }
        return new Object[] {name, slots.create(name, plugin, temporary, failover, () -> endOfStream(session))};
    }

    @Builtin(value = "pg_drop_replication_slot(name) -> void", isVolatile = true)
    static void drop(SystemContext session, String name) {
        slotsOf(session).drop(name, false);
    }

    @Builtin(
            value =
                    "pg_replication_slot_advance(slot_name name, upto_lsn pg_lsn, OUT slot_name name, OUT end_lsn pg_lsn) -> record",
            isVolatile = true)
    static Object[] advance(SystemContext session, String name, long upTo) {
        Slots slots = slotsOf(session);
        if (upTo == 0) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid target WAL LSN");
        }
        try (ReplicationSlots<Catalog>.Held held = slots.open(name)) {
            long target = Slots.position(upTo);
            long least = held.slot().confirmed();
            if (target < least) {
                throw new SqlException(
                        SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                        "cannot advance replication slot to %s, minimum is %s",
                        Types.PG_LSN.format(target, session),
                        Types.PG_LSN.format(least, session));
            }
            held.confirm(target);
            return new Object[] {name, held.slot().confirmed()};
        }
    }

    @Builtin(value = "pg_logical_slot_get_changes(" + READING + "text) -> SETOF record", isVolatile = true)
    static Iterator<@Nullable Object[]> getText(
            SystemContext session,
            @Nullable String name,
            @Nullable Long upTo,
            @Nullable Integer most,
            @Nullable ArrayValue options) {
        return new SlotReading(slotsOf(session), false)
                .take(name, upTo, most, options)
                .iterator();
    }

    @Builtin(value = "pg_logical_slot_peek_changes(" + READING + "text) -> SETOF record", isVolatile = true)
    static Iterator<@Nullable Object[]> peekText(
            SystemContext session,
            @Nullable String name,
            @Nullable Long upTo,
            @Nullable Integer most,
            @Nullable ArrayValue options) {
        return new SlotReading(slotsOf(session), false)
                .peek(name, upTo, most, options)
                .iterator();
    }

    @Builtin(value = "pg_logical_slot_get_binary_changes(" + READING + "bytea) -> SETOF record", isVolatile = true)
    static Iterator<@Nullable Object[]> getBytes(
            SystemContext session,
            @Nullable String name,
            @Nullable Long upTo,
            @Nullable Integer most,
            @Nullable ArrayValue options) {
        return new SlotReading(slotsOf(session), true)
                .take(name, upTo, most, options)
                .iterator();
    }

    @Builtin(value = "pg_logical_slot_peek_binary_changes(" + READING + "bytea) -> SETOF record", isVolatile = true)
    static Iterator<@Nullable Object[]> peekBytes(
            SystemContext session,
            @Nullable String name,
            @Nullable Long upTo,
            @Nullable Integer most,
            @Nullable ArrayValue options) {
        return new SlotReading(slotsOf(session), true)
                .peek(name, upTo, most, options)
                .iterator();
    }

    @Builtin(
            value =
                    "pg_logical_emit_message(transactional bool, prefix text, message text, flush bool = 'false') -> pg_lsn",
            isVolatile = true)
    static long emitText(SystemContext session, boolean transactional, String prefix, String content, boolean flush) {
        return emit(session, transactional, prefix, content.getBytes(StandardCharsets.UTF_8), flush);
    }

    /** Returns the end of the stream, because a transaction's changes get their positions when it commits. Every commit is flushed. */
    @Builtin(
            value =
                    "pg_logical_emit_message(transactional bool, prefix text, message bytea, flush bool = 'false') -> pg_lsn",
            isVolatile = true)
    static long emit(SystemContext session, boolean transactional, String prefix, byte[] content, boolean flush) {
        Event message = new Event.Message(transactional, prefix, content);
        if (transactional) {
            session.transaction().stream(message);
        } else {
            session.server().commitApart(session.databaseOid(), apart -> apart.stream(message));
        }
        return endOfStream(session);
    }

    private static Slots slotsOf(SystemContext session) {
        if (!session.authority().has(Role.Attribute.REPLICATION)) {
            throw new SqlException(SqlState.INSUFFICIENT_PRIVILEGE, "permission denied to use replication slots")
                    .detail("Only roles with the REPLICATION attribute may use replication slots.");
        }
        return new Slots(session, session.transaction().locks().pid());
    }
}
