package io.ingotdb.types.name;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes names so that they read back the same, and reads lists of them from values. */
public final class Identifiers {
    private Identifiers() {}

    /** The name, in double quotes if it needs them, as {@code quote_ident} gives it. */
    public static String quote(String name) {
        return isPlain(name) ? name : '"' + name.replace("\"", "\"\"") + '"';
    }

    private static boolean isPlain(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (!((c >= 'a' && c <= 'z') || c == '_' || (i > 0 && c >= '0' && c <= '9'))) {
                return false;
            }
        }
        Keyword keyword = Keyword.find(name);
        return !name.isEmpty() && (keyword == null || keyword.category() == Keyword.Category.UNRESERVED);
    }

    /** The names in a value such as a search path, unquoted or folded, and truncated. Null if it is malformed. */
    public static @Nullable List<String> split(String text, char separator) {
        List<String> names = new ArrayList<>(2);
        int i = skipSpace(text, 0);
        while (i < text.length()) {
            StringBuilder name = new StringBuilder();
            int end = text.charAt(i) == '"' ? quoted(text, i, name) : unquoted(text, i, separator, name);
            if (end == i) {
                return null;
            }
            names.add(Characters.truncate(name.toString()));
            end = skipSpace(text, end);
            i = skipSpace(text, end + 1);
            if (end < text.length() && (text.charAt(end) != separator || i == text.length())) {
                return null;
            }
        }
        return List.copyOf(names);
    }

    /** Returns where the name ends, or its start if it has no closing quote. */
    private static int quoted(String text, int start, StringBuilder name) {
        int i = start + 1;
        while (i < text.length()) {
            char c = text.charAt(i);
            if (c == '"' && !text.startsWith("\"", i + 1)) {
                return i + 1;
            }
            name.append(c);
            i += c == '"' ? 2 : 1;
        }
        return start;
    }

    private static int unquoted(String text, int start, char separator, StringBuilder name) {
        int i = start;
        while (i < text.length() && text.charAt(i) != separator && !Characters.isSpace(text.charAt(i))) {
            name.append(Characters.fold(text.charAt(i++)));
        }
        return i;
    }

    private static int skipSpace(String text, int from) {
        int i = from;
        while (i < text.length() && Characters.isSpace(text.charAt(i))) {
            i++;
        }
        return i;
    }
}
