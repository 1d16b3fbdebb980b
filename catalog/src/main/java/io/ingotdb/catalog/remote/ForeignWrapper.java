package io.ingotdb.catalog.remote;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import java.util.List;
import java.util.Map;

/** A foreign-data wrapper. Its functions are 0 where it has none, and its handler is never called. */
public record ForeignWrapper(Header header, int handler, int validator, Map<String, String> options)
        implements CatalogObject {

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.FOREIGN_WRAPPER;
    }

    @Override
    public void declare(Dependencies needs) {
        needs.on(handler, validator);
    }

    @Override
    public List<Key> keys() {
        return List.of(new Key(Key.Space.FOREIGN_WRAPPER, 0, name()));
    }

    @Override
    public ForeignWrapper withHeader(Header newHeader) {
        return new ForeignWrapper(newHeader, handler, validator, options);
    }
}
