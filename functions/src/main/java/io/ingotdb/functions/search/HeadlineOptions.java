package io.ingotdb.functions.search;

import static java.util.Objects.requireNonNull;

import io.ingotdb.types.Environment;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The options of {@code ts_headline}. Without fragments, the headline is one stretch of the document. */
record HeadlineOptions(
        int minWords,
        int maxWords,
        int shortWord,
        int maxFragments,
        boolean highlightAll,
        String startMark,
        String stopMark,
        String delimiter) {
    private static final Pattern OPTION = Pattern.compile(
            "\\G[\\s,]*+\"?([^\\s=\"]++)\"?\\s*+=\\s*+(?:\"((?:[^\"]|\"\")*+)\"|'((?:[^']|'')*+)'|([^\\s,]++))");

    static HeadlineOptions parse(String text, Environment environment) {
        Map<String, String> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        given.putAll(Map.of(
                "MinWords",
                "15",
                "MaxWords",
                "35",
                "ShortWord",
                "3",
                "MaxFragments",
                "0",
                "HighlightAll",
                "false",
                "StartSel",
                "<b>",
                "StopSel",
                "</b>",
                "FragmentDelimiter",
                " ... "));
        int end = 0;
        for (Matcher option = OPTION.matcher(text); option.find(); end = option.end()) {
            String value;
            if (option.group(2) != null) {
                value = option.group(2).replace("\"\"", "\"");
            } else if (option.group(3) != null) {
                value = option.group(3).replace("''", "'");
            } else {
                value = option.group(4);
            }
            check(
                    given.put(option.group(1), value) != null,
                    "unrecognized headline parameter: \"" + option.group(1) + "\"");
        }
        if (!text.substring(end).replace(',', ' ').isBlank()) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "invalid parameter list format: \"%s\"", text);
        }
        UnaryOperator<String> word = name -> requireNonNull(given.get(name));
        ToIntFunction<String> number = name -> (Integer) Types.INT4.parse(word.apply(name), environment);
        return new HeadlineOptions(
                number.applyAsInt("MinWords"),
                number.applyAsInt("MaxWords"),
                number.applyAsInt("ShortWord"),
                number.applyAsInt("MaxFragments"),
                Types.BOOL.read(word.apply("HighlightAll"), environment).equals(true),
                word.apply("StartSel"),
                word.apply("StopSel"),
                word.apply("FragmentDelimiter"));
    }

    HeadlineOptions {
        if (!highlightAll) {
            check(minWords < maxWords, "MinWords must be less than MaxWords");
            check(minWords > 0, "MinWords must be positive");
            check(shortWord >= 0, "ShortWord must be >= 0");
            check(maxFragments >= 0, "MaxFragments must be >= 0");
        }
    }

    private static void check(boolean valid, String message) {
        if (!valid) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, message);
        }
    }
}
