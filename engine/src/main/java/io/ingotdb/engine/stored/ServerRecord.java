package io.ingotdb.engine.stored;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import java.util.List;

/**
 * What a stored server remembers besides its roles and databases. It is in the shared catalog of a complete data directory.
 *
 * @param oidLimit no oid from here on has been used
 * @param transactionLimit no transaction id from here on has been shown to a client
 * @param secret random text that keeps the made-up salts of unknown users the same over restarts
 */
record ServerRecord(int oidLimit, long transactionLimit, String secret) implements CatalogObject {
    /** No role or database has it. */
    static final int OID = 2;

    @Override
    public Header header() {
        return new Header(OID, 0, "", 0);
    }

    @Override
    public CatalogObject withHeader(Header newHeader) {
        return this;
    }

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.INTERNAL;
    }

    @Override
    public void declare(Dependencies needs) {}

    @Override
    public List<Key> keys() {
        return List.of();
    }
}
