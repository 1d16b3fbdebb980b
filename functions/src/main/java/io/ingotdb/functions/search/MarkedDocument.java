package io.ingotdb.functions.search;

import static java.util.Objects.requireNonNull;

import io.ingotdb.types.Utf8;
import io.ingotdb.types.search.TextQuery;
import io.ingotdb.types.search.TextQuery.Connective;
import io.ingotdb.types.search.TokenKind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A document's tokens, with those that a query names marked. */
final class MarkedDocument {
    /** The tokens from one index to another, both included. */
    record Stretch(int first, int last) {
        boolean contains(int index) {
            return first <= index && index <= last;
        }
    }

    private final List<Configuration.Word> words;
    private final TextQuery query;
    private final HeadlineOptions options;
    private final BitSet marked = new BitSet();
    private final Map<TextQuery.Term, BitSet> positions = new HashMap<>();
    private final NavigableMap<Integer, Integer> markedByPosition = new TreeMap<>();
    private final Matching matching = new Matching(positions::get);

    MarkedDocument(List<Configuration.Word> words, TextQuery query, HeadlineOptions options) {
        this.words = words;
        this.query = query;
        this.options = options;
        query.terms().forEach(term -> positions.put(term, mark(term)));
    }

    private BitSet mark(TextQuery.Term term) {
        BitSet found = new BitSet();
        for (int i = 0; i < words.size(); i++) {
            String lexeme = words.get(i).lexeme();
            if (lexeme != null && term.names(lexeme)) {
                found.set(words.get(i).position());
                marked.set(i);
                markedByPosition.put(words.get(i).position(), i);
            }
        }
        return found;
    }

    int size() {
        return words.size();
    }

    boolean isMarked(int index) {
        return marked.get(index);
    }

    int marks(Stretch stretch) {
        return marked.get(stretch.first(), stretch.last() + 1).cardinality();
    }
    /** 1 for a token that counts as a word, and otherwise 0. */
    int weight(int index) {
        TokenKind kind = words.get(index).token().kind();
        return kind == TokenKind.BLANK || kind == TokenKind.TAG || kind.isCompound() ? 0 : 1;
    }

    int length(Stretch stretch) {
        return IntStream.rangeClosed(stretch.first(), stretch.last())
                .map(this::weight)
                .sum();
    }
    /** An excerpt should not stop at a number, a short word or something that is no word. */
    boolean isPoorEnd(int index) {
        Tokenizer.Token token = words.get(index).token();
        return !isMarked(index)
                && (weight(index) == 0
                        || !token.kind().isIndexed()
                        || token.kind().isNumber()
                        || Utf8.length(token.text()) <= options.shortWord());
    }
    /** The longest stretch from a token up to a limit that ends once it has so many words. */
    Stretch take(int first, int limit, int count) {
        int end = first;
        for (int length = 0; end <= limit && length < count; end++) {
            length += weight(end);
        }
        return new Stretch(first, end - 1);
    }
    /** The shortest stretches that match the query, in order. */
    List<Stretch> covers() {
        List<Matching.Places> required = requirements(query);
        List<Stretch> covers = new ArrayList<>();
        int from = 0;
        while (!required.isEmpty()) {
            int start = from;
            if (required.stream().anyMatch(places -> places.ends().nextSetBit(start) < 0)) {
                break;
            }
            int last = required.stream()
                    .mapToInt(places -> places.ends().nextSetBit(start))
                    .max()
                    .orElseThrow();
            int first = Math.max(
                    start,
                    required.stream()
                            .mapToInt(places -> places.ends().previousSetBit(last + places.width()) - places.width())
                            .min()
                            .orElseThrow());
            NavigableMap<Integer, Integer> inside = markedByPosition.subMap(first, true, last, true);
            if (!inside.isEmpty() && matching.within(first, last).matches(query)) {
                covers.add(new Stretch(
                        inside.firstEntry().getValue(), inside.lastEntry().getValue()));
            }
            from = first + 1;
        }
        return covers;
    }
    /** Sets of places, of which a match needs one from each. */
    private List<Matching.Places> requirements(TextQuery part) {
        if (part instanceof TextQuery.Not || !matching.matches(part)) {
            return List.of();
        }
        if (!(part instanceof TextQuery.Binary binary) || binary.connective() == Connective.PHRASE) {
            Matching.Places places = requireNonNull(matching.places(part));
            return places.complemented() ? List.of() : List.of(places);
        }
        List<Matching.Places> left = requirements(binary.left());
        List<Matching.Places> right = requirements(binary.right());
        if (binary.connective() == Connective.AND || left.isEmpty() || right.isEmpty()) {
            return Stream.concat(left.stream(), right.stream()).toList();
        }
        return left.stream()
                .flatMap(one -> right.stream()
                        .map(other -> one.complement()
                                .intersect(other.complement(), Math.max(one.width(), other.width()))
                                .complement()))
                .toList();
    }
    /** Writes the stretches in the document's order, with the delimiter wherever tokens are left out. */
    String print(List<Stretch> stretches) {
        BitSet shown = new BitSet();
        stretches.forEach(stretch -> shown.set(stretch.first(), stretch.last() + 1));
        StringBuilder out = new StringBuilder();
        shown.stream().forEach(i -> {
            Tokenizer.Token token = words.get(i).token();
            out.append(i > shown.nextSetBit(0) && !shown.get(i - 1) ? options.delimiter() : "");
            if (token.kind() == TokenKind.TAG && !options.highlightAll()) {
                out.append(' ');
            } else if (!token.kind().isCompound()) {
                out.append(isMarked(i) ? options.startMark() + token.text() + options.stopMark() : token.text());
            }
        });
        return out.toString();
    }
}
