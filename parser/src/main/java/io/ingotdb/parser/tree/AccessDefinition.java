package io.ingotdb.parser.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Statements about roles, privileges and row security. */
public sealed interface AccessDefinition extends Definition {
    /**
     * CREATE ROLE, USER or GROUP. USER implies {@code login}, unless the options say otherwise.
     */
    record CreateRole(String name, boolean user, RoleOptions options) implements AccessDefinition {}

    /** ALTER ROLE. */
    record AlterRole(RoleName role, RoleOptions options) implements AccessDefinition {}

    /**
     * The attributes are {@code password} (no value for NULL), {@code connection_limit}, {@code valid_until} and the
     * booleans {@code superuser}, {@code createdb}, {@code createrole}, {@code inherit}, {@code login}, {@code
     * replication} and {@code bypassrls}. None is repeated.
     */
    record RoleOptions(
            List<Option> attributes, List<RoleName> memberOf, List<RoleName> members, List<RoleName> admins) {}

    /** A privilege in lower case, or {@code all}; on the whole object where it has no columns. */
    record Privilege(String name, List<String> columns) {}

    /**
     * GRANT, or REVOKE.
     *
     * @param allInSchema whether the objects are schemas, and all that they hold of the kind is meant
     * @param grantOption WITH GRANT OPTION, or GRANT OPTION FOR
     */
    record Grant(
            boolean revoke,
            List<Privilege> privileges,
            ObjectKind kind,
            boolean allInSchema,
            List<ObjectName> objects,
            List<RoleName> grantees,
            boolean grantOption,
            @Nullable RoleName grantor,
            boolean cascade)
            implements AccessDefinition {}

    /** GRANT or REVOKE of membership, and ALTER GROUP. {@code REVOKE ADMIN OPTION FOR} is {@code admin} set to false. */
    record GrantRole(
            boolean revoke,
            List<String> roles,
            List<RoleName> members,
            List<Option> options,
            @Nullable RoleName grantor,
            boolean cascade,
            boolean asAlterGroup)
            implements AccessDefinition {}

    /** ALTER DEFAULT PRIVILEGES. The grant has a kind but no objects. */
    record AlterDefaultPrivileges(List<RoleName> roles, List<String> schemas, Grant grant)
            implements AccessDefinition {}

    /** REASSIGN OWNED. */
    record ReassignOwned(List<RoleName> roles, RoleName newOwner) implements AccessDefinition {}

    /** DROP OWNED. */
    record DropOwned(List<RoleName> roles, boolean cascade) implements AccessDefinition {}

    /** The statements that a policy governs. */
    enum PolicyCommand {
        ALL,
        SELECT,
        INSERT,
        UPDATE,
        DELETE
    }

    /** CREATE POLICY. Without roles it is for PUBLIC. */
    record CreatePolicy(
            String name,
            QualifiedName table,
            boolean permissive,
            PolicyCommand command,
            List<RoleName> roles,
            @Nullable Expression using,
            @Nullable Expression check)
            implements AccessDefinition {}

    /** ALTER POLICY. What is empty or null stays as it is. */
    record AlterPolicy(
            String name,
            QualifiedName table,
            List<RoleName> roles,
            @Nullable Expression using,
            @Nullable Expression check)
            implements AccessDefinition {}
}
