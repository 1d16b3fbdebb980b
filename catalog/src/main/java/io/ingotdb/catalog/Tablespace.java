package io.ingotdb.catalog;

import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;
import java.util.Map;

/** A tablespace, in the catalog that all databases share. It is a name with privileges: nothing is written to its location. */
public record Tablespace(Header header, String location, Map<String, String> options) implements CatalogObject {
    public static final int DEFAULT = 1663;
    public static final int GLOBAL = 1664;

    public static List<Tablespace> initial() {
        return List.of(
                new Tablespace(new Header(DEFAULT, 0, "pg_default", BOOTSTRAP_ROLE), "", Map.of()),
                new Tablespace(new Header(GLOBAL, 0, "pg_global", BOOTSTRAP_ROLE), "", Map.of()));
    }

    public static Tablespace named(Catalog shared, String name) {
        Tablespace found = shared.named(Key.Space.TABLESPACE, name, Tablespace.class);
        if (found == null) {
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "tablespace \"%s\" does not exist", name);
        }
        return found;
    }

    /** The oid of the one that a relation or database has been put in, or the given one if it was not. */
    public static int of(Catalog catalog, int object, int otherwise) {
        String oid = catalog.remarkText(object, Address.WHOLE, Remark.Topic.TABLESPACE);
        return oid == null ? otherwise : Integer.parseInt(oid);
    }

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.TABLESPACE;
    }

    @Override
    public void declare(Dependencies needs) {}

    @Override
    public List<Key> keys() {
        return List.of(new Key(Key.Space.TABLESPACE, 0, name()));
    }

    @Override
    public Tablespace withHeader(Header newHeader) {
        return new Tablespace(newHeader, location, options);
    }
}
