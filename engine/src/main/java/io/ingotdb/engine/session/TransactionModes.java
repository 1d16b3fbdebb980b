package io.ingotdb.engine.session;

import io.ingotdb.executor.settings.SettingValues;
import io.ingotdb.storage.IsolationLevel;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;

/** The isolation level and access mode of a transaction, which SQL also shows as three settings. */
record TransactionModes(String isolation, boolean readOnly, boolean deferrable) {
    static final String ISOLATION = "transaction_isolation";
    static final String READ_ONLY = "transaction_read_only";
    static final String DEFERRABLE = "transaction_deferrable";

    static TransactionModes defaultsOf(Session session) {
        SettingValues values = session.values();
        boolean readOnly = values.defaultReadOnly || session.engine.isStandby();
        return new TransactionModes(values.defaultIsolation, readOnly, values.defaultDeferrable);
    }

    /** Refuses the modes that a follower cannot give. It does not see the leader's reads, as SERIALIZABLE would have to. */
    static void checkOnStandby(String setting, String value) {
        if (setting.equalsIgnoreCase(READ_ONLY) && value.equals("off")) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "cannot set transaction read-write mode during recovery");
        } else if (setting.equalsIgnoreCase(ISOLATION) && value.equals("serializable")) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "cannot use serializable mode in a hot standby")
                    .hint("You can use REPEATABLE READ instead.");
        }
    }

    static boolean isMode(String setting) {
        return setting.equalsIgnoreCase(ISOLATION)
                || setting.equalsIgnoreCase(READ_ONLY)
                || setting.equalsIgnoreCase(DEFERRABLE);
    }

    IsolationLevel level() {
        return switch (isolation) {
            case "serializable" -> IsolationLevel.SERIALIZABLE;
            case "repeatable read" -> IsolationLevel.REPEATABLE_READ;
            default -> IsolationLevel.READ_COMMITTED;
        };
    }

    String show(String setting) {
        if (setting.equalsIgnoreCase(ISOLATION)) {
            return isolation;
        }
        return (setting.equalsIgnoreCase(READ_ONLY) ? readOnly : deferrable) ? "on" : "off";
    }

    /** The modes with one changed to a checked value, if it is not too late for that. */
    TransactionModes with(String setting, String value, boolean afterQuery, boolean inSavepoint) {
        if (setting.equalsIgnoreCase(ISOLATION)) {
            if (!value.equals(isolation)) {
                requireInTime("SET TRANSACTION ISOLATION LEVEL", afterQuery, inSavepoint, "must not");
            }
            return new TransactionModes(value, readOnly, deferrable);
        }
        boolean on = value.equals("on");
        if (setting.equalsIgnoreCase(DEFERRABLE)) {
            requireInTime("SET TRANSACTION [NOT] DEFERRABLE", afterQuery && !inSavepoint, inSavepoint, "cannot");
            return new TransactionModes(isolation, readOnly, on);
        }
        if (readOnly && !on && (inSavepoint || afterQuery)) {
            throw new SqlException(
                    SqlState.ACTIVE_SQL_TRANSACTION,
                    inSavepoint
                            ? "cannot set transaction read-write mode inside a read-only transaction"
                            : "transaction read-write mode must be set before any query");
        }
        return new TransactionModes(isolation, on, deferrable);
    }

    private static void requireInTime(String command, boolean afterQuery, boolean inSavepoint, String verb) {
        if (afterQuery) {
            throw new SqlException(SqlState.ACTIVE_SQL_TRANSACTION, "%s must be called before any query", command);
        } else if (inSavepoint) {
            throw new SqlException(
                    SqlState.ACTIVE_SQL_TRANSACTION, "%s %s be called in a subtransaction", command, verb);
        }
    }
}
