package io.ingotdb.executor.session;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.executor.runtime.CatalogChange;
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

    /** Call it while the transaction still has its locks. */
    void commit() {
        if (!changes.isEmpty()) {
            engine.editShared(changes);
            rollbackTo(0);
        }
    }
}
