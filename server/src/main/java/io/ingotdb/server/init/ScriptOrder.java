package io.ingotdb.server.init;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The order of a folder's scripts. It is the natural order of their paths, V2 before V10, with Flyway's rules for the files that
 * have its names: versions count across subfolders, repeatable scripts come last, and undo scripts are left out.
 */
final class ScriptOrder {
    private static final Pattern VERSIONED = Pattern.compile("V\\d[\\d._]*?__");
    private static final Pattern UNDO = Pattern.compile("U\\d[\\d._]*?__");
    private static final Pattern REPEATABLE = Pattern.compile("R__");
    private static final Pattern NUMBER = Pattern.compile("(\\d+)([._](?=\\d))?");

    private ScriptOrder() {}

    static List<Script> arrange(List<Script> scripts) {
        List<Script> arranged = new ArrayList<>(scripts);
        arranged.removeIf(script -> is(UNDO, script) || is(REPEATABLE, script));
        arranged.sort(
                Comparator.comparing((Script script) -> sortKey(script.name())).thenComparing(Script::name));
        orderVersions(arranged);
        scripts.stream()
                .filter(script -> is(REPEATABLE, script))
                .sorted(Comparator.comparing(ScriptOrder::description).thenComparing(Script::name))
                .forEach(arranged::add);
        return arranged;
    }

    /** Sorts the versioned scripts among their own places. Where a version occurs twice, each subfolder is a series of its own. */
    private static void orderVersions(List<Script> scripts) {
        SortedMap<String, Script> byVersion = new TreeMap<>();
        for (Script script : scripts) {
            Matcher version = VERSIONED.matcher(fileName(script));
            if (version.lookingAt() && byVersion.put(sortKey(version.group()), script) != null) {
                return;
            }
        }
        Iterator<Script> next = byVersion.values().iterator();
        scripts.replaceAll(script -> is(VERSIONED, script) ? next.next() : script);
    }

    private static boolean is(Pattern prefix, Script script) {
        return prefix.matcher(fileName(script)).lookingAt();
    }

    private static String description(Script script) {
        return fileName(script).replaceFirst("(?i:\\.sql)(\\.gz)?$", "").replace('_', ' ');
    }

    private static String fileName(Script script) {
        String path = script.name().replace('\\', '/');
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Pads the numbers to one width, and puts version 1 before 1.1 and 1_1 whatever follows it. */
    private static String sortKey(String name) {
        return NUMBER.matcher(name)
                .replaceAll(number ->
                        "0".repeat(Math.max(0, 30 - number.group(1).length()))
                                + number.group(1)
                                + (number.group(2) == null ? " " : "."));
    }
}
