package io.ingotdb.catalog.remote;

import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import java.util.List;

/** Puts all the tables of a schema, which is the parent in its header, into a publication. */
public record PublishedSchema(Header header, int publication) implements CatalogObject {
    public int schema() {
        return header.parent();
    }

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.PUBLISHED_SCHEMA;
    }

    @Override
    public void declare(Dependencies needs) {
        needs.goesWith(Address.of(publication));
        needs.goesWith(Address.of(schema()));
    }

    @Override
    public List<Key> keys() {
        return List.of(Key.of(Key.Space.MEMBER, publication));
    }

    @Override
    public PublishedSchema withHeader(Header newHeader) {
        return new PublishedSchema(newHeader, publication);
    }
}
