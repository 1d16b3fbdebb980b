package io.ingotdb.ddl.column;

import io.ingotdb.catalog.Annotation;
import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.DatabaseEntry;
import io.ingotdb.catalog.Remark;
import io.ingotdb.catalog.Tablespace;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.parser.tree.DatabaseDefinition;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The statements about tablespaces, and putting relations in them. That changes nothing but what the catalogs say. */
public record Tablespaces(Editor editor) {
    private static final Set<String> OPTIONS =
            Set.of("seq_page_cost", "random_page_cost", "effective_io_concurrency", "maintenance_io_concurrency");

    public void create(DatabaseDefinition.CreateTablespace create) {
        editor.requireSuperuser("create tablespace \"" + create.name() + "\"");
        if (!create.location().startsWith("/")
                && !(create.location().isEmpty()
                        && editor.session.settings().current().isOn("allow_in_place_tablespaces"))) {
            throw new SqlException(SqlState.INVALID_OBJECT_DEFINITION, "tablespace location must be an absolute path");
        }
        claim(create.name());
        int owner = create.owner() == null
                ? editor.session.currentRole()
                : editor.role(create.owner()).oid();
        editor.put(new Tablespace(
                editor.header(0, create.name()).withOwner(owner),
                create.location(),
                changed(Map.of(), create.options(), false)));
    }

    public void claim(String name) {
        if (name.startsWith("pg_")) {
            throw new SqlException(SqlState.RESERVED_NAME, "unacceptable tablespace name \"%s\"", name)
                    .detail("The prefix \"pg_\" is reserved for system tablespaces.");
        }
        new Naming(editor).claimInDatabase(Key.Space.TABLESPACE, ObjectClass.TABLESPACE, name, false);
    }

    public void alter(DatabaseDefinition.AlterTablespace alter) {
        Lookup lookup = new Lookup(editor);
        Tablespace tablespace = (Tablespace)
                lookup.owned(LockMode.EXCLUSIVE, () -> lookup.find(ObjectKind.TABLESPACE, alter.tablespace()));
        editor.put(new Tablespace(
                tablespace.header(),
                tablespace.location(),
                changed(tablespace.options(), alter.options(), alter.reset())));
    }

    public void drop(Tablespace tablespace) {
        if (tablespace.oid() < CatalogObject.FIRST_USER_OID) {
            throw Authority.denied(tablespace);
        }
        Catalog shared = editor.session.sharedCatalog();
        List<Catalog> catalogs = new ArrayList<>(List.of(shared, editor.catalog()));
        for (DatabaseEntry database :
                shared.all(DatabaseEntry.class, each -> each.oid() != editor.session.databaseOid())) {
            Optional.ofNullable(editor.session.server().catalogOf(database.oid()))
                    .ifPresent(catalogs::add);
        }
        String oid = Integer.toString(tablespace.oid());
        if (Lists.any(
                catalogs,
                catalog -> !catalog.all(
                                Remark.class,
                                each -> each.topic() == Remark.Topic.TABLESPACE
                                        && each.text().equals(oid))
                        .isEmpty())) {
            throw new SqlException(
                    SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE, "tablespace \"%s\" is not empty", tablespace.name());
        }
        shared.annotations(tablespace.oid(), Annotation.class).forEach(editor::remove);
        editor.remove(tablespace);
    }

    /** A new relation that names no tablespace goes where its partitioned table is, or else where {@code default_tablespace} says. */
    public void placeNew(CatalogObject relation, @Nullable String name, @Nullable Relation partitionOf) {
        String inherited = partitionOf == null
                ? null
                : editor.catalog().remarkText(partitionOf.oid(), Address.WHOLE, Remark.Topic.TABLESPACE);
        String preferred = editor.session.setting("default_tablespace");
        if (name != null) {
            place(relation, name);
        } else if (inherited != null) {
            editor.remark(relation.oid(), Address.WHOLE, Remark.Topic.TABLESPACE, inherited);
        } else if (!preferred.isEmpty()
                && editor.session.sharedCatalog().named(Key.Space.TABLESPACE, preferred, Tablespace.class) != null) {
            place(relation, preferred);
        }
    }

    public void place(CatalogObject object, String name) {
        Tablespace tablespace = Tablespace.named(editor.session.sharedCatalog(), name);
        boolean isDefault = tablespace.oid() == Tablespace.DEFAULT;
        if (tablespace.oid() == Tablespace.GLOBAL) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE, "only shared relations can be placed in pg_global tablespace");
        } else if (!isDefault) {
            editor.require(tablespace, Privilege.CREATE);
            editor.lock(tablespace, LockMode.ACCESS_SHARE);
        }
        editor.remark(
                object.oid(),
                Address.WHOLE,
                Remark.Topic.TABLESPACE,
                isDefault ? null : Integer.toString(tablespace.oid()));
    }

    private static Map<String, String> changed(Map<String, String> before, List<Option> changes, boolean reset) {
        Map<String, String> options = new LinkedHashMap<>(before);
        for (Option option : changes) {
            if (reset) {
                options.remove(option.name());
            } else if (OPTIONS.contains(option.name())) {
                options.put(option.name(), option.text());
            } else {
                throw new SqlException(
                        SqlState.INVALID_PARAMETER_VALUE, "unrecognized parameter \"%s\"", option.name());
            }
        }
        return Collections.unmodifiableMap(options);
    }
}
