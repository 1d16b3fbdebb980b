package io.ingotdb.executor.session;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Header;
import io.ingotdb.executor.runtime.CatalogChange;
import io.ingotdb.executor.stored.JointCommit;
import io.ingotdb.storage.Transaction;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A session's view of the catalog that all databases share: what is committed, with its own transaction's changes. */
final class SharedCatalog {
    private final Engine engine;
    private final List<CatalogChange> changes = new ArrayList<>(0);
    private @Nullable Catalog base;
    private @Nullable Catalog changed;

    /** If the commit fails, this stays in the shared catalog, where it means nothing, until the next recovery. */
    private @Nullable JointCommit joint;

    SharedCatalog(Engine engine) {
        this.engine = engine;
    }

    /** It is the same object until something changes. */
    Catalog current() {
        Catalog committed = engine.shared();
        if (changes.isEmpty()) {
            return committed;
        } else if (changed == null || base != committed) {
            Catalog result = committed;
            for (CatalogChange change : changes) {
                result = change.applyTo(result);
            }
            base = committed;
            changed = result;
        }
        return changed;
    }

    void edit(CatalogChange change) {
        changes.add(change);
        changed = null;
    }

    int mark() {
        return changes.size();
    }

    void rollbackTo(int mark) {
        changes.subList(mark, changes.size()).clear();
        joint = null;
        changed = null;
    }

    /** Call it just before the transaction commits in its database. */
    void prepareCommit(int database, Transaction<Catalog> transaction) {
        if (!changes.isEmpty() && engine.stored() != null && transaction.hasChanges()) {
            joint = new JointCommit(new Header(engine.newOid(), database, "", 0), List.copyOf(changes));
            engine.editShared(List.of(CatalogChange.put(joint)));
            joint.receipt(transaction.catalog(), engine.shared()).forEach(transaction::editCatalog);
        }
    }

    /** Call it just after. */
    void commit() {
        if (!changes.isEmpty()) {
            engine.editShared(joint == null ? changes : joint.outcome(true));
            rollbackTo(0);
        }
    }
}
