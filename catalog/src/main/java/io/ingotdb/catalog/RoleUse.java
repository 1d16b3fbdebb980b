package io.ingotdb.catalog;

import io.ingotdb.catalog.access.Grant;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.table.Policy;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One reason why a role cannot be dropped: a row of {@code pg_shdepend}. The column is {@link Address#WHOLE} but for a grant on one. */
public record RoleUse(int role, Kind kind, CatalogObject object, int column) {
    /** How the object refers to the role. */
    public enum Kind {
        OWNER,
        PRIVILEGE,
        POLICY
    }

    /** All those in a catalog, each once. What is granted to or by an object's owner is implied by the ownership. */
    public static List<RoleUse> in(Catalog catalog) {
        List<RoleUse> uses = new ArrayList<>();
        for (CatalogObject object : catalog.all(CatalogObject.class)) {
            if (object.objectClass().owner() == ObjectClass.Owner.OWN) {
                uses.add(new RoleUse(object.header().owner(), Kind.OWNER, object, Address.WHOLE));
            }
            if (object instanceof Privileges privileges) {
                addGrants(
                        uses,
                        privileges.grants(),
                        catalog.get(object.header().parent(), CatalogObject.class),
                        privileges.column());
            } else if (object instanceof DefaultPrivileges defaults) {
                addGrants(uses, defaults.grants(), object, Address.WHOLE);
            } else if (object instanceof Policy policy) {
                new LinkedHashSet<>(policy.roles())
                        .forEach(role -> uses.add(new RoleUse(role, Kind.POLICY, object, Address.WHOLE)));
            }
        }
        return uses;
    }

    public static List<RoleUse> of(Catalog catalog, int role) {
        return Lists.filter(in(catalog), use -> use.role == role);
    }

    private static void addGrants(List<RoleUse> uses, List<Grant> grants, CatalogObject subject, int column) {
        Set<Integer> roles = new LinkedHashSet<>();
        for (Grant grant : grants) {
            roles.add(grant.grantee());
            roles.add(grant.grantor());
        }
        roles.remove(subject.header().owner());
        roles.forEach(role -> uses.add(new RoleUse(role, Kind.PRIVILEGE, subject, column)));
    }
}
