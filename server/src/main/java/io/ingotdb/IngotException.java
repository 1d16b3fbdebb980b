package io.ingotdb;

import io.ingotdb.types.ErrorField;
import io.ingotdb.types.SqlException;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A server could not start, or could not do what was asked of it. The message says why. */
public final class IngotException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    IngotException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    static IngotException of(SqlException error) {
        String advice = Stream.of(ErrorField.DETAIL, ErrorField.HINT)
                .map(error.fields()::get)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
        return new IngotException(
                error.message() + " (SQLSTATE " + error.code() + ")" + (advice.isEmpty() ? "" : ". " + advice), error);
    }
}
