package io.ingotdb.system.session;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.scalar.TransactionSnapshot;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The numbers of transactions, and the snapshots that are written with them. */
final class TransactionIds {
    private static final int FIRST_ORDINARY_ID = 3;

    private TransactionIds() {}

    @Builtin(value = "pg_current_xact_id() -> xid8", stable = true)
    @Builtin(value = "txid_current() -> int8", stable = true)
    static long current(SystemContext session) {
        return session.transactionId();
    }
    /** PostgreSQL numbers a transaction at its first change. Ingot waits until the number is asked for. */
    @Builtin(value = "pg_current_xact_id_if_assigned() -> xid8", stable = true)
    @Builtin(value = "txid_current_if_assigned() -> int8", stable = true)
    static @Nullable Long currentIfAssigned(SystemContext session) {
        return session.hasTransactionId() || session.transaction().hasChanges() ? current(session) : null;
    }

    /** The ids below the first ordinary one count as older than any. */
    @Builtin(value = "age(xid) -> int4", stable = true)
    static int age(SystemContext session, int id) {
        return Integer.compareUnsigned(id, FIRST_ORDINARY_ID) < 0 ? Integer.MAX_VALUE : (int) current(session) - id;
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
}
