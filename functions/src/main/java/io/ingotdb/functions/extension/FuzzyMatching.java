package io.ingotdb.functions.extension;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Ascii;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Utf8;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.codec.language.DoubleMetaphone;
import org.jspecify.annotations.Nullable;

/** {@code fuzzystrmatch}: edit distances, and codes for how a word sounds. */
@PartOf("fuzzystrmatch")
final class FuzzyMatching {
    private FuzzyMatching() {}

    private static final int LONGEST = 255;
    private static final int SOUNDEX_LENGTH = 4;

    /** The digit of each letter from A to Z. */
    private static final String SOUNDEX_DIGITS = "01230120022455012623010202";

    static Bundle bundle() {
        return new Bundle("fuzzystrmatch", "1.2", "determine similarities and distance between strings");
    }

    @Builtin("levenshtein(text, text) -> int4")
    static int distance(String source, String target) {
        return weighted(source, target, 1, 1, 1);
    }

    /** Keeps one row of the table of distances between prefixes. */
    @Builtin("levenshtein(text, text, int4, int4, int4) -> int4")
    static int weighted(String source, String target, int insertion, int deletion, int substitution) {
        int[] from = source.codePoints().toArray();
        int[] to = target.codePoints().toArray();
        if (Math.min(from.length, to.length) > 0 && Math.max(from.length, to.length) > LONGEST) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "levenshtein argument exceeds maximum length of %d characters",
                    LONGEST);
        }
        int[] costs = new int[from.length + 1];
        Arrays.setAll(costs, i -> i * deletion);
        for (int character : to) {
            int diagonal = costs[0];
            costs[0] += insertion;
            for (int i = 1; i < costs.length; i++) {
                int replaced = diagonal + (from[i - 1] == character ? 0 : substitution);
                diagonal = costs[i];
                costs[i] = Math.min(replaced, Math.min(costs[i] + insertion, costs[i - 1] + deletion));
            }
        }
        return costs[from.length];
    }

    @Builtin("levenshtein_less_equal(text, text, int4) -> int4")
    static int bounded(String source, String target, int most) {
        return boundedWeighted(source, target, 1, 1, 1, most);
    }

    @Builtin("levenshtein_less_equal(text, text, int4, int4, int4, int4) -> int4")
    static int boundedWeighted(String source, String target, int insertion, int deletion, int substitution, int most) {
        int distance = weighted(source, target, insertion, deletion, substitution);
        return most >= 0 && distance > most && !source.isEmpty() && !target.isEmpty() ? most + 1 : distance;
    }

    @Builtin("soundex(text) -> text")
    @Builtin("text_soundex(text) -> text")
    static String soundex(String text) {
        StringBuilder code = new StringBuilder();
        char previous = ' ';
        for (int i = 0; i < text.length() && code.length() < SOUNDEX_LENGTH; i++) {
            char c = text.charAt(i);
            char digit = Ascii.isLetter(c) ? SOUNDEX_DIGITS.charAt(Character.toUpperCase(c) - 'A') : '0';
            if (code.isEmpty() && Ascii.isLetter(c)) {
                code.append(Character.toUpperCase(c));
            } else if (digit != previous && digit != '0') {
                code.append(digit);
            }
            previous = digit;
        }
        return code.isEmpty() ? "" : code + "0".repeat(SOUNDEX_LENGTH - code.length());
    }

    @Builtin("difference(text, text) -> int4")
    static int likeness(String left, String right) {
        String a = soundex(left);
        String b = soundex(right);
        return (int) IntStream.range(0, SOUNDEX_LENGTH)
                .filter(i -> Ascii.at(a, i) == Ascii.at(b, i))
                .count();
    }

    @Builtin("metaphone(text, int4) -> text")
    static String metaphone(String text, int length) {
        if (text.isEmpty()) {
            return "";
        } else if (Utf8.length(text) > LONGEST || length > LONGEST) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "%s exceeds the maximum length of %d bytes",
                    length > LONGEST ? "output" : "argument",
                    LONGEST);
        } else if (length <= 0) {
            throw new SqlException(SqlState.ZERO_LENGTH_CHARACTER_STRING, "output cannot be empty string");
        }
        String code = new Metaphone(text).code();
        return code.substring(0, Math.min(length, code.length()));
    }

    @Builtin("dmetaphone(text) -> text")
    static String primarySound(String text) {
        return Objects.toString(new DoubleMetaphone().doubleMetaphone(text, false), "");
    }

    @Builtin("dmetaphone_alt(text) -> text")
    static String alternativeSound(String text) {
        return Objects.toString(new DoubleMetaphone().doubleMetaphone(text, true), "")
                .replace(" ", "");
    }

    @Builtin("daitch_mokotoff(text) -> text[]")
    static @Nullable ArrayValue daitchMokotoff(String text) {
        List<String> codes = DaitchMokotoff.codes(text);
        return codes.isEmpty() ? null : ArrayValue.of(codes);
    }
}
