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

/** A language in which routines are written. Every database has these four, and no more can be added. */
public record Language(Header header, boolean trusted) implements CatalogObject {
    public static final Language INTERNAL = of(12, "internal", false);
    public static final Language C = of(13, "c", false);
    public static final Language SQL = of(14, "sql", true);
    public static final Language PLPGSQL = of(13999, "plpgsql", true);
    public static final List<Language> ALL = List.of(INTERNAL, C, SQL, PLPGSQL);

    public static Language named(String name) {
        for (Language language : ALL) {
            if (language.name().equals(name)) {
                return language;
            }
        }
        throw new SqlException(SqlState.UNDEFINED_OBJECT, "language \"%s\" does not exist", name);
    }

    static @Nullable Language find(int oid) {
        for (Language language : ALL) {
            if (language.oid() == oid) {
                return language;
            }
        }
        return null;
    }

    private static Language of(int oid, String name, boolean trusted) {
        return new Language(new Header(oid, 0, name, BOOTSTRAP_ROLE), trusted);
    }

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.LANGUAGE;
    }

    @Override
    public void declare(Dependencies needs) {}

    @Override
    public List<Key> keys() {
        return List.of();
    }

    @Override
    public Language withHeader(Header newHeader) {
        return new Language(newHeader, trusted);
    }
}
