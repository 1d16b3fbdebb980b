package io.ingotdb.functions.search;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.search.TextQuery;
import io.ingotdb.types.search.TextQuery.Binary;
import io.ingotdb.types.search.TextQuery.Connective;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Combines and inspects values of {@code tsquery}. */
final class QueryAlgebra {
    private QueryAlgebra() {}

    @Builtin(value = "tsquery_and(tsquery, tsquery) -> tsquery", operator = "&&")
    static TextQuery and(TextQuery left, TextQuery right) {
        return QueryBuilding.withoutStopWords(Binary.of(Connective.AND, left, right));
    }

    @Builtin(value = "tsquery_or(tsquery, tsquery) -> tsquery", operator = "||")
    static TextQuery or(TextQuery left, TextQuery right) {
        return QueryBuilding.withoutStopWords(Binary.of(Connective.OR, left, right));
    }

    @Builtin(value = "tsquery_phrase(tsquery, tsquery) -> tsquery", operator = "<->")
    static TextQuery followedBy(TextQuery left, TextQuery right) {
        return followedBy(left, right, 1);
    }

    @Builtin("tsquery_phrase(tsquery, tsquery, int4) -> tsquery")
    static TextQuery followedBy(TextQuery left, TextQuery right, int distance) {
        return QueryBuilding.withoutStopWords(Binary.phrase(distance, left, right));
    }

    @Builtin(value = "tsquery_not(tsquery) -> tsquery", operator = "!!")
    static TextQuery not(TextQuery query) {
        return QueryBuilding.withoutStopWords(new TextQuery.Not(query));
    }

    @Builtin("numnode(tsquery) -> int4")
    static int size(TextQuery query) {
        return (int) query.nodes().count();
    }

    @Builtin(value = "tsq_mcontains(tsquery, tsquery) -> bool", operator = "@>")
    static boolean contains(TextQuery whole, TextQuery part) {
        return lexemes(whole).containsAll(lexemes(part));
    }

    @Builtin(value = "tsq_mcontained(tsquery, tsquery) -> bool", operator = "<@")
    static boolean isContained(TextQuery part, TextQuery whole) {
        return contains(whole, part);
    }

    private static Set<String> lexemes(TextQuery query) {
        return query.terms().map(TextQuery.Term::lexeme).collect(Collectors.toSet());
    }
    /** The part that an index could search for; {@code T} if there is none. */
    @Builtin("querytree(tsquery) -> text")
    static String indexable(TextQuery query) {
        TextQuery positive = positive(query);
        return positive == null ? "T" : positive.toString();
    }

    private static @Nullable TextQuery positive(TextQuery query) {
        if (!(query instanceof Binary binary)) {
            return query instanceof TextQuery.Not ? null : query;
        }
        TextQuery left = positive(binary.left());
        TextQuery right = positive(binary.right());
        if (left != null && right != null) {
            return binary.with(left, right);
        }
        if (binary.connective() == Connective.OR) {
            return null;
        }
        return left == null ? right : left;
    }
}
