package io.ingotdb.system;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.LargeObject;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.executor.largeobject.Pages;

/** Gives an object the address that the system catalogs know it by: the table that lists it, its oid there, and a column. */
public final class ObjectClasses {
    /** The column is counted from 1, and is 0 for a whole object. */
    public record Entry(int table, int oid, int column) {}

    private final Catalog catalog;

    public ObjectClasses(Catalog catalog) {
        this.catalog = catalog;
    }

    public Entry of(Address address) {
        CatalogObject object = catalog.find(address.oid());
        if (address.isDefault()) {
            return in("pg_attrdef", CatalogNumbers.defaultOid(address.oid(), address.column()));
        } else if (!address.isWhole()) {
            return new Entry(table("pg_class"), catalog.ofDefinition(address).oid(), address.column() + 1);
        } else if (object instanceof Relation relation && relation.kind() == Relation.Kind.COMPOSITE_TYPE) {
            return in("pg_type", relation.rowType().oid());
        }
        // What is not an object of its own is a row type, an array type or a built-in type.
        boolean isType = object == null || object.oid() != address.oid();
        return isType ? in("pg_type", address.oid()) : whole(requireNonNull(object));
    }

    int tableOf(CatalogObject object) {
        return table(requireNonNull(object.objectClass().systemCatalog(), object.noun()));
    }

    public Entry in(String table, int oid) {
        return new Entry(table(table), oid, 0);
    }

    private int table(String name) {
        return requireNonNull(catalog.relation(Schema.PG_CATALOG, name)).oid();
    }

    public Entry of(CatalogObject object) {
        return object.objectClass() == ObjectClass.COMPOSITE_TYPE ? of(Address.of(object.oid())) : whole(object);
    }

    /** The oid here of what a system table lists under an oid, or 0. Only those of large objects differ. */
    int ownOid(int table, int listed) {
        if (table != Pages.TABLE) {
            return listed;
        }
        LargeObject object = LargeObject.find(catalog, listed);
        return object == null ? 0 : object.oid();
    }

    private Entry whole(CatalogObject object) {
        return new Entry(tableOf(object), object instanceof LargeObject large ? large.number() : object.oid(), 0);
    }
}
