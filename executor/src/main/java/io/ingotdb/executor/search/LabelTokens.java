package io.ingotdb.executor.search;

import io.ingotdb.functions.call.FunctionContext;
import io.ingotdb.types.extension.LabelPath;
import java.util.Arrays;
import java.util.function.LongConsumer;

/** An {@code ltree} has a token for being under each of its ancestors and itself, and the complement of the last for being itself. */
final class LabelTokens implements KeyScheme.OfTokens {
    @Override
    public void tokens(Object value, LongConsumer tokens) {
        long[] ancestors = ancestors((LabelPath) value);
        Arrays.stream(ancestors).forEach(tokens);
        tokens.accept(~ancestors[ancestors.length - 1]);
    }

    @Override
    public TokenQuery query(String operator, Object operand, FunctionContext session) {
        if (!(operand instanceof LabelPath path)) {
            return TokenQuery.EVERYTHING;
        }
        long[] ancestors = ancestors(path);
        return switch (operator) {
            case "<@" -> TokenQuery.of(ancestors[path.depth()]);
            case "@>" ->
                TokenQuery.any(Arrays.stream(ancestors)
                        .mapToObj(each -> TokenQuery.of(~each))
                        .toList());
            default -> TokenQuery.of(~ancestors[path.depth()]);
        };
    }

    /** From the empty path to the whole. */
    private static long[] ancestors(LabelPath path) {
        long[] tokens = new long[path.depth() + 1];
        for (int depth = 0; depth < path.depth(); depth++) {
            tokens[depth + 1] =
                    KeyScheme.mix(tokens[depth], path.labels().get(depth).hashCode());
        }
        return tokens;
    }
}
