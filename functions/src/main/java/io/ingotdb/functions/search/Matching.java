package io.ingotdb.functions.search;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.search.TextQuery;
import io.ingotdb.types.search.TextQuery.Binary;
import io.ingotdb.types.search.TextQuery.Connective;
import io.ingotdb.types.search.TextVector;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides whether a query matches a document.
 *
 * @param positions where a term occurs; null if it does occur, but the positions have been stripped
 */
record Matching(Function<TextQuery.Term, @Nullable BitSet> positions) {
    @Builtin(
            value = "ts_match_vq(tsvector, tsquery) -> bool",
            operator = {"@@", "@@@"})
    static boolean vectorMatches(TextVector vector, TextQuery query) {
        return new Matching(term -> positionsIn(vector, term)).matches(query);
    }

    @Builtin(
            value = "ts_match_qv(tsquery, tsvector) -> bool",
            operator = {"@@", "@@@"})
    static boolean queryMatches(TextQuery query, TextVector vector) {
        return vectorMatches(vector, query);
    }

    @Builtin(value = "ts_match_tq(text, tsquery) -> bool", operator = "@@", stable = true)
    static boolean textMatches(Call call, String text, TextQuery query) {
        return vectorMatches(Documents.ofText(call, text), query);
    }

    @Builtin(value = "ts_match_tt(text, text) -> bool", operator = "@@", stable = true)
    static boolean textMatchesWords(Call call, String text, String words) {
        return textMatches(call, text, QueryBuilding.plainly(call, words));
    }

    static @Nullable BitSet positionsIn(TextVector vector, TextQuery.Term term) {
        BitSet found = new BitSet();
        for (List<TextVector.Occurrence> occurrences : vector.named(term)) {
            if (occurrences.isEmpty()) {
                return null;
            }
            for (TextVector.Occurrence occurrence : occurrences) {
                if (term.allows(occurrence.weight())) {
                    found.set(occurrence.position());
                }
            }
        }
        return found;
    }
    /** As if the document held only the positions from one to another. */
    Matching within(int first, int last) {
        return new Matching(term -> {
            BitSet all = positions.apply(term);
            return all == null ? null : all.get(first, last + 1);
        });
    }

    boolean matches(TextQuery query) {
        if (query instanceof TextQuery.Not not) {
            return !matches(not.operand());
        }
        if (query instanceof Binary binary && binary.connective() != Connective.PHRASE) {
            return binary.connective() == Connective.AND
                    ? matches(binary.left()) && matches(binary.right())
                    : matches(binary.left()) || matches(binary.right());
        }
        Places places = places(query);
        return places == null ? query instanceof TextQuery.Term : !places.isNowhere();
    }
    /** The positions at which a part of a phrase ends, or all the others, and how far before them it starts. */
    record Places(BitSet ends, boolean complemented, int width) {
        boolean isNowhere() {
            return !complemented && ends.isEmpty();
        }

        Places complement() {
            return new Places(ends, !complemented, width);
        }

        Places shifted(int distance) {
            BitSet moved = new BitSet();
            ends.stream().forEach(end -> moved.set(end + distance));
            return new Places(moved, complemented, width);
        }

        Places intersect(Places other, int newWidth) {
            if (complemented && !other.complemented) {
                return other.intersect(this, newWidth);
            }
            BitSet common = (BitSet) ends.clone();
            if (complemented) {
                common.or(other.ends);
            } else if (other.complemented) {
                common.andNot(other.ends);
            } else {
                common.and(other.ends);
            }
            return new Places(common, complemented, newWidth);
        }
    }
    /** Null if that cannot be known without the stripped positions. */
    @Nullable
    Places places(TextQuery query) {
        if (query instanceof TextQuery.Term term) {
            BitSet found = positions.apply(term);
            return found == null ? null : new Places(found, false, 0);
        }
        if (query instanceof TextQuery.Not not) {
            Places operand = places(not.operand());
            return operand == null ? null : operand.complement();
        }
        Places nowhere = new Places(new BitSet(), false, 0);
        if (!(query instanceof Binary binary)) {
            return nowhere;
        }
        Places left = places(binary.left());
        Places right = places(binary.right());
        if (binary.connective() != Connective.OR
                && ((left != null && left.isNowhere()) || (right != null && right.isNowhere()))) {
            return nowhere;
        }
        if (left == null || right == null) {
            return null;
        }
        if (binary.connective() == Connective.PHRASE) {
            int shift = binary.distance() + right.width();
            return left.shifted(shift).intersect(right, left.width() + shift);
        }
        int width = Math.max(left.isNowhere() ? 0 : left.width(), right.isNowhere() ? 0 : right.width());
        Places first = left.shifted(width - left.width());
        Places second = right.shifted(width - right.width());
        return binary.connective() == Connective.AND
                ? first.intersect(second, width)
                : first.complement().intersect(second.complement(), width).complement();
    }
}
