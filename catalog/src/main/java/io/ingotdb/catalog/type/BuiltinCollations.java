package io.ingotdb.catalog.type;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.types.Collation;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The collations of {@code pg_catalog}: a few with oids of their own, and those named after each of ICU's locales. */
public final class BuiltinCollations {
    private static final List<Collation> NUMBERED = List.of(
            Collation.DEFAULT,
            Collation.C,
            Collation.POSIX,
            Collation.UCS_BASIC,
            new Collation(811, "pg_c_utf8", Collation.Provider.BUILTIN, "C.UTF-8", true),
            new Collation(6411, "pg_unicode_fast", Collation.Provider.BUILTIN, "PG_UNICODE_FAST", true),
            new Collation(963, "unicode", Collation.Provider.ICU, "und", true),
            new Collation(12340, "C.utf8", Collation.Provider.LIBC, "C.utf8", true),
            new Collation(12341, "en_US.utf8", Collation.Provider.LIBC, "en_US.utf8", true),
            new Collation(12342, "en_US", Collation.Provider.LIBC, "en_US.utf8", true),
            new Collation(12343, "und-x-icu", Collation.Provider.ICU, "und", true),
            new Collation(12344, "en-x-icu", Collation.Provider.ICU, "en", true),
            new Collation(12345, "en-US-x-icu", Collation.Provider.ICU, "en-US", true));

    /** What the collations of all other locales have in stored definitions, which thus do not depend on the list of locales. */
    private static final int LOCALE_OID = 12399;

    private BuiltinCollations() {}

    public static @Nullable Collation named(String name) {
        for (Collation collation : NUMBERED) {
            if (collation.name().equals(name)) {
                return collation;
            }
        }
        CollationDefinition ofLocale = Listed.BY_NAME.get(name);
        return ofLocale == null ? null : ofLocale.collation();
    }

    /** The rows of {@code pg_collation}. */
    public static List<CollationDefinition> definitions() {
        return Listed.ALL;
    }

    /** The oid under which the system catalogs show any collation. */
    public static int shownOid(Collation collation) {
        CollationDefinition ofLocale = collation.oid() == LOCALE_OID ? Listed.BY_NAME.get(collation.name()) : null;
        return ofLocale == null ? collation.oid() : ofLocale.oid();
    }

    /** Holds the list apart, so that it is read only when a locale is wanted. */
    private static final class Listed {
        static final Map<String, CollationDefinition> BY_NAME = read();
        static final List<CollationDefinition> ALL = List.copyOf(BY_NAME.values());

        private static Map<String, CollationDefinition> read() {
            List<Collation> collations = new ArrayList<>(NUMBERED);
            for (String tag : tags()) {
                collations.add(new Collation(LOCALE_OID, tag + "-x-icu", Collation.Provider.ICU, tag, true));
                if (tag.length() == "de-DE".length() && tag.charAt(2) == '-') {
                    for (String name : List.of(tag.replace('-', '_'), tag.replace('-', '_') + ".utf8")) {
                        collations.add(new Collation(LOCALE_OID, name, Collation.Provider.LIBC, name, true));
                    }
                }
            }
            Map<String, CollationDefinition> byName = new LinkedHashMap<>();
            for (Collation collation : collations) {
                int oid = collation.oid() == LOCALE_OID ? LOCALE_OID + byName.size() : collation.oid();
                Header header = new Header(oid, Schema.PG_CATALOG, collation.name(), CatalogObject.BOOTSTRAP_ROLE);
                byName.putIfAbsent(collation.name(), new CollationDefinition(header, collation));
            }
            return Collections.unmodifiableMap(byName);
        }

        private static List<String> tags() {
            try (InputStream in = BuiltinCollations.class.getResourceAsStream("locales.txt")) {
                return new String(requireNonNull(in, "locales.txt").readAllBytes(), StandardCharsets.US_ASCII)
                        .lines()
                        .filter(line -> !line.startsWith("#"))
                        .flatMap(line -> Arrays.stream(line.split(" ", -1)))
                        .toList();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
