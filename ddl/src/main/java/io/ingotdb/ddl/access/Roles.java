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
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Creates, alters and drops roles, and grants membership of them. */
public record Roles(Editor editor) {
    /** What only a role that has it may give or take. */
    private static final Set<Attribute> GUARDED =
            Set.of(Attribute.SUPERUSER, Attribute.CREATEDB, Attribute.REPLICATION, Attribute.BYPASSRLS);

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
                "create"));
        if (!authority.isSuperuser()) {
            Role creator = current(authority.role());
            editor.put(creator.withMemberships(Lists.concat(
                    creator.memberships(),
                    List.of(new Role.Membership(role.oid(), CatalogObject.BOOTSTRAP_ROLE, true, false, false)))));
        }
        OptionList plain = new OptionList(List.of());
        create.options().memberOf().forEach(group -> grant(editor.role(group), role, plain));
        create.options().members().forEach(member -> grant(role, editor.role(member), plain));
        create.options()
                .admins()
                .forEach(member -> grant(
                        role,
                        editor.role(member),
                        new OptionList(List.of(new Option("admin", null, SqlException.NO_POSITION)))));
    }

    public void alter(AccessDefinition.AlterRole alter) {
        Role role = new Lookup(editor).locked(LockMode.EXCLUSIVE, () -> editor.role(alter.role()));
        boolean ownPassword = role.oid() == editor.session.currentRole()
                && alter.options().attributes().stream()
                        .allMatch(option -> option.name().equals("password"));
        if (!ownPassword) {
            requireAdministrator(role, "alter");
        }
        Role changed = withOptions(role, alter.options(), "alter");
        if (role.oid() == CatalogObject.BOOTSTRAP_ROLE && !changed.has(Attribute.SUPERUSER)) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "permission denied to alter role")
                    .detail("The bootstrap superuser must have the SUPERUSER attribute.");
        }
        editor.put(changed);
        alter.options().members().forEach(member -> grant(role, editor.role(member), new OptionList(List.of())));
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

    public void drop(Role role) {
        requireAdministrator(role, "drop");
        if (role.oid() == editor.session.currentRole() || role.oid() == editor.session.sessionRole()) {
            throw new SqlException(
                    SqlState.OBJECT_IN_USE,
                    "%s user cannot be dropped",
                    role.oid() == editor.session.currentRole() ? "current" : "session");
        }
        editor.lock(role, LockMode.ACCESS_EXCLUSIVE);
        List<String> uses = new Ownership(editor).usesOf(role);
        if (!uses.isEmpty() || role.oid() < CatalogObject.FIRST_USER_OID) {
            throw new SqlException(
                            SqlState.DEPENDENT_OBJECTS_STILL_EXIST,
                            "role \"%s\" cannot be dropped because some objects depend on it",
                            role.name())
                    .detail("%s", String.join("\n", uses));
        }
        Catalog shared = editor.session.sharedCatalog();
        shared.all(Role.class).stream()
                .filter(member -> membership(member, role) != null)
                .forEach(member -> setMembership(member, role, null));
        shared.all(LoginSettings.class).stream()
                .filter(settings -> settings.header().owner() == role.oid())
                .forEach(editor::remove);
        shared.annotations(role.oid(), Annotation.class).forEach(editor::remove);
        editor.remove(role);
    }

    public void grant(AccessDefinition.GrantRole grant) {
        OptionList options = new OptionList(grant.options()).only("role", Set.of("admin", "inherit", "set"));
        for (String name : grant.roles()) {
            Role group = Role.named(editor.session.sharedCatalog(), name);
            for (RoleName written : grant.members()) {
                Role member = editor.role(written);
                if (grant.revoke() && membership(member, group) == null) {
                    requireAdmin(group, "revoke");
                    editor.session.notice(Notice.warning(
                            SqlState.WARNING,
                            "role \"%s\" has not been granted membership in role \"%s\"",
                            member.name(),
                            name));
                } else if (grant.revoke() && grant.options().isEmpty()) {
                    requireAdmin(group, "revoke");
                    setMembership(member, group, null);
                } else {
                    grant(group, member, options);
                }
            }
        }
    }

    /** Fails unless the session may change a role. The verb is for the message. */
    public void requireAdministrator(Role role, String verb) {
        if (role.name().startsWith("pg_")) {
            throw new SqlException(SqlState.RESERVED_NAME, "role name \"%s\" is reserved", role.name());
        } else if (!editor.session.authority().has(Attribute.CREATEROLE) || !isAdmin(role)) {
            throw new SqlException(SqlState.INSUFFICIENT_PRIVILEGE, "permission denied to %s role", verb)
                    .detail(
                            "Only roles with the CREATEROLE attribute and the ADMIN option on role \"%s\" may %s this role.",
                            role.name(), verb);
        }
    }

    private void grant(Role group, Role member, OptionList options) {
        requireAdmin(group, "grant");
        editor.lockName(Key.Space.ROLE, 0, "");
        if (group.oid() == Role.DATABASE_OWNER) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "role \"%s\" cannot have explicit members", group.name());
        } else if (Role.reachedFrom(editor.session.sharedCatalog(), group.oid(), any -> true)
                .contains(member.oid())) {
            throw new SqlException(
                    SqlState.INVALID_GRANT_OPERATION,
                    "role \"%s\" is a member of role \"%s\"",
                    group.name(),
                    member.name());
        }
        int grantor =
                editor.session.authority().isSuperuser() ? CatalogObject.BOOTSTRAP_ROLE : editor.session.currentRole();
        Role.Membership known = membership(current(member.oid()), group);
        boolean fresh = known == null || known.grantor() != grantor;
        setMembership(
                member,
                group,
                new Role.Membership(
                        group.oid(),
                        grantor,
                        options.isOn("admin", known != null && known.admin()),
                        options.isOn(
                                "inherit",
                                fresh
                                        ? member.has(Attribute.INHERIT)
                                        : requireNonNull(known).inherit()),
                        options.isOn("set", fresh || requireNonNull(known).set())));
    }

    private void setMembership(Role member, Role group, Role.@Nullable Membership membership) {
        editor.lock(member, LockMode.EXCLUSIVE);
        Role role = current(member.oid());
        editor.put(role.withMemberships(Stream.concat(
                        role.memberships().stream().filter(each -> each.role() != group.oid()),
                        Stream.ofNullable(membership))
                .toList()));
    }

    private static Role.@Nullable Membership membership(Role member, Role group) {
        return member.memberships().stream()
                .filter(each -> each.role() == group.oid())
                .findAny()
                .orElse(null);
    }

    private void requireAdmin(Role group, String verb) {
        if (!isAdmin(group)) {
            throw new SqlException(
                            SqlState.INSUFFICIENT_PRIVILEGE, "permission denied to %s role \"%s\"", verb, group.name())
                    .detail("Only roles with the ADMIN option on role \"%s\" may %s this role.", group.name(), verb);
        }
    }

    private boolean isAdmin(Role group) {
        Authority authority = editor.session.authority();
        return authority.isSuperuser()
                || (!group.has(Attribute.SUPERUSER)
                        && authority.roles().stream()
                                .flatMap(oid -> current(oid).memberships().stream())
                                .anyMatch(each -> each.role() == group.oid() && each.admin()));
    }

    private Role current(int oid) {
        return editor.session.sharedCatalog().get(oid, Role.class);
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

    private Role withOptions(Role role, AccessDefinition.RoleOptions written, String verb) {
        OptionList options = new OptionList(written.attributes());
        Set<Attribute> attributes = EnumSet.noneOf(Attribute.class);
        for (Attribute attribute : Attribute.values()) {
            boolean wanted = options.isOn(attribute.name().toLowerCase(Locale.ROOT), role.has(attribute));
            if (wanted != role.has(attribute)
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
        String verifier = !options.has("password")
                ? role.verifier()
                : password == null || password.isEmpty()
                        ? null
                        : editor.session.server().verifierFor(password);
        return new Role(
                role.header(),
                Set.copyOf(attributes),
                connections,
                verifier,
                expiry == null ? role.validUntil() : (Long) Types.TIMESTAMPTZ.parse(expiry, editor.session),
                role.memberships());
    }
}
