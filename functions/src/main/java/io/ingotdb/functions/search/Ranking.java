package io.ingotdb.functions.search;

import static java.util.Objects.requireNonNull;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Utf8;
import io.ingotdb.types.search.TextQuery;
import io.ingotdb.types.search.TextVector;
import io.ingotdb.types.search.TextVector.Occurrence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** Scores how well a document fits a query. The arithmetic mixes floats and doubles as PostgreSQL's does, so that ties fall alike. */
final class Ranking {
    private static final ArrayValue DEFAULT_WEIGHTS = ArrayValue.of(0.1f, 0.2f, 0.4f, 1f);
    /** The sum of the inverse squares. */
    private static final double BASEL_SUM = 1.64493406685;

    private static final List<Occurrence> UNPLACED = List.of(new Occurrence(TextVector.MAX_POSITION, 0));
    private static final int BY_LOG_LENGTH = 1;
    private static final int BY_LENGTH = 2;
    private static final int BY_COVER_DISTANCE = 4;
    private static final int BY_LEXEMES = 8;
    private static final int BY_LOG_LEXEMES = 16;
    private static final int BELOW_ONE = 32;
    private final float[] weights = new float[DEFAULT_WEIGHTS.size()];
    private final TextVector vector;
    private final TextQuery query;
    private final int normalization;
    private final List<TextQuery.Term> terms;

    private Ranking(ArrayValue given, TextVector vector, TextQuery query, int normalization) {
        if (given.dimensions().length != 1 || given.size() < weights.length) {
            throw new SqlException(
                    SqlState.ARRAY_SUBSCRIPT_ERROR,
                    given.dimensions().length != 1
                            ? "array of weight must be one-dimensional"
                            : "array of weight is too short");
        }
        for (int i = 0; i < weights.length; i++) {
            if (!(given.get(i) instanceof Float weight)) {
                throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "array of weight must not contain nulls");
            }
            if (weight > 1) {
                throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "weight out of range");
            }
            weights[i] = weight >= 0 ? weight : (Float) requireNonNull(DEFAULT_WEIGHTS.get(i));
        }
        this.vector = vector;
        this.query = query;
        this.normalization = normalization;
        Map<String, TextQuery.Term> distinct = new TreeMap<>(Utf8::compare);
        query.terms().forEach(term -> distinct.put(term.lexeme(), term));
        terms = List.copyOf(distinct.values());
    }

    @Builtin("ts_rank_cd(tsvector, tsquery, int4 = '0') -> float4")
    static float rankByCovers(TextVector vector, TextQuery query, int normalization) {
        return rankByCovers(DEFAULT_WEIGHTS, vector, query, normalization);
    }

    @Builtin("ts_rank(tsvector, tsquery, int4 = '0') -> float4")
    static float rank(TextVector vector, TextQuery query, int normalization) {
        return rank(DEFAULT_WEIGHTS, vector, query, normalization);
    }

    @Builtin("ts_rank_cd(float4[], tsvector, tsquery, int4 = '0') -> float4")
    static float rankByCovers(ArrayValue weights, TextVector vector, TextQuery query, int normalization) {
        return measure(weights, vector, query, normalization, Ranking::byCoverDensity);
    }

    @Builtin("ts_rank(float4[], tsvector, tsquery, int4 = '0') -> float4")
    static float rank(ArrayValue weights, TextVector vector, TextQuery query, int normalization) {
        return measure(weights, vector, query, normalization, Ranking::byOccurrences);
    }

    private static float measure(
            ArrayValue weights,
            TextVector vector,
            TextQuery query,
            int normalization,
            Function<Ranking, Float> method) {
        Ranking ranking = new Ranking(weights, vector, query, normalization);
        if (vector.lexemes().isEmpty() || query instanceof TextQuery.Empty) {
            return 0;
        }
        return method.apply(ranking);
    }

    private boolean normalizes(int method) {
        return (normalization & method) != 0;
    }

    private int length() {
        return vector.lexemes().values().stream()
                .mapToInt(occurrences -> Math.max(occurrences.size(), 1))
                .sum();
    }

    private static double log2(int count) {
        return Math.log(count + 1) / Math.log(2);
    }

    private float byOccurrences() {
        boolean needsAll = query instanceof TextQuery.Binary binary
                && binary.connective() != TextQuery.Connective.OR
                && terms.size() > 1;
        float rank = needsAll ? proximity() : frequency();
        rank = normalizes(BY_LOG_LENGTH) ? (float) (rank / log2(length())) : rank;
        rank /= normalizes(BY_LENGTH) ? length() : 1;
        rank /= normalizes(BY_LEXEMES) ? vector.lexemes().size() : 1;
        rank = normalizes(BY_LOG_LEXEMES)
                ? (float) (rank / log2(vector.lexemes().size()))
                : rank;
        return normalizes(BELOW_ONE) ? rank / (rank + 1) : rank;
    }
    /** Later occurrences count for less and less, except that the heaviest counts in full. */
    private float frequency() {
        float rank = 0;
        for (TextQuery.Term term : terms) {
            for (List<Occurrence> occurrences : vector.named(term)) {
                float sum = 0;
                float heaviest = -1;
                float heaviestShare = 0;
                int count = 0;
                for (Occurrence occurrence : occurrences.isEmpty() ? UNPLACED : occurrences) {
                    float weight = weights[occurrence.weight()];
                    count++;
                    float share = weight / (float) (count * count);
                    sum += share;
                    if (weight > heaviest) {
                        heaviest = weight;
                        heaviestShare = share;
                    }
                }
                rank = (float) (rank + (heaviest + sum - heaviestShare) / BASEL_SUM);
            }
        }
        return rank / (float) terms.size();
    }
    /** Each pair of occurrences of different terms is a chance, which is greater the nearer they are. */
    private float proximity() {
        float rank = -1;
        List<List<Occurrence>> earlier = new ArrayList<>();
        for (TextQuery.Term term : terms) {
            List<Occurrence> latest = List.of();
            for (List<Occurrence> occurrences : vector.named(term)) {
                latest = occurrences.isEmpty() ? UNPLACED : occurrences;
                for (List<Occurrence> others : earlier) {
                    rank = withPairs(rank, latest, others);
                }
            }
            earlier.add(latest);
        }
        return rank < 0 ? 1e-20f : rank;
    }

    private float withPairs(float before, List<Occurrence> these, List<Occurrence> those) {
        float rank = before;
        for (Occurrence one : these) {
            for (Occurrence other : those) {
                int distance = Math.abs(one.position() - other.position());
                if (distance > 0 || one.position() == TextVector.MAX_POSITION) {
                    float nearness = distance == 0 || distance > 100
                            ? 1e-30f
                            : (float) (1 / (1.005 + 0.05 * Math.exp(distance / 1.5 - 2)));
                    float chance = (float) Math.sqrt(weights[one.weight()] * weights[other.weight()] * nearness);
                    rank = rank < 0 ? chance : (float) (1 - (1.0 - rank) * (1.0 - chance));
                }
            }
        }
        return rank;
    }
    /** A cover is a shortest stretch that matches. It counts for more the heavier its terms and the fewer other words it has. */
    private float byCoverDensity() {
        List<Occurrence> hits = new ArrayList<>();
        TextVector placed = vector.map((lexeme, occurrences) -> occurrences.isEmpty() ? null : occurrences);
        placed.lexemes()
                .forEach((lexeme, occurrences) -> occurrences.stream()
                        .filter(each ->
                                query.terms().anyMatch(term -> term.names(lexeme) && term.allows(each.weight())))
                        .forEach(hits::add));
        hits.sort(Comparator.comparingInt(Occurrence::position));
        Matching document = new Matching(term -> Matching.positionsIn(placed, term));
        BiPredicate<Integer, Integer> covers = (first, last) -> document.within(
                        hits.get(first).position(), hits.get(last).position())
                .matches(query);
        double rank = 0;
        double closeness = 0;
        double previousMiddle = 0;
        int count = 0;
        for (int from = 0, last = 0; last < hits.size(); last++) {
            if (!covers.test(from, last)) {
                continue;
            }
            int first = last;
            while (!covers.test(first, last)) {
                first--;
            }
            rank += density(hits.subList(first, last + 1));
            double middle = (hits.get(first).position() + hits.get(last).position()) / 2.0;
            closeness += count++ > 0 && middle > previousMiddle ? 1 / (middle - previousMiddle) : 0;
            previousMiddle = middle;
            from = first + 1;
            last = first;
        }
        rank /= normalizes(BY_LOG_LENGTH) ? Math.log(length() + 1) : 1;
        rank /= normalizes(BY_LENGTH) ? length() : 1;
        rank /= normalizes(BY_COVER_DISTANCE) && closeness > 0 ? count / closeness : 1;
        rank /= normalizes(BY_LEXEMES) ? vector.lexemes().size() : 1;
        rank /= normalizes(BY_LOG_LEXEMES) ? log2(vector.lexemes().size()) : 1;
        return (float) (normalizes(BELOW_ONE) ? rank / (rank + 1) : rank);
    }

    private double density(List<Occurrence> cover) {
        int steps = cover.size() - 1;
        int noise = cover.get(steps).position() - cover.get(0).position() - steps;
        double harmonicMean = cover.size()
                / cover.stream()
                        .mapToDouble(each -> 1.0 / weights[each.weight()])
                        .sum();
        return harmonicMean / (1 + (noise < 0 ? steps / 2 : noise));
    }
}
