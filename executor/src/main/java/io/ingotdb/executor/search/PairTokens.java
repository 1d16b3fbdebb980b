package io.ingotdb.executor.search;

import io.ingotdb.functions.call.FunctionContext;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.extension.Hstore;
import java.util.Objects;
import java.util.function.LongConsumer;

/** An {@code hstore} has a token for each key, and one for each key with its value. */
final class PairTokens implements KeyScheme.OfTokens {
    @Override
    public void tokens(Object value, LongConsumer tokens) {
        ((Hstore) value).pairs().forEach((key, text) -> {
            tokens.accept(key.hashCode());
            tokens.accept(KeyScheme.mix(key.hashCode(), Objects.hashCode(text)));
        });
    }

    @Override
    public TokenQuery query(String operator, Object operand, FunctionContext session) {
        return switch (operator) {
            case "?" -> TokenQuery.of(operand.hashCode());
            case "?|" -> TokenQuery.any(JsonTokens.keys((ArrayValue) operand, String::hashCode));
            case "?&" -> TokenQuery.all(JsonTokens.keys((ArrayValue) operand, String::hashCode));
            default -> TokenQuery.all(each(operand));
        };
    }
}
