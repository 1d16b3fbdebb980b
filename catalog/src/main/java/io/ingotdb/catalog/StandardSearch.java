package io.ingotdb.catalog;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.search.TokenKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The text search objects that every database has, under PostgreSQL's oids. */
public final class StandardSearch {
    /** The oid of the parser {@code default}. */
    public static final int PARSER = 3722;

    private static final int SIMPLE_TEMPLATE = 3727;
    private static final int SNOWBALL_TEMPLATE = 13085;
    private static final int SIMPLE_DICTIONARY = 3765;
    /** Each language has a dictionary and then a configuration, numbered in this order. The oids are stored. */
    private static final int FIRST_LANGUAGE_OID = 13086;

    private static final List<String> LANGUAGES = List.of("""
            arabic armenian basque catalan danish dutch english estonian finnish french german greek hindi \
            hungarian indonesian irish italian lithuanian nepali norwegian portuguese romanian russian serbian \
            spanish swedish tamil turkish yiddish""".split(" ", -1));
    private static final List<String> WITH_STOP_WORDS = List.of("""
            danish dutch english finnish french german hungarian italian nepali norwegian portuguese russian \
            spanish swedish turkish""".split(" ", -1));

    private StandardSearch() {}

    static @Nullable SearchObject find(int oid) {
        boolean ofLanguage = oid >= SNOWBALL_TEMPLATE && oid < FIRST_LANGUAGE_OID + 2 * LANGUAGES.size();
        if (!ofLanguage && (oid < SIMPLE_TEMPLATE || oid > SIMPLE_DICTIONARY)) {
            return null;
        }
        for (SearchObject object : all()) {
            if (object.oid() == oid) {
                return object;
            }
        }
        return null;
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

    private static SearchObject configuration(Header header, int forWords, int forAscii) {
        Map<TokenKind, List<Integer>> mapping = new EnumMap<>(TokenKind.class);
        for (TokenKind kind : TokenKind.values()) {
            if (kind.isIndexed()) {
                mapping.put(kind, List.of(kind.isLetters() ? forWords : SIMPLE_DICTIONARY));
            }
        }
        for (TokenKind kind : List.of(TokenKind.ASCIIWORD, TokenKind.ASCIIHWORD, TokenKind.HWORD_ASCIIPART)) {
            mapping.put(kind, List.of(forAscii));
        }
        return new SearchObject.Configuration(header, Collections.unmodifiableMap(mapping));
    }

    public static List<SearchObject> all() {
        return Made.ALL;
    }

    /** Keeps the objects from being made before one is needed. */
    private static final class Made {
        static final List<SearchObject> ALL = make();
    }

    private static List<SearchObject> make() {
        List<SearchObject> all = new ArrayList<>(List.of(
                new SearchObject.Template(header(SIMPLE_TEMPLATE, "simple"), SearchObject.Algorithm.SIMPLE),
                new SearchObject.Template(header(SNOWBALL_TEMPLATE, "snowball"), SearchObject.Algorithm.SNOWBALL),
                new SearchObject.Dictionary(header(SIMPLE_DICTIONARY, "simple"), SIMPLE_TEMPLATE, Map.of()),
                configuration(header(3748, "simple"), SIMPLE_DICTIONARY, SIMPLE_DICTIONARY)));
        for (String language : LANGUAGES) {
            int dictionary = dictionaryOf(language);
            Map<String, String> options = new TreeMap<>(Map.of("language", language));
            if (WITH_STOP_WORDS.contains(language)) {
                options.put("stopwords", language);
            }
            // A word in Latin letters within a Russian or Hindi text is taken to be English.
            int forAscii =
                    language.equals("russian") || language.equals("hindi") ? dictionaryOf("english") : dictionary;
            all.add(new SearchObject.Dictionary(
                    header(dictionary, language.concat("_stem")),
                    SNOWBALL_TEMPLATE,
                    Collections.unmodifiableMap(options)));
            all.add(configuration(header(dictionary + 1, language), dictionary, forAscii));
        }
        return List.copyOf(all);
    }

    private static int dictionaryOf(String language) {
        return FIRST_LANGUAGE_OID + 2 * LANGUAGES.indexOf(language);
    }
}
