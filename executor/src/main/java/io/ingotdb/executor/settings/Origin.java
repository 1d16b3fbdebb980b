package io.ingotdb.executor.settings;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Where the value of a setting came from.
 *
 * @param file null unless it was read from one
 */
public record Origin(Source source, @Nullable String file, int line) {
    /** The sources, from the weakest to the strongest. */
    public enum Source {
        DEFAULT,
        CONFIGURATION_FILE,
        COMMAND_LINE,
        GLOBAL,
        DATABASE,
        USER,
        DATABASE_USER,
        CLIENT,
        OVERRIDE,
        SESSION;

        /** The name in {@code pg_settings}. */
        public String displayName() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    public static Origin of(Source source) {
        return new Origin(source, null, 0);
    }

    /** Whether the value is the whole server's, and so changes with its configuration. */
    boolean isServer() {
        return source.compareTo(Source.COMMAND_LINE) <= 0;
    }

    Setting.Moment moment() {
        if (isServer()) {
            return Setting.Moment.SERVER_START;
        }
        return source == Source.SESSION ? Setting.Moment.SESSION : Setting.Moment.CONNECTION;
    }
}
