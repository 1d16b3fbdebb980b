package io.ingotdb.ddl;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Extension;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Policy;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Rule;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.type.DomainDefinition;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.ddl.access.Policies;
import io.ingotdb.ddl.access.Roles;
import io.ingotdb.ddl.column.Tablespaces;
import io.ingotdb.ddl.constraint.Constraints;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.ddl.table.ColumnChanges;
import io.ingotdb.ddl.trigger.TriggerDefinitions;
import io.ingotdb.ddl.type.Domains;
import io.ingotdb.ddl.view.Rules;
import io.ingotdb.parser.tree.Definition;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** ALTER ... RENAME and ALTER ... SET SCHEMA. Nothing refers to an object by name, so only the object itself changes. */
public record Renaming(Editor editor) {
    public void rename(Definition.Rename rename) {
        CatalogObject object = find(rename.kind(), rename.object(), rename.ifExists());
        Definition.Member member = rename.member();
        String name = rename.newName();
        if (object == null) {
            return;
        } else if (member != null) {
            renameMember(object, member, rename);
        } else if (object instanceof Trigger trigger) {
            new TriggerDefinitions(editor).rename(trigger, name);
        } else if (object instanceof Role role) {
            new Roles(editor).rename(role, name);
        } else if (object instanceof Index index && editor.catalog().constraintOf(index) != null) {
            new Constraints(editor).rename(requireNonNull(editor.catalog().constraintOf(index)), name);
        } else {
            relabel(object, object.header().withName(name));
        }
    }

    public void move(Definition.SetSchema move) {
        CatalogObject object = find(move.kind(), move.object(), move.ifExists());
        if (object == null) {
            return;
        }
        int schema = new Naming(editor)
                .schemaFor(new QualifiedName(List.of(move.schema(), object.name()), SqlException.NO_POSITION));
        if (Stream.of(schema, object.header().parent())
                .anyMatch(oid -> editor.catalog().get(oid, Schema.class).isTemporary())) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "cannot move objects into or out of temporary schemas");
        } else if (object instanceof Index) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "cannot change schema of index \"%s\"", object.name())
                    .hint("Change the schema of the table instead.");
        } else if (object instanceof Sequence sequence && sequence.ownerTable() != 0) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "cannot move an owned sequence into another schema");
        } else if (schema == object.header().parent()) {
            return;
        }
        List<CatalogObject> moving = new ArrayList<>(List.of(object));
        moving.addAll(editor.members(object, Index.class));
        moving.addAll(editor.members(object, Sequence.class));
        if (object instanceof Extension extension) {
            extension.members().forEach(member -> moving.add(editor.catalog().get(member, CatalogObject.class)));
        }
        moving.stream()
                .filter(each -> each.header().parent() != 0)
                .forEach(each -> relabel(each, each.header().withParent(schema)));
    }

    /** ALTER TABLE and ALTER INDEX serve for any relation. */
    private @Nullable CatalogObject find(ObjectKind kind, ObjectName name, boolean ifExists) {
        Lookup lookup = new Lookup(editor);
        Supplier<CatalogObject> search = () -> kind == ObjectKind.TABLE || kind == ObjectKind.INDEX
                ? lookup.anyRelation(Lookup.nameOf(name))
                : lookup.find(kind, name);
        return lookup.ifExists(
                ifExists,
                () -> kind == ObjectKind.ROLE
                        ? lookup.locked(LockMode.ACCESS_EXCLUSIVE, search)
                        : lookup.owned(LockMode.ACCESS_EXCLUSIVE, search));
    }

    private void renameMember(CatalogObject object, Definition.Member member, Definition.Rename rename) {
        if (object instanceof DomainDefinition domain && member.constraint()) {
            new Domains(editor).renameConstraint(domain, member.name(), rename.newName());
        } else if (!(object instanceof Relation table)) {
            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE, "cannot rename columns of relation \"%s\"", object.name());
        } else if (member.constraint()) {
            new Constraints(editor).rename(table, member.name(), rename.newName(), rename.only());
        } else {
            new ColumnChanges(editor).rename(table, member.name(), rename.newName(), rename.only(), rename.cascade());
        }
    }

    private void relabel(CatalogObject object, Header header) {
        int parent = header.parent();
        String name = header.name();
        if (object.oid() < CatalogObject.FIRST_USER_OID && object.oid() != Schema.PUBLIC) {
            throw new SqlException(
                    SqlState.INSUFFICIENT_PRIVILEGE, "permission denied: \"%s\" is a system object", object.name());
        }
        for (Key key : object.withHeader(header).keys()) {
            switch (key.space()) {
                case RELATION -> new Naming(editor).claimRelation(parent, name, false);
                case SCHEMA -> new Schemas(editor).claim(name, false);
                case COLLATION, CONVERSION, STATISTICS, SEARCH_CONFIGURATION, SEARCH_DICTIONARY ->
                    requireFree(editor.catalog().find(key).isEmpty(), SqlState.DUPLICATE_OBJECT, object, header);
                case EVENT_TRIGGER, PUBLICATION, FOREIGN_WRAPPER, FOREIGN_SERVER -> {
                    if (!key.name().isEmpty()) {
                        new Naming(editor).claimInDatabase(key.space(), object.objectClass(), name, false);
                    }
                }
                case TABLESPACE -> new Tablespaces(editor).claim(name);
                case ROUTINE ->
                    requireFree(
                            new Naming(editor).rivalRoutine(parent, name, ((Routine) object).inputTypes()) == null,
                            SqlState.DUPLICATE_FUNCTION,
                            object,
                            header);
                default -> {}
            }
        }
        if (object instanceof TypeDefinition) {
            new Naming(editor).claimType(parent, name);
        } else if (object instanceof Rule) {
            new Rules(editor).claim(editor.holderOf(object), name);
        } else if (object instanceof Policy) {
            new Policies(editor).claim(editor.holderOf(object), name);
        }
        editor.put(object.withHeader(header));
    }

    private void requireFree(boolean free, SqlState state, CatalogObject object, Header header) {
        if (!free) {
            throw new SqlException(
                    state,
                    "%s \"%s\" already exists in schema \"%s\"",
                    object.noun(),
                    header.name(),
                    editor.catalog().get(header.parent(), Schema.class).name());
        }
    }
}
