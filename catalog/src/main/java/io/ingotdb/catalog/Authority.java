package io.ingotdb.catalog;

import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.access.Securable;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.Set;

/**
 * What one role may do in one database.
 *
 * @param roles those whose privileges it has, itself included
 */
public record Authority(int role, Set<Integer> roles, Set<Role.Attribute> attributes) {
    public static Authority of(Catalog shared, int role, int database) {
        Set<Integer> roles = Role.reachedFrom(shared, role, Role.Membership::inherit);
        if (shared.find(database) instanceof DatabaseEntry entry
                && roles.contains(entry.header().owner())) {
            roles.add(Role.DATABASE_OWNER);
        }
        return new Authority(role, roles, shared.find(role) instanceof Role found ? found.attributes() : Set.of());
    }

    public boolean isSuperuser() {
        return attributes.contains(Role.Attribute.SUPERUSER);
    }

    public boolean has(Role.Attribute attribute) {
        return isSuperuser() || attributes.contains(attribute);
    }

    public boolean actsAs(int other) {
        return isSuperuser() || other == Role.PUBLIC || roles.contains(other);
    }

    public boolean owns(CatalogObject object) {
        return actsAs(object.header().owner());
    }

    public boolean allows(Catalog catalog, CatalogObject object, Privilege privilege) {
        return isSuperuser()
                || isOpenRoutine(catalog, object)
                || isPredefined(object, privilege)
                || isGranted(catalog, object, Address.WHOLE, privilege, false);
    }

    public boolean allowsColumn(Catalog catalog, Relation table, int position, Privilege privilege) {
        return allows(catalog, table, privilege) || isGranted(catalog, table, position, privilege, false);
    }

    public boolean allowsAnyColumn(Catalog catalog, Relation table, Privilege privilege) {
        return allows(catalog, table, privilege)
                || table.livePositions().stream()
                        .anyMatch(position -> isGranted(catalog, table, position, privilege, false));
    }

    public boolean mayGrant(Catalog catalog, CatalogObject object, int column, Privilege privilege) {
        return owns(object)
                || isGranted(catalog, object, Address.WHOLE, privilege, true)
                || isGranted(catalog, object, column, privilege, true);
    }

    /** Fails with 42501 unless one of the privileges is held. */
    public void require(Catalog catalog, CatalogObject object, Privilege... alternatives) {
        for (Privilege privilege : alternatives) {
            if (allows(catalog, object, privilege)) {
                return;
            }
        }
        throw denied(object);
    }

    /** Whether the role has been granted a privilege on a setting. */
    public boolean allowsOnSetting(Catalog shared, String name, Privilege privilege) {
        GrantedSetting setting = GrantedSetting.find(shared, name);
        return isSuperuser() || (setting != null && allows(shared, setting, privilege));
    }

    public void requireOwner(CatalogObject object) {
        if (!owns(object)) {
            throw new SqlException(
                    SqlState.INSUFFICIENT_PRIVILEGE, "must be owner of %s %s", object.noun(), object.name());
        }
    }

    /** Whether a table's policies apply. */
    public boolean isSubjectToPolicies(Relation table) {
        return table.flags().contains(Relation.Flag.ROW_SECURITY)
                && !has(Role.Attribute.BYPASSRLS)
                && (!owns(table) || table.flags().contains(Relation.Flag.FORCE_ROW_SECURITY));
    }

    public static SqlException denied(CatalogObject object) {
        return new SqlException(
                SqlState.INSUFFICIENT_PRIVILEGE, "permission denied for %s %s", object.noun(), object.name());
    }

    private boolean isGranted(
            Catalog catalog, CatalogObject object, int column, Privilege privilege, boolean grantable) {
        return Privileges.inForce(catalog, object, column).stream()
                .anyMatch(grant ->
                        grant.privilege() == privilege && actsAs(grant.grantee()) && (grant.grantable() || !grantable));
    }

    /** What membership of a predefined role gives. Only superusers may change the system catalogs. */
    private boolean isPredefined(CatalogObject object, Privilege privilege) {
        Securable kind = object.objectClass().securable();
        boolean holdsData = kind == Securable.TABLE || kind == Securable.SEQUENCE;
        return switch (privilege) {
            case SELECT -> holdsData && roles.contains(Role.READ_ALL_DATA);
            case INSERT, UPDATE, DELETE ->
                holdsData && object.oid() >= CatalogObject.FIRST_USER_OID && roles.contains(Role.WRITE_ALL_DATA);
            case USAGE ->
                object instanceof Schema && (roles.contains(Role.READ_ALL_DATA) || roles.contains(Role.WRITE_ALL_DATA));
            case MAINTAIN -> roles.contains(Role.MAINTAIN);
            default -> false;
        };
    }

    /** By default all may execute a routine. Nearly every statement asks, so this case is quick. */
    private static boolean isOpenRoutine(Catalog catalog, CatalogObject object) {
        return object instanceof Routine && Privileges.listed(catalog, object, Address.WHOLE) == null;
    }
}
