package io.ingotdb.functions.search;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.Notice;
import io.ingotdb.types.search.QueryParser;
import io.ingotdb.types.search.TextQuery;
import io.ingotdb.types.search.TextQuery.Binary;
import io.ingotdb.types.search.TextQuery.Connective;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes queries of what people write, by normalising its words and dropping the stop words. */
final class QueryBuilding {
    private enum Syntax {
        OPERATORS,
        PLAIN,
        PHRASE,
        WEB_SEARCH
    }

    private QueryBuilding() {}
    /** In the web's syntax: a minus sign, a quotation, or a word. Other operators are ignored. */
    private static final Pattern WEB_ITEM =
            Pattern.compile("-|\"[^\"]*+\"?|[^\\s!&|()<\"][^\\s!&|()<\":]*+", Pattern.UNICODE_CHARACTER_CLASS);

    private static final Pattern WEB_OR =
            Pattern.compile("or[^-\\w]\\s*+.", Pattern.UNICODE_CHARACTER_CLASS | Pattern.CASE_INSENSITIVE);

    @Builtin(value = "plainto_tsquery(text) -> tsquery", stable = true)
    static TextQuery fromPlain(Call call, String text) {
        return build(call, Configuration.current(call), text, Syntax.PLAIN);
    }

    @Builtin(value = "phraseto_tsquery(text) -> tsquery", stable = true)
    static TextQuery fromPhrase(Call call, String text) {
        return build(call, Configuration.current(call), text, Syntax.PHRASE);
    }

    @Builtin(value = "websearch_to_tsquery(text) -> tsquery", stable = true)
    static TextQuery fromWebSearch(Call call, String text) {
        return build(call, Configuration.current(call), text, Syntax.WEB_SEARCH);
    }

    @Builtin(value = "to_tsquery(text) -> tsquery", stable = true)
    static TextQuery fromOperators(Call call, String text) {
        return build(call, Configuration.current(call), text, Syntax.OPERATORS);
    }

    @Builtin("plainto_tsquery(regconfig, text) -> tsquery")
    static TextQuery fromPlain(Call call, int oid, String text) {
        return build(call, oid, text, Syntax.PLAIN);
    }

    @Builtin("phraseto_tsquery(regconfig, text) -> tsquery")
    static TextQuery fromPhrase(Call call, int oid, String text) {
        return build(call, oid, text, Syntax.PHRASE);
    }

    @Builtin("websearch_to_tsquery(regconfig, text) -> tsquery")
    static TextQuery fromWebSearch(Call call, int oid, String text) {
        return build(call, oid, text, Syntax.WEB_SEARCH);
    }

    @Builtin("to_tsquery(regconfig, text) -> tsquery")
    static TextQuery fromOperators(Call call, int oid, String text) {
        return build(call, oid, text, Syntax.OPERATORS);
    }

    private static TextQuery build(Call call, int oid, String text, Syntax syntax) {
        Configuration configuration = Configuration.of(call, oid);
        if (text.isEmpty() || (text.isBlank() && syntax == Syntax.OPERATORS)) {
            return QueryParser.blank(text, call.session());
        }
        TextQuery query = withoutStopWords(
                switch (syntax) {
                    case OPERATORS ->
                        QueryParser.parse(text, call.session(), term -> words(configuration, term, Connective.PHRASE));
                    case WEB_SEARCH -> webSearch(configuration, text);
                    case PHRASE -> words(configuration, plain(text), Connective.PHRASE);
                    case PLAIN -> words(configuration, plain(text), Connective.AND);
                });
        if (query instanceof TextQuery.Empty) {
            call.session()
                    .notice(Notice.of(
                            "text-search query contains only stop words or doesn't contain lexemes, ignored"));
        }
        return query;
    }

    static TextQuery plainly(Call call, String text) {
        return words(Configuration.of(call, Configuration.current(call)), plain(text), Connective.AND);
    }

    private static TextQuery.Term plain(String text) {
        return new TextQuery.Term(text, 0, false);
    }
    /** The lexemes of a term's text, each with the term's marks. */
    private static TextQuery words(Configuration configuration, TextQuery.Term term, Connective connective) {
        TextQuery query = new TextQuery.Empty();
        int previous = 0;
        for (Configuration.Word word : configuration.words(term.lexeme())) {
            String lexeme = word.lexeme();
            if (lexeme != null) {
                TextQuery next = new TextQuery.Term(lexeme, term.weights(), term.prefix());
                if (previous == 0) {
                    query = next;
                } else {
                    query = new Binary(
                            connective, connective == Connective.PHRASE ? word.position() - previous : 0, query, next);
                }
                previous = word.position();
            }
        }
        return query;
    }

    private static TextQuery webSearch(Configuration configuration, String text) {
        TextQuery alternatives = new TextQuery.Empty();
        TextQuery current = new TextQuery.Empty();
        boolean afterOperand = false;
        int negations = 0;
        for (Matcher item = WEB_ITEM.matcher(text); item.find(); ) {
            if (afterOperand
                    && WEB_OR.matcher(text).region(item.start(), text.length()).lookingAt()) {
                alternatives = Binary.of(Connective.OR, alternatives, current);
                current = new TextQuery.Empty();
                afterOperand = false;
                item.region(item.start() + "or".length(), text.length());
            } else if (item.group().equals("-")) {
                negations++;
                afterOperand = false;
            } else {
                TextQuery operand = words(configuration, plain(item.group().replace("\"", "")), Connective.PHRASE);
                for (; negations > 0; negations--) {
                    operand = new TextQuery.Not(operand);
                }
                current = Binary.of(Connective.AND, current, operand);
                afterOperand = true;
            }
        }
        return Binary.of(Connective.OR, alternatives, current);
    }
    /** Removes the empty operands. A phrase keeps the room that they took. */
    static TextQuery withoutStopWords(TextQuery query) {
        return prune(query).query();
    }
    /** A query, and how many positions were dropped from each of its ends. */
    private record Pruned(TextQuery query, int before, int after) {
        boolean isEmpty() {
            return query instanceof TextQuery.Empty;
        }
    }

    private static Pruned prune(TextQuery query) {
        if (query instanceof TextQuery.Not not) {
            Pruned operand = prune(not.operand());
            return operand.isEmpty()
                    ? operand
                    : new Pruned(new TextQuery.Not(operand.query()), operand.before(), operand.after());
        }
        if (!(query instanceof Binary binary)) {
            return new Pruned(query, 0, 0);
        }
        Pruned left = prune(binary.left());
        Pruned right = prune(binary.right());
        if (binary.connective() != Connective.PHRASE) {
            if (left.isEmpty() == right.isEmpty()) {
                if (!left.isEmpty()) {
                    return new Pruned(binary.with(left.query(), right.query()), 0, 0);
                }
                return left.equals(right) ? left : new Pruned(left.query(), 0, 0);
            }
            return left.isEmpty() ? right : left;
        }
        int gap = left.after() + binary.distance() + right.before();
        TextQuery kept;
        if (left.isEmpty()) {
            kept = right.query();
        } else if (right.isEmpty()) {
            kept = left.query();
        } else {
            kept = new Binary(Connective.PHRASE, gap, left.query(), right.query());
        }
        return new Pruned(kept, left.isEmpty() ? gap : left.before(), right.isEmpty() ? gap : right.after());
    }
}
