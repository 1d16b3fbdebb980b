package io.ingotdb.system.session;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.executor.settings.KnownSettings;
import io.ingotdb.executor.settings.Setting;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.ArrayValue;
import org.jspecify.annotations.Nullable;

/** The functions about the server's configuration. */
final class ConfigurationFunctions {
    private ConfigurationFunctions() {}

    @Builtin(value = "pg_conf_load_time() -> timestamptz", stable = true)
    static long loadTime(SystemContext session) {
        return session.server().configuration().loadTime();
    }

    @Builtin(value = "pg_reload_conf() -> bool", isVolatile = true)
    static boolean reload(SystemContext session) {
        session.server().reloadConfiguration();
        return true;
    }

    @Builtin(value = "pg_settings_get_flags(text) -> text[]", stable = true)
    static @Nullable ArrayValue flags(String name) {
        Setting setting = KnownSettings.find(name);
        return setting == null ? null : ArrayValue.of(setting.reportedFlags());
    }
}
