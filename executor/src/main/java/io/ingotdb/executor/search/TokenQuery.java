package io.ingotdb.executor.search;

import io.ingotdb.types.collection.Lists;
import java.util.List;

/** What tokens a row must have if it is to match a condition. */
sealed interface TokenQuery {
    TokenQuery EVERYTHING = new AtLeast(0, List.of());

    /** Any token from the first to the last. */
    record Between(long first, long last) implements TokenQuery {}

    /** So many of the parts. */
    record AtLeast(int count, List<TokenQuery> parts) implements TokenQuery {}

    static TokenQuery of(long token) {
        return new Between(token, token);
    }

    static TokenQuery all(List<TokenQuery> parts) {
        return atLeast(parts.size(), parts);
    }

    static TokenQuery any(List<TokenQuery> parts) {
        return atLeast(1, parts);
    }

    /** The result is {@link #EVERYTHING} itself, or has no part that is. */
    static TokenQuery atLeast(int count, List<TokenQuery> parts) {
        List<TokenQuery> demanding = Lists.filter(parts, part -> !part.equals(EVERYTHING));
        int needed = count - (parts.size() - demanding.size());
        return needed <= 0 ? EVERYTHING : new AtLeast(needed, demanding);
    }
}
