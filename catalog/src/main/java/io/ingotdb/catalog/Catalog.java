package io.ingotdb.catalog;

import io.ingotdb.cast.CastResolver;
import io.ingotdb.cast.CastRule;
import io.ingotdb.catalog.access.Grant;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.access.Securable;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Dependency;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.catalog.tree.Volatility;
import io.ingotdb.catalog.type.DatabaseLocale;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.catalog.type.UserCast;
import io.ingotdb.types.Collation;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One version of a database's definitions. Lists of objects are in the order of their oids, and so of creation. */
public final class Catalog {

    private static final int PLPGSQL = 13998;
    /** An object, and the keys that it is under. */
    private record Filed(CatalogObject object, List<Key> keys) {}

    private final Builtins builtins;
    private final PersistentMap<Integer, Filed> byOid;
    private final PersistentMap<Key, List<CatalogObject>> byKey;

    private final @Nullable CatalogReads reads;

    private Catalog(
            Builtins builtins, PersistentMap<Integer, Filed> byOid, PersistentMap<Key, List<CatalogObject>> byKey) {
        this(builtins, byOid, byKey, null);
    }

    private Catalog(
            Builtins builtins,
            PersistentMap<Integer, Filed> byOid,
            PersistentMap<Key, List<CatalogObject>> byKey,
            @Nullable CatalogReads reads) {
        this.reads = reads;
        this.builtins = builtins;
        this.byOid = byOid;
        this.byKey = byKey;
    }

    /** The catalog of a new database. */
    public static Catalog initial(Builtins builtins) {
        List<Schema> schemas = List.of(
                new Schema(new Header(Schema.PG_CATALOG, 0, "pg_catalog", CatalogObject.BOOTSTRAP_ROLE)),
                new Schema(new Header(Schema.PUBLIC, 0, "public", Role.DATABASE_OWNER)),
                new Schema(
                        new Header(Schema.INFORMATION_SCHEMA, 0, "information_schema", CatalogObject.BOOTSTRAP_ROLE)));
        Catalog catalog = empty(builtins);
        int oid = CatalogObject.FIRST_INITIAL_ANNOTATION;
        for (Schema schema : schemas) {
            int owner = schema.header().owner();
            List<Grant> grants = joined(
                    Securable.SCHEMA.defaults(owner), List.of(new Grant(Role.PUBLIC, owner, Privilege.USAGE, false)));
            catalog = catalog.with(schema)
                    .with(new Privileges(new Header(oid++, schema.oid(), "", 0), Address.WHOLE, grants));
        }
        return catalog.with(new Remark(
                        new Header(oid, Schema.PUBLIC, "", 0),
                        Address.WHOLE,
                        Remark.Topic.COMMENT,
                        "standard public schema"))
                .with(new Extension(
                        new Header(PLPGSQL, Schema.PG_CATALOG, "plpgsql", CatalogObject.BOOTSTRAP_ROLE),
                        "1.0",
                        List.of()))
                .with(new Remark(
                        new Header(oid + 1, PLPGSQL, "", 0),
                        Address.WHOLE,
                        Remark.Topic.COMMENT,
                        "PL/pgSQL procedural language"));
    }

    public static Catalog empty(Builtins builtins) {
        return new Catalog(builtins, new PersistentMap<>(), new PersistentMap<>());
    }

    /** A version with the object added, in place of any that has its oid. */
    public Catalog with(CatalogObject object) {
        Filed before = byOid.get(object.oid());
        Filed filed = new Filed(object, keysOf(object));
        PersistentMap<Key, List<CatalogObject>> keyed = byKey;
        for (Key key : before == null ? List.<Key>of() : before.keys) {
            if (!filed.keys.contains(key)) {
                keyed = refiled(keyed, key, object.oid(), null);
            }
        }
        for (Key key : filed.keys) {
            keyed = refiled(keyed, key, object.oid(), object);
        }
        return new Catalog(builtins, byOid.with(object.oid(), filed), keyed);
    }

    public Catalog without(int oid) {
        Filed before = byOid.get(oid);
        if (before == null) {
            return this;
        }
        PersistentMap<Key, List<CatalogObject>> keyed = byKey;
        for (Key key : before.keys) {
            keyed = refiled(keyed, key, oid, null);
        }
        return new Catalog(builtins, byOid.with(oid, null), keyed);
    }

    public DatabaseLocale locale() {
        return stored(Collation.DEFAULT.oid()) instanceof DatabaseLocale own ? own : DatabaseLocale.STANDARD;
    }
    /** The collation that does the work, which for the default one depends on the database. */
    public Collation effective(Collation collation) {
        return collation.oid() == Collation.DEFAULT.oid() && stored(collation.oid()) instanceof DatabaseLocale own
                ? own.collation()
                : collation;
    }
    /** The order of a type's values under a collation, in this database. */
    public Comparator<Object> order(SqlType type, Collation collation) {
        return type.comparator(type.isCollatable() ? effective(collation) : collation);
    }

    public Builtins builtins() {
        return builtins;
    }

    public @Nullable CatalogObject find(int oid) {
        CatalogObject object = stored(oid);
        return object == null && oid > 0 && oid < CatalogObject.FIRST_USER_OID ? builtin(oid) : object;
    }

    /** Whether it holds an object that is not built into every catalog. */
    public boolean has(int oid) {
        return stored(oid) != null;
    }

    /** The objects under a key, less the built-in ones. */
    public List<CatalogObject> find(Key key) {
        return Objects.requireNonNullElse(stored(key), List.of());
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
        return all(kind, object -> true);
    }

    /** The same, of those that pass a test. */
    public <T extends CatalogObject> List<T> all(Class<T> kind, Predicate<? super T> test) {
        if (reads != null) {
            reads.noteAll();
        }
        List<T> found = new ArrayList<>();
        byOid.forEachValue(filed -> {
            CatalogObject object = filed.object;
            if (kind.isInstance(object) && test.test(kind.cast(object))) {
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

    public <T extends Annotation> List<T> annotations(int subject, Class<T> kind) {
        return find(Key.of(Key.Space.ANNOTATION, subject), kind);
    }

    public @Nullable Remark remark(int subject, int column, Remark.Topic topic) {
        return Lists.first(
                annotations(subject, Remark.class), remark -> remark.column() == column && remark.topic() == topic);
    }

    public @Nullable String remarkText(int subject, int column, Remark.Topic topic) {
        Remark remark = remark(subject, column, topic);
        return remark == null ? null : remark.text();
    }

    /** The dependencies that have an object, or a part of it, at either end. Types are addressed by the object that defines them. */
    public List<Dependency> dependenciesAround(CatalogObject object) {
        Set<CatalogObject> declaring = Collections.newSetFromMap(new IdentityHashMap<>());
        declaring.add(object);
        declaring.addAll(find(Key.of(Key.Space.DEPENDENCY, object.oid())));
        if (object instanceof TypeDefinition definition) {
            definition.types().forEach(type -> declaring.addAll(find(Key.of(Key.Space.DEPENDENCY, type.oid()))));
        }
        return declaring.stream()
                .sorted(Comparator.comparingInt(CatalogObject::oid))
                .flatMap(each -> Dependencies.of(each).stream())
                .map(each -> new Dependency(each.dependent(), ofDefinition(each.referenced()), each.kind()))
                .filter(each -> each.dependent().oid() == object.oid()
                        || each.referenced().oid() == object.oid())
                .distinct()
                .toList();
    }

    /** The address of a type's definition in place of the type's own. Any other address is kept. */
    public Address ofDefinition(Address address) {
        CatalogObject definition = first(Key.of(Key.Space.TYPE_OID, address.oid()));
        return definition == null ? address : Address.of(definition.oid(), address.column());
    }

    /** The constraint that an index carries out, if there is one. */
    public @Nullable Constraint constraintOf(Index index) {
        return Lists.first(members(index.table(), Constraint.class), each -> each.ownIndex() == index.oid());
    }

    /** The foreign keys that refer to a table, or to one that it is a partition of. */
    public List<Constraint> foreignKeysTo(Relation table) {
        List<Constraint> own = find(Key.of(Key.Space.REFERENCING, table.oid()), Constraint.class);
        return table.isPartition()
                ? joined(own, foreignKeysTo(relation(table.hierarchy().parents().get(0))))
                : own;
    }

    /**
     * What an error calls a foreign key on the side of a table that it refers to. PostgreSQL has a constraint for each
     * partition of that table, and numbers them.
     */
    public String nameOnReferenced(Constraint key, Relation table) {
        Relation referenced = relation(((Constraint.ForeignKey) key.rule()).referencedTable());
        int place = Lists.map(descendants(referenced), Relation::oid).indexOf(table.oid());
        return place > 0 ? key.name() + "_" + place : key.name();
    }

    /** The tables that inherit directly from one, or are its partitions. */
    public List<Relation> children(int table) {
        return find(Key.of(Key.Space.CHILD, table), Relation.class);
    }

    /** A table and all below it, each once, parents first. */
    public List<Relation> descendants(Relation table) {
        return descendants(table, child -> true);
    }

    /** The same, without the children that fail a test and all below those. */
    public List<Relation> descendants(Relation table, Predicate<Relation> includes) {
        List<Relation> found = new ArrayList<>(List.of(table));
        Set<Integer> seen = new HashSet<>();
        for (int i = 0; i < found.size(); i++) {
            for (Relation child : children(found.get(i).oid())) {
                if (includes.test(child) && seen.add(child.oid())) {
                    found.add(child);
                }
            }
        }
        return found;
    }

    /** The indexes of a user's table or a system table. */
    public List<Index> indexes(int table) {
        return table < CatalogObject.FIRST_USER_OID ? builtins.indexes(relation(table)) : members(table, Index.class);
    }

    /** The positions of a table's primary key, or none. */
    public List<Integer> primaryKey(int table) {
        Constraint key = primaryKeyConstraint(table);
        return key == null ? List.of() : get(key.ownIndex(), Index.class).keyColumns();
    }

    public @Nullable Constraint primaryKeyConstraint(int table) {
        return Lists.first(members(table, Constraint.class), Constraint::isPrimaryKey);
    }

    /** Whether an index is unique, or carries out a key WITHOUT OVERLAPS. */
    public boolean isKey(Index index) {
        Constraint constraint = constraintOf(index);
        return index.uniqueness().isUnique() || (constraint != null && constraint.isKey());
    }

    /** Whether the last column of each side is marked PERIOD. */
    public boolean hasPeriod(Constraint.ForeignKey key) {
        return !get(key.referencedIndex(), Index.class).isUnique();
    }

    public @Nullable SqlType type(int oid) {
        SqlType builtin = Types.byOid(oid);
        TypeDefinition definition = builtin == null ? definitionOf(oid) : null;
        return definition == null ? builtin : Lists.first(definition.types(), type -> type.oid() == oid);
    }

    public @Nullable SqlType type(int schema, String name) {
        SqlType builtin = schema == Schema.PG_CATALOG ? Types.byName(name) : null;
        if (builtin != null) {
            return builtin;
        }
        List<TypeDefinition> defined = find(new Key(Key.Space.TYPE, schema, name), TypeDefinition.class);
        if (schema == Schema.INFORMATION_SCHEMA) {
            defined = joined(List.copyOf(StandardDomains.ALL), defined);
        }
        SqlType found = new DefinedTypeNames(this).among(defined, name);
        return found == null
                        && relation(schema, name) instanceof Relation system
                        && system.oid() < CatalogObject.FIRST_USER_OID
                ? system.rowType()
                : found;
    }

    /** The present name of one of a definition's types. */
    public String typeName(TypeDefinition definition, SqlType type) {
        return new DefinedTypeNames(this).of(definition, type);
    }

    /** The object that defines the type with this oid; null for a type of {@link Types}. */
    public @Nullable TypeDefinition definitionOf(int typeOid) {
        CatalogObject found =
                typeOid < CatalogObject.FIRST_USER_OID ? builtin(typeOid) : first(Key.of(Key.Space.TYPE_OID, typeOid));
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
                return cast.rule(find(cast.function()) instanceof Routine function
                        && function.volatility() == Volatility.IMMUTABLE);
            }
        }
        return null;
    }

    /** Puts an object in its place among those under a key, or without one takes out that with the oid. */
    private static PersistentMap<Key, List<CatalogObject>> refiled(
            PersistentMap<Key, List<CatalogObject>> keyed, Key key, int oid, @Nullable CatalogObject object) {
        List<CatalogObject> sharing = new ArrayList<>(Objects.requireNonNullElse(keyed.get(key), List.of()));
        // What changes is mostly new, and so at the end.
        int place = sharing.size();
        while (place > 0 && sharing.get(place - 1).oid() >= oid) {
            place--;
        }
        if (place < sharing.size() && sharing.get(place).oid() == oid) {
            sharing.remove(place);
        }
        if (object != null) {
            sharing.add(place, object);
        }
        return keyed.with(key, sharing.isEmpty() ? null : Collections.unmodifiableList(sharing));
    }

    private static List<Key> keysOf(CatalogObject object) {
        Set<Key> keys = new HashSet<>(object.keys());
        for (Dependency dependency : Dependencies.of(object)) {
            Address other =
                    dependency.dependent().oid() == object.oid() ? dependency.referenced() : dependency.dependent();
            keys.add(Key.of(Key.Space.DEPENDENCY, other.oid()));
        }
        return List.copyOf(keys);
    }

    private @Nullable CatalogObject builtin(int oid) {
        CatalogObject found = builtins.object(oid);
        found = found != null ? found : StandardSearch.find(oid);
        found = found != null ? found : Language.find(oid);
        return found != null || oid < Schema.INFORMATION_SCHEMA ? found : StandardDomains.find(oid);
    }

    private @Nullable CatalogObject first(Key key) {
        List<CatalogObject> found = find(key);
        return found.isEmpty() ? null : found.get(0);
    }

    private static <T> List<T> joined(List<T> builtin, List<T> defined) {
        return defined.isEmpty() ? builtin : Lists.concat(builtin, defined);
    }

    /** The one object of a kind that has a name in the whole catalog, or null. */
    public <T extends CatalogObject> @Nullable T named(Key.Space space, String name, Class<T> kind) {
        return kind.cast(first(new Key(space, 0, name)));
    }

    Catalog reportingTo(CatalogReads listener) {
        return new Catalog(builtins, byOid, byKey, listener);
    }

    /** Every look-up but {@link #all} goes through this or the next. */
    @Nullable
    CatalogObject stored(int oid) {
        Filed filed = byOid.get(oid);
        CatalogObject found = filed == null ? null : filed.object;
        if (reads != null) {
            reads.note(oid, found);
        }
        return found;
    }

    @Nullable
    List<CatalogObject> stored(Key key) {
        List<CatalogObject> found = byKey.get(key);
        if (reads != null) {
            reads.note(key, found);
        }
        return found;
    }
}
