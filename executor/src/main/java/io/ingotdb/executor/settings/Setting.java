package io.ingotdb.executor.settings;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The declaration of a setting.
 *
 * @param domain the choices of an enum, or the range and unit of a number, as {@code settings.txt} gives them
 */
public record Setting(
        String name, Type type, Context context, String defaultText, String domain, String flags, String description) {
    /** The types, by their names in {@code pg_settings}. */
    public enum Type {
        BOOL,
        INTEGER,
        REAL,
        ENUM,
        STRING
    }

    /** Who may set it, and when. The names are those of {@code pg_settings}. */
    public enum Context {
        /** Nobody: it states a fact. */
        INTERNAL,
        /** Whoever starts the server. */
        POSTMASTER,
        /** The server's configuration, also when that is read again. */
        SIGHUP,
        /** A privileged role, as it connects. */
        SUPERUSER_BACKEND,
        /** Any role, as it connects. */
        BACKEND,
        /** A privileged role, at any time. */
        SUPERUSER,
        USER;

        public String displayName() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** When a value is given. */
    public enum Moment {
        SERVER_START,
        CONNECTION,
        SESSION
    }

    /** A setting with a dotted name, which an application makes by setting it. */
    static Setting custom(String name) {
        return new Setting(name, Type.STRING, Context.USER, "", "", "", "");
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

    /** Whether SHOW ALL and {@code pg_settings} have it. */
    public boolean isListed() {
        return !has('u');
    }

    /** What {@code pg_settings_get_flags} says of it. */
    public List<String> reportedFlags() {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < flags.length(); i++) {
            switch (flags.charAt(i)) {
                case 'E' -> names.add("EXPLAIN");
                case 'R' -> names.add("NO_RESET");
                case 'A' -> names.add("NO_RESET_ALL");
                case 'u' -> names.add("NO_SHOW_ALL");
                case 'N' -> names.add("NOT_IN_SAMPLE");
                case 'C' -> names.add("RUNTIME_COMPUTED");
                default -> {}
            }
        }
        return names;
    }

    boolean isOctal() {
        return has('o');
    }

    boolean isFixedAtStart() {
        return context == Context.POSTMASTER || has('s');
    }

    /** Fails unless ALTER SYSTEM may name it. */
    void requireConfigurable() {
        if (context == Context.INTERNAL || has('c')) {
            throw new SqlException(SqlState.CANT_CHANGE_RUNTIME_PARAM, "parameter \"%s\" cannot be changed", name);
        }
    }

    boolean shapesPlans() {
        return has('p');
    }

    boolean supportsOnlyDefault() {
        return has('f');
    }

    /** Whether only a superuser, or a role that has been granted SET on it, may change it. */
    private boolean needsPrivilege() {
        return context == Context.SUPERUSER || context == Context.SUPERUSER_BACKEND;
    }

    public boolean isVisibleTo(Authority authority) {
        return !has('h') || authority.actsAs(Role.READ_ALL_SETTINGS);
    }

    void requireChangeable(Moment moment) {
        boolean running = moment != Moment.SERVER_START;
        String obstacle = switch (context) {
            case INTERNAL -> "changed";
            case POSTMASTER -> running ? "changed without restarting the server" : null;
            case SIGHUP -> running ? "changed now" : null;
            case SUPERUSER_BACKEND, BACKEND -> moment == Moment.SESSION ? "set after connection start" : null;
            case SUPERUSER, USER -> null;
        };
        if (obstacle != null) {
            throw new SqlException(SqlState.CANT_CHANGE_RUNTIME_PARAM, "parameter \"%s\" cannot be %s", name, obstacle);
        }
    }

    SqlException invalid(String text) {
        return new SqlException(
                SqlState.INVALID_PARAMETER_VALUE, "invalid value for parameter \"%s\": \"%s\"", name, text);
    }

    private boolean has(char flag) {
        return flags.indexOf(flag) >= 0;
    }

    /** Fails with 42501 unless the role may change it. */
    public void requirePrivilege(Catalog shared, Authority authority) {
        if (!mayBeSetBy(shared, authority)) {
            throw denied();
        }
    }

    public boolean mayBeSetBy(Catalog shared, Authority authority) {
        return !needsPrivilege() || authority.allowsOnSetting(shared, name, Privilege.SET);
    }

    public SqlException denied() {
        return new SqlException(SqlState.INSUFFICIENT_PRIVILEGE, "permission denied to set parameter \"%s\"", name);
    }
}
