package io.ingotdb.system;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Privileges on languages, tablespaces and settings. They cannot be granted or revoked, so they are always PostgreSQL's defaults. */
final class FixedPrivileges {
    private FixedPrivileges() {}

    @Builtin(value = "has_language_privilege(text, text) -> bool", stable = true)
    @Builtin(value = "has_language_privilege(oid, text) -> bool", stable = true)
    @Builtin(value = "has_tablespace_privilege(text, text) -> bool", stable = true)
    @Builtin(value = "has_tablespace_privilege(oid, text) -> bool", stable = true)
    @Builtin(value = "has_parameter_privilege(text, text) -> bool", stable = true)
    static @Nullable Boolean currentHas(Call call, SystemContext session, Object object, String privileges) {
        return has(call, session, session.currentRole(), object, privileges);
    }

    @Builtin(value = "has_language_privilege(name, text, text) -> bool", stable = true)
    @Builtin(value = "has_language_privilege(name, oid, text) -> bool", stable = true)
    @Builtin(value = "has_language_privilege(oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_language_privilege(oid, oid, text) -> bool", stable = true)
    @Builtin(value = "has_tablespace_privilege(name, text, text) -> bool", stable = true)
    @Builtin(value = "has_tablespace_privilege(name, oid, text) -> bool", stable = true)
    @Builtin(value = "has_tablespace_privilege(oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_tablespace_privilege(oid, oid, text) -> bool", stable = true)
    @Builtin(value = "has_parameter_privilege(name, text, text) -> bool", stable = true)
    @Builtin(value = "has_parameter_privilege(oid, text, text) -> bool", stable = true)
    static @Nullable Boolean has(Call call, SystemContext session, Object role, Object object, String privileges) {
        String kind = call.name().split("_", -1)[1];
        boolean isSuperuser = RoleFunctions.authority(session, role).isSuperuser();
        boolean exists = kind.equals("parameter") || exists(session, kind, object);
        Set<String> possible = switch (kind) {
            case "language" -> Set.of("USAGE");
            case "tablespace" -> Set.of("CREATE");
            default -> Set.of("SET", "ALTER SYSTEM");
        };
        List<String> asked = RoleFunctions.words(privileges).toList();
        for (String word : asked) {
            if (!possible.contains(RoleFunctions.withoutGrantOption(word))) {
                throw RoleFunctions.unrecognized(word);
            }
        }
        return isSuperuser
                ? Boolean.TRUE
                : exists ? Boolean.valueOf(asked.stream().anyMatch("USAGE"::equalsIgnoreCase)) : null;
    }
    /** A name that is not found is an error. Both catalogs start with the oid and the name. */
    private static boolean exists(SystemContext session, String kind, Object object) {
        Relation table = (Relation) requireNonNull(session.catalog().relation(Schema.PG_CATALOG, "pg_" + kind));
        for (@Nullable Object[] row : session.systemTables().rows(table)) {
            if (object.equals(row[object instanceof String ? 1 : 0])) {
                return true;
            }
        }
        if (object instanceof String name) {
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "%s \"%s\" does not exist", kind, name);
        }
        return false;
    }
}
