package io.ingotdb.ddl.access;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.Role.Membership;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.OptionList;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.RoleName;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * GRANT and REVOKE of one role. A member may hold it several times, once from each grantor. Every grantor but the first
 * superuser holds the role WITH ADMIN OPTION for as long as its grants stand, so the grants form a tree under that superuser.
 */
final class Memberships {
    /** One grant, with who has it. */
    private record Held(int member, Membership grant) {}

    private final Editor editor;
    private final Role group;

    Memberships(Editor editor, Role group) {
        this.editor = editor;
        this.group = group;
        editor.lockName(Key.Space.ROLE, 0, "");
    }

    /** Whether a role may administer the group through any chain of memberships. */
    static boolean isAdmin(Catalog shared, Authority authority, Role group) {
        return authority.isSuperuser()
                || (!group.has(Role.Attribute.SUPERUSER)
                        && Role.nearestAdmin(shared, authority.role(), group.oid(), any -> true) != 0);
    }

    /** The options are {@code admin}, {@code inherit} and {@code set}. Those left out stay as an earlier grant has them. */
    void grant(Role member, OptionList options, @Nullable RoleName grantedBy) {
        if (group.oid() == Role.DATABASE_OWNER) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "role \"%s\" cannot have explicit members", group.name());
        }
        requireAdmin("grant");
        grantAs(grantor(grantedBy, true), member, options);
    }

    void grantAs(int grantor, Role member, OptionList options) {
        if (member.oid() == Role.DATABASE_OWNER) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "role \"%s\" cannot be a member of any role", member.name());
        } else if (Role.reachedFrom(shared(), group.oid(), any -> true).contains(member.oid())) {
            throw new SqlException(
                    SqlState.INVALID_GRANT_OPERATION,
                    "role \"%s\" is a member of role \"%s\"",
                    group.name(),
                    member.name());
        } else if (options.isOn("admin", false)
                && grantor != CatalogObject.BOOTSTRAP_ROLE
                && restsOn(grantor, member.oid())) {
            throw new SqlException(
                    SqlState.INVALID_GRANT_OPERATION, "ADMIN option cannot be granted back to your own grantor");
        }
        editor.lock(role(grantor), LockMode.ACCESS_SHARE);
        List<Held> grants = held();
        Held known = find(grants, member.oid(), grantor);
        Membership before = known != null
                ? known.grant
                : new Membership(group.oid(), grantor, false, member.has(Role.Attribute.INHERIT), true);
        Membership after = changed(before, options);
        if (known != null && after.equals(before)) {
            editor.notice(
                    "role \"%s\" has already been granted membership in role \"%s\" by role \"%s\"",
                    member.name(), group.name(), role(grantor).name());
            return;
        }
        grants.remove(known);
        grants.add(new Held(member.oid(), after));
        store(grants);
    }

    /** With options it only takes those away. */
    void revoke(Role member, List<Option> options, @Nullable RoleName grantedBy, boolean cascade) {
        requireAdmin("revoke");
        int grantor = grantor(grantedBy, false);
        List<Held> grants = held();
        Held known = find(grants, member.oid(), grantor);
        if (known == null) {
            editor.session.notice(Notice.warning(
                    SqlState.WARNING,
                    "role \"%s\" has not been granted membership in role \"%s\" by role \"%s\"",
                    member.name(),
                    group.name(),
                    role(grantor).name()));
            return;
        }
        grants.remove(known);
        if (!options.isEmpty()) {
            grants.add(new Held(known.member, changed(known.grant, new OptionList(options))));
        }
        if (known.grant.admin() && removePassedOn(grants, member.oid()) && !cascade) {
            throw new SqlException(SqlState.DEPENDENT_OBJECTS_STILL_EXIST, "dependent privileges exist")
                    .hint("Use CASCADE to revoke them too.");
        }
        store(grants);
    }

    /** Takes back the grants that pass a test, whoever made them. */
    void revokeAll(Predicate<Membership> test) {
        List<Held> grants = held();
        grants.removeIf(each -> test.test(each.grant));
        store(grants);
    }

    private static Membership changed(Membership grant, OptionList options) {
        return new Membership(
                grant.role(),
                grant.grantor(),
                options.isOn("admin", grant.admin()),
                options.isOn("inherit", grant.inherit()),
                options.isOn("set", grant.set()));
    }

    /** Whether one role would lose its ADMIN OPTION if another lost the group. */
    private boolean restsOn(int role, int other) {
        List<Held> grants = held();
        grants.removeIf(each -> each.member == other);
        removePassedOn(grants, other);
        return other == CatalogObject.BOOTSTRAP_ROLE || !hasAdminOption(grants, role);
    }

    /** Removes what a role has granted, and so on down, unless it still may grant. Returns whether there was anything. */
    private static boolean removePassedOn(List<Held> grants, int role) {
        if (role == CatalogObject.BOOTSTRAP_ROLE || hasAdminOption(grants, role)) {
            return false;
        }
        List<Held> passedOn = Lists.filter(grants, each -> each.grant.grantor() == role);
        grants.removeAll(passedOn);
        passedOn.forEach(each -> removePassedOn(grants, each.member));
        return !passedOn.isEmpty();
    }

    private static boolean hasAdminOption(List<Held> grants, int role) {
        return Lists.any(grants, each -> each.member == role && each.grant.admin());
    }

    private static @Nullable Held find(List<Held> grants, int member, int grantor) {
        return grants.stream()
                .filter(each -> each.member == member && each.grant.grantor() == grantor)
                .findAny()
                .orElse(null);
    }

    private void requireAdmin(String verb) {
        if (!isAdmin(shared(), editor.session.authority(), group)) {
            throw new SqlException(
                            SqlState.INSUFFICIENT_PRIVILEGE, "permission denied to %s role \"%s\"", verb, group.name())
                    .detail("Only roles with the ADMIN option on role \"%s\" may %s this role.", group.name(), verb);
        }
    }

    /** In whose name the session grants or revokes. */
    private int grantor(@Nullable RoleName grantedBy, boolean granting) {
        Authority authority = editor.session.authority();
        if (grantedBy == null) {
            int admin = authority.isSuperuser()
                    ? CatalogObject.BOOTSTRAP_ROLE
                    : Role.nearestAdmin(shared(), authority.role(), group.oid(), Membership::inherit);
            if (admin == 0) {
                throw new SqlException(SqlState.INSUFFICIENT_PRIVILEGE, "no possible grantors");
            }
            return admin;
        }
        Role named = editor.role(grantedBy);
        boolean isAdmin = named.oid() == CatalogObject.BOOTSTRAP_ROLE || hasAdminOption(held(), named.oid());
        if (!authority.actsAs(named.oid()) || (granting && !isAdmin)) {
            throw new SqlException(
                    SqlState.INSUFFICIENT_PRIVILEGE,
                    granting
                            ? "permission denied to grant privileges as role \"%s\""
                            : "permission denied to revoke privileges granted by role \"%s\"",
                    named.name());
        }
        return named.oid();
    }

    private List<Held> held() {
        List<Held> grants = new ArrayList<>();
        for (Role member : shared().all(Role.class)) {
            for (Membership grant : member.memberships()) {
                if (grant.role() == group.oid()) {
                    grants.add(new Held(member.oid(), grant));
                }
            }
        }
        return grants;
    }

    /** Makes these the group's grants. Only the members whose grants change are written. */
    private void store(List<Held> grants) {
        for (Role member : shared().all(Role.class)) {
            List<Membership> wanted = Lists.map(Lists.filter(grants, each -> each.member == member.oid()), Held::grant);
            if (!wanted.equals(Lists.filter(member.memberships(), each -> each.role() == group.oid()))) {
                editor.lock(member, LockMode.EXCLUSIVE);
                Role current = role(member.oid());
                editor.put(current.withMemberships(
                        Lists.concat(Lists.filter(current.memberships(), each -> each.role() != group.oid()), wanted)));
            }
        }
    }

    private Role role(int oid) {
        return shared().get(oid, Role.class);
    }

    private Catalog shared() {
        return editor.session.sharedCatalog();
    }
}
