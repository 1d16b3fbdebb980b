package io.ingotdb.functions.pattern;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.text.CodePoints;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Ascii;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.regex.Match;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Replaces the matches of a regular expression, or splits a text at them. */
public final class RegexEditing {
    private RegexEditing() {}

    @Builtin("regexp_replace(string text, pattern text, replacement text, flags text = '') -> text")
    public static String replace(Call call, String text, String pattern, String replacement, String flags) {
        if (Ascii.isDigit(Ascii.at(flags, 0))) {
            throw new SqlException(
                            SqlState.INVALID_PARAMETER_VALUE,
                            "invalid regular expression option: \"%c\"",
                            flags.charAt(0))
                    .hint(
                            "If you meant to use regexp_replace() with a start parameter, cast the fourth argument to integer explicitly.");
        }
        return replace(call, text, pattern, replacement, 1, flags.indexOf('g') < 0 ? 1 : 0, flags);
    }
    /** Occurrence 0 stands for all of them. */
    @Builtin(
            "regexp_replace(string text, pattern text, replacement text, start int4, N int4 = '1', flags text = '') -> text")
    static String replace(
            Call call, String text, String pattern, String replacement, int start, int occurrence, String flags) {
        RegexMatching.check("start", start, start > 0);
        RegexMatching.check("n", occurrence, occurrence >= 0);
        Stream<Match> all = Search.of(call, text, pattern, flags).from(start);
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (Iterator<Match> matches =
                        (occurrence == 0 ? all : all.skip(occurrence - 1L).limit(1)).iterator();
                matches.hasNext(); ) {
            Match match = matches.next();
            expand(replacement, match, out.append(text, copied, match.start(0)));
            CodePoints.checkedLength(out.length());
            copied = match.end(0);
        }
        return out.append(text, copied, text.length()).toString();
    }

    private static void expand(String replacement, Match match, StringBuilder out) {
        int position = 0;
        while (position < replacement.length()) {
            char c = replacement.charAt(position++);
            int group = c == '\\' ? "&123456789".indexOf(Ascii.at(replacement, position)) : -1;
            if (group < 0) {
                out.append(c);
            } else {
                out.append(Objects.requireNonNullElse(match.group(group), ""));
            }
            position += group >= 0 || (c == '\\' && Ascii.at(replacement, position) == c) ? 1 : 0;
        }
    }

    @Builtin("regexp_split_to_array(string text, pattern text, flags text = '') -> text[]")
    public static ArrayValue splitToArray(Call call, String text, String pattern, String flags) {
        return ArrayValue.of(split(call, text, pattern, flags));
    }

    @Builtin("regexp_split_to_table(string text, pattern text, flags text = '') -> SETOF text")
    public static Iterator<String> splitToTable(Call call, String text, String pattern, String flags) {
        return split(call, text, pattern, flags).iterator();
    }
    /** An empty match does not count at either end, or just after another match. */
    private static List<String> split(Call call, String text, String pattern, String flags) {
        List<String> fields = new ArrayList<>();
        int start = 0;
        for (Match match : Search.plain(call, text, pattern, flags).from(1).toList()) {
            if (match.start(0) < text.length() && match.end(0) > start) {
                fields.add(text.substring(start, match.start(0)));
                start = match.end(0);
            }
        }
        fields.add(text.substring(start));
        return fields;
    }
}
