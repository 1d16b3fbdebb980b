package io.ingotdb.engine.session;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.executor.runtime.CatalogChange;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A session's view of the catalog that all databases share: what is committed, with its own transaction's changes. */
final class SharedCatalog implements TransactionalPart {
    private final Session session;
    private final List<CatalogChange> changes = new ArrayList<>(0);
    private @Nullable Catalog base;
    private @Nullable Catalog changed;

    SharedCatalog(Session session) {
        this.session = session;
    }

    /** It is the same object until something changes. */
    Catalog current() {
        Catalog committed = session.engine.shared();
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

    @Override
    public Runnable mark() {
        int mark = changes.size();
        return () -> rollbackTo(mark);
    }

    /** The changes go into the same record as those to the session's own database. */
    @Override
    public void commit(Runnable rest) {
        if (!changes.isEmpty()) {
            session.transaction().alsoEdit(session.engine.sharedDatabase(), changes);
        }
        rest.run();
        rollbackTo(0);
    }

    private void rollbackTo(int mark) {
        if (changes.size() > mark) {
            changes.subList(mark, changes.size()).clear();
            changed = null;
        }
    }
}
