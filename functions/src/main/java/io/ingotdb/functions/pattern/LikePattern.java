package io.ingotdb.functions.pattern;

import io.ingotdb.types.Interruptible;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.string.StringSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A compiled pattern of LIKE, whose escape character is the backslash. */
final class LikePattern {
    private static final int ANY_RUN = -1;
    private static final int ANY_CHARACTER = -2;
    /** A final backslash, which is an error only when a match gets that far. */
    private static final int DANGLING_ESCAPE = -3;

    private final int[] symbols;

    /** The texts between the percent signs, if there is nothing else in the pattern. */
    private final String @Nullable [] literals;

    LikePattern(String pattern) {
        int[] source = pattern.codePoints().toArray();
        int size = 0;
        for (int i = 0; i < source.length; i++) {
            source[size++] = switch (source[i]) {
                case '%' -> ANY_RUN;
                case '_' -> ANY_CHARACTER;
                case '\\' -> ++i < source.length ? source[i] : DANGLING_ESCAPE;
                default -> source[i];
            };
        }
        symbols = Arrays.copyOf(source, size);
        literals = literals(symbols);
    }

    private static String @Nullable [] literals(int[] symbols) {
        List<String> literals = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= symbols.length; i++) {
            if (i == symbols.length || symbols[i] == ANY_RUN) {
                literals.add(new String(symbols, start, i - start));
                start = i + 1;
            } else if (symbols[i] < 0) {
                return null;
            }
        }
        return literals.toArray(new String[0]);
    }

    boolean matches(String text) {
        return literals == null ? matchesSymbols(text) : matchesLiterals(text, literals);
    }

    private static boolean matchesLiterals(String text, String[] literals) {
        int last = literals.length - 1;
        if (last == 0) {
            return text.equals(literals[0]);
        }
        if (!text.startsWith(literals[0])) {
            return false;
        }
        int position = literals[0].length();
        for (int i = 1; i < last; i++) {
            int found = StringSearch.indexOf(text, literals[i], position);
            if (found < 0) {
                return false;
            }
            position = found + literals[i].length();
        }
        return text.length() - position >= literals[last].length() && text.endsWith(literals[last]);
    }

    /** Only the latest percent sign ever needs to take more, so one point of return is enough. */
    private boolean matchesSymbols(String text) {
        int next = 0;
        int position = 0;
        int afterRun = -1;
        int runEnd = 0;
        while (position < text.length()) {
            int c = text.codePointAt(position);
            int symbol = next < symbols.length ? symbols[next] : Integer.MAX_VALUE;
            if (symbol == DANGLING_ESCAPE) {
                throw danglingEscape();
            } else if (symbol == ANY_RUN) {
                afterRun = ++next;
                runEnd = position;
            } else if (symbol == c || symbol == ANY_CHARACTER) {
                next++;
                position += Character.charCount(c);
            } else if (afterRun < 0) {
                return false;
            } else {
                Interruptible.check();
                runEnd += Character.charCount(text.codePointAt(runEnd));
                position = runEnd;
                next = afterRun;
            }
        }
        while (next < symbols.length && symbols[next] == ANY_RUN) {
            next++;
        }
        return next == symbols.length;
    }

    static SqlException danglingEscape() {
        return new SqlException(SqlState.INVALID_ESCAPE_SEQUENCE, "LIKE pattern must not end with escape character");
    }
}
