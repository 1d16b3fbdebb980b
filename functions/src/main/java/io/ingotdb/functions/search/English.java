package io.ingotdb.functions.search;

import io.ingotdb.types.Utf8;
import java.util.Set;
import java.util.regex.Pattern;
import org.tartarus.snowball.ext.englishStemmer;

/** The stop words and stems of English. Words are in lower case. */
final class English {
    private static final int LONGEST_STEMMED = 1000;
    /** The Snowball project's list, less the contractions, which the parser cuts up. */
    private static final Set<String> STOP_WORDS =
            Set.of(("a about above after again against all am an and any are as at be because been before being below "
                            + "between both but by can did do does doing don down during each few for from further had has have "
                            + "having he her here hers herself him himself his how i if in into is it its itself just me more most "
                            + "my myself no nor not now of off on once only or other our ours ourselves out over own s same she "
                            + "should so some such t than that the their theirs them themselves then there these they this those "
                            + "through to too under until up very was we were what when where which while who whom why will with "
                            + "you your yours yourself yourselves")
                    .split(" ", -1));
    /** PostgreSQL's newer Snowball leaves the double letter in such words as "added", where this one would cut it. */
    private static final Pattern SHORT_DOUBLED = Pattern.compile("[aeo]([bdfgmnprt])\\1(?:ed|ing)(?:ly)?s?");

    private English() {}

    static boolean isStopWord(String word) {
        return STOP_WORDS.contains(word);
    }

    static String stem(String word) {
        if (Utf8.length(word) > LONGEST_STEMMED) {
            return word;
        }
        if (word.length() > 4
                && word.charAt(1) == word.charAt(2)
                && SHORT_DOUBLED.matcher(word).matches()) {
            return word.substring(0, 3);
        }
        englishStemmer stemmer = new englishStemmer();
        stemmer.setCurrent(word);
        stemmer.stem();
        return stemmer.getCurrent();
    }
}
