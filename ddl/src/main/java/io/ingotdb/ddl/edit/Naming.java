package io.ingotdb.ddl.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Hierarchy;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.parser.tree.Persistence;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.Utf8;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gives new objects their places and names. The generated names are PostgreSQL's, because later migrations refer to them. */
public record Naming(Editor editor) {
    private static final int LONGEST_NAME = 63;

    /** Where a new relation goes, and how long its rows last there. */
    public record Place(int schema, Relation.Persistence persistence) {}

    /** The schema in which an object of this name is created. */
    public int schemaFor(QualifiedName name) {
        DefinitionContext session = editor.session;
        List<String> path = session.settings().current().searchPath();
        String first = path.isEmpty() ? "" : path.get(0);
        if ("pg_temp".equals(name.schema() != null ? name.schema() : first)) {
            return temporarySchema();
        }
        List<Integer> schemas = name.schema() != null ? editor.names.schemas(name) : session.explicitSearchPath();
        if (schemas.isEmpty()) {
            throw new SqlException(SqlState.INVALID_SCHEMA_NAME, "no schema has been selected to create in")
                    .at(name.position());
        }
        Schema schema = editor.catalog().get(schemas.get(0), Schema.class);
        editor.require(schema, Privilege.CREATE);
        return schema.oid();
    }

    public Place place(QualifiedName name, Persistence persistence) {
        int schema =
                persistence == Persistence.TEMPORARY && name.schema() == null ? temporarySchema() : schemaFor(name);
        boolean temporary = editor.catalog().get(schema, Schema.class).isTemporary();
        if (temporary && schema != editor.session.temporarySchema()) {
            throw new SqlException(
                    SqlState.INVALID_TABLE_DEFINITION,
                    "cannot create relations in temporary schemas of other sessions");
        } else if (persistence == (temporary ? Persistence.UNLOGGED : Persistence.TEMPORARY)) {
            throw new SqlException(
                            SqlState.INVALID_TABLE_DEFINITION,
                            temporary
                                    ? "only temporary relations may be created in temporary schemas"
                                    : "cannot create temporary relation in non-temporary schema")
                    .at(name.position());
        } else if (schema == Schema.PG_CATALOG) {
            throw new SqlException(
                            SqlState.INSUFFICIENT_PRIVILEGE,
                            "permission denied to create \"pg_catalog.%s\"",
                            name.name())
                    .detail("System catalog modifications are currently disallowed.");
        }
        return new Place(
                schema, temporary ? Relation.Persistence.TEMPORARY : Relation.Persistence.valueOf(persistence.name()));
    }

    /** Reserves the name of a relation, index or sequence. Returns false, with a notice, if it is taken and that is allowed. */
    public boolean claimRelation(int schema, String name, boolean ifNotExists) {
        editor.lockName(Key.Space.RELATION, schema, name);
        boolean free = editor.catalog().relation(schema, name) == null;
        if (!free) {
            editor.skipDuplicate(
                    ifNotExists, new SqlException(SqlState.DUPLICATE_TABLE, "relation \"%s\" already exists", name));
        }
        return free;
    }

    public void claimType(int schema, String name) {
        editor.lockName(Key.Space.TYPE, schema, name);
        SqlType existing = editor.catalog().type(schema, name);
        if (existing != null && !(existing instanceof ArrayType)) {
            throw new SqlException(SqlState.DUPLICATE_OBJECT, "type \"%s\" already exists", name);
        }
    }

    /** Reserves a name that is in no schema. Returns false, with a notice, if it is taken and that is allowed. */
    public boolean claimInDatabase(Key.Space space, ObjectClass kind, String name, boolean ifNotExists) {
        editor.lockName(space, 0, name);
        Catalog catalog = kind.place() == ObjectClass.Place.SERVER ? editor.session.sharedCatalog() : editor.catalog();
        boolean free = catalog.find(new Key(space, 0, name)).isEmpty();
        String noun = kind == ObjectClass.FOREIGN_SERVER ? "server" : kind.noun();
        if (!free) {
            editor.skipDuplicate(
                    ifNotExists, new SqlException(SqlState.DUPLICATE_OBJECT, "%s \"%s\" already exists", noun, name));
        }
        return free;
    }

    /** The header of a new type. */
    public Header typeHeader(QualifiedName name) {
        int schema = schemaFor(name);
        claimType(schema, name.name());
        return editor.header(schema, name.name());
    }

    /** Adds a relation whose name has been claimed, with its row type and its place in the store. */
    public Relation createRelation(Place place, String name, Relation.Kind kind, List<Column> columns) {
        claimType(place.schema, name);
        Header header = editor.header(place.schema, name);
        CompositeType rowType = new CompositeType(editor.session.newOid(), editor.session.newOid(), name);
        Relation relation = editor.create(new Relation(
                header,
                kind,
                place.persistence,
                List.copyOf(columns),
                rowType,
                null,
                Hierarchy.NONE,
                Map.of(),
                Set.of()));
        editor.lock(relation, LockMode.ACCESS_EXCLUSIVE);
        if (relation.isStored()) {
            editor.session.transaction().createTable(relation.oid());
        }
        return relation;
    }

    /** A free name for an index or sequence of a table, such as {@code orders_id_seq}. */
    public String forRelation(CatalogObject table, List<String> columns, String label, boolean isConstraint) {
        int schema = table.header().parent();
        return choose(table.name(), columns, label, name -> {
            editor.lockName(Key.Space.RELATION, schema, name);
            return editor.catalog().relation(schema, name) != null || (isConstraint && hasConstraint(schema, name));
        });
    }

    /** A name that no constraint in the schema has. */
    public String forConstraint(CatalogObject holder, List<String> columns, String label) {
        return choose(
                holder.name(),
                columns,
                label,
                name -> hasConstraint(holder.header().parent(), name));
    }

    public static String choose(String owner, List<String> columns, String label, Predicate<String> isTaken) {
        for (int attempt = 0; ; attempt++) {
            String name = compose(owner, String.join("_", columns), attempt == 0 ? label : label + attempt);
            if (!isTaken.test(name)) {
                return name;
            }
        }
    }

    /** The name itself, or if that is taken the first of {@code name_1}, {@code name_2} and so on that is not. */
    public static String numbered(String name, Predicate<String> isTaken) {
        String candidate = name;
        for (int number = 1; isTaken.test(candidate); number++) {
            candidate = compose(name, "", Integer.toString(number));
        }
        return candidate;
    }

    private boolean hasConstraint(int schema, String name) {
        return Lists.any(
                editor.catalog().find(new Key(Key.Space.CONSTRAINT, 0, name)),
                constraint -> editor.holderOf(constraint).header().parent() == schema);
    }

    private int temporarySchema() {
        if (editor.session.temporarySchema() == 0
                && !editor.session
                        .authority()
                        .allows(editor.session.sharedCatalog(), editor.database(), Privilege.TEMPORARY)) {
            throw new SqlException(
                    SqlState.INSUFFICIENT_PRIVILEGE,
                    "permission denied to create temporary tables in database \"%s\"",
                    editor.database().name());
        }
        return editor.session.requireTemporarySchema();
    }

    /** Shortens the longer of the first two parts until the whole fits. */
    private static String compose(String first, String second, String label) {
        int room = LONGEST_NAME - label.length() - (second.isEmpty() ? 1 : 2);
        int firstBytes = first.getBytes(UTF_8).length;
        int secondBytes = second.getBytes(UTF_8).length;
        while (firstBytes + secondBytes > room) {
            if (firstBytes > secondBytes) {
                firstBytes--;
            } else {
                secondBytes--;
            }
        }
        return Utf8.truncate(first, firstBytes) + (second.isEmpty() ? "" : "_" + Utf8.truncate(second, secondBytes))
                + "_" + label;
    }

    /** The routine in a schema that a new one with this name and these inputs would collide with. */
    public @Nullable Routine rivalRoutine(int schema, String name, List<SqlType> inputs) {
        editor.lockName(Key.Space.ROUTINE, schema, name);
        return editor.catalog().routines(name).stream()
                .filter(each ->
                        each.header().parent() == schema && each.inputTypes().equals(inputs))
                .findAny()
                .orElse(null);
    }
}
