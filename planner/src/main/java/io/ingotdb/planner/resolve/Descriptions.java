package io.ingotdb.planner.resolve;

import io.ingotdb.catalog.DefaultPrivileges;
import io.ingotdb.catalog.Operator;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.remote.PublishedSchema;
import io.ingotdb.catalog.remote.PublishedTable;
import io.ingotdb.catalog.remote.UserMapping;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.catalog.type.UserCast;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.name.Identifiers;
import java.util.List;

/** Names objects as statements would, and as the messages about dependencies do: {@code column id of table orders}. */
public record Descriptions(AnalysisContext session) {
    /** A relation's name, with its schema if the search path does not find it. */
    public static String relationName(AnalysisContext context, CatalogObject relation) {
        CatalogObject found =
                new Names(context).findRelation(QualifiedName.of(relation.name(), SqlException.NO_POSITION));
        return qualified(context, relation, found != null && found.oid() == relation.oid());
    }

    /** A routine's name, with its schema if the search path would find another or none. */
    public static String routineName(AnalysisContext context, Routine routine) {
        List<Routine> rivals = context.catalog().routines(routine.name()).stream()
                .filter(other -> other.inputTypes().equals(routine.inputTypes()))
                .toList();
        int first = context.searchPath().stream()
                .filter(schema -> schema != context.temporarySchema()
                        && rivals.stream().anyMatch(rival -> rival.header().parent() == schema))
                .findFirst()
                .orElse(0);
        return qualified(context, routine, first == routine.header().parent());
    }

    public static String qualified(AnalysisContext context, CatalogObject object, boolean visible) {
        String name = Identifiers.quote(object.name());
        int schema = object.header().parent();
        if (visible) {
            return name;
        } else if (schema == context.temporarySchema()) {
            return "pg_temp." + name;
        }
        return Identifiers.quote(context.catalog().get(schema, Schema.class).name()) + "." + name;
    }

    public String of(Address address) {
        CatalogObject object = session.catalog().get(address.oid(), CatalogObject.class);
        if (address.isWhole() || !(object instanceof Relation table)) {
            return of(object);
        }
        String column = "column " + table.column(address.column()).name() + " of " + of(table);
        return address.isDefault() ? "default value for " + column : column;
    }

    public String of(CatalogObject object) {
        String noun = object.noun();
        return switch (object.objectClass()) {
            case TABLE, VIEW, FOREIGN_TABLE, MATERIALIZED_VIEW, SEQUENCE, INDEX ->
                noun + " " + relationName(session, object);
            case COMPOSITE_TYPE -> "composite type " + relationName(session, object);
            case TYPE -> "type " + typeName(((TypeDefinition) object).types().get(0));
            case FUNCTION, PROCEDURE, AGGREGATE -> "function " + signature((Routine) object);
            case OPERATOR -> "operator " + signature((Operator) object);
            case CAST -> cast((UserCast) object);
            case CONSTRAINT, TRIGGER, POLICY, RULE -> member(object);
            case STATISTICS, COLLATION, CONVERSION, SEARCH_CONFIGURATION, SEARCH_DICTIONARY, SEARCH_TEMPLATE ->
                noun + " "
                        + qualified(
                                session,
                                object,
                                session.searchPath().contains(object.header().parent()));
            case SCHEMA,
                    EXTENSION,
                    EVENT_TRIGGER,
                    PUBLICATION,
                    FOREIGN_WRAPPER,
                    LARGE_OBJECT,
                    LANGUAGE,
                    TABLESPACE,
                    GRANTED_SETTING,
                    ROLE,
                    DATABASE -> noun + " " + object.name();
            case FOREIGN_SERVER -> "server " + object.name();
            case PUBLISHED_TABLE -> published(object, ((PublishedTable) object).publication());
            case PUBLISHED_SCHEMA -> published(object, ((PublishedSchema) object).publication());
            case USER_MAPPING ->
                noun + " for " + ((UserMapping) object).roleName(session.sharedCatalog()) + " on "
                        + of(Address.of(object.header().parent()));
            case DEFAULT_PRIVILEGES -> defaults((DefaultPrivileges) object);
            case LOGIN_SETTINGS, ANNOTATION, INTERNAL -> noun;
        };
    }

    /** As {@link #of(Address)}, but a composite type as a whole is just a type. */
    public String ofDropped(Address address) {
        CatalogObject object = session.catalog().get(address.oid(), CatalogObject.class);
        boolean isComposite = address.isWhole() && object.objectClass() == ObjectClass.COMPOSITE_TYPE;
        return isComposite ? "type " + relationName(session, object) : of(address);
    }

    /** A routine's name and the types of its inputs. */
    public String signature(Routine routine) {
        return routineName(session, routine) + "(" + String.join(",", Lists.map(routine.inputTypes(), this::typeName))
                + ")";
    }

    private String signature(Operator operator) {
        String left = operator.left() == null ? "NONE" : typeName(operator.left());
        return operator.name() + "(" + left + "," + typeName(operator.right()) + ")";
    }

    private String cast(UserCast cast) {
        return "cast from " + typeName(cast.source()) + " to " + typeName(cast.target());
    }

    private String member(CatalogObject member) {
        String name = member.noun() + " " + member.name();
        return session.catalog().find(member.holder()) instanceof Relation table ? name + " on " + of(table) : name;
    }

    private String defaults(DefaultPrivileges defaults) {
        String role = session.sharedCatalog()
                .get(defaults.header().owner(), Role.class)
                .name();
        String text = "default privileges on new " + defaults.kind().plural() + " belonging to role " + role;
        return session.catalog().find(defaults.header().parent()) instanceof Schema schema
                ? text + " in schema " + schema.name()
                : text;
    }

    private String typeName(SqlType type) {
        return new TypeNames(session).describe(type);
    }

    private String published(CatalogObject entry, int publication) {
        return "publication of " + of(Address.of(entry.header().parent())) + " in " + of(Address.of(publication));
    }
}
