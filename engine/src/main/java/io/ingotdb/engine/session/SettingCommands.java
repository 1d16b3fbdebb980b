package io.ingotdb.engine.session;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.SearchObject;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.engine.client.ResultColumn;
import io.ingotdb.executor.settings.KnownSettings;
import io.ingotdb.executor.settings.Setting;
import io.ingotdb.executor.settings.SettingText;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.parser.tree.SessionCommand.SetSetting;
import io.ingotdb.parser.tree.SessionCommand.SetTransaction;
import io.ingotdb.planner.resolve.Descriptions;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** SET, RESET and SHOW, with the settings that are really properties of the transaction or the login. */
final class SettingCommands {
    private final Session session;

    SettingCommands(Session session) {
        this.session = session;
    }

    static List<ResultColumn> columnsOfShow(@Nullable String name) {
        if (name == null) {
            return List.of(ResultColumn.text("name"), ResultColumn.text("setting"), ResultColumn.text("description"));
        }
        Setting setting = KnownSettings.find(name);
        return List.of(ResultColumn.text(setting == null ? name : setting.name()));
    }

    @Nullable
    String find(String name) {
        if (name.equalsIgnoreCase(SessionClock.SETTING)) {
            return session.clock.show();
        }
        return TransactionModes.isMode(name)
                ? session.transactions.modes().show(name)
                : session.ownSettings().show(name);
    }

    String value(String name) {
        Setting setting = KnownSettings.find(name);
        if (setting != null && !setting.isVisibleTo(session.authority())) {
            throw new SqlException(SqlState.INSUFFICIENT_PRIVILEGE, "permission denied to examine \"%s\"", name)
                    .detail(
                            "Only roles with privileges of the \"pg_read_all_settings\" role may examine this parameter.");
        }
        String value = find(name);
        if (value == null) {
            throw KnownSettings.unrecognized(name);
        }
        return value;
    }

    void change(String name, @Nullable String text, boolean local) {
        if (TransactionModes.isMode(name)) {
            if (text == null) {
                throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "parameter \"%s\" cannot be reset", name);
            }
            session.transactions.setMode(name, text);
            return;
        }
        KnownSettings.forChange(name).requirePrivilege(session.sharedCatalog(), session.authority());
        session.identity.checkChange(name, text);
        if (text != null && KnownSettings.find(name) == null) {
            session.engine.requireRoomToKeep(
                    "custom settings", session.ownSettings().customBytes() + text.length());
        }
        boolean namesConfiguration = text != null && name.equalsIgnoreCase("default_text_search_config");
        session.settings().set(name, namesConfiguration ? qualifiedConfiguration(requireNonNull(text)) : text, local);
        session.identity.noteChange(name, local);
        session.applyLockTimeouts();
    }

    /** The name is kept with its schema, so that it means the same under any search path. */
    private String qualifiedConfiguration(String name) {
        if (!(Types.REGCONFIG.read(name, session) instanceof Integer oid)
                || !(session.catalog().find(oid) instanceof SearchObject.Configuration found)) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "invalid value for parameter \"default_text_search_config\": \"%s\"",
                    name);
        }
        return Descriptions.qualified(session, found, false);
    }

    Result show(@Nullable String name) {
        List<@Nullable Object[]> rows = new ArrayList<>();
        if (name == null) {
            KnownSettings.all().stream()
                    .filter(setting -> setting.isListed() && setting.isVisibleTo(session.authority()))
                    .forEach(setting ->
                            rows.add(new Object[] {setting.name(), value(setting.name()), setting.description()}));
        } else {
            rows.add(new Object[] {value(name)});
        }
        return StoredResult.of(columnsOfShow(name), rows, "SHOW");
    }

    void set(SetSetting set) {
        if (set.local()) {
            session.transactions.warnOutsideBlock("SET LOCAL");
        }
        change(set.name(), textOf(set), set.local());
    }

    @Nullable
    String textOf(SetSetting set) {
        return set.fromCurrent() ? value(set.name()) : SettingText.of(set);
    }

    void reset(@Nullable String name) {
        if (name == null) {
            session.settings().resetAll();
        } else {
            change(name, null, false);
        }
    }

    void alterSystem(SessionCommand.SettingChange change) {
        if (!session.values().isOn("allow_alter_system")) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "ALTER SYSTEM is not allowed in this environment");
        }
        String name = change instanceof SetSetting set ? set.name() : ((SessionCommand.Reset) change).name();
        if (name != null) {
            Setting setting = KnownSettings.forChange(name);
            if (!session.authority().allowsOnSetting(session.sharedCatalog(), setting.name(), Privilege.ALTER_SYSTEM)) {
                throw setting.denied();
            }
            session.engine
                    .configuration()
                    .alter(setting, change instanceof SetSetting set ? SettingText.of(set) : null);
        } else if (session.authority().isSuperuser()) {
            session.engine.configuration().resetAll();
        } else {
            throw new SqlException(
                    SqlState.INSUFFICIENT_PRIVILEGE, "permission denied to perform ALTER SYSTEM RESET ALL");
        }
    }

    void setTransaction(SetTransaction set) {
        if (!set.session()) {
            session.transactions.warnOutsideBlock("SET TRANSACTION");
        }
        for (Option mode : set.modes()) {
            change(set.session() ? "default_" + mode.name() : mode.name(), mode.text(), set.local());
        }
    }
}
