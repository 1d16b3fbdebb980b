package io.ingotdb.functions.search;

import static java.util.Objects.requireNonNull;

import io.ingotdb.types.SqlException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The words that are too common to search for, in lower case. */
final class StopWords {
    private StopWords() {}

    /** Each list is split into words when it is first used. */
    private static final Map<String, Set<String>> BY_LANGUAGE = new ConcurrentHashMap<>();

    /** PostgreSQL reads such lists from files. Ingot has those of PostgreSQL's languages built in, and no others. */
    static Set<String> of(String language) {
        return BY_LANGUAGE.computeIfAbsent(language, StopWords::read);
    }

    private static Set<String> read(String language) {
        try (InputStream in = requireNonNull(StopWords.class.getResourceAsStream("stop-words.txt"))) {
            String line = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(each -> !each.startsWith("#") && each.startsWith(language + " "))
                    .findAny()
                    .orElseThrow(() -> SqlException.unsupported("the stop-word file \"" + language + "\""));
            return Set.copyOf(List.of(line.substring(language.length() + 1).split(" ", -1)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
