package io.ingotdb.system;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.DatabaseEntry;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.access.Securable;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.type.EnumDefinition;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.EnumType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.name.Identifiers;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Questions about roles and their privileges. Each role or object is given by name or by oid, and an unknown oid gives NULL. */
final class RoleFunctions {
    private static final String GRANT_OPTION = " WITH GRANT OPTION";

    private RoleFunctions() {}

    @Builtin(value = "pg_get_userbyid(oid) -> name", stable = true)
    static String name(SystemContext session, int oid) {
        return session.sharedCatalog().find(oid) instanceof Role role
                ? role.name()
                : "unknown (OID=" + Integer.toUnsignedString(oid) + ")";
    }

    @Builtin(value = "has_table_privilege(text, text) -> bool", stable = true)
    @Builtin(value = "has_table_privilege(oid, text) -> bool", stable = true)
    @Builtin(value = "has_any_column_privilege(text, text) -> bool", stable = true)
    @Builtin(value = "has_any_column_privilege(oid, text) -> bool", stable = true)
    @Builtin(value = "has_sequence_privilege(text, text) -> bool", stable = true)
    @Builtin(value = "has_sequence_privilege(oid, text) -> bool", stable = true)
    @Builtin(value = "has_schema_privilege(text, text) -> bool", stable = true)
    @Builtin(value = "has_schema_privilege(oid, text) -> bool", stable = true)
    @Builtin(value = "has_function_privilege(text, text) -> bool", stable = true)
    @Builtin(value = "has_function_privilege(oid, text) -> bool", stable = true)
    @Builtin(value = "has_type_privilege(text, text) -> bool", stable = true)
    @Builtin(value = "has_type_privilege(oid, text) -> bool", stable = true)
    @Builtin(value = "has_database_privilege(text, text) -> bool", stable = true)
    @Builtin(value = "has_database_privilege(oid, text) -> bool", stable = true)
    static @Nullable Boolean currentHas(Call call, SystemContext session, Object object, String privileges) {
        return has(call, session, session.currentRole(), object, privileges);
    }

    @Builtin(value = "has_table_privilege(name, text, text) -> bool", stable = true)
    @Builtin(value = "has_table_privilege(name, oid, text) -> bool", stable = true)
    @Builtin(value = "has_table_privilege(oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_table_privilege(oid, oid, text) -> bool", stable = true)
    @Builtin(value = "has_any_column_privilege(name, text, text) -> bool", stable = true)
    @Builtin(value = "has_any_column_privilege(name, oid, text) -> bool", stable = true)
    @Builtin(value = "has_any_column_privilege(oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_any_column_privilege(oid, oid, text) -> bool", stable = true)
    @Builtin(value = "has_sequence_privilege(name, text, text) -> bool", stable = true)
    @Builtin(value = "has_sequence_privilege(name, oid, text) -> bool", stable = true)
    @Builtin(value = "has_sequence_privilege(oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_sequence_privilege(oid, oid, text) -> bool", stable = true)
    @Builtin(value = "has_schema_privilege(name, text, text) -> bool", stable = true)
    @Builtin(value = "has_schema_privilege(name, oid, text) -> bool", stable = true)
    @Builtin(value = "has_schema_privilege(oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_schema_privilege(oid, oid, text) -> bool", stable = true)
    @Builtin(value = "has_function_privilege(name, text, text) -> bool", stable = true)
    @Builtin(value = "has_function_privilege(name, oid, text) -> bool", stable = true)
    @Builtin(value = "has_function_privilege(oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_function_privilege(oid, oid, text) -> bool", stable = true)
    @Builtin(value = "has_type_privilege(name, text, text) -> bool", stable = true)
    @Builtin(value = "has_type_privilege(name, oid, text) -> bool", stable = true)
    @Builtin(value = "has_type_privilege(oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_type_privilege(oid, oid, text) -> bool", stable = true)
    @Builtin(value = "has_database_privilege(name, text, text) -> bool", stable = true)
    @Builtin(value = "has_database_privilege(name, oid, text) -> bool", stable = true)
    @Builtin(value = "has_database_privilege(oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_database_privilege(oid, oid, text) -> bool", stable = true)
    static @Nullable Boolean has(Call call, SystemContext session, Object role, Object name, String privileges) {
        String kind = call.name().substring("has_".length(), call.name().length() - "_privilege".length());
        CatalogObject object = find(session, kind, name);
        if (object == null) {
            return null;
        }
        Catalog catalog = object instanceof DatabaseEntry ? session.sharedCatalog() : session.catalog();
        Authority authority = authority(session, role);
        List<Integer> columns =
                kind.equals("any_column") && object instanceof Relation table ? table.livePositions() : List.of();
        return holdsAny(
                privileges,
                kind.equals("any_column")
                        ? Securable.COLUMN
                        : Objects.requireNonNullElse(object.objectClass().securable(), Securable.TABLE),
                (privilege, grantable) -> Stream.concat(Stream.of(Address.WHOLE), columns.stream())
                        .anyMatch(column -> holds(catalog, authority, object, column, privilege, grantable)));
    }

    @Builtin(value = "has_column_privilege(text, text, text) -> bool", stable = true)
    @Builtin(value = "has_column_privilege(text, int2, text) -> bool", stable = true)
    @Builtin(value = "has_column_privilege(oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_column_privilege(oid, int2, text) -> bool", stable = true)
    static @Nullable Boolean currentHasOnColumn(SystemContext session, Object table, Object column, String privileges) {
        return hasOnColumn(session, session.currentRole(), table, column, privileges);
    }

    @Builtin(value = "has_column_privilege(name, text, text, text) -> bool", stable = true)
    @Builtin(value = "has_column_privilege(name, text, int2, text) -> bool", stable = true)
    @Builtin(value = "has_column_privilege(name, oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_column_privilege(name, oid, int2, text) -> bool", stable = true)
    @Builtin(value = "has_column_privilege(oid, text, text, text) -> bool", stable = true)
    @Builtin(value = "has_column_privilege(oid, text, int2, text) -> bool", stable = true)
    @Builtin(value = "has_column_privilege(oid, oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_column_privilege(oid, oid, int2, text) -> bool", stable = true)
    static @Nullable Boolean hasOnColumn(
            SystemContext session, Object role, Object name, Object column, String privileges) {
        if (!(find(session, "table", name) instanceof Relation table)) {
            return null;
        }
        int position = column instanceof String text ? table.requirePosition(text) : (Integer) column - 1;
        Authority authority = authority(session, role);
        return position >= 0 && !table.livePositions().contains(position)
                ? null
                : holdsAny(
                        privileges,
                        Securable.COLUMN,
                        (privilege, grantable) -> holds(
                                session.catalog(),
                                authority,
                                table,
                                Math.max(position, Address.WHOLE),
                                privilege,
                                grantable));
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
        Catalog shared = session.sharedCatalog();
        Authority authority = authority(session, role);
        int group = authority(session, name).role();
        return words(modes)
                .anyMatch(mode -> authority.isSuperuser()
                        || switch (mode.toUpperCase(Locale.ROOT)
                                .replaceFirst(".* WITH (ADMIN|GRANT) OPTION", "ADMIN")) {
                            case "USAGE" -> authority.actsAs(group);
                            case "MEMBER", "SET" ->
                                Role.reachedFrom(
                                                shared,
                                                authority.role(),
                                                each -> each.set() || mode.equalsIgnoreCase("MEMBER"))
                                        .contains(group);
                            case "ADMIN" ->
                                authority.roles().stream()
                                        .flatMap(oid -> shared.get(oid, Role.class).memberships().stream())
                                        .anyMatch(each -> each.role() == group && each.admin());
                            default -> throw unrecognized(mode);
                        });
    }

    @Builtin(value = "row_security_active(oid) -> bool", stable = true)
    @Builtin(value = "row_security_active(text) -> bool", stable = true)
    static boolean hasPolicies(SystemContext session, Object name) {
        return find(session, "table", name) instanceof Relation table
                && session.authority().isSubjectToPolicies(table);
    }

    private static boolean holds(
            Catalog catalog,
            Authority authority,
            CatalogObject object,
            int column,
            Privilege privilege,
            boolean grantable) {
        return grantable
                ? authority.mayGrant(catalog, object, column, privilege)
                : object instanceof Relation table && column != Address.WHOLE
                        ? authority.allowsColumn(catalog, table, column, privilege)
                        : authority.allows(catalog, object, privilege);
    }

    private static boolean holdsAny(String privileges, Securable kind, BiPredicate<Privilege, Boolean> test) {
        return words(privileges)
                .map(word -> {
                    Privilege privilege = Privilege.named(withoutGrantOption(word));
                    if (privilege == null
                            || !(kind.privileges().contains(privilege)
                                    || (kind == Securable.SEQUENCE
                                            && Securable.TABLE.privileges().contains(privilege)))) {
                        throw unrecognized(word);
                    }
                    return test.test(privilege, word.toUpperCase(Locale.ROOT).endsWith(GRANT_OPTION));
                })
                .reduce(false, Boolean::logicalOr);
    }

    static String withoutGrantOption(String word) {
        return word.toUpperCase(Locale.ROOT).replace(GRANT_OPTION, "");
    }

    static Stream<String> words(String list) {
        return Arrays.stream(list.split(",", -1)).map(String::strip);
    }

    static Authority authority(SystemContext session, Object role) {
        int oid = !(role instanceof String name)
                ? (Integer) role
                : name.equals("public")
                        ? Role.PUBLIC
                        : Role.named(session.sharedCatalog(), name).oid();
        return oid == session.currentRole()
                ? session.authority()
                : Authority.of(session.sharedCatalog(), oid, session.databaseOid());
    }

    private static @Nullable CatalogObject find(SystemContext session, String kind, Object name) {
        if (kind.equals("database")) {
            return name instanceof String text
                    ? DatabaseEntry.named(session.sharedCatalog(), text)
                    : session.sharedCatalog().find((Integer) name);
        }
        SqlType reference = kind.equals("schema")
                ? Types.REGNAMESPACE
                : kind.equals("function") ? Types.REGPROCEDURE : kind.equals("type") ? Types.REGTYPE : Types.REGCLASS;
        int oid = (Integer)
                (name instanceof String text
                        ? reference.parse(kind.equals("schema") ? Identifiers.quote(text) : text, session)
                        : name);
        SqlType type = kind.equals("type") ? session.type(oid) : null;
        TypeDefinition definition = session.catalog().definitionOf(oid);
        // A type that has no privileges of its own stands as an enum would, open to all.
        return type == null
                ? session.catalog().find(oid)
                : definition != null && definition.objectClass().securable() == Securable.TYPE
                        ? definition
                        : new EnumDefinition(
                                new Header(oid, 0, type.name(), CatalogObject.BOOTSTRAP_ROLE),
                                new EnumType(oid, 0, type.name()),
                                List.of());
    }

    static SqlException unrecognized(String privilege) {
        return new SqlException(SqlState.INVALID_PARAMETER_VALUE, "unrecognized privilege type: \"%s\"", privilege);
    }
}
