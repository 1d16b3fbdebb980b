package io.ingotdb.executor.settings;

import static java.util.Objects.requireNonNull;

import io.ingotdb.executor.access.HostRules;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.datetime.Timestamps;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a whole server. The command line wins over ALTER SYSTEM, and that over the configuration file. Safe for any
 * number of threads.
 */
public final class ServerConfiguration {
    private final List<Assignment> commandLine;
    private final @Nullable Path file;

    /** Whether the file was asked for by name, and so must exist. */
    private final boolean fileIsNamed;

    /** Where ALTER SYSTEM writes. Without a data directory, it writes to {@link #altered}. */
    private final @Nullable Path alteredFile;

    /** Where access rules are looked for if {@code hba_file} names no file. */
    private final @Nullable Path usualRuleFile;

    private volatile @Nullable HostRules hostRules;
    private List<Assignment> altered = List.of();
    private volatile SettingValues values;
    private volatile Set<String> pendingRestart = Set.of();
    private volatile long loadTime = Timestamps.now();

    public ServerConfiguration(Map<String, String> settings, @Nullable Path dataDirectory) {
        commandLine = Assignment.of(settings, Origin.Source.COMMAND_LINE);
        Path found = dataDirectory == null ? null : dataDirectory.resolve("postgresql.conf");
        boolean named = false;
        for (Assignment each : commandLine) {
            if (each.name().equalsIgnoreCase("config_file")) {
                found = Path.of(each.text());
                named = true;
            }
        }
        file = found;
        fileIsNamed = named;
        alteredFile = dataDirectory == null ? null : dataDirectory.resolve("postgresql.auto.conf");
        values = SettingValues.ofServer(assignments());

        String folder = dataDirectory == null
                ? ""
                : dataDirectory.toAbsolutePath().normalize().toString();
        String configured = requireNonNull(values.show("data_directory"));
        if (!configured.isEmpty() && !Path.of(configured).equals(Path.of(folder))) {
            throw SqlException.unsupported("choosing the data directory with the setting \"data_directory\"");
        }
        if (dataDirectory != null) {
            state("data_directory", folder);
        }
        if (file != null && Files.exists(file)) {
            state("config_file", file.toAbsolutePath().toString());
        }
        usualRuleFile = dataDirectory == null ? null : dataDirectory.resolve("pg_hba.conf");
        loadHostRules();
    }

    /** Null if the server has no {@code pg_hba.conf}. */
    public @Nullable HostRules hostRules() {
        return hostRules;
    }

    /** The same object until something changes. */
    public SettingValues values() {
        return values;
    }

    /** When the files were last read, as a {@code timestamptz}. */
    public long loadTime() {
        return loadTime;
    }

    /** Whether the files had a new value for it that only a start can take up. */
    public boolean isPendingRestart(Setting setting) {
        return pendingRestart.contains(setting.name());
    }

    /** Whether that is so for any setting. */
    public boolean needsRestart() {
        return !pendingRestart.isEmpty();
    }

    /** Makes a setting show what the server was in fact started with, such as the port that it got. */
    public synchronized void state(String name, String text) {
        if (!text.equals(values.show(name))) {
            Assignment fact = new Assignment(name, text, Origin.of(Origin.Source.COMMAND_LINE));
            commandLine.add(fact);
            values = values.with(fact);
        }
    }

    /** Reads the files again. If the settings or the access rules have an error, it is logged and they stay as they are. */
    public synchronized void reload(Consumer<SqlException> log) {
        for (Runnable load : List.<Runnable>of(this::reloadSettings, this::loadHostRules)) {
            try {
                load.run();
            } catch (SqlException e) {
                log.accept(e);
            }
        }
    }

    /** Once a file has been found it must stay, so that losing it does not open the server. */
    private void loadHostRules() {
        String named = requireNonNull(values.show("hba_file"));
        if (!named.isEmpty()) {
            hostRules = HostRules.read(Path.of(named).toAbsolutePath()).checked();
        } else if (usualRuleFile != null && Files.exists(usualRuleFile, LinkOption.NOFOLLOW_LINKS)) {
            HostRules found = HostRules.read(usualRuleFile.toAbsolutePath()).checked();
            hostRules = found;
            state("hba_file", found.file().toString());
        }
    }

    private void reloadSettings() {
        SettingValues wanted = SettingValues.ofServer(assignments());
        Set<String> pending = new HashSet<>();
        for (Setting setting : KnownSettings.unordered()) {
            if (setting.isFixedAtStart()) {
                if (!Objects.equals(wanted.show(setting.name()), values.show(setting.name()))) {
                    pending.add(setting.name());
                }
                wanted = wanted.withValueIn(values, setting);
            }
        }
        values = values.following(wanted);
        pendingRestart = pending;
        loadTime = Timestamps.now();
    }

    /** ALTER SYSTEM SET, or RESET if the text is null. It takes effect with the next reload or start. */
    public synchronized void alter(Setting setting, @Nullable String text) {
        setting.requireConfigurable();
        List<Assignment> changed = new ArrayList<>(altered());
        changed.removeIf(each -> each.name().equalsIgnoreCase(setting.name()));
        if (text != null) {
            Assignment assignment = new Assignment(setting.name(), text, Origin.of(Origin.Source.CONFIGURATION_FILE));
            values.with(assignment);
            if (text.contains("\n")) {
                throw new SqlException(
                        SqlState.INVALID_PARAMETER_VALUE,
                        "parameter value for ALTER SYSTEM must not contain a newline");
            }
            changed.add(assignment);
        }
        keep(changed);
    }

    /** ALTER SYSTEM RESET ALL. */
    public synchronized void resetAll() {
        keep(List.of());
    }

    private void keep(List<Assignment> assignments) {
        if (alteredFile == null) {
            altered = assignments;
        } else {
            ConfigurationFile.write(alteredFile, assignments);
        }
    }

    private List<Assignment> altered() {
        return alteredFile != null && Files.exists(alteredFile) ? ConfigurationFile.read(alteredFile) : altered;
    }

    /** From the weakest to the strongest. */
    private List<Assignment> assignments() {
        List<Assignment> all = new ArrayList<>();
        if (file != null && (fileIsNamed || Files.exists(file))) {
            all.addAll(ConfigurationFile.read(file));
        }
        all.addAll(altered());
        all.addAll(commandLine);
        return all;
    }
}
