package io.ingotdb.engine.client;

/** Where a session stands towards BEGIN and COMMIT. */
public enum TransactionState {
    /** Outside a block. Statements run in an implicit transaction that ends with their message, or at Sync. */
    IDLE,
    IN_BLOCK,
    /** In a block in which a statement has failed, until ROLLBACK. */
    FAILED
}
