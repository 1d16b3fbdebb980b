package io.ingotdb.catalog;

import io.ingotdb.cast.CastResolver;
import io.ingotdb.cast.CastRule;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One version of a database's definitions. Lists of objects are in the order of their oids, and so of creation. */
public final class Catalog {
    private final Builtins builtins;
    private final PersistentMap<Integer, CatalogObject> byOid;
    private final PersistentMap<Key, List<CatalogObject>> byKey;

    private Catalog(
            Builtins builtins,
            PersistentMap<Integer, CatalogObject> byOid,
            PersistentMap<Key, List<CatalogObject>> byKey) {
        this.builtins = builtins;
        this.byOid = byOid;
        this.byKey = byKey;
    }

    /** The catalog of a new database. */
    public static Catalog initial(Builtins builtins) {
        return new Catalog(builtins, new PersistentMap<>(), new PersistentMap<>())
                .with(new Schema(new Header(Schema.PG_CATALOG, 0, "pg_catalog", CatalogObject.BOOTSTRAP_ROLE)))
                .with(new Schema(new Header(Schema.PUBLIC, 0, "public", CatalogObject.BOOTSTRAP_ROLE)))
                .with(new Schema(
                        new Header(Schema.INFORMATION_SCHEMA, 0, "information_schema", CatalogObject.BOOTSTRAP_ROLE)));
    }

    /** A version with the object added, in place of any that has its oid. */
    public Catalog with(CatalogObject object) {
        PersistentMap<Key, List<CatalogObject>> keyed = without(object.oid()).byKey;
        for (Key key : object.keys()) {
            List<CatalogObject> sharing = new ArrayList<>(Objects.requireNonNullElse(keyed.get(key), List.of()));
            sharing.add(object);
            sharing.sort(Comparator.comparingInt(CatalogObject::oid));
            keyed = keyed.with(key, List.copyOf(sharing));
        }
        return new Catalog(builtins, byOid.with(object.oid(), object), keyed);
    }

    public Catalog without(int oid) {
        CatalogObject object = byOid.get(oid);
        if (object == null) {
            return this;
        }
        PersistentMap<Key, List<CatalogObject>> keyed = byKey;
        for (Key key : object.keys()) {
            List<CatalogObject> rest =
                    find(key).stream().filter(other -> other.oid() != oid).toList();
            keyed = keyed.with(key, rest.isEmpty() ? null : rest);
        }
        return new Catalog(builtins, byOid.with(oid, null), keyed);
    }

    public Builtins builtins() {
        return builtins;
    }

    public @Nullable CatalogObject find(int oid) {
        CatalogObject object = byOid.get(oid);
        return object == null && oid > 0 && oid < CatalogObject.FIRST_USER_OID ? builtins.object(oid) : object;
    }

    /** The objects under a key, less the built-in ones. */
    public List<CatalogObject> find(Key key) {
        return Objects.requireNonNullElse(byKey.get(key), List.of());
    }

    public <T extends CatalogObject> List<T> find(Key key, Class<T> kind) {
        List<T> found = new ArrayList<>();
        for (CatalogObject object : find(key)) {
            if (kind.isInstance(object)) {
                found.add(kind.cast(object));
            }
        }
        return found;
    }

    /** An object that something refers to, and that therefore exists unless another transaction has just dropped it. */
    public <T extends CatalogObject> T get(int oid, Class<T> kind) {
        CatalogObject object = find(oid);
        if (!kind.isInstance(object)) {
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "object with OID %s does not exist", oid);
        }
        return kind.cast(object);
    }

    /** Every object of a kind, less the built-in ones. */
    public <T extends CatalogObject> List<T> all(Class<T> kind) {
        List<T> found = new ArrayList<>();
        byOid.forEachValue(object -> {
            if (kind.isInstance(object)) {
                found.add(kind.cast(object));
            }
        });
        found.sort(Comparator.comparingInt(CatalogObject::oid));
        return found;
    }

    public Relation relation(int oid) {
        return find(oid) instanceof Sequence sequence ? sequence.asRelation() : get(oid, Relation.class);
    }

    public Routine routine(int oid) {
        return get(oid, Routine.class);
    }

    public @Nullable Schema schema(String name) {
        return (Schema) first(new Key(Key.Space.SCHEMA, 0, name));
    }

    /** The relation, index or sequence with a name. */
    public @Nullable CatalogObject relation(int schema, String name) {
        CatalogObject found = first(new Key(Key.Space.RELATION, schema, name));
        return found == null && schema < CatalogObject.FIRST_USER_OID ? builtins.relation(schema, name) : found;
    }

    public <T extends CatalogObject> List<T> members(int parent, Class<T> kind) {
        return find(Key.of(Key.Space.MEMBER, parent), kind);
    }

    /** The tables that inherit directly from one, or are its partitions. */
    public List<Relation> children(int table) {
        return find(Key.of(Key.Space.CHILD, table), Relation.class);
    }

    /** A table and all below it, each once, parents first. */
    public List<Relation> descendants(Relation table) {
        List<Relation> found = new ArrayList<>(List.of(table));
        Set<Integer> seen = new HashSet<>();
        for (int i = 0; i < found.size(); i++) {
            for (Relation child : children(found.get(i).oid())) {
                if (seen.add(child.oid())) {
                    found.add(child);
                }
            }
        }
        return found;
    }

    /** The positions of a table's primary key, or none. */
    public List<Integer> primaryKey(int table) {
        for (Constraint constraint : members(table, Constraint.class)) {
            if (constraint.rule() instanceof Constraint.Unique unique && unique.primary()) {
                return unique.columns();
            }
        }
        return List.of();
    }

    public @Nullable SqlType type(int oid) {
        SqlType builtin = Types.byOid(oid);
        TypeDefinition definition = builtin == null ? definitionOf(oid) : null;
        return definition == null
                ? builtin
                : definition.types().stream()
                        .filter(type -> type.oid() == oid)
                        .findAny()
                        .orElse(null);
    }

    public @Nullable SqlType type(int schema, String name) {
        SqlType builtin = schema == Schema.PG_CATALOG ? Types.byName(name) : null;
        if (builtin != null) {
            return builtin;
        }
        SqlType arrayOfSameName = null;
        for (TypeDefinition definition : find(new Key(Key.Space.TYPE, schema, name), TypeDefinition.class)) {
            for (SqlType type : definition.types()) {
                if (definition.nameOf(type).equals(name)) {
                    if (!(type instanceof ArrayType)) {
                        return type;
                    }
                    arrayOfSameName = type;
                }
            }
        }
        return arrayOfSameName == null && relation(schema, name) instanceof Relation system
                ? system.rowType()
                : arrayOfSameName;
    }

    /** The object that defines the type with this oid; null for a type of {@link Types}. */
    public @Nullable TypeDefinition definitionOf(int typeOid) {
        CatalogObject found = typeOid < CatalogObject.FIRST_USER_OID
                ? builtins.object(typeOid)
                : first(Key.of(Key.Space.TYPE_OID, typeOid));
        return found instanceof TypeDefinition definition ? definition : null;
    }

    /** The relation that a composite type is the row type of. */
    public Relation relationOf(CompositeType type) {
        if (definitionOf(type.oid()) instanceof Relation relation) {
            return relation;
        }
        throw new SqlException(SqlState.UNDEFINED_OBJECT, "type \"%s\" does not exist", type.name());
    }

    /** The routines with a name, in every schema. */
    public List<Routine> routines(String name) {
        return joined(builtins.routines(name), find(new Key(Key.Space.ROUTINE, 0, name), Routine.class));
    }

    /** The operators with a symbol, in every schema, less the comparisons that follow from a type's order. */
    public List<Operator> operators(String symbol) {
        return joined(builtins.operators(symbol), find(new Key(Key.Space.OPERATOR, 0, symbol), Operator.class));
    }

    public CastResolver casts() {
        return new CastResolver(this::userCast);
    }

    private @Nullable CastRule userCast(SqlType source, SqlType target) {
        for (CatalogObject object : find(Key.of(Key.Space.CAST, source.oid()))) {
            if (object instanceof UserCast cast && cast.target().equals(target)) {
                return cast.rule();
            }
        }
        return null;
    }

    private @Nullable CatalogObject first(Key key) {
        List<CatalogObject> found = find(key);
        return found.isEmpty() ? null : found.get(0);
    }

    private static <T> List<T> joined(List<T> builtin, List<T> defined) {
        return defined.isEmpty()
                ? builtin
                : Stream.concat(builtin.stream(), defined.stream()).toList();
    }
}
