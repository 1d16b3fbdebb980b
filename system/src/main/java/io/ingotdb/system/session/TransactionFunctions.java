package io.ingotdb.system.session;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.storage.xid.TransactionIds;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.scalar.TransactionSnapshot;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The numbers of transactions, and the snapshots that are written with them. */
final class TransactionFunctions {
    private TransactionFunctions() {}

    @Builtin(value = "pg_current_xact_id() -> xid8", stable = true)
    @Builtin(value = "txid_current() -> int8", stable = true)
    static long current(SystemContext session) {
        return session.transactionId();
    }

    @Builtin(value = "pg_current_xact_id_if_assigned() -> xid8", stable = true)
    @Builtin(value = "txid_current_if_assigned() -> int8", stable = true)
    static @Nullable Long currentIfAssigned(SystemContext session) {
        return session.transaction().idIfAssigned() != TransactionIds.NONE ? current(session) : null;
    }

    /** The ids below the first ordinary one count as older than any. */
    @Builtin(value = "age(xid) -> int4", stable = true)
    static int age(SystemContext session, int id) {
        if (Integer.compareUnsigned(id, (int) TransactionIds.FIRST) < 0) {
            return Integer.MAX_VALUE;
        }
        long own = session.transaction().idIfAssigned();
        return (int)
                        (own != TransactionIds.NONE
                                ? own
                                : session.server().transactionIds().next())
                - id;
    }

    @Builtin(value = "pg_current_snapshot() -> pg_snapshot", stable = true)
    @Builtin(value = "txid_current_snapshot() -> txid_snapshot", stable = true)
    static TransactionSnapshot currentSnapshot(SystemContext session) {
        if (session.server().isStandby()) {
            throw onlyLeaderKnows("pg_current_snapshot()");
        }
        return session.activeSnapshot().horizon().seenBy(session.transaction().idIfAssigned());
    }

    @Builtin(value = "pg_export_snapshot() -> text", isVolatile = true)
    static String exportSnapshot(SystemContext session) {
        return session.exportSnapshot();
    }

    @Builtin(value = "pg_xact_status(xid8) -> text", isVolatile = true)
    @Builtin(value = "txid_status(int8) -> text", isVolatile = true)
    static @Nullable String status(SystemContext session, long id) {
        TransactionIds ids = session.server().transactionIds();
        boolean future = Long.compareUnsigned(id, ids.next()) >= 0;
        if (session.server().isStandby() && (future || ids.status(id) == TransactionIds.Status.ABORTED)) {
            throw onlyLeaderKnows("pg_xact_status() of a transaction that has not committed");
        } else if (future) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE, "transaction ID %s is in the future", Long.toUnsignedString(id));
        }
        return switch (ids.status(id)) {
            case IN_PROGRESS -> "in progress";
            case COMMITTED -> "committed";
            case ABORTED -> "aborted";
            case FORGOTTEN -> null;
        };
    }

    @Builtin(value = "xideqint4(xid, int4) -> bool", operator = "=")
    static boolean isTransaction(int id, int number) {
        return id == number;
    }

    @Builtin(value = "xidneqint4(xid, int4) -> bool", operator = "<>")
    static boolean isNotTransaction(int id, int number) {
        return id != number;
    }

    @Builtin("pg_snapshot_xmin(pg_snapshot) -> xid8")
    @Builtin("txid_snapshot_xmin(txid_snapshot) -> int8")
    static long xmin(TransactionSnapshot snapshot) {
        return snapshot.xmin();
    }

    @Builtin("pg_snapshot_xmax(pg_snapshot) -> xid8")
    @Builtin("txid_snapshot_xmax(txid_snapshot) -> int8")
    static long xmax(TransactionSnapshot snapshot) {
        return snapshot.xmax();
    }

    @Builtin("pg_snapshot_xip(pg_snapshot) -> SETOF xid8")
    @Builtin("txid_snapshot_xip(txid_snapshot) -> SETOF int8")
    static Iterator<Long> running(TransactionSnapshot snapshot) {
        return snapshot.running().iterator();
    }

    @Builtin("pg_visible_in_snapshot(xid8, pg_snapshot) -> bool")
    @Builtin("txid_visible_in_snapshot(int8, txid_snapshot) -> bool")
    static boolean isVisible(long id, TransactionSnapshot snapshot) {
        return snapshot.shows(id);
    }

    /** The log has no record of a transaction that is running or has been rolled back. */
    private static SqlException onlyLeaderKnows(String feature) {
        return SqlException.unsupported(feature + " on a follower").hint("Ask the leader.");
    }
}
