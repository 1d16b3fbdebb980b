package io.ingotdb.ddl.access;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.DatabaseEntry;
import io.ingotdb.catalog.DefaultPrivileges;
import io.ingotdb.catalog.EventTrigger;
import io.ingotdb.catalog.Privileges;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.RoleUse;
import io.ingotdb.catalog.access.Grant;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.remote.ForeignServer;
import io.ingotdb.catalog.remote.ForeignWrapper;
import io.ingotdb.catalog.remote.Publication;
import io.ingotdb.catalog.remote.UserMapping;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Policy;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.ddl.edit.Dropping;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.parser.tree.AccessDefinition;
import io.ingotdb.parser.tree.RoleName;
import io.ingotdb.planner.resolve.Descriptions;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** OWNER TO, REASSIGN OWNED and DROP OWNED. */
public record Ownership(Editor editor) {
    public void give(CatalogObject object, Role owner) {
        editor.requireOwner(object);
        if (object instanceof Index) {
            editor.session.notice(
                    Notice.warning(SqlState.WRONG_OBJECT_TYPE, "cannot change owner of index \"%s\"", object.name()));
            return;
        } else if (object.header().owner() == owner.oid()) {
            return;
        } else if (object instanceof Sequence sequence && sequence.ownerTable() != 0) {
            throw new SqlException(
                            SqlState.FEATURE_NOT_SUPPORTED, "cannot change owner of sequence \"%s\"", object.name())
                    .detail(
                            "Sequence \"%s\" is linked to table \"%s\".",
                            object.name(),
                            editor.relation(sequence.ownerTable()).name());
        } else if (needsSuperuserOwner(object) && !owner.has(Role.Attribute.SUPERUSER)) {
            throw new SqlException(
                            SqlState.INSUFFICIENT_PRIVILEGE,
                            "permission denied to change owner of %s \"%s\"",
                            object.noun(),
                            object.name())
                    .hint("Its owner must be a superuser.");
        } else if (!editor.session.authority().isSuperuser()) {
            requireMayBecome(owner);
            if (editor.catalog().find(object.header().parent()) instanceof Schema schema) {
                Authority.of(editor.session.sharedCatalog(), owner.oid(), editor.session.databaseOid())
                        .require(editor.catalog(), schema, Privilege.CREATE);
            } else if (object instanceof ForeignServer server) {
                Authority.of(editor.session.sharedCatalog(), owner.oid(), editor.session.databaseOid())
                        .require(
                                editor.catalog(),
                                editor.catalog().get(server.wrapper(), CatalogObject.class),
                                Privilege.USAGE);
            } else if (object instanceof Schema || object instanceof Publication) {
                editor.require(editor.database(), Privilege.CREATE);
            } else if (object instanceof DatabaseEntry
                    && !editor.session.authority().has(Role.Attribute.CREATEDB)) {
                editor.requireSuperuser("change owner of database");
            }
        }
        transfer(object, owner);
    }

    public void requireMayBecome(Role role) {
        if (!editor.session.authority().isSuperuser()
                && !Role.reachedFrom(editor.session.sharedCatalog(), editor.session.currentRole(), Role.Membership::set)
                        .contains(role.oid())) {
            throw new SqlException(SqlState.INSUFFICIENT_PRIVILEGE, "must be able to SET ROLE \"%s\"", role.name());
        }
    }

    public void reassign(AccessDefinition.ReassignOwned reassign) {
        Role owner = actable(reassign.newOwner());
        for (RoleName name : reassign.roles()) {
            Role role = dispossessable(name, "reassign ownership of");
            Lists.concat(owned(editor.catalog(), role), owned(editor.session.sharedCatalog(), role)).stream()
                    .filter(object -> !(object instanceof DefaultPrivileges || object instanceof UserMapping))
                    .forEach(object -> transfer(object, owner));
        }
    }

    public void dropOwned(AccessDefinition.DropOwned drop) {
        for (RoleName name : drop.roles()) {
            Role role = dispossessable(name, "drop");
            Dropping.drop(
                    editor,
                    Lists.map(owned(editor.catalog(), role), object -> Address.of(object.oid())),
                    drop.cascade());
            for (RoleUse use : usesHere(role)) {
                if (use.kind() != RoleUse.Kind.OWNER) {
                    forget(use);
                }
            }
            for (Role group : editor.session.sharedCatalog().all(Role.class)) {
                new Memberships(editor, group).revokeAll(grant -> grant.grantor() == role.oid());
            }
        }
    }

    /** The first superuser also owns all that is built in. */
    private Role dispossessable(RoleName name, String action) {
        Role role = actable(name);
        if (role.oid() == CatalogObject.BOOTSTRAP_ROLE) {
            throw new SqlException(
                    SqlState.DEPENDENT_OBJECTS_STILL_EXIST,
                    "cannot %s objects owned by role %s because they are required by the database system",
                    action,
                    role.name());
        }
        return role;
    }

    /** What keeps a role from being dropped, in every database. */
    List<String> usesOf(Role role) {
        Catalog shared = editor.session.sharedCatalog();
        List<String> lines = new ArrayList<>(Lists.map(usesHere(role), this::describe));
        for (Role member : shared.all(Role.class)) {
            for (Role.Membership grant : member.memberships()) {
                if (grant.grantor() == role.oid()) {
                    lines.add("privileges for membership of role " + member.name() + " in role "
                            + shared.get(grant.role(), Role.class).name());
                }
            }
        }
        for (DatabaseEntry database : shared.all(DatabaseEntry.class)) {
            Catalog other = database.oid() == editor.session.databaseOid()
                    ? null
                    : editor.session.server().catalogOf(database.oid());
            int count = other == null ? 0 : RoleUse.of(other, role.oid()).size();
            if (count > 0) {
                lines.add(count + (count == 1 ? " object" : " objects") + " in database " + database.name());
            }
        }
        return lines;
    }

    private List<RoleUse> usesHere(Role role) {
        return Lists.concat(
                RoleUse.of(editor.catalog(), role.oid()), RoleUse.of(editor.session.sharedCatalog(), role.oid()));
    }

    private String describe(RoleUse use) {
        String object = new Descriptions(editor.session).of(use.object());
        if (use.object() instanceof Relation table && use.column() != Address.WHOLE) {
            object = "column " + table.columnName(use.column()) + " of " + object;
        }
        return switch (use.kind()) {
            case OWNER -> "owner of " + object;
            case PRIVILEGE -> "privileges for " + object;
            case POLICY -> "target of " + object;
        };
    }

    private void transfer(CatalogObject object, Role owner) {
        editor.lock(owner, LockMode.ACCESS_SHARE);
        editor.lock(object, LockMode.EXCLUSIVE);
        Catalog catalog = editor.catalogOf(object);
        CatalogObject current = catalog.get(object.oid(), CatalogObject.class);
        editor.put(current.withHeader(current.header().withOwner(owner.oid())));
        IntUnaryOperator renamed = role -> role == current.header().owner() ? owner.oid() : role;
        for (Privileges privileges : catalog.annotations(object.oid(), Privileges.class)) {
            editor.put(new Privileges(
                    privileges.header(),
                    privileges.column(),
                    privileges.grants().stream()
                            .map(grant -> new Grant(
                                    renamed.applyAsInt(grant.grantee()),
                                    renamed.applyAsInt(grant.grantor()),
                                    grant.privilege(),
                                    grant.grantable()))
                            .distinct()
                            .toList()));
        }
        Lists.<CatalogObject>concat(
                        catalog.members(object.oid(), Index.class), catalog.members(object.oid(), Sequence.class))
                .forEach(part -> transfer(part, owner));
    }

    private void forget(RoleUse use) {
        int role = use.role();
        CatalogObject object = use.object();
        if (object instanceof DefaultPrivileges defaults) {
            Grants.storeDefaults(
                    editor,
                    new DefaultPrivileges(defaults.header(), defaults.kind(), without(defaults.grants(), role)));
        } else if (object instanceof Policy policy) {
            List<Integer> others = Lists.filter(policy.roles(), each -> each != role);
            if (others.isEmpty()) {
                Dropping.drop(editor, policy, false);
            } else {
                editor.put(new Policy(
                        policy.header(),
                        policy.command(),
                        policy.permissive(),
                        others,
                        policy.using(),
                        policy.check()));
            }
        } else {
            Grants.store(
                    editor,
                    object,
                    use.column(),
                    without(Privileges.inForce(editor.catalogOf(object), object, use.column()), role));
        }
    }

    private Role actable(RoleName name) {
        Role role = editor.role(name);
        if (!editor.session.authority().actsAs(role.oid())) {
            throw new SqlException(
                    SqlState.INSUFFICIENT_PRIVILEGE, "permission denied to act for role \"%s\"", role.name());
        }
        return role;
    }

    private static List<Grant> without(List<Grant> grants, int role) {
        return grants.stream()
                .filter(grant -> grant.grantee() != role && grant.grantor() != role)
                .toList();
    }

    private static List<CatalogObject> owned(Catalog catalog, Role role) {
        return catalog.all(
                CatalogObject.class,
                object -> object.header().owner() == role.oid()
                        && object.objectClass().owner() == ObjectClass.Owner.OWN);
    }

    private boolean needsSuperuserOwner(CatalogObject object) {
        return object instanceof EventTrigger
                || object instanceof ForeignWrapper
                || (object instanceof Publication publication
                        && !editor.session.authority().isSuperuser()
                        && (publication.allTables()
                                || !publication.schemas(editor.catalog()).isEmpty()));
    }
}
