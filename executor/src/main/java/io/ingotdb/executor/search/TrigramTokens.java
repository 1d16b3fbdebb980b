package io.ingotdb.executor.search;

import io.ingotdb.functions.call.FunctionContext;
import io.ingotdb.functions.extension.Trigrams;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;

/** A text has its trigrams. */
final class TrigramTokens implements KeyScheme.OfTokens {
    /** Similarities are compared in single precision. */
    private static final double ROUNDING = 1e-5;

    @Override
    public void tokens(Object value, LongConsumer tokens) {
        for (long trigram : Trigrams.distinct((String) value)) {
            tokens.accept(trigram);
        }
    }

    @Override
    public TokenQuery query(String operator, Object operand, FunctionContext session) {
        return switch (operator) {
            case "~~", "~~*" ->
                TokenQuery.all(Arrays.stream(Trigrams.requiredBy((String) operand))
                        .mapToObj(TokenQuery::of)
                        .toList());
            case "%" -> similar(operand, Trigrams.Threshold.WHOLE.in(session));
            case "%>" -> similar(operand, Trigrams.Threshold.WORD.in(session));
            case "%>>" -> similar(operand, Trigrams.Threshold.STRICT_WORD.in(session));
            default -> TokenQuery.all(each(operand));
        };
    }

    /** No kind of similarity is above the share of the sought trigrams that a text has. */
    private TokenQuery similar(Object sought, double threshold) {
        List<TokenQuery> trigrams = each(sought);
        return TokenQuery.atLeast((int) Math.ceil(trigrams.size() * (threshold - ROUNDING)), trigrams);
    }
}
