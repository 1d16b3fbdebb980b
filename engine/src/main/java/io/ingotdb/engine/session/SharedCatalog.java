package io.ingotdb.engine.session;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.engine.stored.JointCommit;
import io.ingotdb.executor.runtime.CatalogChange;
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

        changed = null;
    }

    /** Makes the changes take effect if and when the transaction commits in its database. Call it just before that. */
    void join(int database, Transaction<Catalog> transaction) {
        if (changes.isEmpty()) {
            return;
        }
        List<CatalogChange> outcome = engine.stored() != null && transaction.hasChanges()
                ? prepare(database, transaction).outcome(true)
                : List.copyOf(changes);
        transaction.onCommit(() -> engine.editShared(outcome));
    }

    /** If the commit then fails, this stays in the shared catalog, where it means nothing, until the next recovery. */
    private JointCommit prepare(int database, Transaction<Catalog> transaction) {
        JointCommit joint = new JointCommit(new Header(engine.newOid(), database, "", 0), List.copyOf(changes));
        engine.editShared(List.of(CatalogChange.put(joint)));
        joint.receipt(transaction.catalog(), engine.shared()).forEach(transaction::editCatalog);
        return joint;
    }
}
