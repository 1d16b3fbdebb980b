package io.ingotdb.functions.search;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.SearchObject;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.text.LetterCase;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A dictionary at work: it turns a token into the lexeme that stands for it. */
public record Lexicon(
        SearchObject.Algorithm algorithm, @Nullable Stemmer stemmer, Set<String> stopWords, boolean accepts) {
    public static Lexicon of(Call call, int oid) {
        return call.memoized(
                oid,
                Lexicon.class,
                key -> of(call.session().catalog(), call.session().catalog().get(oid, SearchObject.Dictionary.class)));
    }

    /** Fails for options that the dictionary's template does not take. */
    public static Lexicon of(Catalog catalog, SearchObject.Dictionary dictionary) {
        SearchObject.Algorithm algorithm =
                catalog.get(dictionary.template(), SearchObject.Template.class).algorithm();
        Map<String, String> options = dictionary.options();
        Stemmer stemmer = null;
        switch (algorithm) {
            case SIMPLE -> requireOnly(options, "simple dictionary", "stopwords", "accept");
            case SNOWBALL -> {
                requireOnly(options, "Snowball", "stopwords", "language");
                stemmer = new Stemmer(required(options, "Language"));
            }
            case UNACCENT -> {
                requireOnly(options, "Unaccent", "rules");
                requireFile(required(options, "Rules"), "unaccent", "unaccent");
            }
        }
        String stopWords = options.get("stopwords");
        return new Lexicon(
                algorithm,
                stemmer,
                stopWords == null ? Set.of() : StopWords.of(stopWords),
                accepts(options.getOrDefault("accept", "true")));
    }

    /** No lexeme for a stop word, and null for a token that is left to the next dictionary. */
    public @Nullable List<String> lexemes(String token) {
        if (isFilter()) {
            String plain = Accents.remove(token);
            return plain.equals(token) ? null : List.of(plain);
        }
        String word = LetterCase.lower(token, Collation.DEFAULT);
        if (word.isEmpty() || stopWords.contains(word)) {
            return List.of();
        }
        if (!accepts) {
            return null;
        }
        return List.of(stemmer == null ? word : stemmer.stem(word));
    }

    /** Whether its result is not final, but goes to the next dictionary in place of the token. */
    boolean isFilter() {
        return algorithm == SearchObject.Algorithm.UNACCENT;
    }

    private static boolean accepts(String option) {
        return switch (option.toLowerCase(Locale.ROOT)) {
            case "true", "on", "1" -> true;
            case "false", "off", "0" -> false;
            default -> throw new SqlException(SqlState.SYNTAX_ERROR, "accept requires a Boolean value");
        };
    }

    private static void requireOnly(Map<String, String> options, String template, String... known) {
        for (String name : options.keySet()) {
            if (!List.of(known).contains(name)) {
                throw new SqlException(
                        SqlState.INVALID_PARAMETER_VALUE, "unrecognized %s parameter: \"%s\"", template, name);
            }
        }
    }

    private static String required(Map<String, String> options, String name) {
        String value = options.get(name.toLowerCase(Locale.ROOT));
        if (value == null) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "missing %s parameter", name);
        }
        return value;
    }

    /** PostgreSQL reads such files from its installation. Ingot has one of each kind built in. */
    private static void requireFile(String name, String builtIn, String kind) {
        if (!name.equals(builtIn)) {
            throw SqlException.unsupported("the " + kind + " file \"" + name + "\"");
        }
    }
}
