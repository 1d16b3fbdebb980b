package io.ingotdb.ddl;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Extension;
import io.ingotdb.catalog.Remark;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.remote.ForeignWrapper;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.functions.extension.Bundle;
import io.ingotdb.functions.extension.Bundles;
import io.ingotdb.functions.extension.Installation;
import io.ingotdb.parser.tree.DatabaseDefinition;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.planner.resolve.Descriptions;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.name.Identifiers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** CREATE and ALTER EXTENSION. */
public record Extensions(Editor editor) {
    public void create(DatabaseDefinition.CreateExtension create) {
        editor.lockName(Key.Space.EXTENSION, 0, create.name());
        if (Extension.find(editor.catalog(), create.name()) != null) {
            editor.skipDuplicate(
                    create.ifNotExists(),
                    new SqlException(SqlState.DUPLICATE_OBJECT, "extension \"%s\" already exists", create.name()));
            return;
        }
        Bundle bundle = Bundles.find(create.name());
        if (bundle == null) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "extension \"%s\" is not available", create.name())
                    .hint("The view pg_available_extensions lists those that are.");
        }
        Map<String, String> options = new HashMap<>();
        for (Option option : create.options()) {
            if (options.put(option.name(), option.text()) != null) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "conflicting or redundant options").at(option.position());
            }
        }
        String version = options.getOrDefault("version", bundle.version());
        if (!version.equals(bundle.version())) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "extension \"%s\" has no installation script nor update path for version \"%s\"",
                    bundle.name(),
                    version);
        }
        String schema = options.get("schema");
        int target = schema != null
                ? new Lookup(editor).schema(schema).oid()
                : new Naming(editor).schemaFor(QualifiedName.of(bundle.name(), SqlException.NO_POSITION));
        install(bundle, target, options.containsKey("cascade"));
    }

    private Extension install(Bundle bundle, int schema, boolean cascade) {
        if (bundle.isTrusted()) {
            editor.require(editor.database(), Privilege.CREATE);
        } else if (!editor.session.setting("is_superuser").equals("on")) {
            throw new SqlException(
                            SqlState.INSUFFICIENT_PRIVILEGE,
                            "permission denied to create extension \"%s\"",
                            bundle.name())
                    .hint("Must be superuser to create this extension.");
        }
        Extension required = required(bundle, schema, cascade);
        List<Integer> derived = new ArrayList<>();
        for (Bundle.DerivedType type : bundle.derivedTypes()) {
            String name = schemaName(schema) + "." + type.name();
            editor.session.run(
                    type.statement()
                            .formatted(
                                    name,
                                    required == null
                                            ? ""
                                            : schemaName(required.header().parent())),
                    false);
            derived.add(requireNonNull(editor.catalog()
                            .definitionOf(requireNonNull(editor.catalog().type(schema, type.name()))
                                    .oid()))
                    .oid());
        }
        for (Bundle.SqlMember member : bundle.sqlMembers()) {
            derived.add(create(member, schema));
        }
        Extension extension = complete(
                new Extension(editor.header(schema, bundle.name()), bundle.version(), derived), bundle, required);
        editor.remark(extension.oid(), Address.WHOLE, Remark.Topic.COMMENT, bundle.comment());
        return extension;
    }

    /** Returns the member's oid. */
    private int create(Bundle.SqlMember member, int schema) {
        List<Integer> namesakes = Lists.map(editor.catalog().routines(member.name()), Routine::oid);
        for (String statement : member.statements()) {
            editor.session.run(statement.formatted(schemaName(schema) + "." + member.name()), false);
        }
        if (member.isView()) {
            return requireNonNull(editor.catalog().relation(schema, member.name()))
                    .oid();
        }
        List<Routine> added =
                Lists.filter(editor.catalog().routines(member.name()), each -> !namesakes.contains(each.oid()));
        return added.get(0).oid();
    }

    private @Nullable Extension required(Bundle bundle, int schema, boolean cascade) {
        String name = bundle.required();
        if (name == null) {
            return null;
        }
        editor.lockName(Key.Space.EXTENSION, 0, name);
        Extension installed = Extension.find(editor.catalog(), name);
        if (installed != null) {
            return installed;
        } else if (!cascade) {
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "required extension \"%s\" is not installed", name)
                    .hint("Use CREATE EXTENSION ... CASCADE to install required extensions too.");
        }
        editor.notice("installing required extension \"%s\"", name);
        return install(requireNonNull(Bundles.find(name)), schema, true);
    }

    private String schemaName(int oid) {
        return Identifiers.quote(editor.catalog().get(oid, Schema.class).name());
    }

    /** Adds the members that an extension lacks: all of a new one's, or those that an older release did not have. */
    private Extension complete(Extension extension, Bundle bundle, @Nullable Extension required) {
        List<Integer> known =
                required == null ? extension.members() : Lists.concat(required.members(), extension.members());
        List<CatalogObject> existing = Lists.map(known, oid -> editor.catalog().get(oid, CatalogObject.class));
        List<CatalogObject> added = new Installation(
                        bundle, extension.header().parent(), existing, editor.session::newOid)
                .missingMembers();
        for (CatalogObject member : added) {
            requireUnique(member);
            editor.put(member);
        }
        return editor.put(new Extension(
                extension.header(),
                extension.version(),
                Lists.concat(extension.members(), Lists.map(added, CatalogObject::oid))));
    }

    private void requireUnique(CatalogObject member) {
        int schema = member.header().parent();
        if (member instanceof TypeDefinition) {
            editor.lockName(Key.Space.TYPE, schema, member.name());
            if (editor.catalog().type(schema, member.name()) != null) {
                throw new SqlException(SqlState.DUPLICATE_OBJECT, "type \"%s\" already exists", member.name());
            }
        } else if (member instanceof ForeignWrapper) {
            new Naming(editor)
                    .claimInDatabase(Key.Space.FOREIGN_WRAPPER, ObjectClass.FOREIGN_WRAPPER, member.name(), false);
        } else if (member instanceof Routine routine
                && editor.catalog().routines(routine.name()).stream()
                        .anyMatch(other -> other.oid() >= CatalogObject.FIRST_USER_OID
                                && other.header().parent() == schema
                                && other.inputTypes().equals(routine.inputTypes()))) {
            throw new SqlException(
                    SqlState.DUPLICATE_FUNCTION,
                    "function \"%s\" already exists with same argument types",
                    routine.name());
        }
    }

    public void update(DatabaseDefinition.UpdateExtension update) {
        Extension extension = owned(update.name());
        if (update.version() != null && !update.version().equals(extension.version())) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "extension \"%s\" has no update path from version \"%s\" to version \"%s\"",
                    extension.name(),
                    extension.version(),
                    update.version());
        }
        Bundle bundle = Bundles.find(extension.name());
        if (bundle != null) {
            complete(extension, bundle, required(bundle, extension.header().parent(), false));
        }
        editor.notice("version \"%s\" of extension \"%s\" is already installed", extension.version(), extension.name());
    }

    public void alterMember(DatabaseDefinition.AlterExtensionMember alter) {
        Extension extension = owned(alter.name());
        CatalogObject object = new Lookup(editor).find(alter.kind(), alter.object());
        ObjectClass.Place place = object.objectClass().place();
        if (place == ObjectClass.Place.SERVER || object instanceof Extension || object instanceof Index) {
            throw new SqlException(
                    SqlState.INVALID_OBJECT_DEFINITION, "cannot add an object of this type to an extension");
        }
        editor.requireOwner(object);
        editor.lock(object, LockMode.ACCESS_SHARE);
        String described = new Descriptions(editor.session).of(object);
        Extension present = Lists.first(
                editor.catalog().all(Extension.class), each -> each.members().contains(object.oid()));
        if (alter.add() && present != null) {
            throw new SqlException(
                    SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                    "%s is already a member of extension \"%s\"",
                    described,
                    present.name());
        } else if (alter.add() && object.oid() == extension.header().parent()) {
            throw new SqlException(
                    SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                    "cannot add schema \"%s\" to extension \"%s\" because the schema contains the extension",
                    object.name(),
                    extension.name());
        } else if (!alter.add() && !extension.members().contains(object.oid())) {
            throw new SqlException(
                    SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                    "%s is not a member of extension \"%s\"",
                    described,
                    extension.name());
        }
        List<Integer> members = alter.add()
                ? Lists.concat(extension.members(), List.of(object.oid()))
                : Lists.filter(extension.members(), oid -> oid != object.oid());
        editor.put(new Extension(extension.header(), extension.version(), members));
    }

    private Extension owned(String name) {
        Lookup lookup = new Lookup(editor);
        return (Extension) lookup.owned(
                LockMode.EXCLUSIVE,
                () -> lookup.find(
                        ObjectKind.EXTENSION, new ObjectName.Named(QualifiedName.of(name, SqlException.NO_POSITION))));
    }
}
