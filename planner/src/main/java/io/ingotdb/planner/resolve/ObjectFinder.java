package io.ingotdb.planner.resolve;

import io.ingotdb.catalog.DatabaseEntry;
import io.ingotdb.catalog.EventTrigger;
import io.ingotdb.catalog.Extension;
import io.ingotdb.catalog.Language;
import io.ingotdb.catalog.LargeObject;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.Tablespace;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.remote.ForeignServer;
import io.ingotdb.catalog.remote.ForeignWrapper;
import io.ingotdb.catalog.remote.Publication;
import io.ingotdb.catalog.remote.UserMapping;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Policy;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Rule;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.catalog.type.UserCast;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the objects that statements name. */
public class ObjectFinder {
    private final AnalysisContext context;
    private final Names names;
    private final TypeNames types;

    public ObjectFinder(AnalysisContext context) {
        this.context = context;
        names = new Names(context);
        types = new TypeNames(context);
    }

    public static boolean isRelation(ObjectKind kind) {
        return relationClass(kind) != null;
    }

    private static @Nullable ObjectClass relationClass(ObjectKind kind) {
        return switch (kind) {
            case TABLE -> ObjectClass.TABLE;
            case VIEW -> ObjectClass.VIEW;
            case MATERIALIZED_VIEW -> ObjectClass.MATERIALIZED_VIEW;
            case INDEX -> ObjectClass.INDEX;
            case FOREIGN_TABLE -> ObjectClass.FOREIGN_TABLE;
            case SEQUENCE -> ObjectClass.SEQUENCE;
            default -> null;
        };
    }

    public static QualifiedName nameOf(ObjectName object) {
        return ((ObjectName.Named) object).name();
    }

    /** A relation, index or sequence. Unlike a query, a definition reports a missing schema as such. */
    public CatalogObject anyRelation(QualifiedName name) {
        if (!"pg_temp".equals(name.schema())) {
            names.schemas(name);
        }
        CatalogObject found = names.findRelation(name);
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
        return context.catalog().relation(found.oid());
    }

    public Relation table(QualifiedName name) {
        return (Relation) ofKind(anyRelation(name), ObjectKind.TABLE);
    }

    /** Fails unless what a relation's name has led to is of the kind that the statement says. */
    public static CatalogObject ofKind(CatalogObject found, ObjectKind kind) {
        ObjectClass wanted = kind == ObjectKind.TYPE ? ObjectClass.COMPOSITE_TYPE : relationClass(kind);
        if (found.objectClass() != wanted) {
            String article = kind == ObjectKind.INDEX ? "an" : "a";
            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE, "\"%s\" is not %s %s", found.name(), article, noun(kind));
        }
        return found;
    }

    public CatalogObject find(ObjectKind kind, ObjectName object) {
        CatalogObject found = switch (kind) {
            case TABLE, VIEW, MATERIALIZED_VIEW, INDEX, SEQUENCE, FOREIGN_TABLE ->
                ofKind(anyRelation(nameOf(object)), kind);
            case TYPE, DOMAIN -> type(((ObjectName.Type) object).type(), kind == ObjectKind.DOMAIN);
            case FUNCTION, PROCEDURE, ROUTINE, AGGREGATE ->
                new RoutineFinder(context).routine(kind, (ObjectName.Routine) object);
            case OPERATOR -> new RoutineFinder(context).operator((ObjectName.Operator) object);
            case CAST -> cast((ObjectName.Cast) object);
            case RULE -> tableMember(kind, Rule.class, (ObjectName.Member) object);
            case CONSTRAINT -> tableMember(kind, Constraint.class, (ObjectName.Member) object);
            case TRIGGER -> tableMember(kind, Trigger.class, (ObjectName.Member) object);
            case POLICY -> tableMember(kind, Policy.class, (ObjectName.Member) object);
            case DOMAIN_CONSTRAINT -> domainConstraint((ObjectName.Member) object);
            case SCHEMA -> schema(nameOf(object).name());
            case ROLE -> Role.named(context.sharedCatalog(), nameOf(object).name());
            case DATABASE ->
                DatabaseEntry.named(context.sharedCatalog(), nameOf(object).name());
            case EXTENSION -> Extension.find(context.catalog(), nameOf(object).name());
            case LANGUAGE -> Language.named(nameOf(object).name());
            case TABLESPACE ->
                Tablespace.named(context.sharedCatalog(), nameOf(object).name());
            case EVENT_TRIGGER ->
                context.catalog().named(Key.Space.EVENT_TRIGGER, nameOf(object).name(), EventTrigger.class);
            case PUBLICATION ->
                context.catalog().named(Key.Space.PUBLICATION, nameOf(object).name(), Publication.class);
            case FOREIGN_DATA_WRAPPER ->
                context.catalog()
                        .named(Key.Space.FOREIGN_WRAPPER, nameOf(object).name(), ForeignWrapper.class);
            case SERVER ->
                context.catalog().named(Key.Space.FOREIGN_SERVER, nameOf(object).name(), ForeignServer.class);
            case LARGE_OBJECT ->
                LargeObject.numbered(context.catalog(), (Integer)
                        Types.OID.parse(nameOf(object).name(), context.environment()));
            case USER_MAPPING -> userMapping((ObjectName.Member) object);
            case COLLATION -> inSchemas(Key.Space.COLLATION, nameOf(object));
            case CONVERSION -> inSchemas(Key.Space.CONVERSION, nameOf(object));
            case STATISTICS -> inSchemas(Key.Space.STATISTICS, nameOf(object));
            case TEXT_SEARCH_CONFIGURATION -> new SearchNames(context).configuration(nameOf(object));
            case TEXT_SEARCH_DICTIONARY -> new SearchNames(context).dictionary(nameOf(object));
            case TEXT_SEARCH_TEMPLATE -> new SearchNames(context).template(nameOf(object));
            case OPERATOR_CLASS, OPERATOR_FAMILY -> {
                ObjectName.Member member = (ObjectName.Member) object;
                throw new SqlException(
                        SqlState.UNDEFINED_OBJECT,
                        "%s \"%s\" does not exist for access method \"%s\"",
                        noun(kind),
                        member.name(),
                        member.parent());
            }
            case TRANSFORM ->
                throw new SqlException(
                        SqlState.UNDEFINED_OBJECT,
                        "%s for \"%s\" does not exist",
                        noun(kind),
                        ((ObjectName.Member) object).name());
            case ACCESS_METHOD, COLUMN, PARAMETER, SUBSCRIPTION, TEXT_SEARCH_PARSER -> {
                names.schemas(nameOf(object));
                yield null;
            }
        };
        if (found == null) {
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "%s \"%s\" does not exist", noun(kind), nameOf(object));
        }
        return found;
    }

    public Schema schema(String name) {
        return context.catalog()
                .get(
                        names.schemas(new QualifiedName(List.of(name, ""), SqlException.NO_POSITION))
                                .get(0),
                        Schema.class);
    }

    public TypeDefinition type(TypeName name, boolean mustBeDomain) {
        SqlType type = types.resolve(name).type();
        TypeDefinition definition = context.catalog().definitionOf(type.oid());
        if (mustBeDomain && !(type instanceof DomainType)) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "%s is not a domain", types.describe(type));
        } else if (definition == null) {
            throw new SqlException(
                    SqlState.DEPENDENT_OBJECTS_STILL_EXIST,
                    "cannot change type %s because it is required by the database system",
                    types.describe(type));
        } else if (!definition.types().get(0).equals(type)
                || (definition instanceof Relation table && table.kind() != Relation.Kind.COMPOSITE_TYPE)) {
            throw new SqlException(
                    SqlState.DEPENDENT_OBJECTS_STILL_EXIST,
                    "cannot change type %s because %s requires it",
                    types.describe(type),
                    new Descriptions(context).of(definition));
        }
        return definition;
    }

    public <T extends CatalogObject> @Nullable T member(CatalogObject holder, Class<T> kind, String name) {
        return context.catalog().members(holder.oid(), kind).stream()
                .filter(member -> member.name().equals(name))
                .findAny()
                .orElse(null);
    }

    private CatalogObject tableMember(ObjectKind kind, Class<? extends CatalogObject> type, ObjectName.Member name) {
        return member(anyRelation(name.parent()), kind, type, name.name());
    }

    /** The role in the name of a user mapping. */
    public int mappedRole(ObjectName.Member mapping) {
        return mapping.name().equals("public")
                ? Role.PUBLIC
                : Role.named(context.sharedCatalog(), mapping.name()).oid();
    }

    private UserMapping userMapping(ObjectName.Member name) {
        int role = mappedRole(name);
        for (UserMapping mapping : context.catalog()
                .members(
                        find(ObjectKind.SERVER, new ObjectName.Named(name.parent()))
                                .oid(),
                        UserMapping.class)) {
            if (mapping.header().owner() == role) {
                return mapping;
            }
        }
        throw new SqlException(
                SqlState.UNDEFINED_OBJECT,
                "user mapping for \"%s\" does not exist for server \"%s\"",
                name.name(),
                name.parent());
    }

    private Constraint domainConstraint(ObjectName.Member name) {
        TypeDefinition domain = type(TypeName.of(name.parent(), null, List.of()), true);
        return member(domain, ObjectKind.DOMAIN_CONSTRAINT, Constraint.class, name.name());
    }

    public <T extends CatalogObject> T member(CatalogObject holder, ObjectKind kind, Class<T> type, String name) {
        T found = member(holder, type, name);
        if (found == null) {
            if (kind == ObjectKind.DOMAIN_CONSTRAINT) {
                throw new SqlException(
                        SqlState.UNDEFINED_OBJECT,
                        "constraint \"%s\" for domain %s does not exist",
                        name,
                        holder.name());
            }
            throw new SqlException(
                    SqlState.UNDEFINED_OBJECT,
                    "%s \"%s\" for %s \"%s\" does not exist",
                    noun(kind),
                    name,
                    kind == ObjectKind.RULE ? "relation" : "table",
                    holder.name());
        }
        return found;
    }

    private UserCast cast(ObjectName.Cast name) {
        SqlType source = types.resolve(name.source()).type();
        SqlType target = types.resolve(name.target()).type();
        return context.catalog().find(Key.of(Key.Space.CAST, source.oid()), UserCast.class).stream()
                .filter(cast -> cast.target().equals(target))
                .findAny()
                .orElseThrow(() -> new SqlException(
                        SqlState.UNDEFINED_OBJECT,
                        "cast from type %s to type %s does not exist",
                        types.describe(source),
                        types.describe(target)));
    }

    private @Nullable CatalogObject inSchemas(Key.Space space, QualifiedName name) {
        return names.schemas(name).stream()
                .flatMap(schema -> context.catalog().find(new Key(space, schema, name.name())).stream())
                .findFirst()
                .orElse(null);
    }

    public static String noun(ObjectKind kind) {
        return kind == ObjectKind.STATISTICS
                ? "statistics object"
                : kind.keywords().toLowerCase(Locale.ROOT).replace("foreign data", "foreign-data");
    }
}
