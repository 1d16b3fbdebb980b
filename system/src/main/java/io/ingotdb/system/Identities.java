package io.ingotdb.system;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.LoginSettings;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.name.Identifiers;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The functions that take an object by its address in the system catalogs: a table, an oid and a column's number. */
final class Identities {
    private Identities() {}

    @Builtin(
            value =
                    "pg_identify_object(classid oid, objid oid, objsubid int4, OUT type text, OUT schema text, OUT name text, OUT identity text) -> record",
            stable = true)
    static @Nullable Object[] identify(SystemContext session, int table, int oid, int number) {
        ObjectIdentity found = find(session, table, oid, number);
        if (found == null) {
            return new @Nullable Object[] {typeOfMissing(session, table), null, null, null};
        }
        boolean hasSchema = found.schema() != null
                && !Set.of("trigger", "policy", "rule", "default value").contains(found.type());
        return new @Nullable Object[] {
            found.type(),
            hasSchema ? Identifiers.quote(requireNonNull(found.schema())) : null,
            found.name() == null ? null : Identifiers.quote(found.name()),
            found.identity()
        };
    }

    @Builtin(
            value =
                    "pg_identify_object_as_address(classid oid, objid oid, objsubid int4, OUT type text, OUT object_names text[], OUT object_args text[]) -> record",
            stable = true)
    static @Nullable Object[] identifyAsAddress(SystemContext session, int table, int oid, int number) {
        ObjectIdentity found = find(session, table, oid, number);
        return found == null
                ? new @Nullable Object[] {typeOfMissing(session, table), null, null}
                : new @Nullable Object[] {found.type(), ArrayValue.of(found.names()), ArrayValue.of(found.arguments())};
    }

    @Builtin(
            value =
                    "pg_get_object_address(type text, object_names text[], object_args text[], OUT classid oid, OUT objid oid, OUT objsubid int4) -> record",
            stable = true)
    static Object[] address(SystemContext session, String type, ArrayValue names, ArrayValue arguments) {
        ObjectIdentity.Maker maker = new ObjectIdentity.Maker(session.catalog(), session.sharedCatalog());
        for (CatalogObject object : Lists.concat(
                session.catalog().all(CatalogObject.class),
                session.sharedCatalog().all(CatalogObject.class))) {
            ObjectIdentity each = object.objectClass().systemCatalog() == null || object instanceof LoginSettings
                    ? null
                    : maker.of(object);
            if (each != null
                    && each.type().equals(type)
                    && each.names().equals(Arrays.asList(names.elements()))
                    && each.arguments().equals(Arrays.asList(arguments.elements()))) {
                ObjectClasses.Entry entry = new ObjectClasses(session.catalog()).of(object);
                return new Object[] {entry.table(), entry.oid(), 0};
            }
        }
        throw SqlException.unsupported(
                "pg_get_object_address for anything but a user's whole object, named as pg_identify_object_as_address names it,");
    }

    @Builtin(value = "pg_get_acl(classid oid, objid oid, objsubid int4) -> aclitem[]", stable = true)
    static @Nullable ArrayValue privileges(SystemContext session, int table, int listed, int number) {
        int oid = new ObjectClasses(session.catalog()).ownOid(table, listed);
        List<String> items = new AccessLists(session.sharedCatalog())
                .of(session.sharedCatalog().has(oid) ? session.sharedCatalog() : session.catalog(), oid, number - 1);
        return items == null ? null : ArrayValue.of(items);
    }

    private static @Nullable ObjectIdentity find(SystemContext session, int table, int listed, int number) {
        Catalog catalog = session.catalog();
        int oid = new ObjectClasses(catalog).ownOid(table, listed);
        ObjectIdentity.Maker maker = new ObjectIdentity.Maker(catalog, session.sharedCatalog());
        String listing = tableName(session, table);
        CatalogObject object = (session.sharedCatalog().has(oid) ? session.sharedCatalog() : catalog).find(oid);
        if (listing.equals("pg_type")) {
            SqlType type = session.type(oid);
            return type == null ? null : maker.of(type);
        } else if (listing.equals("pg_attrdef")) {
            Address address = CatalogNumbers.defaultWithOid(catalog, oid);
            return address == null ? null : maker.of(address);
        } else if (listing.equals("pg_rewrite")
                && catalog.find(oid - CatalogNumbers.ruleOid(0)) instanceof Relation view) {
            return maker.member("rule", "_RETURN", view.oid());
        } else if (object == null && oid < CatalogObject.FIRST_USER_OID && oid > 0) {
            throw SqlException.unsupported("identifying this built-in object");
        }
        boolean exists = object != null
                && listing.equals(object.objectClass().systemCatalog())
                && (!(object instanceof Relation relation)
                        || number <= relation.columns().size());
        return exists ? maker.of(Address.of(oid, Math.max(number, 0) - 1)) : null;
    }

    private static String typeOfMissing(SystemContext session, int table) {
        String listing = tableName(session, table);
        return switch (listing) {
            case "pg_class" -> "relation";
            case "pg_proc" -> "routine";
            case "pg_attrdef" -> "default value";
            default ->
                Arrays.stream(ObjectClass.values())
                        .filter(kind -> listing.equals(kind.systemCatalog()))
                        .findFirst()
                        .orElseThrow(() -> SqlException.unsupported("identifying a row of " + listing))
                        .noun();
        };
    }

    private static String tableName(SystemContext session, int table) {
        if (session.catalog().find(table) instanceof Relation system && system.kind() == Relation.Kind.SYSTEM) {
            return system.name();
        }
        throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "unsupported object class: %s", table);
    }
}
