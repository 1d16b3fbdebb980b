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

/**
 * The owner of a large object, and the subject of its privileges and comments. Its bytes are rows of a stored table.
 *
 * <p>A client may choose any number for it, so that number is its name, and its oid is never shown.
 */
public record LargeObject(Header header) implements CatalogObject {
    public static @Nullable LargeObject find(Catalog catalog, int number) {
        return catalog.named(Key.Space.LARGE_OBJECT, nameOf(number), LargeObject.class);
    }

    public static LargeObject numbered(Catalog catalog, int number) {
        LargeObject found = find(catalog, number);
        if (found == null) {
            throw missing(number);
        }
        return found;
    }

    public static SqlException missing(int number) {
        return new SqlException(SqlState.UNDEFINED_OBJECT, "large object %s does not exist", nameOf(number));
    }

    public static String nameOf(int number) {
        return Integer.toUnsignedString(number);
    }

    /** What clients and the system catalogs take for its oid. */
    public int number() {
        return Integer.parseUnsignedInt(name());
    }

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.LARGE_OBJECT;
    }

    @Override
    public void declare(Dependencies needs) {}

    @Override
    public List<Key> keys() {
        return List.of(new Key(Key.Space.LARGE_OBJECT, 0, name()));
    }

    @Override
    public LargeObject withHeader(Header newHeader) {
        return new LargeObject(newHeader);
    }
}
