package io.ingotdb.system.replication;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.storage.stream.ReplicationSlots;
import io.ingotdb.storage.xid.TransactionIds;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The rules for making and using slots, which the SQL functions and the commands of a replication connection share. */
public record Slots(SystemContext session, int pid) {
    private static final int LONGEST_NAME = 63;
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

    public static SqlException twoPhaseUnsupported() {
        return SqlException.unsupported("decoding a transaction when it is prepared")
                .hint("Without the two-phase option, it is sent when it is committed.");
    }

    /** A position that a client has named. They are unsigned, and no stream gets as far as the upper half. */
    public static long position(long lsn) {
        return lsn < 0 ? Long.MAX_VALUE : lsn;
    }

    /**
     * Makes a slot, once the transactions that are writing have ended. Returns the position from which it has the commits.
     *
     * @param start gives that position, and may take the snapshot that goes with it
     */
    public long create(String name, String plugin, boolean temporary, boolean failover, LongSupplier start) {
        requireLogical();
        requireValid(name);
        requireFailoverAllowed(temporary, failover);
        Plugin.named(plugin, session);
        if (session.transaction().idIfAssigned() != TransactionIds.NONE) {
            throw new SqlException(
                    SqlState.ACTIVE_SQL_TRANSACTION,
                    "cannot create logical replication slot in transaction that has performed writes");
        }
        int most = session.settings().current().integer("max_replication_slots");
        try (ReplicationSlots<Catalog>.Held held =
                all().create(name, session.databaseOid(), plugin, failover, pid, most)) {
            held.awaitEarlierWriters(() -> session.sleep(POLL_NANOS));
            long position = start.getAsLong();
            held.ready(position, temporary);
            return position;
        }
    }

    /** What is null stays as it is. */
    public void alter(String name, @Nullable Boolean failover) {
        try (ReplicationSlots<Catalog>.Held held = all().acquire(name, pid)) {
            if (failover != null) {
                requireFailoverAllowed(held.slot().temporary(), failover);
                held.setFailover(failover);
            }
        }
    }

    /** Takes a slot of the session's database for reading. */
    public ReplicationSlots<Catalog>.Held open(String name) {
        requireLogical();
        ReplicationSlots<Catalog>.Held held = all().acquire(name, pid);
        try {
            if (held.slot().database() != session.databaseOid()) {
                throw new SqlException(
                        SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                        "replication slot \"%s\" was not created in this database",
                        name);
            }
            return held;
        } catch (SqlException e) {
            held.close();
            throw e;
        }
    }

    /** If another session holds the slot, it either waits or fails. */
    public void drop(String name, boolean wait) {
        while (wait && all().isHeldByAnother(name, pid)) {
            session.sleep(POLL_NANOS);
        }
        all().drop(name, pid);
    }

    private ReplicationSlots<Catalog> all() {
        return session.server().slots();
    }

    private void requireLogical() {
        if (!session.setting("wal_level").equals("logical")) {
            throw new SqlException(
                    SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                    "logical decoding requires \"wal_level\" >= \"logical\"");
        } else if (session.settings().current().isOn("in_hot_standby")) {
            throw new SqlException(SqlState.READ_ONLY_SQL_TRANSACTION, "cannot use replication slots during recovery")
                    .hint("Connect to the leader.");
        }
    }

    private static void requireFailoverAllowed(boolean temporary, boolean failover) {
        if (temporary && failover) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "cannot enable failover for a temporary replication slot");
        }
    }

    private static void requireValid(String name) {
        if (name.isEmpty()) {
            throw new SqlException(SqlState.INVALID_NAME, "replication slot name \"%s\" is too short", name);
        } else if (name.length() > LONGEST_NAME) {
            throw new SqlException(SqlState.NAME_TOO_LONG, "replication slot name \"%s\" is too long", name);
        } else if (!name.matches("[a-z0-9_]+")) {
            throw new SqlException(
                            SqlState.INVALID_NAME, "replication slot name \"%s\" contains invalid character", name)
                    .hint(
                            "Replication slot names may only contain lower case letters, numbers, and the underscore character.");
        }
    }
}
