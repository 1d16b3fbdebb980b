package io.ingotdb.executor.runtime;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.storage.CatalogEdit;
import org.jspecify.annotations.Nullable;

/** The one kind of edit to a catalog: an object's new definition, or with none its removal. */
public record CatalogChange(int oid, @Nullable CatalogObject object) implements CatalogEdit<Catalog> {
    public static CatalogChange put(CatalogObject object) {
        return new CatalogChange(object.oid(), object);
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
