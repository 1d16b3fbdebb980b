package io.ingotdb.functions.text;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.CaseMap;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.Collation;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;

/** Changes case by a collation's rules: ASCII alone in "C", a language's full rules under ICU, and otherwise letter for letter. */
public final class LetterCase {
    private static final Pattern WORD = Pattern.compile("[\\p{IsAlphabetic}\\p{Nd}]+");

    private LetterCase() {}

    @Builtin("lower(text) -> text")
    public static String lower(Call call, String text) {
        return lower(text, call.collation());
    }

    public static String lower(String text, Collation collation) {
        return mapsWholeStrings(collation)
                ? text.toLowerCase(locale(collation))
                : map(text, collation, Character::toLowerCase);
    }

    @Builtin("upper(text) -> text")
    public static String upper(Call call, String text) {
        Collation collation = call.collation();
        return mapsWholeStrings(collation)
                ? text.toUpperCase(locale(collation))
                : map(text, collation, Character::toUpperCase);
    }

    @Builtin("casefold(text) -> text")
    static String fold(Call call, String text) {
        Collation collation = call.collation();
        if (mapsWholeStrings(collation)) {
            return UCharacter.foldCase(
                    text, !Set.of("tr", "az").contains(locale(collation).getLanguage()));
        }
        return collation.provider() == Collation.Provider.BUILTIN
                ? map(text, collation, c -> UCharacter.foldCase(c, true))
                : lower(call, text);
    }

    @Builtin("initcap(text) -> text")
    static String capitalize(Call call, String text) {
        Collation collation = call.collation();
        if (collation.provider() == Collation.Provider.ICU) {
            return UCharacter.toTitleCase(locale(collation), text, null);
        } else if (mapsWholeStrings(collation)) {
            return WORD.matcher(text)
                    .replaceAll(word ->
                            CaseMap.toTitle().wholeString().noBreakAdjustment().apply(Locale.ROOT, null, word.group()));
        }
        boolean asciiOnly = isAsciiOnly(collation);
        StringBuilder out = new StringBuilder(text.length());
        boolean inWord = false;
        for (int c : text.codePoints().toArray()) {
            boolean known = c < 128 || !asciiOnly;
            int changed = inWord ? Character.toLowerCase(c) : Character.toUpperCase(c);
            out.appendCodePoint(!known ? c : changed);
            inWord = known && Character.isLetterOrDigit(c);
        }
        return out.toString();
    }

    /** Whether the collation knows no letters beyond ASCII. */
    public static boolean isAsciiOnly(Collation collation) {
        return collation.provider() != Collation.Provider.DEFAULT
                && (collation.locale().equals("C") || collation.locale().equals("POSIX"));
    }

    private static boolean mapsWholeStrings(Collation collation) {
        return collation.provider() == Collation.Provider.ICU
                || collation.locale().equals("PG_UNICODE_FAST");
    }

    private static Locale locale(Collation collation) {
        return Locale.forLanguageTag(collation.locale());
    }

    private static String map(String text, Collation collation, IntUnaryOperator mapping) {
        int limit = isAsciiOnly(collation) ? 127 : Character.MAX_CODE_POINT;
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            out.appendCodePoint(c <= limit ? mapping.applyAsInt(c) : c);
            i += Character.charCount(c);
        }
        return out.toString();
    }
}
