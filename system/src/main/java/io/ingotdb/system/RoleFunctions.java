package io.ingotdb.system;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.DatabaseEntry;
import io.ingotdb.catalog.Role;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Questions about roles, each of which is given by name or by oid. */
final class RoleFunctions {
    private RoleFunctions() {}

    @Builtin(value = "pg_get_userbyid(oid) -> name", stable = true)
    static String name(SystemContext session, int oid) {
        return session.sharedCatalog().find(oid) instanceof Role role
                ? role.name()
                : "unknown (OID=" + Integer.toUnsignedString(oid) + ")";
    }

    @Builtin(value = "pg_has_role(name, text) -> bool", stable = true)
    @Builtin(value = "pg_has_role(oid, text) -> bool", stable = true)
    static boolean currentHasRole(SystemContext session, Object group, String modes) {
        return hasRole(session, session.currentRole(), group, modes);
    }

    @Builtin(value = "pg_has_role(name, name, text) -> bool", stable = true)
    @Builtin(value = "pg_has_role(name, oid, text) -> bool", stable = true)
    @Builtin(value = "pg_has_role(oid, name, text) -> bool", stable = true)
    @Builtin(value = "pg_has_role(oid, oid, text) -> bool", stable = true)
    static boolean hasRole(SystemContext session, Object role, Object name, String modes) {
        Authority authority = authority(session, role);
        int group = authority(session, name).role();
        boolean holds = false;
        for (String mode : words(modes).toList()) {
            holds |= isMember(session, authority, group, mode);
        }
        return holds || authority.isSuperuser();
    }

    private static boolean isMember(SystemContext session, Authority authority, int group, String mode) {
        Catalog shared = session.sharedCatalog();
        return switch (mode.toUpperCase(Locale.ROOT)
                .replaceFirst("(USAGE|MEMBER|SET) WITH (ADMIN|GRANT) OPTION", "*")) {
            case "USAGE" -> authority.actsAs(group);
            case "MEMBER" -> groups(session, authority.role(), any -> true).contains(group);
            case "SET" ->
                groups(session, authority.role(), Role.Membership::set).contains(group);
            case "*" -> Role.nearestAdmin(shared, authority.role(), group, any -> true) != 0;
            default -> throw unrecognized(mode);
        };
    }

    private static Set<Integer> groups(SystemContext session, int role, Predicate<Role.Membership> test) {
        Set<Integer> groups = Role.reachedFrom(session.sharedCatalog(), role, test);
        if (session.sharedCatalog().find(session.databaseOid()) instanceof DatabaseEntry database
                && groups.contains(database.header().owner())) {
            groups.add(Role.DATABASE_OWNER);
        }
        return groups;
    }

    static Stream<String> words(String list) {
        return Arrays.stream(list.split(",", -1)).map(String::strip);
    }

    static Authority authority(SystemContext session, Object role) {
        int oid;
        if (role instanceof String name) {
            oid = name.equals("public")
                    ? Role.PUBLIC
                    : Role.named(session.sharedCatalog(), name).oid();
        } else {
            oid = (Integer) role;
        }
        return oid == session.currentRole()
                ? session.authority()
                : Authority.of(session.sharedCatalog(), oid, session.databaseOid());
    }

    static SqlException unrecognized(String privilege) {
        return new SqlException(SqlState.INVALID_PARAMETER_VALUE, "unrecognized privilege type: \"%s\"", privilege);
    }
}
