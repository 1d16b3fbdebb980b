package io.ingotdb.ddl.access;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Annotation;
import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.LoginSettings;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.Role.Attribute;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.edit.OptionList;
import io.ingotdb.parser.tree.AccessDefinition;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.RoleName;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.name.Identifiers;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Creates, alters and drops roles, and grants membership of them. */
public record Roles(Editor editor) {
    /** What only a role that has it may give or take. */
    private static final Set<Attribute> GUARDED =
            Set.of(Attribute.SUPERUSER, Attribute.CREATEDB, Attribute.REPLICATION, Attribute.BYPASSRLS);

    private static final OptionList PLAIN = new OptionList(List.of());

    public void create(AccessDefinition.CreateRole create) {
        Authority authority = editor.session.authority();
        if (!authority.has(Attribute.CREATEROLE)) {
            throw new SqlException(SqlState.INSUFFICIENT_PRIVILEGE, "permission denied to create role")
                    .detail("Only roles with the CREATEROLE attribute may create roles.");
        }
        Set<Attribute> attributes =
                create.user() ? Set.of(Attribute.INHERIT, Attribute.LOGIN) : Set.of(Attribute.INHERIT);
        Role role = editor.put(withOptions(
                new Role(editor.header(0, claim(create.name())), attributes, -1, null, null, List.of()),
                create.options(),
                true));
        for (RoleName group : create.options().memberOf()) {
            new Memberships(editor, editor.role(group)).grant(role, PLAIN, null);
        }
        Memberships members = new Memberships(editor, role);
        if (!authority.isSuperuser()) {
            grantToCreator(members, editor.session.sharedCatalog().get(authority.role(), Role.class));
        }
        create.options().members().forEach(member -> members.grant(editor.role(member), PLAIN, null));
        create.options()
                .admins()
                .forEach(member -> members.grant(editor.role(member), options(Map.of("admin", true)), null));
    }

    /** A role that is no superuser administers the roles that it creates, and may ask for more of them. */
    private void grantToCreator(Memberships members, Role creator) {
        members.grantAs(
                CatalogObject.BOOTSTRAP_ROLE, creator, options(Map.of("admin", true, "inherit", false, "set", false)));
        List<String> wanted = requireNonNull(Identifiers.split(editor.session.setting("createrole_self_grant"), ','));
        if (!wanted.isEmpty()) {
            members.grantAs(
                    creator.oid(),
                    creator,
                    options(Map.of("inherit", wanted.contains("inherit"), "set", wanted.contains("set"))));
        }
    }

    private static OptionList options(Map<String, Boolean> flags) {
        return new OptionList(Lists.map(
                List.copyOf(flags.entrySet()),
                flag -> new Option(
                        flag.getKey(), new Option.Text(flag.getValue().toString()), SqlException.NO_POSITION)));
    }

    public void alter(AccessDefinition.AlterRole alter) {
        Role role = new Lookup(editor).locked(LockMode.EXCLUSIVE, () -> editor.role(alter.role()));
        boolean ownPassword = role.oid() == editor.session.currentRole()
                && alter.options().members().isEmpty()
                && alter.options().attributes().stream()
                        .allMatch(option -> option.name().equals("password"));
        if (!ownPassword) {
            requireAdministrator(role, "alter");
        }
        Role changed = withOptions(role, alter.options(), false);
        if (role.oid() == CatalogObject.BOOTSTRAP_ROLE && !changed.has(Attribute.SUPERUSER)) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "permission denied to alter role")
                    .detail("The bootstrap superuser must have the SUPERUSER attribute.");
        }
        editor.put(changed);
        alter.options()
                .members()
                .forEach(member -> new Memberships(editor, role).grant(editor.role(member), PLAIN, null));
    }

    public void rename(Role role, String name) {
        if (role.oid() == editor.session.sessionRole() || role.oid() == editor.session.currentRole()) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "%s user cannot be renamed",
                    role.oid() == editor.session.sessionRole() ? "session" : "current");
        }
        requireAdministrator(role, "rename");
        editor.put(role.withHeader(role.header().withName(claim(name))));
    }

    /** The memberships of all the roles go first, so that what they have granted to one another holds up none of them. */
    public void drop(List<Role> roles) {
        Set<Integer> oids = new LinkedHashSet<>(Lists.map(roles, Role::oid));
        for (Role role : roles) {
            if (!editor.session.authority().has(Attribute.CREATEROLE)) {
                requireAdministrator(role, "drop");
            } else if (role.oid() == editor.session.currentRole() || role.oid() == editor.session.sessionRole()) {
                throw new SqlException(
                        SqlState.OBJECT_IN_USE,
                        "%s user cannot be dropped",
                        role.oid() == editor.session.currentRole() ? "current" : "session");
            } else if (role.oid() < CatalogObject.FIRST_USER_OID) {
                throw new SqlException(
                        SqlState.DEPENDENT_OBJECTS_STILL_EXIST,
                        "cannot drop role %s because it is required by the database system",
                        role.name());
            }
            requireAdministrator(role, "drop");
        }
        for (Role role : roles) {
            new Memberships(editor, role).revokeAll(any -> true);
            editor.put(
                    editor.session.sharedCatalog().get(role.oid(), Role.class).withMemberships(List.of()));
        }
        for (int oid : oids) {
            remove(editor.session.sharedCatalog().get(oid, Role.class));
        }
    }

    private void remove(Role role) {
        List<String> uses = new Ownership(editor).usesOf(role);
        if (!uses.isEmpty()) {
            throw new SqlException(
                            SqlState.DEPENDENT_OBJECTS_STILL_EXIST,
                            "role \"%s\" cannot be dropped because some objects depend on it",
                            role.name())
                    .detail("%s", String.join("\n", uses));
        }
        Catalog shared = editor.session.sharedCatalog();
        shared.all(LoginSettings.class, settings -> settings.header().owner() == role.oid())
                .forEach(editor::remove);
        shared.annotations(role.oid(), Annotation.class).forEach(editor::remove);
        editor.remove(role);
    }

    public void grant(AccessDefinition.GrantRole grant) {
        OptionList options = new OptionList(grant.options()).only("role", Set.of("admin", "inherit", "set"));
        for (String name : grant.roles()) {
            Memberships members = new Memberships(editor, Role.named(editor.session.sharedCatalog(), name));
            for (RoleName member : grant.members()) {
                if (grant.revoke()) {
                    members.revoke(editor.role(member), grant.options(), grant.grantor(), grant.cascade());
                } else {
                    members.grant(editor.role(member), options, grant.grantor());
                }
            }
        }
    }

    /** Fails unless the session may change a role. The verb is for the message. */
    public void requireAdministrator(Role role, String verb) {
        if (role.name().startsWith("pg_")) {
            throw new SqlException(SqlState.RESERVED_NAME, "role name \"%s\" is reserved", role.name());
        } else if (!editor.session.authority().has(Attribute.CREATEROLE)
                || !Memberships.isAdmin(editor.session.sharedCatalog(), editor.session.authority(), role)) {
            throw new SqlException(SqlState.INSUFFICIENT_PRIVILEGE, "permission denied to %s role", verb)
                    .detail(
                            "Only roles with the CREATEROLE attribute and the ADMIN option on role \"%s\" may %s this role.",
                            role.name(), verb);
        }
    }

    private String claim(String name) {
        editor.lockName(Key.Space.ROLE, 0, name);
        if (name.startsWith("pg_")) {
            throw new SqlException(SqlState.RESERVED_NAME, "role name \"%s\" is reserved", name)
                    .detail("Role names starting with \"pg_\" are reserved.");
        } else if (Role.find(editor.session.sharedCatalog(), name) != null) {
            throw new SqlException(SqlState.DUPLICATE_OBJECT, "role \"%s\" already exists", name);
        }
        return name;
    }

    private Role withOptions(Role role, AccessDefinition.RoleOptions written, boolean isNew) {
        String verb = isNew ? "create" : "alter";
        OptionList options = new OptionList(written.attributes());
        Set<Attribute> attributes = EnumSet.noneOf(Attribute.class);
        for (Attribute attribute : Attribute.values()) {
            boolean wanted = options.isOn(attribute.name().toLowerCase(Locale.ROOT), role.has(attribute));
            boolean concerned = isNew ? wanted : options.has(attribute.name().toLowerCase(Locale.ROOT));
            if (concerned
                    && GUARDED.contains(attribute)
                    && !editor.session.authority().has(attribute)) {
                throw new SqlException(SqlState.INSUFFICIENT_PRIVILEGE, "permission denied to %s role", verb)
                        .detail("Only roles with the %1$s attribute may change the %1$s attribute.", attribute);
            } else if (wanted) {
                attributes.add(attribute);
            }
        }
        String limit = options.text("connection_limit");
        String expiry = options.text("valid_until");
        String password = options.text("password");
        int connections = limit == null ? role.connectionLimit() : (Integer) Types.INT4.parse(limit, editor.session);
        if (connections < -1) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid connection limit: %s", connections);
        }
        String verifier = options.has("password") ? null : role.verifier();
        if (password != null && password.isEmpty()) {
            editor.notice("empty string is not a valid password, clearing password");
        } else if (password != null) {
            verifier = editor.session
                    .server()
                    .verifierFor(password, editor.session.settings().current().integer("scram_iterations"));
        }
        return new Role(
                role.header(),
                Set.copyOf(attributes),
                connections,
                verifier,
                expiry == null ? role.validUntil() : (Long) Types.TIMESTAMPTZ.parse(expiry, editor.session),
                role.memberships());
    }
}
