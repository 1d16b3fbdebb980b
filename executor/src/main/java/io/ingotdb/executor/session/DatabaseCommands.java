package io.ingotdb.executor.session;

import io.ingotdb.executor.settings.Encodings;
import io.ingotdb.parser.tree.DatabaseDefinition;
import io.ingotdb.parser.tree.Definition;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.RoleName;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** CREATE, DROP and ALTER DATABASE. Databases belong to the engine, not to any catalog. */
final class DatabaseCommands {
    private final Session session;
    private final Databases databases;

    DatabaseCommands(Session session) {
        this.session = session;
        databases = session.engine.databases;
    }

    /** Returns the tag, or null if the definition is not about a database. */
    @Nullable
    String execute(Definition definition) {
        if (definition instanceof DatabaseDefinition.CreateDatabase create) {
            return create(create);
        } else if (definition instanceof Definition.Drop drop && drop.kind() == ObjectKind.DATABASE) {
            return drop(drop);
        } else if (definition instanceof Definition.Rename rename && rename.kind() == ObjectKind.DATABASE) {
            HostedDatabase database = databases.get(nameOf(rename.object()));
            if (database == session.database) {
                throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "current database cannot be renamed");
            }
            session.transactions.refuseInBlock("ALTER DATABASE RENAME");
            databases.rename(database, rename.newName(), session::sleep);
        } else if (definition instanceof Definition.SetOwner change && change.kind() == ObjectKind.DATABASE) {
            databases.get(nameOf(change.object()));
            requireRole(change.owner());
        } else if (definition instanceof DatabaseDefinition.AlterDatabase alter) {
            HostedDatabase database = databases.get(alter.name());
            HostedDatabase.Access access = accessWith(database.access, alter.options());
            session.transactions.afterCommit(() -> database.access = access);
        } else if (definition instanceof DatabaseDefinition.AlterSetting alter) {
            return alterSetting(alter);
        } else {
            return null;
        }
        return "ALTER DATABASE";
    }

    private String create(DatabaseDefinition.CreateDatabase create) {
        session.transactions.refuseInBlock("CREATE DATABASE");
        String template = Databases.DEFAULT_TEMPLATE;
        for (Option option : create.options()) {
            if (option.name().equals("template") && option.value() != null) {
                template = option.text();
            }
        }
        session.engine.copyDatabase(template, create.name(), accessWith(HostedDatabase.Access.OPEN, create.options()));
        return "CREATE DATABASE";
    }

    private String drop(Definition.Drop drop) {
        session.transactions.refuseInBlock("DROP DATABASE");
        String name = nameOf(drop.objects().get(0));
        if (drop.ifExists() && databases.find(name) == null) {
            session.notice(Notice.of("database \"%s\" does not exist, skipping", name));
        } else if (databases.get(name) == session.database) {
            throw new SqlException(SqlState.OBJECT_IN_USE, "cannot drop the currently open database");
        } else {
            databases.drop(databases.get(name), drop.force(), session::sleep);
        }
        return "DROP DATABASE";
    }

    private String alterSetting(DatabaseDefinition.AlterSetting alter) {
        RoleName role = alter.role();
        String databaseName = alter.database();
        if (role != null) {
            requireRole(role);
        }
        HostedDatabase database = databaseName == null ? null : databases.get(databaseName);
        Map<String, String> target = database == null
                ? session.engine.roleSettings
                : role == null ? database.settings : database.roleSettings;
        String name = alter.change() instanceof SessionCommand.SetSetting set
                ? set.name()
                : ((SessionCommand.Reset) alter.change()).name();
        String text =
                alter.change() instanceof SessionCommand.SetSetting set ? session.settingCommands.textOf(set) : null;
        if (name == null) {
            session.transactions.afterCommit(target::clear);
        } else if (text == null) {
            session.transactions.afterCommit(() -> target.remove(name.toLowerCase(Locale.ROOT)));
        } else {
            session.engine.withSetting(session.values(), name, text);
            session.transactions.afterCommit(() -> target.put(name.toLowerCase(Locale.ROOT), text));
        }
        return role == null && database != null ? "ALTER DATABASE" : "ALTER ROLE";
    }

    /** Checks all options, and applies those that say who may connect. */
    private HostedDatabase.Access accessWith(HostedDatabase.Access before, List<Option> options) {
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
        return new HostedDatabase.Access(template, connectable, limit);
    }

    private void check(Option option) {
        String text = option.text();
        boolean supported = switch (option.name()) {
            case "owner" -> {
                requireRole(new RoleName(RoleName.Kind.NAMED, text, option.position()));
                yield true;
            }
            case "template", "strategy", "locale_provider", "collation_version" -> true;
            case "encoding" -> Encodings.isUtf8(text);
            case "tablespace" -> text.equals("pg_default");
            case "locale", "lc_collate", "lc_ctype", "builtin_locale" ->
                text.equals("C") || text.equals("POSIX") || text.startsWith("C.");
            case "icu_locale", "icu_rules", "oid" -> false;
            default ->
                throw new SqlException(SqlState.SYNTAX_ERROR, "option \"%s\" not recognized", option.name())
                        .at(option.position());
        };
        if (!supported) {
            throw SqlException.unsupported("a database with " + option.name() + " \"" + text + "\"")
                    .at(option.position());
        }
    }

    private void requireRole(RoleName role) {
        if (role.kind() == RoleName.Kind.NAMED && !role.name().equals(session.engine.superuser())) {
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "role \"%s\" does not exist", role.name());
        }
    }

    private static String nameOf(ObjectName object) {
        return ((ObjectName.Named) object).name().name();
    }
}
