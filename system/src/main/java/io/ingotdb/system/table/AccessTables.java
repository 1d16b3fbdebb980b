package io.ingotdb.system.table;

import io.ingotdb.catalog.Builtins;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.DefaultPrivileges;
import io.ingotdb.catalog.GrantedSetting;
import io.ingotdb.catalog.LoginSettings;
import io.ingotdb.catalog.Privileges;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.RoleUse;
import io.ingotdb.catalog.access.Grant;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.access.Securable;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Policy;
import io.ingotdb.system.StoredTree;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;

/** The system tables that describe roles, policies and default privileges. */
record AccessTables(Scan scan) {
    private record Initial(CatalogObject object, List<Grant> grants) {}

    private record Member(int oid, Role role, Role.Membership membership) {}

    Listing<Member> memberships() {

        return new Listing<Member>(() -> members())
                .notNull("oid", "oid", Member::oid)
                .notNull("roleid", "oid", each -> each.membership.role())
                .notNull("member", "oid", each -> each.role.oid())
                .notNull("grantor", "oid", each -> each.membership.grantor())
                .notNull("admin_option", "bool", each -> each.membership.admin())
                .notNull("inherit_option", "bool", each -> each.membership.inherit())
                .notNull("set_option", "bool", each -> each.membership.set());
    }

    Listing<LoginSettings> loginSettings() {
        return new Listing<LoginSettings>(() -> scan.shared().all(LoginSettings.class))
                .notNull("setdatabase", "oid", each -> each.header().parent())
                .notNull("setrole", "oid", each -> each.header().owner())
                .nullable("setconfig", "text[]", each -> Listing.options(each.settings()));
    }

    Listing<Policy> policies() {
        return new Listing<Policy>(() -> scan.catalog().all(Policy.class))
                .notNull("oid", "oid", Policy::oid)
                .notNull("polname", "name", Policy::name)
                .notNull("polrelid", "oid", each -> each.header().parent())
                .notNull(
                        "polcmd",
                        "char",
                        each -> each.command() == Policy.Command.ALL
                                ? '*'
                                : Privilege.valueOf(each.command().name()).letter())
                .notNull("polpermissive", "bool", Policy::permissive)
                .notNull("polroles", "oid[]", Policy::roles)
                .nullable(
                        "polqual",
                        "pg_node_tree",
                        each -> each.using() == null ? null : StoredTree.text(StoredTree.Kind.POLICY_FILTER, each))
                .nullable(
                        "polwithcheck",
                        "pg_node_tree",
                        each -> each.check() == null ? null : StoredTree.text(StoredTree.Kind.POLICY_CHECK, each));
    }

    Listing<DefaultPrivileges> defaults() {
        return new Listing<DefaultPrivileges>(() -> scan.catalog().all(DefaultPrivileges.class))
                .notNull("oid", "oid", DefaultPrivileges::oid)
                .notNull("defaclrole", "oid", each -> each.header().owner())
                .notNull("defaclnamespace", "oid", each -> each.header().parent())
                .notNull(
                        "defaclobjtype",
                        "char",
                        each -> each.kind() == Securable.SEQUENCE
                                ? 'S'
                                : each.kind().letter())
                .notNull("defaclacl", "aclitem[]", each -> scan.accessLists().items(each.grants()));
    }

    /** What the built-in objects start with, so that pg_dump writes only the differences. */
    Listing<Initial> initialPrivileges() {
        return new Listing<Initial>(this::initialGrants)
                .notNull("objoid", "oid", each -> each.object.oid())
                .notNull(
                        "classoid",
                        "oid",
                        each -> scan.objectClasses().of(each.object).table())
                .constant("objsubid", "int4", 0)
                .constant("privtype", "char", 'i')
                .notNull("initprivs", "aclitem[]", each -> scan.accessLists().items(each.grants));
    }

    private List<Initial> initialGrants() {
        Builtins builtins = scan.catalog().builtins();
        Catalog fresh = Catalog.initial(builtins);
        List<CatalogObject> objects = new ArrayList<>(fresh.all(Schema.class, schema -> schema.oid() != Schema.PUBLIC));
        objects.addAll(builtins.allRelations());
        objects.addAll(builtins.allRoutines());
        List<Initial> listed = new ArrayList<>();
        for (CatalogObject object : objects) {
            List<Grant> grants = Privileges.listed(fresh, object, Address.WHOLE);
            if (grants != null) {
                listed.add(new Initial(object, grants));
            }
        }
        return listed;
    }

    Listing<Role> roles() {
        return new Listing<Role>(() -> scan.shared().all(Role.class))
                .notNull("oid", "oid", Role::oid)
                .notNull("rolname", "name", Role::name)
                .notNull("rolsuper", "bool", role -> role.has(Role.Attribute.SUPERUSER))
                .notNull("rolinherit", "bool", role -> role.has(Role.Attribute.INHERIT))
                .notNull("rolcreaterole", "bool", role -> role.has(Role.Attribute.CREATEROLE))
                .notNull("rolcreatedb", "bool", role -> role.has(Role.Attribute.CREATEDB))
                .notNull("rolcanlogin", "bool", role -> role.has(Role.Attribute.LOGIN))
                .notNull("rolreplication", "bool", role -> role.has(Role.Attribute.REPLICATION))
                .notNull("rolbypassrls", "bool", role -> role.has(Role.Attribute.BYPASSRLS))
                .notNull("rolconnlimit", "int4", Role::connectionLimit)
                .nullable("rolpassword", "text", Role::verifier)
                .nullable("rolvaliduntil", "timestamptz", Role::validUntil);
    }

    private List<Member> members() {
        List<Member> members = new ArrayList<>();
        for (Role role : scan.shared().all(Role.class)) {
            role.memberships().forEach(each -> members.add(new Member(members.size() + 1, role, each)));
        }
        return members;
    }

    Listing<GrantedSetting> settingGrants() {
        return new Listing<GrantedSetting>(() -> scan.shared().all(GrantedSetting.class))
                .notNull("oid", "oid", GrantedSetting::oid)
                .notNull("parname", "text", GrantedSetting::name)
                .nullable(
                        "paracl", "aclitem[]", each -> scan.accessLists().of(scan.shared(), each.oid(), Address.WHOLE));
    }

    Listing<RoleUse> roleUses() {
        return new Listing<RoleUse>(() -> Lists.filter(
                        Lists.concat(RoleUse.in(scan.catalog()), RoleUse.in(scan.shared())),
                        use -> use.role() >= CatalogObject.FIRST_USER_OID))
                .notNull(
                        "dbid",
                        "oid",
                        use -> use.object().objectClass().place() == ObjectClass.Place.SERVER
                                ? 0
                                : scan.session().databaseOid())
                .notNull(
                        "classid",
                        "oid",
                        use -> scan.objectClasses().of(use.object()).table())
                .notNull(
                        "objid",
                        "oid",
                        use -> scan.objectClasses().of(use.object()).oid())
                .notNull("objsubid", "int4", use -> use.column() + 1)
                .constant("refclassid", "oid", SystemTable.PG_AUTHID.oid)
                .notNull("refobjid", "oid", RoleUse::role)
                .notNull("deptype", "char", use -> switch (use.kind()) {
                    case OWNER -> 'o';
                    case PRIVILEGE -> 'a';
                    case POLICY -> 'r';
                });
    }
}
