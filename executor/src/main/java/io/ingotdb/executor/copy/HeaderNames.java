package io.ingotdb.executor.copy;

import io.ingotdb.types.Utf8;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.string.NameType;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the names in a file's header into those of columns. */
final class HeaderNames {
    private static final Pattern NOT_OF_A_WORD = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

    /** Leaves room for a number that tells equal names apart. */
    private static final int LONGEST_STEM = NameType.MAX_BYTES - 5;

    private HeaderNames() {}

    /** What is left of a name without its case, blanks and punctuation. */
    static String key(String name) {
        return NOT_OF_A_WORD
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** The column that a cell of the header names, if it names just one. */
    static @Nullable String match(String cell, List<String> columns) {
        if (columns.contains(cell)) {
            return cell;
        }
        String key = key(cell);
        List<String> alike = Lists.filter(columns, column -> key(column).equals(key));
        return alike.size() == 1 && !key.isEmpty() ? alike.get(0) : null;
    }

    /** A name in snake case for a new column, which is added to those that are taken. */
    static String forNewColumn(String cell, int position, Set<String> taken) {
        String words = NOT_OF_A_WORD
                .matcher(HUMP.matcher(Normalizer.normalize(cell, Normalizer.Form.NFKC))
                        .replaceAll(" "))
                .replaceAll(" ");
        String stem = words.isBlank()
                ? "column" + (position + 1)
                : words.strip().replace(' ', '_').toLowerCase(Locale.ROOT);
        String name = Utf8.truncate(stem, NameType.MAX_BYTES);
        for (int number = 2; !taken.add(name); number++) {
            name = Utf8.truncate(stem, LONGEST_STEM) + "_" + number;
        }
        return name;
    }
}
