package io.ingotdb.catalog.type;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.types.Collation;
import java.util.List;

/** What CREATE COLLATION defines. */
public record CollationDefinition(Header header, Collation collation) implements CatalogObject {

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.COLLATION;
    }

    @Override
    public void declare(Dependencies needs) {
        needs.on(header.parent());
    }

    @Override
    public List<Key> keys() {
        return List.of(new Key(Key.Space.COLLATION, header.parent(), name()));
    }

    @Override
    public CollationDefinition withHeader(Header newHeader) {
        return new CollationDefinition(newHeader, collation);
    }
}
