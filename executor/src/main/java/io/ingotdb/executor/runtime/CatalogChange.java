package io.ingotdb.executor.runtime;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.storage.CatalogEdit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The one kind of edit to a catalog: an object's new definition, or with none its removal. */
public record CatalogChange(int oid, @Nullable CatalogObject object) implements CatalogEdit<Catalog> {
    public static CatalogChange put(CatalogObject object) {
        return new CatalogChange(object.oid(), object);
    }

    /** The changes that make one catalog of another. */
    @SuppressWarnings("ReferenceEquality") // What has not changed is the same object.
    public static List<CatalogChange> between(Catalog from, Catalog to) {
        List<CatalogChange> edits = new ArrayList<>();
        if (from != to) {
            Map<Integer, CatalogObject> gone = new LinkedHashMap<>();
            from.all(CatalogObject.class).forEach(object -> gone.put(object.oid(), object));
            for (CatalogObject object : to.all(CatalogObject.class)) {
                if (gone.remove(object.oid()) != object) {
                    edits.add(put(object));
                }
            }
            gone.keySet().forEach(oid -> edits.add(remove(oid)));
        }
        return edits;
    }

    public static CatalogChange remove(int oid) {
        return new CatalogChange(oid, null);
    }

    @Override
    public Catalog applyTo(Catalog catalog) {
        return object == null ? catalog.without(oid) : catalog.with(object);
    }

    @Override
    public boolean removes() {
        return object == null;
    }
}
