package io.ingotdb.types;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A message to the client that does not end the statement. */
public record Notice(Severity severity, String code, String message, Map<ErrorField, String> fields) {
    /** In the order of {@code client_min_messages}. INFO is always sent. */
    public enum Severity {
        DEBUG,
        LOG,
        NOTICE,
        WARNING,
        INFO
    }

    public static Notice of(String pattern, @Nullable Object... arguments) {
        return new Notice(
                Severity.NOTICE,
                SqlState.SUCCESSFUL_COMPLETION.code(),
                SqlException.format(pattern, arguments),
                Map.of());
    }

    public static Notice warning(SqlState state, String pattern, @Nullable Object... arguments) {
        return new Notice(Severity.WARNING, state.code(), SqlException.format(pattern, arguments), Map.of());
    }

    public Notice with(ErrorField field, String value) {
        Map<ErrorField, String> extended = new EnumMap<>(ErrorField.class);
        extended.putAll(fields);
        extended.put(field, value);
        return new Notice(severity, code, message, extended);
    }
}
