package io.ingotdb.catalog;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import java.util.List;

/** A named conversion between two encodings, which are given by PostgreSQL's numbers. Clients' text is converted without it. */
public record EncodingConversion(Header header, int source, int target, int function, boolean isDefault)
        implements CatalogObject {

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.CONVERSION;
    }

    @Override
    public void declare(Dependencies needs) {
        needs.on(header.parent(), function);
    }

    @Override
    public List<Key> keys() {
        return List.of(new Key(Key.Space.CONVERSION, header.parent(), name()));
    }

    @Override
    public EncodingConversion withHeader(Header newHeader) {
        return new EncodingConversion(newHeader, source, target, function, isDefault);
    }
}
