package io.ingotdb.executor.settings;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The settings of one session. They roll back with its transactions and savepoints. */
public final class Settings {
    /**
     * The state at one moment.
     *
     * @param lasting what the values become at commit, which leaves out SET LOCAL
     */
    public record Mark(SettingValues current, SettingValues lasting) {}

    private static final int BYTES_PER_SETTING = 512;

    private SettingValues initial;

    /** Once it has been set, a custom setting exists for the rest of the session. */
    private final Set<String> customNames = new HashSet<>();

    private Mark state;

    /** The initial values are also those that RESET returns to. */
    public Settings(SettingValues initial) {
        this.initial = initial;
        state = new Mark(initial, initial);
    }

    public SettingValues current() {
        return state.current();
    }

    public SettingValues initial() {
        return initial;
    }

    /** Takes up the server's new configuration, where nothing more particular has been set. Call it between transactions. */
    public void follow(SettingValues server) {
        initial = initial.following(server);
        SettingValues followed = current().following(server);
        state = new Mark(followed, followed);
    }

    /** The text that SHOW gives, or null if there is no such setting. */
    public @Nullable String show(String name) {
        String shown = current().show(name);
        return shown == null && customNames.contains(name.toLowerCase(Locale.ROOT)) ? "" : shown;
    }

    /** Sets a value, or resets it if the text is null. A local value lasts until the transaction ends. */
    public void set(String name, @Nullable String text, boolean local) {
        Setting setting = KnownSettings.forChange(name);
        setting.requireChangeable(Setting.Moment.SESSION);
        SettingValues changed = text == null
                ? current().withValueIn(initial, setting)
                : current().with(name, text);
        SettingValues lasting = state.lasting();
        if (!local) {
            lasting = lasting == current() ? changed : lasting.withValueIn(changed, setting);
        }
        state = new Mark(changed, lasting);
        if (KnownSettings.find(name) == null) {
            customNames.add(setting.name());
        }
    }

    /** As RESET ALL, which leaves the session's identity alone. */
    public void resetAll() {
        SettingValues reset = initial;
        for (String name : List.of("session_authorization", "role", "is_superuser")) {
            reset = reset.withValueIn(current(), requireNonNull(KnownSettings.find(name)));
        }
        state = new Mark(reset, reset);
    }

    /** Keeps {@code is_superuser} in step with a change of role. */
    public void noteSuperuser(boolean superuser, boolean local) {
        state = new Mark(
                current().asSuperuser(superuser),
                local ? state.lasting() : state.lasting().asSuperuser(superuser));
    }

    /** An estimate of the memory that the custom settings take. */
    public long customBytes() {
        long bytes = 0;
        for (String name : customNames) {
            bytes += BYTES_PER_SETTING
                    + Objects.requireNonNullElse(current().show(name), "").length();
        }
        return bytes;
    }

    public Mark mark() {
        return state;
    }

    public void rollbackTo(Mark mark) {
        state = mark;
    }

    /** Ends a routine's SET clauses. A value that the routine has set for the session stays. */
    public void restore(Mark before, Set<String> names) {
        SettingValues restored = current();
        for (String name : names) {
            boolean setForSession =
                    !Objects.equals(state.lasting().show(name), before.lasting().show(name));
            restored = restored.withValueIn(
                    setForSession ? state.lasting() : before.current(), KnownSettings.forChange(name));
        }
        state = new Mark(restored, state.lasting());
    }

    /** Forgets the local values. */
    public void commit() {
        if (state.current() != state.lasting()) {
            state = new Mark(state.lasting(), state.lasting());
        }
    }
}
