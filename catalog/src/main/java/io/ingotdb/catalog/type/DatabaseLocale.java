package io.ingotdb.catalog.type;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.types.Collation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the collation "default" means in a database. Only one that was created with a locale has this object, under that collation's oid.
 *
 * @param locale that of the built-in provider or ICU; null for libc, which goes by the other two
 */
public record DatabaseLocale(
        Header header,
        Collation.Provider provider,
        String collate,
        String characterType,
        @Nullable String locale) implements CatalogObject {
    private static final String UNICODE = "C.UTF-8";
    /** Code-point order, and Unicode's letters. */
    public static final DatabaseLocale STANDARD = of(Collation.Provider.BUILTIN, UNICODE, UNICODE, UNICODE);

    public static DatabaseLocale of(
            Collation.Provider provider, String collate, String characterType, @Nullable String locale) {
        return new DatabaseLocale(
                new Header(Collation.DEFAULT.oid(), 0, Collation.DEFAULT.name(), BOOTSTRAP_ROLE),
                provider,
                collate,
                characterType,
                locale);
    }

    public Collation collation() {
        boolean ordersAsC = collate.equals("C") || collate.equals("POSIX");
        String rules;
        if (locale != null) {
            rules = locale;
        } else if (ordersAsC && !characterType.equals(collate)) {
            rules = UNICODE;
        } else {
            rules = collate;
        }
        return new Collation(oid(), name(), provider, rules, true);
    }

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.INTERNAL;
    }

    @Override
    public void declare(Dependencies needs) {}

    @Override
    public List<Key> keys() {
        return List.of();
    }

    @Override
    public DatabaseLocale withHeader(Header newHeader) {
        return new DatabaseLocale(newHeader, provider, collate, characterType, locale);
    }
}
