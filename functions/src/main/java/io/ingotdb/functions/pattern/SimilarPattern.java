package io.ingotdb.functions.pattern;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rewrites a pattern of SIMILAR TO as a regular expression. */
final class SimilarPattern {
    /** The markers around what {@code substring} returns: the part before takes as little as it can, and the middle as much. */
    private static final List<String> SEPARATORS = List.of("){1,1}?(", "){1,1}(?:");

    private final StringBuilder out = new StringBuilder("^(?:");
    private int separators;
    private int bracketDepth;
    /** Where the members of the open bracket start in the output. A closing bracket there is a member. */
    private int bracketStart;

    private SimilarPattern() {}

    @Builtin("similar_to_escape(text) -> text")
    static String toRegex(String pattern) {
        return toRegex(pattern, null);
    }

    @Builtin("similar_escape(text, text) -> text")
    static String toRegex(String pattern, @Nullable String escapeText) {
        int escape = escapeText == null ? '\\' : Like.escapeCharacter(escapeText);
        SimilarPattern regex = new SimilarPattern();
        boolean escaped = false;
        for (int c : pattern.codePoints().toArray()) {
            if (escaped) {
                regex.addEscaped(c);
            } else if (c != escape) {
                regex.add(c);
            }
            escaped = !escaped && c == escape;
        }
        return regex.out.append(")$").toString();
    }

    @Builtin("similar_to_escape(text, text) -> text")
    static String withEscape(String pattern, String escape) {
        return toRegex(pattern, escape);
    }

    @Builtin("substring(text, text, text) -> text")
    static @Nullable String substring(Call call, String text, String pattern, String escape) {
        return RegexMatching.substring(call, text, toRegex(pattern, escape));
    }

    private void addEscaped(int c) {
        if (c != '"' || bracketDepth > 0) {
            out.append('\\').appendCodePoint(c);
        } else if (separators < SEPARATORS.size()) {
            out.append(SEPARATORS.get(separators++));
        } else {
            throw new SqlException(
                    SqlState.INVALID_USE_OF_ESCAPE_CHARACTER,
                    "SQL regular expression may not contain more than two escape-double-quote separators");
        }
    }

    private void add(int c) {
        if (bracketDepth > 0) {
            boolean first = out.length() == bracketStart;
            bracketStart += first && c == '^' && out.charAt(bracketStart - 1) == '[' ? 1 : 0;
            if (c == '[') {
                bracketDepth++;
            } else if (c == ']' && !first) {
                bracketDepth--;
            }
            out.append(c == '\\' ? "\\" : "").appendCodePoint(c);
            return;
        }
        out.append(
                switch (c) {
                    case '%' -> ".*";
                    case '_' -> ".";
                    case '(' -> "(?:";
                    case '\\', '.', '^', '$' -> "\\" + (char) c;
                    default -> Character.toString(c);
                });
        if (c == '[') {
            bracketDepth = 1;
            bracketStart = out.length();
        }
    }
}
