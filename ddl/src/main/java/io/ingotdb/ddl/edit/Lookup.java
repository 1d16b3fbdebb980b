package io.ingotdb.ddl.edit;

import io.ingotdb.catalog.DatabaseEntry;
import io.ingotdb.catalog.Extension;
import io.ingotdb.catalog.Nouns;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Policy;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.catalog.type.UserCast;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.planner.deparse.Descriptions;
import io.ingotdb.planner.resolve.Names;
import io.ingotdb.planner.resolve.SearchNames;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the objects that statements name. */
public record Lookup(Editor editor) {
    private static final Set<ObjectKind> RELATIONS = Set.of(
            ObjectKind.TABLE,
            ObjectKind.VIEW,
            ObjectKind.MATERIALIZED_VIEW,
            ObjectKind.INDEX,
            ObjectKind.SEQUENCE,
            ObjectKind.FOREIGN_TABLE);
    private static final Set<SqlState> MISSING = Set.of(
            SqlState.UNDEFINED_TABLE,
            SqlState.UNDEFINED_OBJECT,
            SqlState.UNDEFINED_FUNCTION,
            SqlState.INVALID_SCHEMA_NAME);

    public static boolean isRelation(ObjectKind kind) {
        return RELATIONS.contains(kind);
    }

    public static QualifiedName nameOf(ObjectName object) {
        return ((ObjectName.Named) object).name();
    }

    /** The result of a search; or null, with a notice, if it finds nothing and IF EXISTS allows that. */
    public <T extends CatalogObject> @Nullable T ifExists(boolean allowed, Supplier<T> search) {
        try {
            return search.get();
        } catch (SqlException e) {
            editor.skipOrThrow(allowed && MISSING.stream().anyMatch(e::is), e);
            return null;
        }
    }

    /** Finds an object that the session owns, and locks it. While it waits, the name may come to mean another. */
    public <T extends CatalogObject> T owned(LockMode mode, Supplier<T> search) {
        return locked(mode, () -> {
            T found = search.get();
            editor.requireOwner(found);
            return found;
        });
    }

    public <T extends CatalogObject> T locked(LockMode mode, Supplier<T> search) {
        for (T found = search.get(); ; ) {
            editor.tryLock(found, mode);
            T again = search.get();
            if (again.oid() == found.oid()) {
                return again;
            }
            found = again;
        }
    }

    /** A relation, index or sequence. Unlike a query, a definition reports a missing schema as such. */
    public CatalogObject anyRelation(QualifiedName name) {
        if (!"pg_temp".equals(name.schema())) {
            editor.names.schemas(name);
        }
        CatalogObject found = editor.names.findRelation(name);
        if (found == null) {
            throw Names.undefinedRelation(new QualifiedName(name.parts(), SqlException.NO_POSITION));
        }
        return found;
    }

    /** Anything with columns. */
    public Relation relation(QualifiedName name) {
        CatalogObject found = anyRelation(name);
        if (found instanceof Index) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "cannot open relation \"%s\"", found.name())
                    .detail("This operation is not supported for indexes.");
        }
        return editor.relation(found.oid());
    }

    public Relation table(QualifiedName name) {
        return (Relation) ofKind(anyRelation(name), ObjectKind.TABLE);
    }

    public static CatalogObject ofKind(CatalogObject found, ObjectKind kind) {
        String noun = noun(kind);
        if (!Nouns.of(found).equals(noun)) {
            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE,
                    "\"%s\" is not %s %s",
                    found.name(),
                    kind == ObjectKind.INDEX ? "an" : "a",
                    noun);
        }
        return found;
    }

    public CatalogObject find(ObjectKind kind, ObjectName object) {
        if (object instanceof ObjectName.Type type) {
            return type(type.type(), kind == ObjectKind.DOMAIN);
        } else if (object instanceof ObjectName.Routine routine) {
            return new RoutineLookup(editor).routine(kind, routine);
        } else if (object instanceof ObjectName.Operator operator) {
            return new RoutineLookup(editor).operator(operator);
        } else if (object instanceof ObjectName.Cast cast) {
            return cast(
                    editor.types.resolve(cast.source()).type(),
                    editor.types.resolve(cast.target()).type());
        } else if (object instanceof ObjectName.Member member) {
            return member(kind, member);
        }
        QualifiedName name = nameOf(object);
        if (isRelation(kind)) {
            return ofKind(anyRelation(name), kind);
        }
        CatalogObject found = switch (kind) {
            case SCHEMA -> schema(name.name());
            case ROLE -> Role.named(editor.session.sharedCatalog(), name.name());
            case DATABASE -> DatabaseEntry.named(editor.session.sharedCatalog(), name.name());
            case EXTENSION -> Extension.find(editor.catalog(), name.name());
            case COLLATION -> inSchemas(Key.Space.COLLATION, name);
            case STATISTICS -> inSchemas(Key.Space.STATISTICS, name);
            case TEXT_SEARCH_CONFIGURATION -> new SearchNames(editor.session).configuration(name);
            case TEXT_SEARCH_DICTIONARY -> new SearchNames(editor.session).dictionary(name);
            case TEXT_SEARCH_TEMPLATE -> new SearchNames(editor.session).template(name);
            default -> {
                editor.names.schemas(name);
                yield null;
            }
        };
        if (found == null) {
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "%s \"%s\" does not exist", noun(kind), name);
        }
        return found;
    }

    public Schema schema(String name) {
        return editor.catalog()
                .get(
                        editor.names
                                .schemas(new QualifiedName(List.of(name, ""), SqlException.NO_POSITION))
                                .get(0),
                        Schema.class);
    }

    public TypeDefinition type(TypeName name, boolean mustBeDomain) {
        SqlType type = editor.types.resolve(name).type();
        TypeDefinition definition = editor.catalog().definitionOf(type.oid());
        if (mustBeDomain && !(type instanceof DomainType)) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "%s is not a domain", editor.types.describe(type));
        } else if (definition == null) {
            throw new SqlException(
                    SqlState.DEPENDENT_OBJECTS_STILL_EXIST,
                    "cannot change type %s because it is required by the database system",
                    editor.types.describe(type));
        } else if (!definition.types().get(0).equals(type)
                || (definition instanceof Relation table && table.kind() != Relation.Kind.COMPOSITE_TYPE)) {
            throw new SqlException(
                    SqlState.DEPENDENT_OBJECTS_STILL_EXIST,
                    "cannot change type %s because %s requires it",
                    editor.types.describe(type),
                    new Descriptions(editor.session).of(definition));
        }
        return definition;
    }

    public <T extends CatalogObject> @Nullable T member(CatalogObject holder, Class<T> kind, String name) {
        return editor.members(holder, kind).stream()
                .filter(member -> member.name().equals(name))
                .findAny()
                .orElse(null);
    }

    private CatalogObject member(ObjectKind kind, ObjectName.Member name) {
        if (kind == ObjectKind.OPERATOR_CLASS || kind == ObjectKind.OPERATOR_FAMILY) {
            throw new SqlException(
                    SqlState.UNDEFINED_OBJECT,
                    "%s \"%s\" does not exist for access method \"%s\"",
                    noun(kind),
                    name.name(),
                    name.parent());
        } else if (kind == ObjectKind.USER_MAPPING || kind == ObjectKind.TRANSFORM) {
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "%s for \"%s\" does not exist", noun(kind), name.name());
        }
        CatalogObject holder = kind == ObjectKind.DOMAIN_CONSTRAINT
                ? type(TypeName.of(name.parent(), null, List.of()), true)
                : anyRelation(name.parent());
        Class<? extends CatalogObject> type = kind == ObjectKind.TRIGGER
                ? Trigger.class
                : kind == ObjectKind.POLICY ? Policy.class : Constraint.class;
        return member(holder, kind, type, name.name());
    }

    public <T extends CatalogObject> T member(CatalogObject holder, ObjectKind kind, Class<T> type, String name) {
        T found = kind == ObjectKind.RULE ? null : member(holder, type, name);
        if (found == null) {
            throw kind == ObjectKind.DOMAIN_CONSTRAINT
                    ? new SqlException(
                            SqlState.UNDEFINED_OBJECT,
                            "constraint \"%s\" for domain %s does not exist",
                            name,
                            holder.name())
                    : new SqlException(
                            SqlState.UNDEFINED_OBJECT,
                            "%s \"%s\" for %s \"%s\" does not exist",
                            noun(kind),
                            name,
                            kind == ObjectKind.RULE ? "relation" : "table",
                            holder.name());
        }
        return found;
    }

    private UserCast cast(SqlType source, SqlType target) {
        return editor.catalog().find(Key.of(Key.Space.CAST, source.oid()), UserCast.class).stream()
                .filter(cast -> cast.target().equals(target))
                .findAny()
                .orElseThrow(() -> new SqlException(
                        SqlState.UNDEFINED_OBJECT,
                        "cast from type %s to type %s does not exist",
                        editor.types.describe(source),
                        editor.types.describe(target)));
    }

    private @Nullable CatalogObject inSchemas(Key.Space space, QualifiedName name) {
        return editor.names.schemas(name).stream()
                .flatMap(schema -> editor.catalog().find(new Key(space, schema, name.name())).stream())
                .findFirst()
                .orElse(null);
    }

    public static String noun(ObjectKind kind) {
        return kind == ObjectKind.STATISTICS
                ? "statistics object"
                : kind.keywords().toLowerCase(Locale.ROOT).replace("foreign data", "foreign-data");
    }
}
