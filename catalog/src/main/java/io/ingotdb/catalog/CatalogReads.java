package io.ingotdb.catalog;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Key;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a piece of work has read from a catalog. Objects are immutable, so the work would have gone the same way with any
 * catalog in which these look-ups find the very same objects. That includes the look-ups that found nothing.
 *
 * <p>One thread fills it in. After {@link #close} any thread may use it.
 */
public final class CatalogReads {
    private final Map<Integer, @Nullable CatalogObject> objects = new HashMap<>();
    private final Map<Key, @Nullable List<CatalogObject>> lists = new HashMap<>();
    private @Nullable Catalog original;
    private @Nullable Catalog view;

    /** A catalog that is known to agree, which spares the comparison. */
    private volatile WeakReference<@Nullable Catalog> agreeing = new WeakReference<>(null);

    private boolean readsAll;
    private boolean sawSeveral;
    private boolean closed;

    /** A catalog with the same contents that tells this of what is read. */
    @SuppressWarnings("ReferenceEquality") // A catalog that has not changed is the same object.
    public Catalog watch(Catalog catalog) {
        if (view == null || original != catalog) {
            sawSeveral |= original != null;
            original = catalog;
            view = catalog.reportingTo(this);
        }
        return view;
    }

    /** Says that the work may depend on any part of the catalog. */
    public void noteAll() {
        readsAll = true;
    }

    public void close() {
        closed = true;
        agreeing = new WeakReference<>(sawSeveral ? null : original);
        original = null;
        view = null;
    }

    @SuppressWarnings("ReferenceEquality") // Neither a catalog nor an object is ever changed in place.
    public boolean holdIn(Catalog catalog) {
        if (agreeing.get() == catalog) {
            return true;
        } else if (readsAll) {
            return false;
        }
        for (Map.Entry<Integer, @Nullable CatalogObject> read : objects.entrySet()) {
            if (catalog.stored(read.getKey()) != read.getValue()) {
                return false;
            }
        }
        for (Map.Entry<Key, @Nullable List<CatalogObject>> read : lists.entrySet()) {
            if (catalog.stored(read.getKey()) != read.getValue()) {
                return false;
            }
        }
        if (!objects.isEmpty() || !lists.isEmpty()) {
            agreeing = new WeakReference<>(catalog);
        }
        return true;
    }

    /** If a commit changes an answer in the middle of the work, the first one is kept, and so no longer holds. */
    void note(int oid, @Nullable CatalogObject found) {
        if (!closed && !objects.containsKey(oid)) {
            objects.put(oid, found);
        }
    }

    void note(Key key, @Nullable List<CatalogObject> found) {
        if (!closed && !lists.containsKey(key)) {
            lists.put(key, found);
        }
    }
}
