package io.ingotdb.types;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An error that a client sees. It has no stack trace: it describes the statement, not the server.
 *
 * <p>The fluent methods change this exception and return it, so that each layer adds what it knows on the way up.
 */
public final class SqlException extends RuntimeException {
    /** The position of something that is not in the statement's text. */
    public static final int NO_POSITION = -1;

    private static final long serialVersionUID = 1L;

    private final String code;
    private final EnumMap<ErrorField, String> fields = new EnumMap<>(ErrorField.class);
    private int position = NO_POSITION;

    /** The message is a {@link String#format} pattern when there are arguments, and is taken as it is otherwise. */
    public SqlException(SqlState state, String message, @Nullable Object... arguments) {
        this(state.code(), format(message, arguments));
    }

    /** For a SQLSTATE that PostgreSQL does not define: another engine's, or one that a routine raises. */
    public SqlException(String code, String message) {
        super(message, null, true, false);
        this.code = code;
    }

    public static SqlException unsupported(String feature) {
        return new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "%s is not supported", feature);
    }

    static String format(String pattern, @Nullable Object[] arguments) {
        return arguments.length == 0 ? pattern : String.format(Locale.ROOT, pattern, arguments);
    }

    public String code() {
        return code;
    }

    public boolean is(SqlState state) {
        return code.equals(state.code());
    }

    public String message() {
        return requireNonNull(getMessage());
    }

    public Map<ErrorField, String> fields() {
        return Collections.unmodifiableMap(fields);
    }

    /** The zero-based offset into the statement's text, in Java chars. */
    public int position() {
        return position;
    }

    /** Sets the position, unless a more exact one is already known. */
    public SqlException at(int offset) {
        if (position == NO_POSITION) {
            position = offset;
        }
        return this;
    }

    /** Marks the position as one in a statement that the server ran on the client's behalf. */
    public SqlException inInternalQuery(String query) {
        if (position != NO_POSITION) {
            with(ErrorField.INTERNAL_QUERY, query).with(ErrorField.INTERNAL_POSITION, Integer.toString(position + 1));
            position = NO_POSITION;
        }
        return this;
    }

    public SqlException with(ErrorField field, String value) {
        fields.put(field, value);
        return this;
    }

    public SqlException detail(String pattern, @Nullable Object... arguments) {
        return with(ErrorField.DETAIL, format(pattern, arguments));
    }

    public SqlException hint(String pattern, @Nullable Object... arguments) {
        return with(ErrorField.HINT, format(pattern, arguments));
    }

    /** Adds a line to the account of what the server was doing, innermost first. */
    public SqlException context(String pattern, @Nullable Object... arguments) {
        fields.merge(ErrorField.CONTEXT, format(pattern, arguments), (inner, outer) -> inner + "\n" + outer);
        return this;
    }
}
