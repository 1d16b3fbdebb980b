package io.ingotdb.executor.settings;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.profile.CastProfiles;
import io.ingotdb.parser.Dialect;
import io.ingotdb.types.ByteaOutput;
import io.ingotdb.types.DateStyle;
import io.ingotdb.types.IntervalStyle;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.Zone;
import io.ingotdb.types.collection.Lists;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An immutable value for every setting. Those that are read for each statement or value are fields. */
public final class SettingValues {
    private static final List<String> NOTATION = List.of(
            "TimeZone",
            "DateStyle",
            "IntervalStyle",
            "bytea_output",
            "extra_float_digits",
            "standard_conforming_strings");

    private static final Origin SESSION = Origin.of(Origin.Source.SESSION);
    private static final Map<String, Value> DEFAULTS = defaults();

    public final Zone timeZone;
    public final DateStyle dateStyle;
    public final IntervalStyle intervalStyle;
    public final ByteaOutput byteaOutput;
    public final int extraFloatDigits;
    public final CastProfile castProfile;
    public final Dialect dialect;
    public final Charset clientCharset;
    public final String defaultIsolation;
    public final boolean defaultReadOnly;
    public final boolean defaultDeferrable;

    // In milliseconds, with 0 for none.
    public final int statementTimeout;
    public final int transactionTimeout;
    public final int lockTimeout;
    public final int deadlockTimeout;
    public final int idleInTransactionTimeout;
    public final int idleSessionTimeout;

    /** Whether any statement is logged when it starts or ends. */
    public final boolean logsStatements;

    /** Is equal in two sets of values that would give the same plans. It holds the changes that shape plans. */
    public final Map<String, String> planning;

    /** Is equal in two sets of values that read and write literals alike. */
    public final String notation;

    /** The settings that have been given a value, by name. */
    private final Map<String, Value> values;

    private SettingValues(Map<String, Value> values, Map<String, String> planning) {
        this.values = values;
        this.planning = planning;
        timeZone = (Zone) meaning("TimeZone");
        dateStyle = (DateStyle) meaning("DateStyle");
        intervalStyle = IntervalStyle.valueOf(((String) meaning("IntervalStyle")).toUpperCase(Locale.ROOT));
        byteaOutput = ByteaOutput.valueOf(((String) meaning("bytea_output")).toUpperCase(Locale.ROOT));
        extraFloatDigits = integer("extra_float_digits");
        castProfile = readsPrintedDefinitions() ? CastProfiles.INGOT : (CastProfile) meaning("ingot.cast_profile");
        dialect = new Dialect(castProfile.dialect().hasAdditions(), isOn("standard_conforming_strings"));
        clientCharset = (Charset) meaning("client_encoding");
        defaultIsolation = (String) meaning("default_transaction_isolation");
        defaultReadOnly = isOn("default_transaction_read_only");
        defaultDeferrable = isOn("default_transaction_deferrable");
        statementTimeout = integer("statement_timeout");
        transactionTimeout = integer("transaction_timeout");
        lockTimeout = integer("lock_timeout");
        deadlockTimeout = integer("deadlock_timeout");
        idleInTransactionTimeout = integer("idle_in_transaction_session_timeout");
        idleSessionTimeout = integer("idle_session_timeout");
        logsStatements = !meaning("log_statement").equals("none")
                || isOn("log_duration")
                || integer("log_min_duration_statement") >= 0;
        notation = String.join(
                " ", Lists.map(NOTATION, name -> requireNonNull(value(name)).shown()));
    }

    /** The values of a server that was started with these settings. Of two for one name, the later wins. */
    static SettingValues ofServer(List<Assignment> assignments) {
        Map<String, Value> values = new HashMap<>();
        for (Assignment each : assignments) {
            try {
                Setting setting = KnownSettings.forChange(each.name());
                values.put(setting.name(), read(setting, each, DateStyle.DEFAULT));
            } catch (SqlException e) {
                Origin origin = each.origin();
                if (origin.file() == null) {
                    throw e;
                }
                throw new SqlException(
                        e.code(), e.message() + " in file \"" + origin.file() + "\" line " + origin.line());
            }
        }
        return new SettingValues(values, Map.of());
    }

    /** Where the value of a declared setting came from. */
    public Origin origin(String name) {
        return requireNonNull(value(name), name).origin();
    }

    /** The text of a declared setting, with a number in its base unit. */
    public String inBaseUnit(Setting setting) {
        Value value = requireNonNull(value(setting.name()));
        if (setting.type() == Setting.Type.INTEGER && !setting.isOctal()) {
            return Integer.toString(integer(setting.name()));
        }
        if (value.meaning() instanceof Number number
                && Character.isLetter(value.shown().charAt(value.shown().length() - 1))) {
            return BigDecimal.valueOf(number.doubleValue()).stripTrailingZeros().toPlainString();
        }
        return value.shown();
    }

    /** These values, with those that came from the server's configuration replaced by its new ones. */
    SettingValues following(SettingValues server) {
        Set<String> names = new HashSet<>(values.keySet());
        names.addAll(server.values.keySet());
        SettingValues result = this;
        for (String name : names) {
            Value own = values.get(name);
            if (own == null || own.origin().isServer()) {
                result = result.withValueIn(server, KnownSettings.forChange(name));
            }
        }
        return result;
    }

    /** The text that SHOW gives, or null if there is no such setting. */
    public @Nullable String show(String name) {
        Value value = value(name);
        if (value == null) {
            Setting setting = KnownSettings.find(name);
            value = value(setting == null ? name.toLowerCase(Locale.ROOT) : setting.name());
        }
        return value == null ? null : value.shown();
    }

    /** The value of a Boolean setting, by its declared name. */
    public boolean isOn(String name) {
        return (Boolean) meaning(name);
    }

    /** The value of an integer setting, by its declared name, in its base unit. */
    public int integer(String name) {
        return ((Number) meaning(name)).intValue();
    }

    /** The names in {@code search_path}. */
    public List<String> searchPath() {
        return Lists.map((List<?>) meaning("search_path"), String.class::cast);
    }

    /** Whether {@code shared_preload_libraries} has a name. */
    public boolean preloads(String library) {
        return ((List<?>) meaning("shared_preload_libraries")).contains(library);
    }

    /** Whether {@code client_min_messages} lets a notice through. */
    public boolean sends(Notice.Severity severity) {
        String least = (String) meaning("client_min_messages");
        return switch (severity) {
            case INFO -> true;
            case WARNING -> !least.equals("error");
            case NOTICE -> !least.equals("error") && !least.equals("warning");
            case LOG -> least.equals("log") || least.startsWith("debug");
            case DEBUG -> least.startsWith("debug");
        };
    }

    /** These values with one changed, or an error if the name or the text is not valid. */
    public SettingValues with(String name, String text) {
        return with(new Assignment(name, text, SESSION));
    }

    public SettingValues with(Assignment assignment) {
        Setting setting = KnownSettings.forChange(assignment.name());
        return with(setting, read(setting, assignment, dateStyle));
    }

    /** These values for a user who has logged in. */
    public SettingValues loggedInAs(String user, boolean superuser) {
        return with("session_authorization", user).asSuperuser(superuser);
    }

    /** For a session on a follower. */
    public SettingValues onStandby() {
        Setting setting = requireNonNull(KnownSettings.find("in_hot_standby"));
        return with(setting, ValueReader.read(setting, "on", dateStyle).from(SESSION));
    }

    SettingValues asSuperuser(boolean superuser) {
        return with(
                requireNonNull(KnownSettings.find("is_superuser")),
                Value.text(superuser ? "on" : "off").from(SESSION));
    }

    /** These values with one taken from another set. A custom setting that is not there is empty. */
    SettingValues withValueIn(SettingValues source, Setting setting) {
        return with(setting, Objects.requireNonNullElse(source.value(setting.name()), Value.text("")));
    }

    private SettingValues with(Setting setting, Value value) {
        Value old = value(setting.name());
        boolean same = old != null && old.shown().equals(value.shown());
        if (same && requireNonNull(old).origin().equals(value.origin())) {
            return this;
        }
        Map<String, Value> changed = new HashMap<>(values);
        changed.put(setting.name(), value);
        Map<String, String> shaping = planning;
        if (!same && setting.shapesPlans()) {
            shaping = new HashMap<>(planning);
            shaping.put(setting.name(), value.shown());
        }
        return new SettingValues(changed, shaping);
    }

    /**
     * With no search path and no checks of function bodies, a session is set up to read definitions as the server printed them. They
     * are printed for {@code ingot}, and name any other profile where it matters, so the session's own must not change their meaning.
     */
    private boolean readsPrintedDefinitions() {
        return !isOn("check_function_bodies") && Lists.all(searchPath(), String::isEmpty);
    }

    private Object meaning(String name) {
        return requireNonNull(value(name), name).meaning();
    }

    private @Nullable Value value(String name) {
        Value given = values.get(name);
        return given != null ? given : DEFAULTS.get(name);
    }

    private static Map<String, Value> defaults() {
        Map<String, Value> defaults = new HashMap<>();
        for (Setting setting : KnownSettings.unordered()) {
            defaults.put(setting.name(), ValueReader.read(setting, setting.defaultText(), DateStyle.DEFAULT));
        }
        return Collections.unmodifiableMap(defaults);
    }

    private static Value read(Setting setting, Assignment assignment, DateStyle dateStyle) {
        setting.requireChangeable(assignment.origin().moment());
        String text = assignment.text();
        Value value = ValueReader.read(setting, text, dateStyle);
        if (setting.supportsOnlyDefault() && !value.shown().equalsIgnoreCase(setting.defaultText())) {
            throw SqlException.unsupported("setting \"" + setting.name() + "\" to \"" + text + "\"");
        }
        return value.from(assignment.origin());
    }
}
