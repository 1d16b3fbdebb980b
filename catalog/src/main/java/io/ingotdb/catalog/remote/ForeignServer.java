package io.ingotdb.catalog.remote;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A foreign server. Nothing ever connects to it. */
public record ForeignServer(
        Header header,
        int wrapper,
        @Nullable String type,
        @Nullable String version,
        Map<String, String> options) implements CatalogObject {

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.FOREIGN_SERVER;
    }

    @Override
    public void declare(Dependencies needs) {
        needs.on(wrapper);
    }

    @Override
    public List<Key> keys() {
        return List.of(new Key(Key.Space.FOREIGN_SERVER, 0, name()));
    }

    @Override
    public ForeignServer withHeader(Header newHeader) {
        return new ForeignServer(newHeader, wrapper, type, version, options);
    }
}
