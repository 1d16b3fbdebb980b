package io.ingotdb.system;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.DefaultPrivileges;
import io.ingotdb.catalog.Operator;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.access.Securable;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.remote.ForeignServer;
import io.ingotdb.catalog.remote.Publication;
import io.ingotdb.catalog.remote.PublishedSchema;
import io.ingotdb.catalog.remote.PublishedTable;
import io.ingotdb.catalog.remote.UserMapping;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.catalog.type.UserCast;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.name.Identifiers;
import io.ingotdb.types.scalar.VectorType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Names an object in a way that does not depend on the search path.
 *
 * @param name null where the schema and a name would not be enough to find it
 * @param names with the arguments, what {@code pg_get_object_address} takes
 */
record ObjectIdentity(
        String type,
        @Nullable String schema,
        @Nullable String name,
        String identity,
        List<String> names,
        List<String> arguments) {
    /** Makes identities from a database's catalog and the shared one. */
    record Maker(Catalog catalog, Catalog shared) {
        ObjectIdentity of(Address address) {
            CatalogObject object =
                    (shared.has(address.oid()) ? shared : catalog).get(address.oid(), CatalogObject.class);
            ObjectIdentity whole = of(object);
            if (address.isWhole() || !(object instanceof Relation table)) {
                return whole;
            }
            String column = table.columnName(address.column());
            String identity = whole.identity + "." + Identifiers.quote(column);
            List<String> names = Lists.concat(whole.names, List.of(column));
            return address.isDefault()
                    ? new ObjectIdentity("default value", whole.schema, null, "for " + identity, names, List.of())
                    : new ObjectIdentity(whole.type + " column", whole.schema, whole.name, identity, names, List.of());
        }

        ObjectIdentity of(CatalogObject object) {
            String noun = object.noun();
            return switch (object.objectClass()) {
                case TABLE,
                        VIEW,
                        MATERIALIZED_VIEW,
                        FOREIGN_TABLE,
                        SEQUENCE,
                        INDEX,
                        STATISTICS,
                        CONVERSION,
                        COLLATION,
                        SEARCH_CONFIGURATION,
                        SEARCH_DICTIONARY,
                        SEARCH_TEMPLATE -> inSchema(noun, object);
                case COMPOSITE_TYPE -> inSchema("composite type", object);
                case TYPE -> of(((TypeDefinition) object).types().get(0));
                case FUNCTION, PROCEDURE, AGGREGATE ->
                    withArguments(
                            object,
                            Identifiers.quote(object.name()),
                            Lists.map(((Routine) object).inputTypes(), this::typeName));
                case OPERATOR -> operator((Operator) object);
                case CAST -> cast((UserCast) object);
                case CONSTRAINT ->
                    member(
                            catalog.find(object.holder()) instanceof Relation
                                    ? "table constraint"
                                    : "domain constraint",
                            object.name(),
                            object.holder());
                case TRIGGER, POLICY, RULE -> member(noun, object.name(), object.holder());
                case SCHEMA,
                        EXTENSION,
                        LANGUAGE,
                        TABLESPACE,
                        ROLE,
                        DATABASE,
                        EVENT_TRIGGER,
                        PUBLICATION,
                        FOREIGN_WRAPPER -> plain(noun, object);
                case LARGE_OBJECT ->
                    new ObjectIdentity(noun, null, null, object.name(), List.of(object.name()), List.of());
                case FOREIGN_SERVER -> plain("server", object);
                case GRANTED_SETTING -> plain("parameter ACL", object);
                case PUBLISHED_TABLE -> published(object, ((PublishedTable) object).publication());
                case PUBLISHED_SCHEMA -> published(object, ((PublishedSchema) object).publication());
                case USER_MAPPING -> mapping((UserMapping) object);
                case DEFAULT_PRIVILEGES -> defaults((DefaultPrivileges) object);
                case LOGIN_SETTINGS, ANNOTATION, INTERNAL -> throw SqlException.unsupported("identifying " + noun);
            };
        }

        ObjectIdentity of(SqlType type) {
            TypeDefinition definition = catalog.definitionOf(type.oid());
            String identity = typeName(type);
            return definition == null
                    ? new ObjectIdentity("type", "pg_catalog", type.name(), identity, List.of(identity), List.of())
                    : new ObjectIdentity(
                            "type",
                            schemaOf(definition),
                            definition.nameOf(type),
                            identity,
                            List.of(identity),
                            List.of());
        }

        /** A constraint, trigger, policy or rule. */
        ObjectIdentity member(String type, String name, int holder) {
            ObjectIdentity whole = of(Address.of(holder));
            String identity = Identifiers.quote(name) + " on " + whole.identity;
            return catalog.find(holder) instanceof Relation
                    ? new ObjectIdentity(
                            type, whole.schema, null, identity, Lists.concat(whole.names, List.of(name)), List.of())
                    : new ObjectIdentity(type, whole.schema, null, identity, whole.names, List.of(name));
        }

        private ObjectIdentity plain(String type, CatalogObject object) {
            return new ObjectIdentity(
                    type, null, object.name(), Identifiers.quote(object.name()), List.of(object.name()), List.of());
        }

        private ObjectIdentity inSchema(String type, CatalogObject object) {
            String schema = schemaOf(object);
            return new ObjectIdentity(
                    type,
                    schema,
                    object.name(),
                    Identifiers.quote(schema) + "." + Identifiers.quote(object.name()),
                    List.of(schema, object.name()),
                    List.of());
        }

        private ObjectIdentity withArguments(CatalogObject object, String written, List<String> types) {
            String schema = schemaOf(object);
            return new ObjectIdentity(
                    object.noun(),
                    schema,
                    null,
                    Identifiers.quote(schema) + "." + written + "(" + String.join(",", types) + ")",
                    List.of(schema, object.name()),
                    Lists.filter(types, type -> !type.equals("NONE")));
        }

        private ObjectIdentity operator(Operator operator) {
            return withArguments(
                    operator,
                    operator.name(),
                    List.of(operator.left() == null ? "NONE" : typeName(operator.left()), typeName(operator.right())));
        }

        private ObjectIdentity cast(UserCast cast) {
            String source = typeName(cast.source());
            String target = typeName(cast.target());
            return new ObjectIdentity(
                    "cast", null, null, "(" + source + " AS " + target + ")", List.of(source), List.of(target));
        }

        private ObjectIdentity published(CatalogObject entry, int publication) {
            ObjectIdentity what = of(Address.of(entry.header().parent()));
            String name = catalog.get(publication, Publication.class).name();
            return new ObjectIdentity(
                    entry.noun(), null, null, what.identity + " in publication " + name, what.names, List.of(name));
        }

        private ObjectIdentity mapping(UserMapping mapping) {
            String role = mapping.roleName(shared);
            String server =
                    catalog.get(mapping.header().parent(), ForeignServer.class).name();
            return new ObjectIdentity(
                    "user mapping",
                    null,
                    null,
                    Identifiers.quote(role) + " on server " + server,
                    List.of(role),
                    List.of(server));
        }

        private ObjectIdentity defaults(DefaultPrivileges defaults) {
            String role = shared.get(defaults.header().owner(), Role.class).name();
            List<String> names = defaults.header().parent() == 0 ? List.of(role) : List.of(role, schemaOf(defaults));
            String place = names.size() == 1 ? "" : " in schema " + Identifiers.quote(names.get(1));
            String kind = defaults.kind() == Securable.TABLE
                    ? "tables"
                    : defaults.kind().plural();
            String letter = String.valueOf(
                    defaults.kind() == Securable.SEQUENCE
                            ? 'S'
                            : defaults.kind().letter());
            return new ObjectIdentity(
                    "default acl",
                    null,
                    null,
                    "for role " + Identifiers.quote(role) + place + " on " + kind,
                    names,
                    List.of(letter));
        }

        private String schemaOf(CatalogObject object) {
            Schema schema = catalog.get(object.header().parent(), Schema.class);
            return schema.isTemporary() ? "pg_temp" : schema.name();
        }

        /** A type that SQL has keywords for needs no schema. */
        private String typeName(SqlType type) {
            if (type instanceof ArrayType array && !(type instanceof VectorType)) {
                return typeName(array.element()) + "[]";
            }
            TypeDefinition definition = catalog.definitionOf(type.oid());
            if (definition != null) {
                return Identifiers.quote(schemaOf(definition)) + "." + Identifiers.quote(definition.nameOf(type));
            }
            boolean isKeyword = !type.sqlName().replace("\"", "").equals(type.name())
                    || List.of(Types.NUMERIC, Types.INTERVAL, Types.BIT, Types.JSON)
                            .contains(type);
            return (isKeyword ? "" : "pg_catalog.") + type.sqlName();
        }
    }
}
