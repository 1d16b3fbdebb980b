package io.ingotdb.engine.session;

import io.ingotdb.catalog.DatabaseEntry;
import io.ingotdb.catalog.LoginSettings;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.Tablespace;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.type.DatabaseLocale;
import io.ingotdb.ddl.access.Ownership;
import io.ingotdb.ddl.access.Roles;
import io.ingotdb.ddl.column.Tablespaces;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.edit.OptionList;
import io.ingotdb.executor.settings.SettingText;
import io.ingotdb.parser.tree.DatabaseDefinition;
import io.ingotdb.parser.tree.Definition;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.string.Encodings;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** CREATE, DROP and ALTER DATABASE, and the settings that sessions start with. */
final class DatabaseCommands {
    private final Session session;
    private final Editor editor;
    private final Databases databases;

    DatabaseCommands(Session session) {
        this.session = session;
        editor = new Editor(session);
        databases = session.engine.databases;
    }

    void rename(Definition.Rename rename) {
        DatabaseEntry entry = owned(Lookup.nameOf(rename.object()).name());
        if (entry.oid() == session.databaseOid()) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "current database cannot be renamed");
        }
        if (!session.authority().has(Role.Attribute.CREATEDB)) {
            throw new SqlException(SqlState.INSUFFICIENT_PRIVILEGE, "permission denied to rename database");
        }
        databases.rename(entry, rename.newName(), session::sleep);
    }

    void alter(DatabaseDefinition.AlterDatabase alter) {
        place(editor.put(withOptions(owned(alter.name()), alter.options())), new OptionList(alter.options()));
    }

    void create(DatabaseDefinition.CreateDatabase create) {
        OptionList options = new OptionList(create.options());
        String templateName = Objects.requireNonNullElse(options.text("template"), Databases.DEFAULT_TEMPLATE);
        DatabaseEntry template = DatabaseEntry.find(session.sharedCatalog(), templateName);
        String ownerName = options.text("owner");
        Role owner = ownerName == null
                ? session.sharedCatalog().get(session.currentRole(), Role.class)
                : Role.named(session.sharedCatalog(), ownerName);
        if (!session.authority().has(Role.Attribute.CREATEDB)) {
            throw new SqlException(SqlState.INSUFFICIENT_PRIVILEGE, "permission denied to create database");
        } else if (template == null) {
            throw new SqlException(
                    SqlState.INVALID_CATALOG_NAME, "template database \"%s\" does not exist", templateName);
        } else if (!template.template() && !session.authority().owns(template)) {
            throw new SqlException(
                    SqlState.INSUFFICIENT_PRIVILEGE, "permission denied to copy database \"%s\"", templateName);
        }
        new Ownership(editor).requireMayBecome(owner);
        DatabaseEntry entry =
                new DatabaseEntry(editor.header(0, create.name()).withOwner(owner.oid()), false, true, -1);
        DatabaseLocale locale =
                new LocaleOptions(options, databases.get(templateName).store.catalog()).read();
        new DatabaseCopies(session.engine).copy(templateName, withOptions(entry, create.options()), List.of(), locale);
        place(entry, options);
    }

    void drop(Definition.Drop drop) {
        String name = Lookup.nameOf(drop.objects().get(0)).name();
        if (drop.ifExists() && DatabaseEntry.find(session.sharedCatalog(), name) == null) {
            editor.notice("database \"%s\" does not exist, skipping", name);
        } else if (databases.get(name) == session.database) {
            throw new SqlException(SqlState.OBJECT_IN_USE, "cannot drop the currently open database");
        } else {
            databases.drop(owned(name), drop.force(), session::sleep);
        }
    }

    void alterSetting(DatabaseDefinition.AlterSetting alter) {
        Role role = alter.role() == null ? null : editor.role(alter.role());
        String name = alter.database();
        int database;
        if (name == null) {
            database = 0;
        } else {
            database = (role == null ? owned(name) : DatabaseEntry.named(session.sharedCatalog(), name)).oid();
        }
        if (role != null && role.oid() != session.currentRole()) {
            new Roles(editor).requireAdministrator(role, "alter");
        } else if (role == null && name == null && !session.authority().isSuperuser()) {
            throw new SqlException(SqlState.INSUFFICIENT_PRIVILEGE, "permission denied to alter setting");
        }
        int owner = role == null ? 0 : role.oid();
        editor.lockName(Key.Space.DATABASE, database, Integer.toString(owner));
        LoginSettings known = LoginSettings.find(session.sharedCatalog(), database, owner);
        Map<String, String> settings = SettingText.applied(
                known == null ? Map.of() : known.settings(),
                alter.change(),
                session.values(),
                setting -> setting.mayBeSetBy(session.sharedCatalog(), session.authority()),
                session::setting);
        settings.forEach(session.identity::checkChange);
        LoginSettings changed = editor.put(new LoginSettings(
                known == null ? editor.header(database, "").withOwner(owner) : known.header(), settings));
        if (settings.isEmpty()) {
            editor.remove(changed);
        }
    }

    private DatabaseEntry owned(String name) {
        return new Lookup(editor)
                .owned(LockMode.ACCESS_EXCLUSIVE, () -> DatabaseEntry.named(session.sharedCatalog(), name));
    }

    /** Checks all options, and applies those that say who may connect. */
    private DatabaseEntry withOptions(DatabaseEntry before, List<Option> options) {
        boolean template = before.template();
        boolean connectable = before.connectable();
        int limit = before.connectionLimit();
        Set<String> seen = new HashSet<>();
        for (Option option : options) {
            if (!seen.add(option.name())) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "conflicting or redundant options").at(option.position());
            } else if (option.value() != null) {
                switch (option.name()) {
                    case "is_template" -> template = option.isOn();
                    case "allow_connections" -> connectable = option.isOn();
                    case "connection_limit" -> limit = (Integer) Types.INT4.parse(option.text(), session);
                    default -> check(option);
                }
            }
        }
        if (limit < -1) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid connection limit: %s", limit);
        }
        return new DatabaseEntry(before.header(), template, connectable, limit);
    }

    private void check(Option option) {
        String text = option.text();
        boolean supported = switch (option.name()) {
            case "owner", "template", "strategy", "locale_provider", "collation_version" -> true;
            case "encoding" -> Encodings.isUtf8(text);
            case "tablespace" -> Tablespace.named(session.sharedCatalog(), text).oid() != Tablespace.GLOBAL;
            case "locale", "lc_collate", "lc_ctype", "builtin_locale", "icu_locale" -> true;
            case "icu_rules", "oid" -> false;
            default ->
                throw new SqlException(SqlState.SYNTAX_ERROR, "option \"%s\" not recognized", option.name())
                        .at(option.position());
        };
        if (!supported) {
            throw SqlException.unsupported("a database with " + option.name() + " \"" + text + "\"")
                    .at(option.position());
        }
    }

    private void place(DatabaseEntry database, OptionList options) {
        String tablespace = options.text("tablespace");
        if (tablespace != null) {
            new Tablespaces(editor).place(database, tablespace);
        }
    }
}
