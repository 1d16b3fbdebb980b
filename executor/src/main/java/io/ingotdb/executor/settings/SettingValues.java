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
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
        notation = String.join(
                " ",
                Lists.map(NOTATION, name -> requireNonNull(values.get(name)).shown()));
    }

    /** The values of a server that was started with these settings. */
    public static SettingValues ofServer(Map<String, String> settings) {
        Map<String, Value> values = new HashMap<>();
        for (Setting setting : KnownSettings.unordered()) {
            values.put(setting.name(), defaultOf(setting));
        }
        settings.forEach((name, text) -> {
            Setting setting = KnownSettings.forChange(name);
            values.put(setting.name(), read(setting, text, DateStyle.DEFAULT, Setting.Moment.SERVER_START));
        });
        return new SettingValues(values, Map.of());
    }

    /** The text that SHOW gives, or null if there is no such setting. */
    public @Nullable String show(String name) {
        Value value = values.get(name);
        if (value == null) {
            Setting setting = KnownSettings.find(name);
            value = values.get(setting == null ? name.toLowerCase(Locale.ROOT) : setting.name());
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
        return with(name, text, Setting.Moment.SESSION);
    }

    public SettingValues with(String name, String text, Setting.Moment moment) {
        Setting setting = KnownSettings.forChange(name);
        return with(setting, read(setting, text, dateStyle, moment));
    }

    /** These values for a user who has logged in. */
    public SettingValues loggedInAs(String user, boolean superuser) {
        return with("session_authorization", user).asSuperuser(superuser);
    }

    SettingValues asSuperuser(boolean superuser) {
        return with(requireNonNull(KnownSettings.find("is_superuser")), Value.text(superuser ? "on" : "off"));
    }

    /** These values with one taken from another set. A custom setting that is not there is empty. */
    SettingValues withValueIn(SettingValues source, Setting setting) {
        return with(setting, source.values.getOrDefault(setting.name(), Value.text("")));
    }

    private SettingValues with(Setting setting, Value value) {
        Value old = values.get(setting.name());
        if (old != null && old.shown().equals(value.shown())) {
            return this;
        }
        Map<String, Value> changed = new HashMap<>(values);
        changed.put(setting.name(), value);
        Map<String, String> shaping = planning;
        if (setting.shapesPlans()) {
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
        return requireNonNull(values.get(name), name).meaning();
    }

    private static Value defaultOf(Setting setting) {
        return ValueReader.read(setting, setting.defaultText(), DateStyle.DEFAULT);
    }

    private static Value read(Setting setting, String text, DateStyle dateStyle, Setting.Moment moment) {
        setting.requireChangeable(moment);
        Value value = ValueReader.read(setting, text, dateStyle);
        if (setting.supportsOnlyDefault() && !value.shown().equalsIgnoreCase(setting.defaultText())) {
            throw SqlException.unsupported("setting \"" + setting.name() + "\" to \"" + text + "\"");
        }
        return value;
    }
}
