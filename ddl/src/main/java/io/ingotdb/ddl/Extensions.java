package io.ingotdb.ddl;

import io.ingotdb.catalog.Extension;
import io.ingotdb.catalog.Remark;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.functions.extension.Bundle;
import io.ingotdb.functions.extension.Bundles;
import io.ingotdb.parser.tree.DatabaseDefinition;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
        editor.require(editor.database(), Privilege.CREATE);
        String schema = options.get("schema");
        install(
                bundle,
                schema != null
                        ? new Lookup(editor).schema(schema).oid()
                        : new Naming(editor).schemaFor(QualifiedName.of(bundle.name(), SqlException.NO_POSITION)));
    }
    /** As with PostgreSQL's trusted extensions, the members belong to the superuser, whoever installs them. */
    private void install(Bundle bundle, int schema) {
        List<CatalogObject> members = bundle.members(schema, CatalogObject.BOOTSTRAP_ROLE, editor.session::newOid);
        for (CatalogObject member : members) {
            requireUnique(member);
            editor.put(member);
        }
        Extension extension = editor.put(new Extension(
                editor.header(schema, bundle.name()), bundle.version(), Lists.map(members, CatalogObject::oid)));
        editor.remark(extension.oid(), Address.WHOLE, Remark.Topic.COMMENT, bundle.comment());
    }

    private void requireUnique(CatalogObject member) {
        int schema = member.header().parent();
        if (member instanceof TypeDefinition) {
            editor.lockName(Key.Space.TYPE, schema, member.name());
            if (editor.catalog().type(schema, member.name()) != null) {
                throw new SqlException(SqlState.DUPLICATE_OBJECT, "type \"%s\" already exists", member.name());
            }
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
        Extension extension = (Extension) new Lookup(editor)
                .find(
                        ObjectKind.EXTENSION,
                        new ObjectName.Named(QualifiedName.of(update.name(), SqlException.NO_POSITION)));
        editor.requireOwner(extension);
        if (update.version() != null && !update.version().equals(extension.version())) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "extension \"%s\" has no update path from version \"%s\" to version \"%s\"",
                    extension.name(),
                    extension.version(),
                    update.version());
        }
        editor.notice("version \"%s\" of extension \"%s\" is already installed", extension.version(), extension.name());
    }
}
