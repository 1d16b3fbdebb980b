package io.ingotdb.functions.pattern;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.regex.Match;
import java.util.Iterator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tests texts against regular expressions, and extracts what matched. */
public final class RegexMatching {
    private RegexMatching() {}

    @Builtin(value = "textregexeq(text, text) -> bool", operator = "~")
    @Builtin(value = "nameregexeq(name, text) -> bool", operator = "~")
    @Builtin(value = "bpcharregexeq(bpchar, text) -> bool", operator = "~")
    static boolean matches(Call call, String text, String pattern) {
        return Search.of(call, text, pattern, "").succeeds();
    }

    @Builtin(value = "textregexne(text, text) -> bool", operator = "!~")
    @Builtin(value = "nameregexne(name, text) -> bool", operator = "!~")
    @Builtin(value = "bpcharregexne(bpchar, text) -> bool", operator = "!~")
    static boolean differs(Call call, String text, String pattern) {
        return !matches(call, text, pattern);
    }

    @Builtin(value = "texticregexeq(text, text) -> bool", operator = "~*")
    @Builtin(value = "nameicregexeq(name, text) -> bool", operator = "~*")
    @Builtin(value = "bpcharicregexeq(bpchar, text) -> bool", operator = "~*")
    public static boolean matchesIgnoringCase(Call call, String text, String pattern) {
        return Search.of(call, text, pattern, "i").succeeds();
    }

    @Builtin(value = "texticregexne(text, text) -> bool", operator = "!~*")
    @Builtin(value = "nameicregexne(name, text) -> bool", operator = "!~*")
    @Builtin(value = "bpcharicregexne(bpchar, text) -> bool", operator = "!~*")
    static boolean differsIgnoringCase(Call call, String text, String pattern) {
        return !matchesIgnoringCase(call, text, pattern);
    }

    @Builtin("regexp_like(string text, pattern text, flags text = '') -> bool")
    static boolean like(Call call, String text, String pattern, String flags) {
        return Search.plain(call, text, pattern, flags).succeeds();
    }

    @Builtin("substring(text, text) -> text")
    static @Nullable String substring(Call call, String text, String pattern) {
        Search search = Search.of(call, text, pattern, "");
        Match match = search.first();
        return match == null ? null : match.group(Math.min(1, search.regex().groups()));
    }

    @Builtin("regexp_match(string text, pattern text, flags text = '') -> text[]")
    public static @Nullable ArrayValue firstGroups(Call call, String text, String pattern, String flags) {
        Search search = Search.plain(call, text, pattern, flags);
        Match match = search.first();
        return match == null ? null : search.groups(match);
    }

    @Builtin("regexp_matches(string text, pattern text, flags text = '') -> SETOF text[]")
    public static Iterator<ArrayValue> allGroups(Call call, String text, String pattern, String flags) {
        Search search = Search.of(call, text, pattern, flags);
        return search.from(1)
                .limit(search.global() ? Long.MAX_VALUE : 1)
                .map(search::groups)
                .iterator();
    }

    @Builtin("regexp_count(string text, pattern text, start int4 = '1', flags text = '') -> int4")
    static int count(Call call, String text, String pattern, int start, String flags) {
        check("start", start, start > 0);
        return (int) Search.plain(call, text, pattern, flags).from(start).count();
    }

    @Builtin(
            "regexp_instr(string text, pattern text, start int4 = '1', N int4 = '1', endoption int4 = '0', flags text = '', subexpr int4 = '0') -> int4")
    public static int position(
            Call call, String text, String pattern, int start, int occurrence, int end, String flags, int group) {
        check("endoption", end, end == 0 || end == 1);
        Search search = Search.plain(call, text, pattern, flags);
        int chosen = chosenGroup(search, group);
        return nth(search, start, occurrence)
                .filter(match -> match.has(chosen))
                .map(match -> text.codePointCount(0, end == 0 ? match.start(chosen) : match.end(chosen)) + 1)
                .orElse(0);
    }

    @Builtin(
            "regexp_substr(string text, pattern text, start int4 = '1', N int4 = '1', flags text = '', subexpr int4 = '0') -> text")
    static @Nullable String extract(
            Call call, String text, String pattern, int start, int occurrence, String flags, int group) {
        Search search = Search.plain(call, text, pattern, flags);
        int chosen = chosenGroup(search, group);
        return nth(search, start, occurrence).map(match -> match.group(chosen)).orElse(null);
    }
    /** A pattern without groups counts as its own first group. */
    private static int chosenGroup(Search search, int group) {
        check("subexpr", group, group >= 0);
        return group == 1 && search.regex().groups() == 0 ? 0 : group;
    }

    private static Optional<Match> nth(Search search, int start, int occurrence) {
        check("start", start, start > 0);
        check("n", occurrence, occurrence > 0);
        return search.from(start).skip(occurrence - 1L).findFirst();
    }

    static void check(String parameter, int value, boolean valid) {
        if (!valid) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE, "invalid value for parameter \"%s\": %d", parameter, value);
        }
    }
}
