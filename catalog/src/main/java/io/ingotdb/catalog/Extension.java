package io.ingotdb.catalog;

import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Dependency.Kind;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An installed extension. Its parent is the schema that its members were made in. */
public record Extension(Header header, String version, List<Integer> members) implements CatalogObject {
    public static @Nullable Extension find(Catalog catalog, String name) {
        return catalog.find(new Key(Key.Space.EXTENSION, 0, name), Extension.class).stream()
                .findAny()
                .orElse(null);
    }

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.EXTENSION;
    }

    @Override
    public void declare(Dependencies needs) {
        needs.on(header.parent());
        for (int member : members) {
            needs.add(Address.of(member), needs.self(), Kind.EXTENSION);
        }
    }

    @Override
    public List<Key> keys() {
        return List.of(new Key(Key.Space.EXTENSION, 0, name()));
    }

    @Override
    public Extension withHeader(Header newHeader) {
        return new Extension(newHeader, version, members);
    }
}
