package io.ingotdb.catalog.object;

import java.util.List;

/** Something in a database that has an oid. It refers to other objects by oid, never by name. */
public interface CatalogObject {
    /** The oid of the first object that is not built in. */
    int FIRST_USER_OID = 16384;

    /** The role that owns what is built in. */
    int BOOTSTRAP_ROLE = 10;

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
}
