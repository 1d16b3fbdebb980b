package io.ingotdb;

/** A server could not start, or could not do what was asked of it. The message says why. */
public final class IngotException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    IngotException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    static IngotException of(SqlException error) {
        String hint = error.fields().get(ErrorField.HINT);
        return new IngotException(error.message() + " (SQLSTATE " + error.code() + ")" + (hint == null ? "" : ". " + hint), error);
    }
}
