package io.ingotdb.engine.stored;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Builtins;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.type.UserCast;
import io.ingotdb.executor.write.IndexKeys;
import io.ingotdb.storage.IndexLayout;
import io.ingotdb.storage.durable.StoreCodec;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The stored form of one database's catalog and values. A change is the oids that went, and the objects that are new or differ. */
public final class CatalogCodec implements StoreCodec<Catalog> {
    private final Catalog empty;
    private final Map<Object, Object> shared = new ConcurrentHashMap<>();

    public CatalogCodec(Builtins builtins) {
        empty = Catalog.empty(builtins);
    }

    @Override
    public Catalog emptyCatalog() {
        return empty;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // An object that an edit did not touch is shared between the versions.
    public void writeCatalogChange(Catalog before, Catalog after, DataOutput out) throws IOException {
        Map<Integer, CatalogObject> gone = new LinkedHashMap<>();
        before.all(CatalogObject.class).forEach(object -> gone.put(object.oid(), object));
        List<CatalogObject> changed = new ArrayList<>();
        for (CatalogObject object : after.all(CatalogObject.class)) {
            if (gone.remove(object.oid()) != object) {
                changed.add(object);
            }
        }
        // Reading an expression looks up its casts.
        changed.sort(Comparator.comparing(object -> !(object instanceof UserCast)));
        ItemWriter writer = new ItemWriter(out, empty.builtins());
        writer.write(List.copyOf(gone.keySet()));
        for (CatalogObject object : changed) {
            writer.write(object);
        }
        writer.write(null);
    }

    @Override
    public Catalog readCatalogChange(Catalog before, DataInput in) throws IOException {
        Catalog catalog = before;
        for (Object oid : (List<?>) readValue(catalog, in)) {
            catalog = catalog.without((Integer) oid);
        }
        while (new ItemReader(in, catalog, shared).read() instanceof CatalogObject object) {
            catalog = catalog.with(object);
        }
        return catalog;
    }

    @Override
    public void writeValue(Object value, DataOutput out) throws IOException {
        new ItemWriter(out, empty.builtins()).write(value);
    }

    @Override
    public Object readValue(Catalog catalog, DataInput in) throws IOException {
        return requireNonNull(new ItemReader(in, catalog, shared).read());
    }

    @Override
    public IndexLayout layoutOf(Catalog catalog, int indexId) {
        return IndexKeys.layout(catalog, catalog.get(indexId, Index.class));
    }
}
