package io.ingotdb.catalog.object;

import java.util.List;

/** A schema. */
public record Schema(Header header) implements CatalogObject {
    public static final int PG_CATALOG = 11;
    public static final int PUBLIC = 2200;
    public static final int INFORMATION_SCHEMA = 13000;

    public boolean isTemporary() {
        return name().startsWith("pg_temp_");
    }

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.SCHEMA;
    }

    @Override
    public void declare(Dependencies needs) {}

    @Override
    public List<Key> keys() {
        return List.of(new Key(Key.Space.SCHEMA, 0, name()));
    }

    @Override
    public Schema withHeader(Header newHeader) {
        return new Schema(newHeader);
    }
}
