package io.ingotdb.protocol;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Something that a client sent is not valid. */
public final class ProtocolException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String sqlState;
    private final @Nullable String detail;

    public ProtocolException(String sqlState, String message, @Nullable String detail) {
        super(message, null, false, false);
        this.sqlState = sqlState;
        this.detail = detail;
    }

    public static ProtocolException violation(String message) {
        return violation(message, null);
    }

    public static ProtocolException violation(String message, @Nullable String detail) {
        return new ProtocolException("08P01", message, detail);
    }

    public String sqlState() {
        return sqlState;
    }

    public String message() {
        return requireNonNull(getMessage());
    }

    public @Nullable String detail() {
        return detail;
    }
}
