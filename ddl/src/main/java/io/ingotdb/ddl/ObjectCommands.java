package io.ingotdb.ddl;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.LargeObject;
import io.ingotdb.catalog.Remark;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.SecurityLabel;
import io.ingotdb.catalog.Tablespace;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.remote.UserMapping;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.ddl.access.Ownership;
import io.ingotdb.ddl.access.Roles;
import io.ingotdb.ddl.column.Tablespaces;
import io.ingotdb.ddl.edit.Concurrently;
import io.ingotdb.ddl.edit.Dropping;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.remote.ForeignData;
import io.ingotdb.parser.tree.Definition;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.List;

/** DROP, COMMENT and OWNER TO, for every kind of object. */
public record ObjectCommands(Editor editor) {
    public void drop(Definition.Drop drop) {
        if (drop.concurrently() && drop.objects().size() > 1) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "DROP INDEX CONCURRENTLY does not support dropping multiple objects");
        }
        Lookup lookup = new Lookup(editor);
        List<Address> targets = new ArrayList<>();
        List<Role> roles = new ArrayList<>();
        for (ObjectName name : drop.objects()) {
            CatalogObject object = lookup.ifExists(
                    drop.ifExists(),
                    () -> lookup.locked(
                            drop.concurrently() ? Concurrently.MODE : LockMode.ACCESS_EXCLUSIVE,
                            () -> droppable(drop.kind(), name)));
            if (drop.concurrently()
                    && object instanceof Index index
                    && editor.relation(index.table()).isPartitioned()) {
                throw new SqlException(
                        SqlState.FEATURE_NOT_SUPPORTED,
                        "cannot drop partitioned index \"%s\" concurrently",
                        index.name());
            } else if (object instanceof Role role) {
                roles.add(role);
            } else if (object instanceof Tablespace tablespace) {
                new Tablespaces(editor).drop(tablespace);
            } else if (object != null) {
                if (drop.concurrently()) {
                    new Concurrently(editor).lock(editor.holderOf(object).oid(), LockMode.ACCESS_EXCLUSIVE);
                }
                targets.add(Address.of(object.oid()));
            }
        }
        new Roles(editor).drop(roles);
        Dropping.drop(editor, targets, drop.cascade());
    }

    public void comment(Definition.Comment comment) {
        Address subject = subject(comment.kind(), comment.object());
        editor.remark(
                subject.oid(),
                subject.column(),
                Remark.Topic.COMMENT,
                "".equals(comment.text()) ? null : comment.text());
    }

    public void label(Definition.SecurityLabel change) {
        String provider = change.provider();
        if (provider == null) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "no security label providers have been loaded");
        }
        Address subject = subject(change.kind(), change.object());
        Catalog catalog =
                editor.session.sharedCatalog().has(subject.oid()) ? editor.session.sharedCatalog() : editor.catalog();
        for (SecurityLabel old : catalog.annotations(subject.oid(), SecurityLabel.class)) {
            if (old.column() == subject.column() && old.provider().equals(provider)) {
                editor.remove(old);
            }
        }
        if (change.label() != null) {
            editor.put(new SecurityLabel(editor.header(subject.oid(), ""), subject.column(), provider, change.label()));
        }
    }

    /** Finds and locks the object or column that something is to be said about. */
    private Address subject(ObjectKind kind, ObjectName name) {
        Lookup lookup = new Lookup(editor);
        QualifiedName column = kind == ObjectKind.COLUMN ? Lookup.nameOf(name) : null;
        if (column != null && column.parts().size() < 2) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "column name must be qualified");
        }
        CatalogObject object = lookup.locked(
                LockMode.SHARE_UPDATE_EXCLUSIVE,
                () -> column == null
                        ? lookup.find(kind, name)
                        : lookup.relation(new QualifiedName(
                                column.parts().subList(0, column.parts().size() - 1), column.position())));
        if (object instanceof Role role) {
            new Roles(editor).requireAdministrator(role, "comment on");
        } else if (!(object instanceof LargeObject
                && editor.session.settings().current().isOn("lo_compat_privileges"))) {
            editor.requireOwner(object);
        }
        return Address.of(
                object.oid(), column == null ? Address.WHOLE : ((Relation) object).requirePosition(column.name()));
    }

    public void setOwner(Definition.SetOwner change) {
        new Ownership(editor)
                .give(new Lookup(editor).find(change.kind(), change.object()), editor.role(change.owner()));
    }

    private CatalogObject droppable(ObjectKind kind, ObjectName name) {
        if (Lookup.isRelation(kind) && editor.names.findRelation(Lookup.nameOf(name)) == null) {
            QualifiedName missing = Lookup.nameOf(name);
            editor.names.schemas(missing);
            throw new SqlException(
                    kind == ObjectKind.INDEX || kind == ObjectKind.FOREIGN_TABLE
                            ? SqlState.UNDEFINED_OBJECT
                            : SqlState.UNDEFINED_TABLE,
                    "%s \"%s\" does not exist",
                    Lookup.noun(kind),
                    missing.name());
        }
        CatalogObject object = new Lookup(editor).find(kind, name);
        if (kind == ObjectKind.FUNCTION && ((Routine) object).body() instanceof Routine.Folding) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "\"%s\" is an aggregate function", object.name())
                    .hint("Use DROP AGGREGATE to drop aggregate functions.");
        }
        boolean ownsSchema = object.oid() >= CatalogObject.FIRST_USER_OID
                && editor.catalog().find(object.header().parent()) instanceof Schema schema
                && editor.session.authority().owns(schema);
        if (object instanceof UserMapping) {
            new ForeignData(editor)
                    .requireMayMap(
                            editor.catalog().get(object.header().parent(), CatalogObject.class),
                            object.header().owner());
        } else if (!ownsSchema && !(object instanceof Role)) {
            editor.requireOwner(object);
        }
        return object;
    }
}
