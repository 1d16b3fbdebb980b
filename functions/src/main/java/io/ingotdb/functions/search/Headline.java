package io.ingotdb.functions.search;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.search.MarkedDocument.Stretch;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.search.TextQuery;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Chooses the excerpts of a document that best show why it matches a query. */
final class Headline {
    private final MarkedDocument document;
    private final HeadlineOptions options;

    private Headline(MarkedDocument document, HeadlineOptions options) {
        this.document = document;
        this.options = options;
    }

    @Builtin(value = "ts_headline(text, tsquery, text = '') -> text", stable = true)
    @Builtin(value = "ts_headline(json, tsquery, text = '') -> json", stable = true)
    @Builtin(value = "ts_headline(jsonb, tsquery, text = '') -> jsonb", stable = true)
    static Object of(Call call, Object document, TextQuery query, String options) {
        return of(call, Configuration.current(call), document, query, options);
    }

    @Builtin("ts_headline(regconfig, text, tsquery, text = '') -> text")
    @Builtin("ts_headline(regconfig, json, tsquery, text = '') -> json")
    @Builtin("ts_headline(regconfig, jsonb, tsquery, text = '') -> jsonb")
    static Object of(Call call, int oid, Object document, TextQuery query, String optionText) {
        Configuration configuration = Configuration.of(call, oid);
        HeadlineOptions options = HeadlineOptions.parse(optionText, call.session());
        UnaryOperator<String> headline = text -> {
            MarkedDocument marked = new MarkedDocument(configuration.words(text), query, options);
            return marked.print(new Headline(marked, options).choose());
        };
        if (call.resultType().equals(Types.TEXT)) {
            return headline.apply((String) document);
        }
        return call.resultType()
                .parse(
                        Documents.rewriteJson(
                                document, (part, text) -> part.equals("string") ? headline.apply(text) : text),
                        call.session());
    }

    private List<Stretch> choose() {
        if (options.highlightAll() && options.maxFragments() == 0) {
            return List.of(new Stretch(0, document.size() - 1));
        }
        List<Stretch> covers = document.covers();
        if (covers.isEmpty()) {
            return List.of(document.take(0, document.size() - 1, options.minWords()));
        }
        return options.maxFragments() == 0 ? List.of(best(covers)) : fragments(covers);
    }

    private record Candidate(Stretch stretch, boolean whole) {}
    /** Prefers an excerpt that holds its whole cover, then one with more marks, then one that ends well. */
    private Stretch best(List<Stretch> covers) {
        Comparator<Candidate> merit = Comparator.comparing(Candidate::whole)
                .thenComparingInt(candidate -> document.marks(candidate.stretch()))
                .thenComparing(
                        candidate -> !document.isPoorEnd(candidate.stretch().last()));
        return covers.stream()
                .map(cover -> {
                    Stretch excerpt = excerpt(cover);
                    return new Candidate(excerpt, excerpt.contains(cover.last()));
                })
                .reduce(BinaryOperator.maxBy(merit))
                .orElseThrow()
                .stretch();
    }

    private Stretch excerpt(Stretch cover) {
        int first = cover.first();
        int last = document.take(first, cover.last(), options.maxWords()).last();
        int length = document.length(new Stretch(first, last));
        if (length >= options.maxWords()) {
            for (last = Math.min(last + 1, cover.last());
                    length > options.minWords() && document.isPoorEnd(last);
                    last--) {
                length -= document.weight(last);
            }
            return document.take(first, last, options.maxWords());
        }
        while (last + 1 < document.size() && !canStop(last, length)) {
            length += document.weight(++last);
        }
        for (boolean done = length >= options.minWords(); first > 0 && !done; done = canStop(first, length)) {
            length += document.weight(--first);
        }
        return new Stretch(first, last);
    }

    private boolean canStop(int index, int length) {
        return length >= options.maxWords() || (length >= options.minWords() && !document.isPoorEnd(index));
    }
    /** Takes the pieces of covers that have the most marks in the fewest words, and surrounds each with context. */
    private List<Stretch> fragments(List<Stretch> covers) {
        List<Stretch> pieces = new ArrayList<>();
        for (Stretch cover : covers) {
            int first = cover.first();
            while (first <= cover.last()) {
                int last = Math.min(
                        document.take(first, cover.last(), options.maxWords()).last() + 1, cover.last());
                while (!document.isMarked(last)) {
                    last--;
                }
                pieces.add(new Stretch(first, last));
                for (first = last + 1; first < cover.last() && !document.isMarked(first); ) {
                    first++;
                }
            }
        }
        pieces.sort(Comparator.comparingInt(document::marks).reversed().thenComparingInt(document::length));
        List<Stretch> chosen = new ArrayList<>();
        IntPredicate free = index ->
                index >= 0 && index < document.size() && chosen.stream().noneMatch(stretch -> stretch.contains(index));
        for (Stretch piece : pieces) {
            if (chosen.size() < options.maxFragments()
                    && IntStream.rangeClosed(piece.first(), piece.last()).allMatch(free)) {
                chosen.add(withContext(piece, free));
            }
        }
        return chosen;
    }

    private Stretch withContext(Stretch piece, IntPredicate free) {
        int first = piece.first();
        for (int room = (options.maxWords() - document.length(piece)) / 2; room > 0 && free.test(first - 1); ) {
            room -= document.weight(--first);
        }
        while (first < piece.first() && document.isPoorEnd(first)) {
            first++;
        }
        int last = piece.last();
        for (int room = options.maxWords() - document.length(new Stretch(first, last));
                room > 0 && free.test(last + 1); ) {
            room -= document.weight(++last);
        }
        while (last > piece.last() && document.isPoorEnd(last)) {
            last--;
        }
        return new Stretch(first, last);
    }
}
