package io.ingotdb.system.cast;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.Ascii;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.builtin.Types;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a timestamp by a pattern such as {@code yyyy-MM-ddTHH:mm:ss}. Text that does not fit the pattern is NULL. */
final class PatternTimestamps {
    /** The letters of a pattern, from the year down to the microseconds. Any other character stands for itself. */
    private static final String FIELDS = "yMdHmsSU";

    private PatternTimestamps() {}

    @Builtin("ingot_parse_timestamp(text, pattern text) -> timestamp")
    static @Nullable Long parse(String text, String pattern) {
        long[] fields = {1970, 1, 1, 0, 0, 0, 0, 0};
        int at = 0;
        int next = 0;
        while (next < pattern.length()) {
            char letter = pattern.charAt(next);
            int field = FIELDS.indexOf(letter);
            int width = 1;
            while (field >= 0 && Ascii.at(pattern, next + width) == letter) {
                width++;
            }
            if (field < 0 && Ascii.isLetter(letter) && letter != 'T' && letter != 'Z') {
                throw SqlException.unsupported("the pattern letter \"" + letter + "\"");
            }
            int end = field < 0 ? at + 1 : Math.min(Ascii.skipDigits(text, at), at + Math.min(Math.max(width, 2), 4));
            if (field < 0 ? Ascii.at(text, at) != letter : end - at < Math.min(width, 4)) {
                return null;
            } else if (field >= 0) {
                fields[field] = Long.parseLong(text.substring(at, end)) + (letter == 'y' && width == 2 ? 2000 : 0);
            }
            at = end;
            next += width;
        }
        String iso = String.format(
                Locale.ROOT,
                "%04d-%02d-%02d %02d:%02d:%02d.%03d%03d",
                Arrays.stream(fields).boxed().toArray());
        return at == text.length() && Types.TIMESTAMP.read(iso, PlainEnvironment.INSTANCE) instanceof Long timestamp
                ? timestamp
                : null;
    }
}
