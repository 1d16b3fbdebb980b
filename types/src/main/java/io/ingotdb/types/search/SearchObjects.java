package io.ingotdb.types.search;

import java.util.Map;

/** The configurations and dictionaries that every database has, under PostgreSQL's OIDs. */
public final class SearchObjects {
    private SearchObjects() {}

    public static final int SIMPLE_CONFIGURATION = 3748;
    public static final int ENGLISH_CONFIGURATION = 13_099;
    public static final int SIMPLE_DICTIONARY = 3765;
    public static final int ENGLISH_DICTIONARY = 13_098;
    /** It is of use only to the functions of the extension of the same name. */
    public static final int UNACCENT_DICTIONARY = 9012;

    public static final Map<String, Integer> CONFIGURATIONS =
            Map.of("simple", SIMPLE_CONFIGURATION, "english", ENGLISH_CONFIGURATION);
    public static final Map<String, Integer> DICTIONARIES =
            Map.of("simple", SIMPLE_DICTIONARY, "english_stem", ENGLISH_DICTIONARY, "unaccent", UNACCENT_DICTIONARY);
}
