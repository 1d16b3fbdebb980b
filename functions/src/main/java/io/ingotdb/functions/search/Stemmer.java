package io.ingotdb.functions.search;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Utf8;
import java.util.Locale;
import java.util.regex.Pattern;
import org.tartarus.snowball.SnowballStemmer;
import org.tartarus.snowball.ext.ArabicStemmer;
import org.tartarus.snowball.ext.ArmenianStemmer;
import org.tartarus.snowball.ext.BasqueStemmer;
import org.tartarus.snowball.ext.CatalanStemmer;
import org.tartarus.snowball.ext.DanishStemmer;
import org.tartarus.snowball.ext.DutchStemmer;
import org.tartarus.snowball.ext.EnglishStemmer;
import org.tartarus.snowball.ext.EstonianStemmer;
import org.tartarus.snowball.ext.FinnishStemmer;
import org.tartarus.snowball.ext.FrenchStemmer;
import org.tartarus.snowball.ext.GermanStemmer;
import org.tartarus.snowball.ext.GreekStemmer;
import org.tartarus.snowball.ext.HindiStemmer;
import org.tartarus.snowball.ext.HungarianStemmer;
import org.tartarus.snowball.ext.IndonesianStemmer;
import org.tartarus.snowball.ext.IrishStemmer;
import org.tartarus.snowball.ext.ItalianStemmer;
import org.tartarus.snowball.ext.LithuanianStemmer;
import org.tartarus.snowball.ext.NepaliStemmer;
import org.tartarus.snowball.ext.NorwegianStemmer;
import org.tartarus.snowball.ext.PorterStemmer;
import org.tartarus.snowball.ext.PortugueseStemmer;
import org.tartarus.snowball.ext.RomanianStemmer;
import org.tartarus.snowball.ext.RussianStemmer;
import org.tartarus.snowball.ext.SerbianStemmer;
import org.tartarus.snowball.ext.SpanishStemmer;
import org.tartarus.snowball.ext.SwedishStemmer;
import org.tartarus.snowball.ext.TamilStemmer;
import org.tartarus.snowball.ext.TurkishStemmer;
import org.tartarus.snowball.ext.YiddishStemmer;

/** Snowball's stemmer for one language. Words are in lower case. */
public final class Stemmer {
    private static final int LONGEST_STEMMED = 1000;

    /** PostgreSQL's newer Snowball leaves the double letter in such English words as "added", where this one would cut it. */
    private static final Pattern SHORT_DOUBLED = Pattern.compile("[aeo]([bdfgmnprt])\\1(?:ed|ing)(?:ly)?s?");

    private final String language;

    Stemmer(String language) {
        this.language = language.toLowerCase(Locale.ROOT);
        program();
    }

    String stem(String word) {
        if (Utf8.length(word) > LONGEST_STEMMED) {
            return word;
        }
        SnowballStemmer program = program();
        if (program instanceof EnglishStemmer
                && word.length() > 4
                && word.charAt(1) == word.charAt(2)
                && SHORT_DOUBLED.matcher(word).matches()) {
            return word.substring(0, 3);
        }
        program.setCurrent(word);
        program.stem();
        String stem = program.getCurrent();
        return stem.isEmpty() ? word : stem;
    }

    private SnowballStemmer program() {
        return switch (language) {
            case "arabic" -> new ArabicStemmer();
            case "armenian" -> new ArmenianStemmer();
            case "basque" -> new BasqueStemmer();
            case "catalan" -> new CatalanStemmer();
            case "danish" -> new DanishStemmer();
            case "dutch" -> new DutchStemmer();
            case "english" -> new EnglishStemmer();
            case "estonian" -> new EstonianStemmer();
            case "finnish" -> new FinnishStemmer();
            case "french" -> new FrenchStemmer();
            case "german" -> new GermanStemmer();
            case "greek" -> new GreekStemmer();
            case "hindi" -> new HindiStemmer();
            case "hungarian" -> new HungarianStemmer();
            case "indonesian" -> new IndonesianStemmer();
            case "irish" -> new IrishStemmer();
            case "italian" -> new ItalianStemmer();
            case "lithuanian" -> new LithuanianStemmer();
            case "nepali" -> new NepaliStemmer();
            case "norwegian" -> new NorwegianStemmer();
            case "porter" -> new PorterStemmer();
            case "portuguese" -> new PortugueseStemmer();
            case "romanian" -> new RomanianStemmer();
            case "russian" -> new RussianStemmer();
            case "serbian" -> new SerbianStemmer();
            case "spanish" -> new SpanishStemmer();
            case "swedish" -> new SwedishStemmer();
            case "tamil" -> new TamilStemmer();
            case "turkish" -> new TurkishStemmer();
            case "yiddish" -> new YiddishStemmer();
            default ->
                throw new SqlException(
                        SqlState.UNDEFINED_OBJECT,
                        "no Snowball stemmer available for language \"%s\" and encoding \"UTF8\"",
                        language);
        };
    }
}
