package io.ingotdb.catalog.remote;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import java.util.List;
import java.util.Map;

/** How a role would log in to a foreign server. In its header the server is the parent, and the role, or PUBLIC, the owner. */
public record UserMapping(Header header, Map<String, String> options) implements CatalogObject {
    public String roleName(Catalog shared) {
        return shared.find(header.owner()) instanceof Role role ? role.name() : "public";
    }

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.USER_MAPPING;
    }

    @Override
    public void declare(Dependencies needs) {
        needs.on(header.parent());
    }

    @Override
    public List<Key> keys() {
        return List.of(Key.of(Key.Space.MEMBER, header.parent()));
    }

    @Override
    public UserMapping withHeader(Header newHeader) {
        return new UserMapping(newHeader, options);
    }
}
