package io.ingotdb.ddl.access;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Annotation;
import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.DefaultPrivileges;
import io.ingotdb.catalog.GrantedSetting;
import io.ingotdb.catalog.Language;
import io.ingotdb.catalog.Privileges;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.access.Grant;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.access.Securable;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.executor.settings.KnownSettings;
import io.ingotdb.parser.tree.AccessDefinition;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.parser.tree.RoleName;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.range.MultirangeType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** GRANT, REVOKE and ALTER DEFAULT PRIVILEGES. */
public record Grants(Editor editor, AccessDefinition.Grant statement) {
    public void run() {
        requireRolesForGrantOption();
        if (statement.grantor() != null && editor.role(statement.grantor()).oid() != editor.session.currentRole()) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "grantor must be current user");
        }
        for (ObjectName name : statement.objects()) {
            for (CatalogObject object : statement.allInSchema() ? inSchema(name) : List.of(find(name))) {
                editor.lockName(Key.Space.ANNOTATION, object.oid(), "");
                statement.privileges().forEach(privilege -> change(object, privilege));
                forgetIfUnused(object);
            }
        }
    }

    public void changeDefaults(AccessDefinition.AlterDefaultPrivileges alter) {
        requireRolesForGrantOption();
        Securable kind = switch (statement.kind()) {
            case TABLE, SEQUENCE, SCHEMA, TYPE, LARGE_OBJECT ->
                Securable.valueOf(statement.kind().name());
            case FUNCTION, ROUTINE -> Securable.ROUTINE;
            default -> throw SqlException.unsupported("default privileges for " + Lookup.noun(statement.kind()) + "s");
        };
        if ((kind == Securable.SCHEMA || kind == Securable.LARGE_OBJECT)
                && !alter.schemas().isEmpty()) {
            throw new SqlException(
                    SqlState.INVALID_GRANT_OPERATION,
                    "cannot use IN SCHEMA clause when using GRANT/REVOKE ON %s",
                    kind.plural().toUpperCase(Locale.ROOT));
        } else if (Lists.any(
                statement.privileges(), written -> !written.columns().isEmpty())) {
            throw new SqlException(SqlState.INVALID_GRANT_OPERATION, "default privileges cannot be set for columns");
        }
        List<Integer> schemas = alter.schemas().isEmpty()
                ? List.of(0)
                : Lists.map(
                        alter.schemas(), name -> new Lookup(editor).schema(name).oid());
        for (int role : alter.roles().isEmpty()
                ? List.of(editor.session.currentRole())
                : Lists.map(alter.roles(), name -> editor.role(name).oid())) {
            if (!editor.session.authority().actsAs(role)) {
                throw new SqlException(
                        SqlState.INSUFFICIENT_PRIVILEGE, "permission denied to change default privileges");
            }
            editor.lockName(Key.Space.DEFAULT_PRIVILEGES, role, "");
            for (int schema : schemas) {
                DefaultPrivileges known = DefaultPrivileges.find(editor.catalog(), role, schema, kind);
                List<Grant> initial = schema == 0 ? kind.defaults(role) : List.of();
                List<Grant> grants = new ArrayList<>(known == null ? initial : known.grants());
                statement
                        .privileges()
                        .forEach(written ->
                                meant(written, kind).forEach(privilege -> apply(grants, role, role, privilege)));
                storeDefaults(
                        editor,
                        new DefaultPrivileges(
                                known == null ? editor.header(schema, "").withOwner(role) : known.header(),
                                kind,
                                Grant.byGrantee(grants)));
            }
        }
    }

    static void store(Editor editor, CatalogObject object, int column, List<Grant> grants) {
        Privileges known = Privileges.find(editor.catalogOf(object), object.oid(), column);
        Privileges changed = editor.put(new Privileges(
                known == null ? editor.header(object.oid(), "") : known.header(), column, List.copyOf(grants)));
        if (grants.isEmpty() && column != Address.WHOLE) {
            editor.remove(changed);
        }
    }

    /** Those that have come back to what holds anyway are not kept. */
    static void storeDefaults(Editor editor, DefaultPrivileges defaults) {
        Header header = defaults.header();
        List<Grant> initial = header.parent() == 0 ? defaults.kind().defaults(header.owner()) : List.of();
        editor.put(defaults);
        if (Set.copyOf(defaults.grants()).equals(Set.copyOf(initial))) {
            editor.remove(defaults);
        }
    }

    private void requireRolesForGrantOption() {
        if (statement.grantOption()
                && !statement.revoke()
                && Lists.any(statement.grantees(), name -> editor.grantee(name) == Role.PUBLIC)) {
            throw new SqlException(SqlState.INVALID_GRANT_OPERATION, "grant options can only be granted to roles");
        }
    }

    private CatalogObject find(ObjectName name) {
        Lookup lookup = new Lookup(editor);
        if (statement.kind() == ObjectKind.PARAMETER) {
            return setting(Lookup.nameOf(name).toString());
        } else if (name instanceof ObjectName.Type written) {
            requireOwnPrivileges(editor.types.resolve(written.type()).type());
        }
        CatalogObject found = statement.kind() == ObjectKind.TABLE
                ? lookup.anyRelation(Lookup.nameOf(name))
                : lookup.find(statement.kind(), name);
        if (found instanceof Index) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "\"%s\" is an index", found.name());
        } else if (statement.kind() == ObjectKind.TABLE && found.objectClass() == ObjectClass.COMPOSITE_TYPE) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "\"%s\" is a composite type", found.name());
        } else if (found instanceof Language language && !language.trusted()) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "language \"%s\" is not trusted", found.name())
                    .detail(
                            "GRANT and REVOKE are not allowed on untrusted languages, because only superusers can use untrusted languages.");
        }
        return found;
    }

    private static void requireOwnPrivileges(SqlType type) {
        if (type instanceof ArrayType) {
            throw new SqlException(SqlState.INVALID_GRANT_OPERATION, "cannot set privileges of array types")
                    .hint("Set the privileges of the element type instead.");
        } else if (type instanceof MultirangeType) {
            throw new SqlException(SqlState.INVALID_GRANT_OPERATION, "cannot set privileges of multirange types")
                    .hint("Set the privileges of the range type instead.");
        }
    }

    private GrantedSetting setting(String written) {
        String name = KnownSettings.forChange(written).name().toLowerCase(Locale.ROOT);
        editor.lockName(Key.Space.GRANTED_SETTING, 0, name);
        GrantedSetting known = GrantedSetting.find(editor.session.sharedCatalog(), name);
        return known != null
                ? known
                : editor.put(new GrantedSetting(editor.header(0, name).withOwner(CatalogObject.BOOTSTRAP_ROLE)));
    }

    private void forgetIfUnused(CatalogObject object) {
        Catalog shared = editor.session.sharedCatalog();
        if (object instanceof GrantedSetting
                && Privileges.inForce(shared, object, Address.WHOLE)
                        .equals(Securable.PARAMETER.defaults(CatalogObject.BOOTSTRAP_ROLE))) {
            shared.annotations(object.oid(), Annotation.class).forEach(editor::remove);
            editor.remove(object);
        }
    }

    private List<CatalogObject> inSchema(ObjectName name) {
        ObjectKind kind = statement.kind();
        return editor
                .catalog()
                .find(Key.of(
                        Key.Space.DEPENDENCY,
                        new Lookup(editor).schema(Lookup.nameOf(name).name()).oid()))
                .stream()
                .filter(object -> object instanceof Routine routine
                        ? kind == ObjectKind.ROUTINE
                                || (routine.kind() == Routine.Kind.PROCEDURE
                                                ? ObjectKind.PROCEDURE
                                                : ObjectKind.FUNCTION)
                                        == kind
                        : (kind == ObjectKind.TABLE || kind == ObjectKind.SEQUENCE)
                                && object.objectClass().securable() == Securable.valueOf(kind.name()))
                .toList();
    }

    private void change(CatalogObject object, AccessDefinition.Privilege written) {
        if (written.columns().isEmpty()) {
            List<Privilege> privileges =
                    meant(written, requireNonNull(object.objectClass().securable()));
            change(object, Address.WHOLE, privileges);
            // What is revoked from a table is revoked from its columns too.
            if (statement.revoke()
                    && object instanceof Relation table
                    && Lists.any(privileges, Securable.COLUMN.privileges()::contains)) {
                table.livePositions().forEach(position -> requireSomePrivilege(table, position));
            }
            for (Privileges onColumn : statement.revoke()
                    ? editor.catalog().annotations(object.oid(), Privileges.class)
                    : List.<Privileges>of()) {
                if (onColumn.column() != Address.WHOLE) {
                    change(object, onColumn.column(), privileges);
                }
            }
        } else if (object instanceof Relation table) {
            written.columns()
                    .forEach(
                            column -> change(table, table.grantablePosition(column), meant(written, Securable.COLUMN)));
        } else {
            throw new SqlException(SqlState.INVALID_GRANT_OPERATION, "column privileges are only valid for relations");
        }
    }

    private void change(CatalogObject object, int column, List<Privilege> privileges) {
        Catalog catalog = editor.catalogOf(object);
        Authority authority = editor.session.authority();
        List<Privilege> permitted = privileges.stream()
                .filter(privilege -> authority.mayGrant(catalog, object, column, privilege))
                .toList();
        if (permitted.isEmpty()) {
            requireSomePrivilege(object, column);
            editor.session.notice(
                    statement.revoke()
                            ? Notice.warning(
                                    SqlState.PRIVILEGE_NOT_REVOKED,
                                    "no privileges could be revoked for \"%s\"",
                                    object.name())
                            : Notice.warning(
                                    SqlState.PRIVILEGE_NOT_GRANTED,
                                    "no privileges were granted for \"%s\"",
                                    object.name()));
            return;
        }
        int owner = object.header().owner();
        List<Grant> grants = new ArrayList<>(Privileges.inForce(catalog, object, column));
        for (Privilege privilege : permitted) {
            int grantor = authority.owns(object)
                    ? owner
                    : Stream.concat(grants.stream(), Privileges.inForce(catalog, object, Address.WHOLE).stream())
                            .filter(held -> held.privilege() == privilege
                                    && held.grantable()
                                    && authority.actsAs(held.grantee()))
                            .findFirst()
                            .orElseThrow()
                            .grantee();
            apply(grants, owner, grantor, privilege);
        }
        store(editor, object, column, grants);
    }

    /** A role that has any privilege on an object or a column gets only a warning for what it may not grant there. */
    private void requireSomePrivilege(CatalogObject object, int column) {
        Authority authority = editor.session.authority();
        Catalog catalog = editor.catalogOf(object);
        boolean hasSome = column != Address.WHOLE && object instanceof Relation table
                ? Lists.any(Securable.COLUMN.privileges(), each -> authority.allowsColumn(catalog, table, column, each))
                : Lists.any(
                        requireNonNull(object.objectClass().securable()).privileges(),
                        each -> authority.allows(catalog, object, each));
        if (!hasSome && !authority.owns(object)) {
            throw Authority.denied(object);
        }
    }

    private void apply(List<Grant> grants, int owner, int grantor, Privilege privilege) {
        for (RoleName name : statement.grantees()) {
            int grantee = editor.grantee(name);
            Grant plain = new Grant(grantee, grantor, privilege, false);
            Grant grantable = new Grant(grantee, grantor, privilege, true);
            if (grantee != Role.PUBLIC) {
                editor.lock(editor.role(name), LockMode.ACCESS_SHARE);
            }
            if (statement.revoke()) {
                grants.replaceAll(each -> each.equals(grantable) ? plain : each);
                grants.removeIf(each -> each.equals(plain) && !statement.grantOption());
                revokePassedOn(grants, owner, grantee, privilege);
            } else {
                grants.addAll(grants.contains(plain) || grants.contains(grantable) ? List.of() : List.of(plain));
                grants.replaceAll(each -> each.equals(plain) && statement.grantOption() ? grantable : each);
            }
        }
    }

    /** Takes back what a role has granted, once it no longer may. */
    private void revokePassedOn(List<Grant> grants, int owner, int role, Privilege privilege) {
        if (role == owner
                || grants.stream()
                        .anyMatch(
                                each -> each.grantee() == role && each.privilege() == privilege && each.grantable())) {
            return;
        }
        List<Grant> passedOn = grants.stream()
                .filter(each -> each.grantor() == role && each.privilege() == privilege)
                .toList();
        if (!passedOn.isEmpty() && !statement.cascade()) {
            throw new SqlException(SqlState.DEPENDENT_OBJECTS_STILL_EXIST, "dependent privileges exist")
                    .hint("Use CASCADE to revoke them too.");
        }
        grants.removeAll(passedOn);
        passedOn.forEach(each -> revokePassedOn(grants, owner, each.grantee(), privilege));
    }

    private static List<Privilege> meant(AccessDefinition.Privilege written, Securable kind) {
        Privilege privilege = Privilege.named(written.name());
        if (written.name().equals("all")) {
            return kind.privileges();
        } else if (privilege == null) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "unrecognized privilege type \"%s\"", written.name());
        } else if (!kind.privileges().contains(privilege)) {
            throw new SqlException(
                    SqlState.INVALID_GRANT_OPERATION,
                    "invalid privilege type %s for %s",
                    privilege.keywords(),
                    kind.name().toLowerCase(Locale.ROOT).replace('_', ' '));
        }
        return List.of(privilege);
    }
}
