package io.ingotdb.engine.session;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.storage.Transaction;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Utf8;

/** PREPARE TRANSACTION, COMMIT PREPARED and ROLLBACK PREPARED. */
record TwoPhaseCommands(Session session) {
    private static final int LONGEST_NAME = 199;

    /** Leaves the transaction, with its locks, to the server. */
    void prepare(Transaction<Catalog> transaction, String name) {
        if (Utf8.length(name) > LONGEST_NAME) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "transaction identifier \"%s\" is too long", name);
        }
        int limit = session.values().integer("max_prepared_transactions");
        session.locks =
                session.engine.store.preparedTransactions().prepare(transaction, name, session.currentRole(), limit);
    }

    void finish(String name, boolean commit) {
        session.engine.refuseOnStandby(commit ? "COMMIT PREPARED" : "ROLLBACK PREPARED");
        session.engine.store.preparedTransactions().finish(name, commit, prepared -> {
            if (prepared.owner() != session.currentRole()
                    && !session.authority().isSuperuser()) {
                throw new SqlException(
                                SqlState.INSUFFICIENT_PRIVILEGE, "permission denied to finish prepared transaction")
                        .hint("Must be superuser or the user that prepared the transaction.");
            } else if (prepared.database() != session.databaseOid()) {
                throw new SqlException(
                                SqlState.FEATURE_NOT_SUPPORTED, "prepared transaction belongs to another database")
                        .hint("Connect to the database where the transaction was prepared to finish it.");
            }
        });
    }
}
