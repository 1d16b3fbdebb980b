package io.ingotdb.executor.copy;

import io.ingotdb.types.ByteSink;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.Utf8;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits a line of text or CSV into its fields, and removes their escapes or quotes. */
final class FieldSplitter {
    private final CopyOptions options;
    private final ByteSink unescaped = new ByteSink();
    private final List<String> texts = new ArrayList<>();

    /** For each field, the text to compare with the markers of NULL and DEFAULT; null if it was quoted. */
    private final List<@Nullable String> spellings = new ArrayList<>();

    FieldSplitter(CopyOptions options) {
        this.options = options;
    }

    int count() {
        return texts.size();
    }

    String text(int field) {
        return texts.get(field);
    }

    boolean isMarker(int field, @Nullable String marker) {
        return marker != null && marker.equals(spellings.get(field));
    }

    void split(byte[] bytes, int start, int end) {
        texts.clear();
        spellings.clear();
        boolean csv = options.format == CopyOptions.Format.CSV;
        byte special = csv ? options.quote : (byte) '\\';
        int from = start;
        while (from <= end) {
            int at = from;
            while (at < end && bytes[at] != options.delimiter && bytes[at] != special) {
                at++;
            }
            if (at == end || bytes[at] == options.delimiter) {
                String text = decode(bytes, from, at - from);
                add(text, text);
            } else {
                at = csv ? unquote(bytes, from, end) : unescape(bytes, from, end);
            }
            from = at + 1;
        }
    }

    /** Adds the field, and returns where it ends. */
    private int unquote(byte[] bytes, int from, int end) {
        unescaped.clear();
        boolean quoted = false;
        int at = from;
        while (at < end && (quoted || bytes[at] != options.delimiter)) {
            byte current = bytes[at++];
            if (quoted
                    && current == options.escape
                    && at < end
                    && (bytes[at] == options.quote || bytes[at] == options.escape)) {
                unescaped.writeByte(bytes[at++]);
            } else if (current == options.quote) {
                quoted = !quoted;
            } else {
                unescaped.writeByte(current);
            }
        }
        if (quoted) {
            throw LineReader.badFormat("unterminated CSV quoted field");
        }
        add(decode(unescaped.array(), 0, unescaped.size()), null);
        return at;
    }

    /** Adds the field, and returns where it ends. */
    private int unescape(byte[] bytes, int from, int end) {
        unescaped.clear();
        int at = from;
        while (at < end && bytes[at] != options.delimiter) {
            byte current = bytes[at++];
            if (current != '\\') {
                unescaped.writeByte(current);
            } else if (at < end) {
                at = readEscape(bytes, at, end);
            }
        }
        String spelling = decode(bytes, from, at - from);
        add(spelling.equals(options.nullText) ? spelling : decode(unescaped.array(), 0, unescaped.size()), spelling);
        return at;
    }

    private int readEscape(byte[] bytes, int from, int end) {
        boolean hex = bytes[from] == 'x';
        int radix = hex ? 16 : 8;
        int digitsFrom = hex ? from + 1 : from;
        int at = digitsFrom;
        int value = 0;
        while (at < Math.min(end, from + 3) && Character.digit(bytes[at], radix) >= 0) {
            value = value * radix + Character.digit(bytes[at++], radix);
        }
        if (at > digitsFrom) {
            unescaped.writeByte(value);
            return at;
        }
        int letter = TextRowWriter.ESCAPE_LETTERS.indexOf(bytes[from]);
        unescaped.writeByte(letter < 0 ? bytes[from] : TextRowWriter.ESCAPED_CHARACTERS.charAt(letter));
        return from + 1;
    }

    private void add(String text, @Nullable String spelling) {
        texts.add(text);
        spellings.add(spelling);
    }

    private static String decode(byte[] bytes, int offset, int length) {
        for (int i = offset; i < offset + length; i++) {
            if (bytes[i] <= 0) {
                try {
                    return Utf8.decode(ByteBuffer.wrap(bytes, offset, length));
                } catch (SqlException e) {
                    throw e.hint(
                            bytes[i] == 0
                                    ? "Text cannot hold a zero byte. Remove it from the data."
                                    : "The data is not in UTF-8. If it is in a legacy code page, name that, as in ENCODING 'WIN1252'.");
                }
            }
        }
        return new String(bytes, offset, length, StandardCharsets.ISO_8859_1);
    }
}
