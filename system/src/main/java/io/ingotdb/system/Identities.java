package io.ingotdb.system;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Extension;
import io.ingotdb.catalog.Operator;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Policy;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.catalog.type.UserCast;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.name.Identifiers;
import io.ingotdb.types.scalar.VectorType;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Names an object in a way that does not depend on the search path, and finds its privileges by its address. */
final class Identities {
    private static final Map<String, String> KINDS_OF_MISSING = Map.of(
            "pg_class",
            "relation",
            "pg_proc",
            "routine",
            "pg_type",
            "type",
            "pg_namespace",
            "schema",
            "pg_constraint",
            "constraint",
            "pg_trigger",
            "trigger",
            "pg_authid",
            "role");

    private Identities() {}

    @Builtin(
            value =
                    "pg_identify_object(classid oid, objid oid, objsubid int4, OUT type text, OUT schema text, OUT name text, OUT identity text) -> record",
            stable = true)
    static @Nullable Object[] identify(SystemContext session, int table, int oid, int number) {
        String tableName =
                session.catalog().find(table) instanceof Relation system && system.kind() == Relation.Kind.SYSTEM
                        ? system.name()
                        : null;
        if (tableName == null) {
            throw new SqlException(SqlState.INTERNAL_ERROR, "unsupported object class: %d", table);
        }
        SqlType type = tableName.equals("pg_type") ? session.type(oid) : null;
        CatalogObject object = catalogOf(session, oid).find(oid);
        if (type != null) {
            TypeDefinition definition = session.catalog().definitionOf(oid);
            return new @Nullable Object[] {
                "type",
                definition == null ? "pg_catalog" : schemaOf(session, definition),
                Identifiers.quote(definition == null ? type.name() : definition.nameOf(type)),
                typeName(session, type)
            };
        } else if (tableName.equals("pg_rewrite") || tableName.equals("pg_attrdef")) {
            return ofPart(session, tableName.equals("pg_rewrite"), oid);
        } else if (object == null && oid >= CatalogObject.FIRST_USER_OID && KINDS_OF_MISSING.containsKey(tableName)) {
            return new @Nullable Object[] {KINDS_OF_MISSING.get(tableName), null, null, null};
        } else if (object == null || new ObjectClasses(session.catalog()).tableOf(object) != table) {
            throw SqlException.unsupported("pg_identify_object for this object");
        } else if (number > 0 && object instanceof Relation relation) {
            String kind = kindOf(object) + " column";
            return number > relation.columns().size()
                    ? new @Nullable Object[] {kind, null, null, null}
                    : new @Nullable Object[] {
                        kind,
                        schemaOf(session, object),
                        Identifiers.quote(object.name()),
                        identity(session, object) + "."
                                + Identifiers.quote(relation.column(number - 1).name())
                    };
        }
        boolean isNamedAlone = !(object instanceof Routine
                || object instanceof Operator
                || object instanceof UserCast
                || isMember(object));
        CatalogObject inSchema = object instanceof Constraint ? holderOf(session, object) : object;
        String kind = object instanceof Constraint
                ? (inSchema instanceof Relation ? "table" : "domain") + " constraint"
                : kindOf(object);
        return new @Nullable Object[] {
            kind,
            object instanceof Extension ? null : schemaOf(session, inSchema),
            isNamedAlone ? Identifiers.quote(object.name()) : null,
            identity(session, object)
        };
    }

    @Builtin(value = "pg_get_acl(classid oid, objid oid, objsubid int4) -> aclitem[]", stable = true)
    static @Nullable ArrayValue privileges(SystemContext session, int table, int oid, int number) {
        List<String> items = new AccessLists(session.sharedCatalog()).of(catalogOf(session, oid), oid, number - 1);
        return items == null ? null : ArrayValue.of(items);
    }

    /** A view's rule or a column's default, whose oids are derived from their relation's. */
    private static @Nullable Object[] ofPart(SystemContext session, boolean isRule, int oid) {
        String identity = null;
        for (Relation relation : session.catalog().all(Relation.class)) {
            int position = oid - CatalogNumbers.defaultOid(relation.oid(), 0);
            if (isRule && oid == CatalogNumbers.ruleOid(relation.oid())) {
                identity = "\"_RETURN\" on " + identity(session, relation);
            } else if (!isRule && position >= 0 && position < relation.columns().size()) {
                identity = "for " + identity(session, relation) + "."
                        + Identifiers.quote(relation.column(position).name());
            }
        }
        return new @Nullable Object[] {isRule ? "rule" : "default value", null, null, identity};
    }

    private static Catalog catalogOf(SystemContext session, int oid) {
        CatalogObject shared = session.sharedCatalog().find(oid);
        return shared != null && shared.objectClass().place() == ObjectClass.Place.SERVER
                ? session.sharedCatalog()
                : session.catalog();
    }

    private static String kindOf(CatalogObject object) {
        if (object instanceof Relation relation && relation.kind() == Relation.Kind.COMPOSITE_TYPE) {
            return "composite type";
        }
        return object instanceof Routine routine && routine.kind() == Routine.Kind.AGGREGATE
                ? "aggregate"
                : object.noun();
    }

    private static boolean isMember(CatalogObject object) {
        return object instanceof Constraint || object instanceof Trigger || object instanceof Policy;
    }

    private static CatalogObject holderOf(SystemContext session, CatalogObject member) {
        return session.catalog().get(member.header().parent(), CatalogObject.class);
    }

    private static @Nullable String schemaOf(SystemContext session, CatalogObject object) {
        return session.catalog().find(object.header().parent()) instanceof Schema schema
                ? Identifiers.quote(schema.name())
                : null;
    }

    private static String identity(SystemContext session, CatalogObject object) {
        String schema = object instanceof Extension ? null : schemaOf(session, object);
        String name = (schema == null ? "" : schema + ".")
                + (object instanceof Operator ? object.name() : Identifiers.quote(object.name()));
        if (isMember(object)) {
            return name + " on " + identity(session, holderOf(session, object));
        } else if (object instanceof Routine routine) {
            return name
                    + routine.inputTypes().stream()
                            .map(type -> typeName(session, type))
                            .collect(Collectors.joining(",", "(", ")"));
        } else if (object instanceof Operator operator) {
            return name + "(" + (operator.left() == null ? "NONE" : typeName(session, operator.left())) + ","
                    + typeName(session, operator.right()) + ")";
        }
        return object instanceof UserCast cast
                ? "(" + typeName(session, cast.source()) + " AS " + typeName(session, cast.target()) + ")"
                : name;
    }
    /** A type that SQL has keywords for needs no schema. */
    private static String typeName(SystemContext session, SqlType type) {
        if (type instanceof ArrayType array && !(type instanceof VectorType)) {
            return typeName(session, array.element()) + "[]";
        }
        TypeDefinition definition = session.catalog().definitionOf(type.oid());
        if (definition != null) {
            return schemaOf(session, definition) + "." + Identifiers.quote(definition.nameOf(type));
        }
        boolean isKeyword = !type.sqlName().replace("\"", "").equals(type.name())
                || List.of(Types.NUMERIC, Types.INTERVAL, Types.BIT, Types.JSON).contains(type);
        return (isKeyword ? "" : "pg_catalog.") + type.sqlName();
    }
}
