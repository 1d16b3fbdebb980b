package io.ingotdb.functions.search;

import com.ibm.icu.text.Transliterator;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** Writes letters without their accents, and ligatures and typographic signs in ASCII, by Unicode's own rules. */
public final class Accents {
    private Accents() {}

    private static final Pattern MARKS = Pattern.compile("[\\u0300-\\u0362\\u20dd-\\u20e0\\u20e2-\\u20e4]");
    private static final Pattern PLAIN_LETTER = Pattern.compile("[a-zA-Zα-ωΑ-ΩеЕ]?");
    /** Loaded on first use, which most accented letters never come to. */
    private static final class Rules {
        static final Transliterator LATIN_TO_ASCII = Transliterator.getInstance("Latin-ASCII");
    }

    public static String remove(String text) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            if (c < 128) {
                out.append((char) c);
            } else {
                out.append(plain(Character.toString(c)));
            }
        });
        return out.toString();
    }

    private static String plain(String character) {
        String base = MARKS.matcher(Normalizer.normalize(character, Normalizer.Form.NFD))
                .replaceAll("");
        if (PLAIN_LETTER.matcher(base).matches()) {
            return base;
        }
        if (!base.equals(character) || Character.isSpaceChar(character.codePointAt(0))) {
            return character;
        }
        String compatible = Normalizer.normalize(character, Normalizer.Form.NFKC);
        if (Character.isLetter(character.codePointAt(0))
                && PLAIN_LETTER.matcher(compatible).matches()) {
            return compatible;
        }
        String ascii = Rules.LATIN_TO_ASCII.transliterate(character);
        return ascii.chars().allMatch(c -> c < 128) ? ascii : character;
    }
}
