package io.ingotdb.types.extension;

import java.util.Arrays;
import java.util.List;

/** A label to look for.
 *
 * @param byWords whether its parts between underscores may occur in any order, and among others
 */
record LabelPattern(String text, boolean byWords, boolean ignoresCase, boolean prefix) {
    boolean matches(String label) {
        if (!byWords) {
            return matchesWord(text, label);
        }
        List<String> words = List.of(label.split("_", -1));
        return Arrays.stream(text.split("_", -1))
                .allMatch(wanted -> wanted.isEmpty() || words.stream().anyMatch(word -> matchesWord(wanted, word)));
    }

    private boolean matchesWord(String wanted, String word) {
        return (prefix || word.length() == wanted.length())
                && word.regionMatches(ignoresCase, 0, wanted, 0, wanted.length());
    }

    @Override
    public String toString() {
        return text + (byWords ? "%" : "") + (ignoresCase ? "@" : "") + (prefix ? "*" : "");
    }
}
