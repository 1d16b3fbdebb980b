package io.ingotdb.engine.stored;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.executor.runtime.CatalogChange;
import io.ingotdb.types.collection.Lists;
import java.util.List;

/**
 * Only in format version 1, where a database and the shared catalog had separate logs: a transaction's changes to the
 * shared catalog, stored there before it committed in its database. That commit carried a copy as a receipt. If a crash left
 * this in the shared catalog, the receipt tells which way to go.
 *
 * @param header its parent is the database
 */
public record JointCommit(Header header, List<CatalogChange> changes) implements CatalogObject {
    /** The last step, for the shared catalog. */
    public List<CatalogChange> outcome(boolean committed) {
        return Lists.concat(committed ? changes : List.of(), List.of(CatalogChange.remove(oid())));
    }

    @Override
    public CatalogObject withHeader(Header newHeader) {
        return new JointCommit(newHeader, changes);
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
