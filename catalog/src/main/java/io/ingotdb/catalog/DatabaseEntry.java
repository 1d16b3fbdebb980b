package io.ingotdb.catalog;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A database, in the catalog that all databases share. Its oid is the id of its store. A connection limit of -1 is none. */
public record DatabaseEntry(Header header, boolean template, boolean connectable, int connectionLimit)
        implements CatalogObject {
    public static @Nullable DatabaseEntry find(Catalog shared, String name) {
        return shared.find(new Key(Key.Space.DATABASE, 0, name), DatabaseEntry.class).stream()
                .findAny()
                .orElse(null);
    }

    public static DatabaseEntry named(Catalog shared, String name) {
        DatabaseEntry entry = find(shared, name);
        if (entry == null) {
            throw new SqlException(SqlState.INVALID_CATALOG_NAME, "database \"%s\" does not exist", name);
        }
        return entry;
    }

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.DATABASE;
    }

    @Override
    public void declare(Dependencies needs) {}

    @Override
    public List<Key> keys() {
        return List.of(new Key(Key.Space.DATABASE, 0, name()));
    }

    @Override
    public DatabaseEntry withHeader(Header newHeader) {
        return new DatabaseEntry(newHeader, template, connectable, connectionLimit);
    }

    public DatabaseEntry withTemplate(boolean isTemplate) {
        return new DatabaseEntry(header, isTemplate, connectable, connectionLimit);
    }

    public DatabaseEntry withConnectable(boolean isConnectable) {
        return new DatabaseEntry(header, template, isConnectable, connectionLimit);
    }

    public DatabaseEntry withConnectionLimit(int limit) {
        if (limit < -1) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid connection limit: %s", limit);
        }
        return new DatabaseEntry(header, template, connectable, limit);
    }
}
