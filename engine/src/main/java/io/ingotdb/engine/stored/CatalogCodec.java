package io.ingotdb.engine.stored;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Builtins;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.type.UserCast;
import io.ingotdb.executor.largeobject.Pages;
import io.ingotdb.executor.runtime.CatalogChange;
import io.ingotdb.executor.write.IndexKeys;
import io.ingotdb.storage.CatalogEdit;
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
import org.jspecify.annotations.Nullable;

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
    public List<CatalogEdit<Catalog>> difference(Catalog from, Catalog to) {
        return List.copyOf(CatalogChange.between(from, to));
    }

    @Override
    public void writeEdits(List<CatalogEdit<Catalog>> edits, DataOutput out) throws IOException {
        Map<Integer, @Nullable CatalogObject> last = new LinkedHashMap<>();
        edits.forEach(edit -> last.put(edit.oid(), ((CatalogChange) edit).object()));
        List<Integer> gone = new ArrayList<>();
        List<CatalogObject> changed = new ArrayList<>();
        last.forEach((oid, object) -> {
            if (object == null) {
                gone.add(oid);
            } else {
                changed.add(object);
            }
        });
        // Reading an expression looks up its casts.
        changed.sort(Comparator.comparing(object -> !(object instanceof UserCast)));
        ItemWriter writer = new ItemWriter(out, empty.builtins());
        writer.write(gone);
        for (CatalogObject object : changed) {
            writer.write(object);
        }
        writer.write(null);
    }

    @Override
    public List<CatalogEdit<Catalog>> readEdits(Catalog before, DataInput in) throws IOException {
        List<CatalogEdit<Catalog>> edits = new ArrayList<>();
        Catalog catalog = before;
        for (Object oid : (List<?>) readValue(catalog, in)) {
            edits.add(CatalogChange.remove((Integer) oid));
            catalog = catalog.without((Integer) oid);
        }
        while (new ItemReader(in, catalog, shared).read() instanceof CatalogObject object) {
            edits.add(CatalogChange.put(object));
            if (object instanceof UserCast) {
                catalog = catalog.with(object);
            }
        }
        return edits;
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
        return indexId == Pages.INDEX ? Pages.LAYOUT : IndexKeys.layout(catalog, catalog.get(indexId, Index.class));
    }
}
