package io.ingotdb.catalog;

import io.ingotdb.catalog.access.Grant;
import io.ingotdb.catalog.access.Securable;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What ALTER DEFAULT PRIVILEGES gives to its owner's new objects: in its schema on top of the rest, or without one in place of the defaults. */
public record DefaultPrivileges(Header header, Securable kind, List<Grant> grants) implements CatalogObject {
    public static @Nullable DefaultPrivileges find(Catalog catalog, int role, int schema, Securable kind) {
        return catalog.find(Key.of(Key.Space.DEFAULT_PRIVILEGES, role), DefaultPrivileges.class).stream()
                .filter(each -> each.kind == kind && each.header.parent() == schema)
                .findAny()
                .orElse(null);
    }

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.DEFAULT_PRIVILEGES;
    }

    @Override
    public void declare(Dependencies needs) {
        needs.goesWith(Address.of(header.parent()));
    }

    @Override
    public List<Key> keys() {
        return List.of(Key.of(Key.Space.DEFAULT_PRIVILEGES, header.owner()));
    }

    @Override
    public DefaultPrivileges withHeader(Header newHeader) {
        return new DefaultPrivileges(newHeader, kind, grants);
    }
}
