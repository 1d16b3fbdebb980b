package io.ingotdb.functions.pattern;

import io.ingotdb.codegen.Builtin;
import org.jspecify.annotations.Nullable;

/** The ends of the stretch of an index that holds all the matches of a LIKE pattern. NULL is no bound. */
final class LikeBounds {
    private LikeBounds() {}

    /** The text before the first wildcard. */
    @Builtin("ingot_like_lower(text) -> text")
    static @Nullable String lower(String pattern) {
        StringBuilder prefix = new StringBuilder();
        for (int i = 0; i < pattern.length() && pattern.charAt(i) != '%' && pattern.charAt(i) != '_'; i++) {
            i += pattern.charAt(i) == '\\' && i + 1 < pattern.length() ? 1 : 0;
            prefix.append(pattern.charAt(i));
        }
        return prefix.isEmpty() ? null : prefix.toString();
    }

    @Builtin("ingot_like_upper(text) -> text")
    static @Nullable String upper(String pattern) {
        String prefix = lower(pattern);
        if (prefix == null || prefix.equals(pattern)) {
            return prefix;
        }
        int last = prefix.codePointBefore(prefix.length());
        int next = last + 1 == Character.MIN_SURROGATE ? Character.MAX_SURROGATE + 1 : last + 1;
        return next > Character.MAX_CODE_POINT
                ? null
                : prefix.substring(0, prefix.length() - Character.charCount(last)) + Character.toString(next);
    }
}
