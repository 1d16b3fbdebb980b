package io.ingotdb.functions.extension;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.call.FunctionContext;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Ascii;
import io.ingotdb.types.Interruptible;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;

/** The similarity of texts: the share of their trigrams that they have in common. */
@PartOf("pg_trgm")
public final class Trigrams {
    private Trigrams() {}

    /** A trigram is three code points of so many bits, in one long. */
    private static final int BITS = 21;

    private static final int LAST = (1 << BITS) - 1;
    private static final long WORD_START = ((long) ' ' << BITS) | ' ';
    private static final int CRC_POLYNOMIAL = 0xEDB88320;

    /** How similar texts must be for each kind of operator. */
    public enum Threshold {
        WHOLE("pg_trgm.similarity_threshold", 0.3f),
        WORD("pg_trgm.word_similarity_threshold", 0.6f),
        STRICT_WORD("pg_trgm.strict_word_similarity_threshold", 0.5f);

        private final String setting;
        private final double usual;

        Threshold(String setting, double usual) {
            this.setting = setting;
            this.usual = usual;
        }

        public double in(FunctionContext session) {
            String text = session.findSetting(setting);
            return text == null || text.isEmpty() ? usual : (Double) Types.FLOAT8.parse(text, session);
        }
    }

    static Bundle bundle() {
        return new Bundle("pg_trgm", "1.6", "text similarity measurement and index searching based on trigrams");
    }

    /** The trigrams of each word, which has two spaces before it and one after. */
    private static long[] trigrams(String text) {
        long[] trigrams = new long[2 * text.length() + 1];
        int count = 0;
        long previous = WORD_START;
        for (int i = 0; i <= text.length(); ) {
            int c = i < text.length() ? text.codePointAt(i) : ' ';
            i += Character.charCount(c);
            boolean inWord = Character.isAlphabetic(c) || Ascii.isDigit(c);
            if (inWord || previous != WORD_START) {
                trigrams[count] = ((previous << BITS) | (inWord ? Character.toLowerCase(c) : ' ')) & Long.MAX_VALUE;
                previous = inWord ? trigrams[count] : WORD_START;
                count++;
            }
        }
        return Arrays.copyOf(trigrams, count);
    }
    /** In ascending order. */
    public static long[] distinct(String text) {
        long[] trigrams = trigrams(text);
        Arrays.sort(trigrams);
        int count = 0;
        for (long trigram : trigrams) {
            if (count == 0 || trigram != trigrams[count - 1]) {
                trigrams[count++] = trigram;
            }
        }
        return Arrays.copyOf(trigrams, count);
    }

    /** Trigrams that every text has which matches a LIKE pattern, in either case. */
    public static long[] requiredBy(String pattern) {
        LongStream.Builder required = LongStream.builder();
        StringBuilder literal = new StringBuilder();
        boolean startsText = true;
        for (int i = 0; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            if (c == '%' || c == '_') {
                addCertain(literal.toString(), startsText, false, required);
                literal.setLength(0);
                startsText = false;
            } else {
                literal.append(c == '\\' && i + 1 < pattern.length() ? pattern.charAt(++i) : c);
            }
        }
        addCertain(literal.toString(), startsText, true, required);
        return required.build().toArray();
    }

    /**
     * Next to a wildcard a word may go on, so it is not known to start or end there. A digit in the wildcard's place makes the
     * doubtful trigrams the first three and the last two, which are left out.
     */
    private static void addCertain(String literal, boolean startsText, boolean endsText, LongConsumer required) {
        long[] all = trigrams((startsText ? "" : "0") + literal + (endsText ? "" : "0"));
        int first = startsText ? 0 : 3;
        int end = endsText ? all.length : all.length - 2;
        for (int i = first; i < end; i++) {
            required.accept(all[i]);
        }
    }

    private static boolean contains(long[] sorted, long trigram) {
        return Arrays.binarySearch(sorted, trigram) >= 0;
    }

    private static float ratio(int shared, int first, int second) {
        return shared == 0 ? 0 : (float) shared / (float) (first + second - shared);
    }

    @Builtin("similarity(text, text) -> float4")
    static float similarity(String left, String right) {
        long[] first = distinct(left);
        long[] second = distinct(right);
        int shared = 0;
        for (long trigram : second) {
            shared += contains(first, trigram) ? 1 : 0;
        }
        return ratio(shared, first.length, second.length);
    }

    @Builtin("word_similarity(text, text) -> float4")
    static float wordSimilarity(String sought, String text) {
        long[] wanted = distinct(sought);
        LongPredicate found = trigram -> contains(wanted, trigram);
        return bestExtent(wanted, trigrams(text), found, found);
    }
    /** Only whole words count as extents. */
    @Builtin("strict_word_similarity(text, text) -> float4")
    static float strictWordSimilarity(String sought, String text) {
        return bestExtent(
                distinct(sought),
                trigrams(text),
                trigram -> trigram >>> BITS == WORD_START,
                trigram -> (trigram & LAST) == ' ');
    }
    /** As in PostgreSQL, the search is greedy: an extent never starts before the best one that ended earlier. */
    private static float bestExtent(long[] wanted, long[] trigrams, LongPredicate canStart, LongPredicate canEnd) {
        float overall = 0;
        int earliest = 0;
        for (int end = 0; end < trigrams.length; end++) {
            if (!canEnd.test(trigrams[end])) {
                continue;
            }
            Interruptible.check();
            Set<Long> seen = new HashSet<>();
            int shared = 0;
            float best = 0;
            int limit = earliest;
            for (int start = end; start >= limit; start--) {
                shared += seen.add(trigrams[start]) && contains(wanted, trigrams[start]) ? 1 : 0;
                float score = ratio(shared, wanted.length, seen.size());
                if (score >= best && canStart.test(trigrams[start])) {
                    best = score;
                    earliest = start;
                }
            }
            overall = Math.max(overall, best);
        }
        return overall;
    }

    @Builtin(value = "show_limit() -> float4", stable = true)
    static float limit(Call call) {
        return (float) Threshold.WHOLE.in(call.session());
    }

    @Builtin(value = "set_limit(float4) -> float4", isVolatile = true)
    static float setLimit(Call call, float limit) {
        if (limit < 0 || limit > 1) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "%s is outside the valid range for parameter \"%s\" (0 .. 1)",
                    Types.FLOAT4.format(limit, call.session()),
                    Threshold.WHOLE.setting);
        }
        call.session().changeSetting(Threshold.WHOLE.setting, Float.toString(limit), false);
        return limit;
    }

    @Builtin(value = "similarity_op(text, text) -> bool", operator = "%", stable = true)
    static boolean isSimilar(Call call, String left, String right) {
        return similarity(left, right) >= Threshold.WHOLE.in(call.session());
    }

    @Builtin(value = "similarity_dist(text, text) -> float4", operator = "<->")
    static float distance(String left, String right) {
        return 1 - similarity(left, right);
    }

    @Builtin(value = "word_similarity_op(text, text) -> bool", operator = "<%", stable = true)
    static boolean isLikePartIn(Call call, String sought, String text) {
        return wordSimilarity(sought, text) >= Threshold.WORD.in(call.session());
    }

    @Builtin(value = "word_similarity_commutator_op(text, text) -> bool", operator = "%>", stable = true)
    static boolean hasPartLike(Call call, String text, String sought) {
        return isLikePartIn(call, sought, text);
    }

    @Builtin(value = "word_similarity_dist_op(text, text) -> float4", operator = "<<->")
    static float distanceToPart(String sought, String text) {
        return 1 - wordSimilarity(sought, text);
    }

    @Builtin(value = "word_similarity_dist_commutator_op(text, text) -> float4", operator = "<->>")
    static float distanceFromPart(String text, String sought) {
        return distanceToPart(sought, text);
    }

    @Builtin(value = "strict_word_similarity_op(text, text) -> bool", operator = "<<%", stable = true)
    static boolean isLikeWordsIn(Call call, String sought, String text) {
        return strictWordSimilarity(sought, text) >= Threshold.STRICT_WORD.in(call.session());
    }

    @Builtin(value = "strict_word_similarity_commutator_op(text, text) -> bool", operator = "%>>", stable = true)
    static boolean hasWordsLike(Call call, String text, String sought) {
        return isLikeWordsIn(call, sought, text);
    }

    @Builtin(value = "strict_word_similarity_dist_op(text, text) -> float4", operator = "<<<->")
    static float distanceToWords(String sought, String text) {
        return 1 - strictWordSimilarity(sought, text);
    }

    @Builtin(value = "strict_word_similarity_dist_commutator_op(text, text) -> float4", operator = "<->>>")
    static float distanceFromWords(String text, String sought) {
        return distanceToWords(sought, text);
    }

    /** A trigram that takes more than three bytes is shown as PostgreSQL's hash of it. */
    @Builtin("show_trgm(text) -> text[]")
    static ArrayValue show(String text) {
        Map<byte[], String> sorted = new TreeMap<>(Arrays::compare);
        for (long packed : distinct(text)) {
            String trigram = new String(
                    new int[] {(int) (packed >>> (2 * BITS)), (int) (packed >>> BITS) & LAST, (int) packed & LAST},
                    0,
                    3);
            byte[] bytes = trigram.getBytes(StandardCharsets.UTF_8);
            if (bytes.length == 3) {
                sorted.put(bytes, trigram);
            } else {
                sorted.put(hash(bytes), "0x" + HexFormat.of().formatHex(hash(bytes)));
            }
        }
        return ArrayValue.of(sorted.values().toArray());
    }
    /** A CRC-32 that looks up the reflected table, but shifts the other way. */
    private static byte[] hash(byte[] bytes) {
        int crc = -1;
        for (byte b : bytes) {
            int entry = ((crc >>> 24) ^ b) & 0xFF;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                entry = (entry >>> 1) ^ (-(entry & 1) & CRC_POLYNOMIAL);
            }
            crc = entry ^ (crc << 8);
        }
        return new byte[] {(byte) ~crc, (byte) (~crc >> 8), (byte) (~crc >> 16)};
    }
}
