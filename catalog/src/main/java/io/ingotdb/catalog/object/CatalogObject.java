package io.ingotdb.catalog.object;

import java.util.List;

/** Something in a database that has an oid. It refers to other objects by oid, never by name. */
public interface CatalogObject {
    /** The oid of the first object that is not built in. */
    int FIRST_USER_OID = 16384;

    /** The role that owns what is built in. */
    int BOOTSTRAP_ROLE = 10;

    /** The oids of the privileges and comments that a new database has start here. Unlike all else that is built in, they can go. */
    int FIRST_INITIAL_ANNOTATION = 13990;

    int INITIAL_ANNOTATIONS = 5;

    ObjectClass objectClass();

    /** Says what it cannot exist without, and which of its parts cannot exist without it. */
    void declare(Dependencies needs);

    Header header();

    CatalogObject withHeader(Header newHeader);

    /** The keys that the catalog finds it under. */
    List<Key> keys();

    default int oid() {
        return header().oid();
    }

    default String name() {
        return header().name();
    }

    /** What messages call it. */
    default String noun() {
        return objectClass().noun();
    }

    /** The oid of the table or domain that it is a part of, or 0. */
    default int holder() {
        return objectClass().place() == ObjectClass.Place.HOLDER ? header().parent() : 0;
    }
}
