package io.ingotdb.catalog;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.search.TokenKind;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The text search objects that every database has, under PostgreSQL's oids. */
public final class StandardSearch {
    /** The oid of the parser {@code default}. */
    public static final int PARSER = 3722;

    private static final int SIMPLE_TEMPLATE = 3727;
    private static final int SNOWBALL_TEMPLATE = 13085;
    private static final int SIMPLE_DICTIONARY = 3765;
    private static final int ENGLISH_DICTIONARY = 13098;
    public static final List<SearchObject> ALL = List.of(
            new SearchObject.Template(header(SIMPLE_TEMPLATE, "simple"), SearchObject.Algorithm.SIMPLE),
            new SearchObject.Template(header(SNOWBALL_TEMPLATE, "snowball"), SearchObject.Algorithm.SNOWBALL),
            new SearchObject.Dictionary(header(SIMPLE_DICTIONARY, "simple"), SIMPLE_TEMPLATE, Map.of()),
            new SearchObject.Dictionary(
                    header(ENGLISH_DICTIONARY, "english_stem"),
                    SNOWBALL_TEMPLATE,
                    Collections.unmodifiableMap(new TreeMap<>(Map.of("language", "english", "stopwords", "english")))),
            configuration(header(3748, "simple"), SIMPLE_DICTIONARY),
            configuration(header(13099, "english"), ENGLISH_DICTIONARY));
    private static final Set<String> OTHER_LANGUAGES = Set.of(
            ("arabic armenian basque catalan danish dutch estonian finnish french german greek hindi hungarian indonesian irish italian "
                            + "lithuanian nepali norwegian porter portuguese romanian russian serbian spanish swedish tamil turkish yiddish")
                    .split(" ", -1));

    private StandardSearch() {}

    static @Nullable SearchObject find(int oid) {
        for (SearchObject object : ALL) {
            if (object.oid() == oid) {
                return object;
            }
        }
        return null;
    }
    /** Whether PostgreSQL has a language of this name and Ingot does not. */
    public static boolean isMissingLanguage(String name) {
        return OTHER_LANGUAGES.contains(name);
    }
    /** Fails unless the name is that of the one parser. */
    public static void requireParser(String name) {
        if (!name.equals("default") && !name.equals("pg_catalog.default")) {
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "text search parser \"%s\" does not exist", name);
        }
    }

    private static Header header(int oid, String name) {
        return new Header(oid, Schema.PG_CATALOG, name, CatalogObject.BOOTSTRAP_ROLE);
    }

    private static SearchObject configuration(Header header, int forWords) {
        Map<TokenKind, List<Integer>> mapping = new EnumMap<>(TokenKind.class);
        for (TokenKind kind : TokenKind.values()) {
            if (kind.isIndexed()) {
                mapping.put(kind, List.of(kind.isLetters() ? forWords : SIMPLE_DICTIONARY));
            }
        }
        return new SearchObject.Configuration(header, Collections.unmodifiableMap(mapping));
    }
}
