package io.ingotdb.executor.extension;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.executor.function.text.LetterCase;
import io.ingotdb.executor.runtime.Call;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The similarity of texts: the share of their trigrams that they have in common. */
@PartOf("pg_trgm")
final class Trigrams {
    private Trigrams() {}

    private static final Pattern WORD = Pattern.compile("[\\p{IsAlphabetic}0-9]+");
    private static final String THRESHOLD = "pg_trgm.similarity_threshold";
    private static final int CRC_POLYNOMIAL = 0xEDB88320;
    /** The trigrams of each word, which has two spaces before it and one after. */
    private static List<List<String>> byWord(String text) {
        return WORD.matcher(LetterCase.lower(text, Collation.DEFAULT))
                .results()
                .map(word -> {
                    int[] padded = ("  " + word.group() + " ").codePoints().toArray();
                    return IntStream.range(0, padded.length - 2)
                            .mapToObj(i -> new String(padded, i, 3))
                            .toList();
                })
                .toList();
    }

    private static Set<String> distinct(String text) {
        return byWord(text).stream().flatMap(List::stream).collect(Collectors.toSet());
    }

    private static float ratio(int shared, int first, int second) {
        return shared == 0 ? 0 : (float) shared / (float) (first + second - shared);
    }

    @Builtin("similarity(text, text) -> float4")
    static float similarity(String left, String right) {
        Set<String> first = distinct(left);
        Set<String> second = distinct(right);
        return ratio((int) first.stream().filter(second::contains).count(), first.size(), second.size());
    }

    @Builtin("word_similarity(text, text) -> float4")
    static float wordSimilarity(String sought, String text) {
        Set<String> wanted = distinct(sought);
        List<String> trigrams = byWord(text).stream().flatMap(List::stream).toList();
        IntPredicate found = index -> wanted.contains(trigrams.get(index));
        return bestExtent(wanted, trigrams, found, found);
    }
    /** Only whole words count as extents. */
    @Builtin("strict_word_similarity(text, text) -> float4")
    static float strictWordSimilarity(String sought, String text) {
        List<String> trigrams = byWord(text).stream().flatMap(List::stream).toList();
        return bestExtent(
                distinct(sought),
                trigrams,
                index -> trigrams.get(index).startsWith("  "),
                index -> trigrams.get(index).endsWith(" "));
    }
    /** As in PostgreSQL, the search is greedy: an extent never starts before the best one that ended earlier. */
    private static float bestExtent(
            Set<String> wanted, List<String> trigrams, IntPredicate canStart, IntPredicate canEnd) {
        float overall = 0;
        int earliest = 0;
        for (int end : IntStream.range(0, trigrams.size()).filter(canEnd).toArray()) {
            Set<String> seen = new HashSet<>();
            int shared = 0;
            float best = 0;
            int limit = earliest;
            for (int start = end; start >= limit; start--) {
                shared += seen.add(trigrams.get(start)) && wanted.contains(trigrams.get(start)) ? 1 : 0;
                float score = ratio(shared, wanted.size(), seen.size());
                if (score >= best && canStart.test(start)) {
                    best = score;
                    earliest = start;
                }
            }
            overall = Math.max(overall, best);
        }
        return overall;
    }

    private static double threshold(Call call, String name, double otherwise) {
        String text = call.session().settings().show(name);
        return text == null || text.isEmpty() ? otherwise : (Double) Types.FLOAT8.parse(text, call.session());
    }

    @Builtin(value = "show_limit() -> float4", stable = true)
    static float limit(Call call) {
        return (float) threshold(call, THRESHOLD, 0.3f);
    }

    @Builtin(value = "set_limit(float4) -> float4", isVolatile = true)
    static float setLimit(Call call, float limit) {
        if (limit < 0 || limit > 1) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "%s is outside the valid range for parameter \"%s\" (0 .. 1)",
                    Types.FLOAT4.format(limit, call.session()),
                    THRESHOLD);
        }
        call.session().changeSetting(THRESHOLD, Float.toString(limit), false);
        return limit;
    }

    @Builtin(value = "similarity_op(text, text) -> bool", operator = "%", stable = true)
    static boolean isSimilar(Call call, String left, String right) {
        return similarity(left, right) >= threshold(call, THRESHOLD, 0.3f);
    }

    @Builtin(value = "similarity_dist(text, text) -> float4", operator = "<->")
    static float distance(String left, String right) {
        return 1 - similarity(left, right);
    }

    @Builtin(value = "word_similarity_op(text, text) -> bool", operator = "<%", stable = true)
    static boolean isLikePartIn(Call call, String sought, String text) {
        return wordSimilarity(sought, text) >= threshold(call, "pg_trgm.word_similarity_threshold", 0.6f);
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
        return strictWordSimilarity(sought, text) >= threshold(call, "pg_trgm.strict_word_similarity_threshold", 0.5f);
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
        for (String trigram : distinct(text)) {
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
