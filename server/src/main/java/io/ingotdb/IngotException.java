package io.ingotdb;

import io.ingotdb.types.ErrorField;
import io.ingotdb.types.SqlException;
import org.jspecify.annotations.Nullable;

/** A server could not start, or could not do what was asked of it. The message says why. */
public final class IngotException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    IngotException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    static IngotException of(SqlException error) {
        String hint = error.fields().get(ErrorField.HINT);
        return new IngotException(
                error.message() + " (SQLSTATE " + error.code() + ")" + (hint == null ? "" : ". " + hint), error);
    }
}
