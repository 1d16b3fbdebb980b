package io.ingotdb.executor.search;

import io.ingotdb.functions.call.FunctionContext;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.function.LongConsumer;

/** An array has the hash of each element that is not NULL, or one token that says that there is none. */
record ElementTokens(SqlType element) implements KeyScheme.OfTokens {
    private static final long NO_ELEMENTS = Long.MAX_VALUE;

    @Override
    public void tokens(Object value, LongConsumer tokens) {
        boolean isEmpty = true;
        for (Object each : ((ArrayValue) value).elements()) {
            if (each != null && element.hasEquality()) {
                tokens.accept(element.hash(each));
                isEmpty = false;
            }
        }
        if (isEmpty) {
            tokens.accept(NO_ELEMENTS);
        }
    }

    @Override
    public TokenQuery query(String operator, Object operand, FunctionContext session) {
        if (!element.hasEquality()) {
            return TokenQuery.EVERYTHING;
        }
        List<TokenQuery> elements = each(operand);
        TokenQuery empty = TokenQuery.of(NO_ELEMENTS);
        return switch (operator) {
            case "@>" -> elements.contains(empty) ? TokenQuery.EVERYTHING : TokenQuery.all(elements);
            case "<@" -> TokenQuery.any(Lists.concat(elements, List.of(empty)));
            case "&&" -> TokenQuery.any(elements);
            default -> TokenQuery.all(elements);
        };
    }
}
