package io.ingotdb.server.cli;

import io.ingotdb.types.string.Encodings;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * What {@code POSTGRES_INITDB_ARGS} asks of a new server.
 *
 * @param locale options of CREATE DATABASE
 * @param settings those for {@code postgresql.conf}
 * @param socketMethod how clients log in through the Unix socket
 * @param loopbackMethod and how from the container's own addresses
 */
record InitdbArguments(
        Map<String, String> locale, Map<String, String> settings, String socketMethod, String loopbackMethod) {
    /** A word of the shell: any run of quoted texts and other characters. */
    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|\\S)+");

    private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");

    /** They are about PostgreSQL's files or initdb's own output, and have no value. */
    private static final Set<String> WITHOUT_EFFECT = Set.of(
            "-k",
            "--data-checksums",
            "--no-data-checksums",
            "-N",
            "--no-sync",
            "--nosync",
            "-g",
            "--allow-group-access",
            "--no-instructions");

    static InitdbArguments of(String text) {
        Map<String, String> locale = new LinkedHashMap<>();
        Map<String, String> settings = new LinkedHashMap<>();
        String socketMethod = "trust";
        String loopbackMethod = "trust";
        for (Map.Entry<String, String> option : optionsIn(text)) {
            String name = option.getKey().replaceFirst("^--", "").replace('-', '_');
            String value = option.getValue();
            switch (option.getKey()) {
                case "--locale",
                        "--lc-collate",
                        "--lc-ctype",
                        "--locale-provider",
                        "--icu-locale",
                        "--builtin-locale" -> locale.put(name, value);
                case "--lc-messages", "--lc-monetary", "--lc-numeric", "--lc-time" -> settings.put(name, value);
                case "-T", "--text-search-config" -> settings.put("default_text_search_config", value);
                case "-c", "--set" -> settings.putAll(ContainerOptions.settingsIn(List.of("-c", value)));
                case "-A", "--auth" -> {
                    socketMethod = value;
                    loopbackMethod = value;
                }
                case "--auth-local" -> socketMethod = value;
                case "--auth-host" -> loopbackMethod = value;
                case "-E", "--encoding" -> requireUtf8(value);
                case "--wal-segsize", "-X", "--waldir" -> {}
                default ->
                    throw new IllegalArgumentException(
                            "POSTGRES_INITDB_ARGS: the option " + option.getKey() + " is not supported");
            }
        }
        return new InitdbArguments(locale, settings, socketMethod, loopbackMethod);
    }

    /** The value for {@code ingot.init_locale}. */
    String localeSetting() {
        StringJoiner options = new StringJoiner(",");
        locale.forEach((name, value) -> options.add(name + "=" + value));
        return options.toString();
    }

    /** Each with its value, which follows an equals sign, or a short option's letter, or is the next word. */
    private static List<Map.Entry<String, String>> optionsIn(String text) {
        List<Map.Entry<String, String>> options = new ArrayList<>();
        Iterator<String> words = WORD.matcher(text)
                .results()
                .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
                .iterator();
        while (words.hasNext()) {
            String word = words.next();
            if (word.equals("--no-locale")) {
                options.add(Map.entry("--locale", "C"));
            } else if (word.matches("--.+=.*")) {
                String[] sides = word.split("=", 2);
                options.add(Map.entry(sides[0], sides[1]));
            } else if (word.matches("-\\w.+")) {
                options.add(Map.entry(word.substring(0, 2), word.substring(2)));
            } else if (!WITHOUT_EFFECT.contains(word)) {
                options.add(Map.entry(word, words.hasNext() ? words.next() : ""));
            }
        }
        return options;
    }

    private static void requireUtf8(String encoding) {
        if (!Encodings.isUtf8(encoding)) {
            throw new IllegalArgumentException("POSTGRES_INITDB_ARGS: the only encoding is UTF8, not " + encoding);
        }
    }
}
