package io.ingotdb.types.search;

import io.ingotdb.types.Utf8;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A value of {@code tsvector}: distinct lexemes in byte order, each with its occurrences in order, if they are known. */
public record TextVector(NavigableMap<String, List<Occurrence>> lexemes) {
    public static final int MAX_POSITION = 16_383;
    public static final int MAX_LEXEME_BYTES = 2046;
    /** The labels of the weights, from the lightest. */
    public static final String WEIGHTS = "DCBA";

    private static final int MAX_OCCURRENCES = 256;
    /** A place in a document, from 1, and an index into {@link #WEIGHTS}. */
    public record Occurrence(int position, int weight) {
        public Occurrence {
            position = Math.min(position, MAX_POSITION);
        }

        @Override
        public String toString() {
            return position + (weight == 0 ? "" : WEIGHTS.substring(weight, weight + 1));
        }
    }
    /** Gathers lexemes in any order. Of two occurrences in one place, the heavier stays. */
    public static final class Builder {
        private final NavigableMap<String, List<Occurrence>> lexemes = new TreeMap<>(Utf8::compare);

        public Builder() {}

        public void add(String lexeme, List<Occurrence> occurrences) {
            lexemes.computeIfAbsent(lexeme, key -> new ArrayList<>()).addAll(occurrences);
        }

        public TextVector build() {
            lexemes.replaceAll((lexeme, occurrences) -> distinct(occurrences));
            return new TextVector(Collections.unmodifiableNavigableMap(lexemes));
        }

        private static List<Occurrence> distinct(List<Occurrence> occurrences) {
            if (occurrences.size() < 2) {
                return List.copyOf(occurrences);
            }
            Map<Integer, Occurrence> byPosition = new TreeMap<>();
            occurrences.forEach(
                    each -> byPosition.merge(each.position(), each, (a, b) -> a.weight() < b.weight() ? b : a));
            return byPosition.values().stream().limit(MAX_OCCURRENCES).toList();
        }
    }
    /** Changes the occurrences of each lexeme, and drops those for which the change gives null. */
    public TextVector map(BiFunction<String, List<Occurrence>, @Nullable List<Occurrence>> change) {
        Builder builder = new Builder();
        lexemes.forEach((lexeme, occurrences) -> {
            List<Occurrence> changed = change.apply(lexeme, occurrences);
            if (changed != null) {
                builder.add(lexeme, changed);
            }
        });
        return builder.build();
    }
    /** The occurrences of each lexeme that a term names, whatever their weights. */
    public Collection<List<Occurrence>> named(TextQuery.Term term) {
        String last = term.prefix() ? term.lexeme() + Character.toString(Character.MAX_CODE_POINT) : term.lexeme();
        return lexemes.subMap(term.lexeme(), true, last, true).values();
    }

    @Override
    public String toString() {
        StringJoiner out = new StringJoiner(" ");
        lexemes.forEach((lexeme, occurrences) -> out.add(LexemeReader.quote(lexeme)
                + (occurrences.isEmpty()
                        ? ""
                        : occurrences.stream().map(Occurrence::toString).collect(Collectors.joining(",", ":", "")))));
        return out.toString();
    }
}
