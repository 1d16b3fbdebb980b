package io.ingotdb.catalog;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Stands for a setting, in the catalog that all databases share, for as long as something is granted on it. */
public record GrantedSetting(Header header) implements CatalogObject {
    public static @Nullable GrantedSetting find(Catalog shared, String name) {
        return shared.named(Key.Space.GRANTED_SETTING, name.toLowerCase(Locale.ROOT), GrantedSetting.class);
    }

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.GRANTED_SETTING;
    }

    @Override
    public void declare(Dependencies needs) {}

    @Override
    public List<Key> keys() {
        return List.of(new Key(Key.Space.GRANTED_SETTING, 0, name()));
    }

    @Override
    public GrantedSetting withHeader(Header newHeader) {
        return new GrantedSetting(newHeader);
    }
}
