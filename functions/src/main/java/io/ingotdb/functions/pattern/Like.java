package io.ingotdb.functions.pattern;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.text.CodePoints;
import io.ingotdb.functions.text.LetterCase;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.nio.charset.StandardCharsets;

/** LIKE and ILIKE. */
public final class Like {
    private Like() {}

    @Builtin(value = "textlike(text, text) -> bool", operator = "~~")
    @Builtin(value = "namelike(name, text) -> bool", operator = "~~")
    @Builtin(value = "bpcharlike(bpchar, text) -> bool", operator = "~~")
    @Builtin("like(text, text) -> bool")
    @Builtin("like(name, text) -> bool")
    static boolean like(Call call, String text, String pattern) {
        if (!call.collation().deterministic()) {
            return call.memoized(pattern, LooseLikePattern.class, key -> LooseLikePattern.of(key, call.collation()))
                    .matches(text, call.session());
        }
        return call.memoized(pattern, LikePattern.class, LikePattern::new).matches(text);
    }

    @Builtin(value = "textnlike(text, text) -> bool", operator = "!~~")
    @Builtin(value = "namenlike(name, text) -> bool", operator = "!~~")
    @Builtin(value = "bpcharnlike(bpchar, text) -> bool", operator = "!~~")
    @Builtin("notlike(text, text) -> bool")
    @Builtin("notlike(name, text) -> bool")
    static boolean notLike(Call call, String text, String pattern) {
        return !like(call, text, pattern);
    }

    @Builtin(value = "texticlike(text, text) -> bool", operator = "~~*")
    @Builtin(value = "nameiclike(name, text) -> bool", operator = "~~*")
    @Builtin(value = "bpchariclike(bpchar, text) -> bool", operator = "~~*")
    public static boolean likeIgnoringCase(Call call, String text, String pattern) {
        if (!call.collation().deterministic()) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "nondeterministic collations are not supported for ILIKE");
        }
        return like(call, LetterCase.lower(call, text), LetterCase.lower(call, pattern));
    }

    @Builtin(value = "texticnlike(text, text) -> bool", operator = "!~~*")
    @Builtin(value = "nameicnlike(name, text) -> bool", operator = "!~~*")
    @Builtin(value = "bpcharicnlike(bpchar, text) -> bool", operator = "!~~*")
    static boolean notLikeIgnoringCase(Call call, String text, String pattern) {
        return !likeIgnoringCase(call, text, pattern);
    }

    @Builtin("like(bytea, bytea) -> bool")
    @Builtin(value = "bytealike(bytea, bytea) -> bool", operator = "~~")
    static boolean likeBytes(Call call, byte[] bytes, byte[] pattern) {
        return call.memoized(characters(pattern), LikePattern.class, LikePattern::new)
                .matches(characters(bytes));
    }

    @Builtin("notlike(bytea, bytea) -> bool")
    @Builtin(value = "byteanlike(bytea, bytea) -> bool", operator = "!~~")
    static boolean notLikeBytes(Call call, byte[] bytes, byte[] pattern) {
        return !likeBytes(call, bytes, pattern);
    }

    /** Rewrites a pattern so that its escape character is the backslash. */
    @Builtin("like_escape(text, text) -> text")
    static String withBackslashes(String pattern, String escapeText) {
        int escape = escapeCharacter(escapeText);
        StringBuilder out = new StringBuilder();
        boolean escaped = false;
        for (int c : pattern.codePoints().toArray()) {
            if (c == '\\' && c != escape && !escaped) {
                out.append('\\');
            }
            escaped = c == escape && !escaped;
            out.appendCodePoint(escaped ? '\\' : c);
        }
        return out.toString();
    }

    @Builtin("like_escape(bytea, bytea) -> bytea")
    static byte[] withBackslashes(byte[] pattern, byte[] escape) {
        return withBackslashes(characters(pattern), characters(escape)).getBytes(StandardCharsets.ISO_8859_1);
    }

    /** The character of an ESCAPE clause, or -1 if it is empty. */
    static int escapeCharacter(String text) {
        if (CodePoints.count(text) > 1) {
            throw new SqlException(SqlState.INVALID_ESCAPE_SEQUENCE, "invalid escape string")
                    .hint("Escape string must be empty or one character.");
        }
        return text.isEmpty() ? -1 : text.codePointAt(0);
    }

    private static String characters(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
