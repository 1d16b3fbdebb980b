package io.ingotdb.catalog;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What ALTER DATABASE SET or ALTER ROLE SET has said. Its parent is the database and its owner the role; 0 stands for all. */
public record LoginSettings(Header header, Map<String, String> settings) implements CatalogObject {
    public static @Nullable LoginSettings find(Catalog shared, int database, int role) {
        return shared.members(database, LoginSettings.class).stream()
                .filter(each -> each.header.owner() == role)
                .findAny()
                .orElse(null);
    }

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.LOGIN_SETTINGS;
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
    public LoginSettings withHeader(Header newHeader) {
        return new LoginSettings(newHeader, settings);
    }
}
