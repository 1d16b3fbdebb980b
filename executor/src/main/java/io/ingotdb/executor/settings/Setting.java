package io.ingotdb.executor.settings;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;

/**
 * The declaration of a setting.
 *
 * @param domain the choices of an enum, or the range and unit of a number, as {@code settings.txt} gives them
 */
public record Setting(String name, Type type, String defaultText, String domain, String flags, String description) {
    /** The types, by their names in {@code pg_settings}. */
    public enum Type {
        BOOL,
        INTEGER,
        REAL,
        ENUM,
        STRING
    }

    /** A setting with a dotted name, which an application makes by setting it. */
    static Setting custom(String name) {
        return new Setting(name, Type.STRING, "", "", "", "");
    }

    /** Whether the client is told whenever it changes. */
    public boolean isReported() {
        return has('r');
    }

    /** Whether SET takes several values for it. */
    public boolean isList() {
        return has('l') || has('q');
    }

    /** Whether SET quotes each of its values as a name. */
    public boolean isListOfNames() {
        return has('q');
    }

    public List<String> choices() {
        return type == Type.ENUM ? List.of(domain.split(",", -1)) : List.of();
    }

    boolean shapesPlans() {
        return has('p');
    }

    boolean supportsOnlyDefault() {
        return has('f');
    }

    void requireChangeable(boolean atStartUp) {
        if (has('i')) {
            throw new SqlException(SqlState.CANT_CHANGE_RUNTIME_PARAM, "parameter \"%s\" cannot be changed", name);
        }
        if (has('s') && !atStartUp) {
            throw new SqlException(
                    SqlState.CANT_CHANGE_RUNTIME_PARAM,
                    "parameter \"%s\" cannot be changed without restarting the server",
                    name);
        }
    }

    SqlException invalid(String text) {
        return new SqlException(
                SqlState.INVALID_PARAMETER_VALUE, "invalid value for parameter \"%s\": \"%s\"", name, text);
    }

    private boolean has(char flag) {
        return flags.indexOf(flag) >= 0;
    }
}
