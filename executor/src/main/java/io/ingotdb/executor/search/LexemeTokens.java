package io.ingotdb.executor.search;

import io.ingotdb.functions.call.FunctionContext;
import io.ingotdb.types.search.TextQuery;
import io.ingotdb.types.search.TextVector;
import java.util.List;
import java.util.function.LongConsumer;

/** A lexeme's token is a byte for each of its first characters and then a hash, so those with one prefix lie together. */
final class LexemeTokens implements KeyScheme.OfTokens {
    private static final int SPELLED = 5;

    @Override
    public void tokens(Object value, LongConsumer tokens) {
        ((TextVector) value).lexemes().keySet().forEach(lexeme -> tokens.accept(token(lexeme)));
    }

    @Override
    public TokenQuery query(String operator, Object operand, FunctionContext session) {
        return operand instanceof TextQuery query ? query(query) : TokenQuery.EVERYTHING;
    }

    private static TokenQuery query(TextQuery query) {
        if (query instanceof TextQuery.Binary binary) {
            List<TokenQuery> sides = List.of(query(binary.left()), query(binary.right()));
            return binary.connective() == TextQuery.Connective.OR ? TokenQuery.any(sides) : TokenQuery.all(sides);
        }
        if (!(query instanceof TextQuery.Term term) || term.lexeme().isEmpty()) {
            return TokenQuery.EVERYTHING;
        } else if (!term.prefix()) {
            return TokenQuery.of(token(term.lexeme()));
        }
        long first = spelling(term.lexeme());
        long unspelled = -1L >>> (Byte.SIZE * Math.min(SPELLED, term.lexeme().length()));
        return new TokenQuery.Between(first, first | unspelled);
    }

    private static long token(String lexeme) {
        return spelling(lexeme) | (KeyScheme.mix(0, lexeme.hashCode()) >>> (Byte.SIZE * SPELLED));
    }

    private static long spelling(String lexeme) {
        long bytes = 0;
        for (int i = 0; i < Math.min(SPELLED, lexeme.length()); i++) {
            bytes |= (lexeme.charAt(i) & 0xFFL) << (Long.SIZE - Byte.SIZE * (i + 1));
        }
        return bytes;
    }
}
