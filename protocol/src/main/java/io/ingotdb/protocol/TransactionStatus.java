package io.ingotdb.protocol;

/** What ReadyForQuery says of the session. */
public enum TransactionStatus {
    IDLE('I'),
    IN_TRANSACTION('T'),
    FAILED('E');

    final char code;

    TransactionStatus(char code) {
        this.code = code;
    }
}
