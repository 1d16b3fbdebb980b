package io.ingotdb.functions.pattern;

import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.text.CodePoints;
import io.ingotdb.functions.text.LetterCase;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.regex.Match;
import io.ingotdb.types.regex.Regex;
import io.ingotdb.types.regex.RegexOptions;
import io.ingotdb.types.regex.Subject;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A pattern and a text, with the flags that a function was given. */
record Search(Regex regex, String text, Subject subject, boolean global) {
    static Search of(Call call, String text, String pattern, String flags) {
        Collation collation = call.collation();
        RegexOptions options = LetterCase.isAsciiOnly(collation) ? RegexOptions.ASCII : RegexOptions.DEFAULT;
        for (int i = 0; i < flags.length(); i++) {
            int flag = flags.codePointAt(i);
            if (flag != 'g' && RegexOptions.LETTERS.indexOf(flag) < 0) {
                throw new SqlException(
                        SqlState.INVALID_PARAMETER_VALUE, "invalid regular expression option: \"%c\"", flag);
            }
            options = options.with(flag);
        }
        if (!collation.deterministic()) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "nondeterministic collations are not supported for regular expressions");
        }
        return new Search(
                Regexes.compiled(call, pattern, options),
                text,
                new Subject(text, call.session()),
                flags.indexOf('g') >= 0);
    }
    /** For the functions that refuse the flag {@code g}. */
    static Search plain(Call call, String text, String pattern, String flags) {
        Search search = of(call, text, pattern, flags);
        if (search.global) {
            SqlException error = new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE, "%s() does not support the \"global\" option", call.name());
            throw call.name().equals("regexp_match") ? error.hint("Use the regexp_matches function instead.") : error;
        }
        return search;
    }

    boolean succeeds() {
        return regex.occursIn(subject);
    }

    @Nullable
    Match first() {
        return regex.find(subject, 0);
    }
    /** The matches from a one-based position on, found as they are needed. */
    Stream<Match> from(int start) {
        Match first =
                start - 1 > CodePoints.count(text) ? null : regex.find(subject, CodePoints.offset(text, start - 1L));
        return Stream.iterate(first, Objects::nonNull, match -> regex.find(subject, match.resumption()));
    }
    /** The text of each group, or of the whole match if the pattern has none. */
    ArrayValue groups(Match match) {
        return ArrayValue.of(IntStream.rangeClosed(Math.min(1, regex.groups()), regex.groups())
                .mapToObj(match::group)
                .toArray());
    }
}
