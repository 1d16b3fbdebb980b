package io.ingotdb.executor.search;

import io.ingotdb.catalog.index.SearchKind;
import io.ingotdb.functions.call.FunctionContext;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.range.RangeSets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/** What an index keeps of one column's values, and what a condition on the column asks of that. */
sealed interface KeyScheme permits KeyScheme.OfTokens, KeyScheme.OfBoxes, Metric {
    /** A value is a set of numbers. Different parts of values may have the same number. */
    non-sealed interface OfTokens extends KeyScheme {
        void tokens(Object value, LongConsumer tokens);

        /** For an operator that the scheme's {@link SearchKind} serves, with the indexed value on its left. */
        TokenQuery query(String operator, Object operand, FunctionContext session);

        /** The tokens of a value, each as a query. */
        default List<TokenQuery> each(Object value) {
            List<TokenQuery> queries = new ArrayList<>();
            tokens(value, token -> queries.add(TokenQuery.of(token)));
            return queries;
        }
    }

    /** A value is a box, and a condition is a box that it must touch. */
    non-sealed interface OfBoxes extends KeyScheme {
        int dimensions();

        /** Narrows the axes from the given one, which are unbounded, to where a value lies. */
        void enclose(Object value, Extent box, int axis);

        /** The same for a condition. Most operators can hold only if the boxes of their operands touch. */
        default void narrow(String operator, Object operand, Extent window, int axis) {
            enclose(operand, window, axis);
        }
    }

    static KeyScheme of(SearchKind kind, SqlType type) {
        return switch (kind) {
            case ELEMENTS -> new ElementTokens(((ArrayType) type).element());
            case JSON -> new JsonTokens();
            case LEXEMES -> new LexemeTokens();
            case PAIRS -> new PairTokens();
            case LABELS -> new LabelTokens();
            case TRIGRAMS -> new TrigramTokens();
            case RANGE -> new BoxSchemes.Ranges(RangeSets.typeOf(type).subtype());
            case SHAPE -> new BoxSchemes.Shapes();
            case CUBE -> new BoxSchemes.Cubes();
            case NETWORK -> new BoxSchemes.Networks();
            case SCALAR -> new BoxSchemes.Scalars(type);
            case EUCLIDEAN, INNER_PRODUCT, COSINE, TAXICAB, HAMMING, JACCARD -> new Metric(kind);
        };
    }

    /** A token for something inside something else. */
    static long mix(long outer, long inner) {
        return (Long.rotateLeft(outer, 29) + inner + 1) * 0x9E3779B97F4A7C15L;
    }
}
