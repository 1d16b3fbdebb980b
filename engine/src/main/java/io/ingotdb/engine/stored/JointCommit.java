package io.ingotdb.engine.stored;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.executor.runtime.CatalogChange;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes one transaction's changes to its database and to the shared catalog survive a crash together, although the two
 * have separate logs. First this goes into the shared catalog. The database's commit then carries a copy as a receipt.
 * Last, the changes take its place. If a crash leaves it there, the receipt tells recovery which way to go.
 *
 * @param header its parent is the database
 */
public record JointCommit(Header header, List<CatalogChange> changes) implements CatalogObject {
    /** What the database's transaction must also do: hold this receipt, and lose those that have served. */
    public List<CatalogChange> receipt(Catalog database, Catalog shared) {
        List<CatalogChange> edits = new ArrayList<>(List.of(CatalogChange.put(new JointCommit(header, List.of()))));
        for (JointCommit old : database.all(JointCommit.class)) {
            if (shared.find(old.oid()) == null) {
                edits.add(CatalogChange.remove(old.oid()));
            }
        }
        return edits;
    }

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
