package io.ingotdb.system;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.DefaultPrivileges;
import io.ingotdb.catalog.LoginSettings;
import io.ingotdb.catalog.Privileges;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.access.Securable;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Policy;
import java.util.List;
import java.util.Locale;

/** The system tables that describe roles, policies and default privileges. */
record AccessTables(Catalog catalog, Catalog shared) {
    private record Member(Role role, Role.Membership membership) {}

    Listing<Role> roles() {
        Listing<Role> listing = new Listing<>(shared.all(Role.class))
                .identity("rol", Role::header)
                .column("rolconnlimit", Role::connectionLimit)
                .column("rolpassword", Role::verifier)
                .column("rolvaliduntil", Role::validUntil);
        for (Role.Attribute attribute : Role.Attribute.values()) {
            String name = attribute == Role.Attribute.SUPERUSER
                    ? "super"
                    : attribute == Role.Attribute.LOGIN
                            ? "canlogin"
                            : attribute.name().toLowerCase(Locale.ROOT);
            listing.column("rol" + name, role -> role.has(attribute));
        }
        return listing;
    }

    Listing<Member> memberships() {
        List<Member> members = shared.all(Role.class).stream()
                .flatMap(role -> role.memberships().stream().map(each -> new Member(role, each)))
                .toList();
        return new Listing<>(members)
                .column("oid", each -> members.indexOf(each) + 1)
                .column("roleid", each -> each.membership.role())
                .column("member", each -> each.role.oid())
                .column("grantor", each -> each.membership.grantor())
                .column("admin_option", each -> each.membership.admin())
                .column("inherit_option", each -> each.membership.inherit())
                .column("set_option", each -> each.membership.set());
    }

    Listing<LoginSettings> loginSettings() {
        return new Listing<>(shared.all(LoginSettings.class))
                .column("setdatabase", each -> each.header().parent())
                .column("setrole", each -> each.header().owner())
                .column("setconfig", each -> Listing.options(each.settings()));
    }

    Listing<Policy> policies() {
        return new Listing<>(catalog.all(Policy.class))
                .identity("pol", Policy::header)
                .column("polrelid", each -> each.header().parent())
                .column(
                        "polcmd",
                        each -> each.command() == Policy.Command.ALL
                                ? '*'
                                : Privilege.valueOf(each.command().name()).letter())
                .column("polpermissive", Policy::permissive)
                .column("polroles", Policy::roles)
                .column(
                        "polqual",
                        each -> each.using() == null ? null : StoredTree.text(StoredTree.Kind.POLICY_FILTER, each))
                .column(
                        "polwithcheck",
                        each -> each.check() == null ? null : StoredTree.text(StoredTree.Kind.POLICY_CHECK, each));
    }

    Listing<DefaultPrivileges> defaults() {
        return new Listing<>(catalog.all(DefaultPrivileges.class))
                .identity("defacl", DefaultPrivileges::header)
                .column("defaclrole", each -> each.header().owner())
                .column(
                        "defaclobjtype",
                        each -> each.kind() == Securable.SEQUENCE
                                ? 'S'
                                : each.kind().letter())
                .column("defaclacl", each -> new AccessLists(shared).items(each.grants()));
    }

    /** What the system's schemas start with, so that pg_dump writes only the differences. */
    Listing<Privileges> initialPrivileges() {
        return new Listing<>(Catalog.initial(catalog.builtins()).all(Privileges.class).stream()
                        .filter(each -> each.header().parent() != Schema.PUBLIC)
                        .toList())
                .column("objoid", each -> each.header().parent())
                .column(
                        "classoid",
                        each -> new ObjectClasses(catalog)
                                .of(Address.of(each.header().parent()))
                                .table())
                .constant(0, "objsubid")
                .constant('i', "privtype")
                .column("initprivs", each -> new AccessLists(shared).items(each.grants()));
    }
}
