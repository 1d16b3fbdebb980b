package io.ingotdb.executor.settings;

import static java.util.Objects.requireNonNull;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The declared settings. Case does not matter in their names. */
public final class KnownSettings {
    private static final Map<String, Setting> BY_NAME = load();

    private KnownSettings() {}

    /** In the order of their names. */
    public static List<Setting> all() {
        return List.copyOf(new TreeMap<>(BY_NAME).values());
    }

    public static @Nullable Setting find(String name) {
        return BY_NAME.get(name.toLowerCase(Locale.ROOT));
    }

    /** A declared setting, or a custom one if the name is fit for that. */
    public static Setting forChange(String name) {
        Setting setting = find(name);
        if (setting != null) {
            return setting;
        }
        if (name.indexOf('.') < 0) {
            throw unrecognized(name);
        }
        boolean reserved = name.startsWith("plpgsql.") || name.startsWith("ingot.");
        if (reserved || !name.matches("(?U)[\\p{L}_][\\w$]*(\\.[\\p{L}_][\\w$]*)+")) {
            throw new SqlException(SqlState.INVALID_NAME, "invalid configuration parameter name \"%s\"", name)
                    .detail(
                            reserved
                                    ? "\"" + name.substring(0, name.indexOf('.')) + "\" is a reserved prefix."
                                    : "Custom parameter names must be two or more simple identifiers separated by dots.");
        }
        return Setting.custom(name.toLowerCase(Locale.ROOT));
    }

    public static SqlException unrecognized(String name) {
        return new SqlException(SqlState.UNDEFINED_OBJECT, "unrecognized configuration parameter \"%s\"", name);
    }

    static Collection<Setting> unordered() {
        return BY_NAME.values();
    }

    private static Map<String, Setting> load() {
        Map<String, Setting> settings = new HashMap<>();
        try (InputStream in = requireNonNull(KnownSettings.class.getResourceAsStream("settings.txt"))) {
            String groupDescription = "";
            for (String text : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
                String line = text.strip();
                if (line.startsWith("[")) {
                    groupDescription = line.substring(1, line.length() - 1);
                } else if (!line.isEmpty() && !line.startsWith("#")) {
                    String[] fields = line.concat("||||").split("\\|", -1);
                    Setting.Type type = Setting.Type.valueOf(fields[1].toUpperCase(Locale.ROOT));
                    Setting.Context context = Setting.Context.valueOf(
                            fields[2].toUpperCase(Locale.ROOT).replace('-', '_'));
                    String description = fields[6].isEmpty() ? groupDescription : fields[6];
                    settings.put(
                            fields[0].toLowerCase(Locale.ROOT),
                            new Setting(fields[0], type, context, fields[3], fields[4], fields[5], description));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Collections.unmodifiableMap(settings);
    }
}
