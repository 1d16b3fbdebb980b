package io.ingotdb.executor.copy;

import io.ingotdb.executor.runtime.CopyChannel;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.string.Encodings;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The whole of the client's data, as text.
 *
 * @param encoding the one that it was found or said to be in, by a name that ENCODING takes
 */
record FileText(String text, String encoding) {
    private static final int LARGEST = (1 << 30) - 1;
    private static final int PROBED_BYTES = 256;
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char REPLACEMENT = 0xFFFD;
    private static final String WESTERN = "WIN1252";

    /** The wider come first, as their marks begin with those of the narrower. */
    private static final List<String> WIDE = List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

    /** What another script, or another code page, looks like when it is read as a Western one. */
    private static final Pattern NOT_WESTERN = Pattern.compile(
            "[^\\x00-\\x7f]{4}|[A-Za-z][^\\x00-\\x7f\\p{L}\u2018\u2019\u2013\u2014\u2026\u00a0\u00ad\u00b4\u00b7][a-z]|[A-Za-z][\\p{Lu}&&[^A-Z]][a-z]|[a-z][\\p{Lu}&&[^A-Z]]");

    /** The encodings that PostgreSQL lacks. */
    static Optional<Charset> wideEncoding(String name) {
        String letters = name.replace("-", "");
        return Stream.concat(WIDE.stream(), Stream.of("UTF-16"))
                .filter(wide -> wide.replace("-", "").equalsIgnoreCase(letters))
                .findFirst()
                .map(Charset::forName);
    }

    static FileText receive(CopyChannel channel, CopyOptions options) {
        channel.beginInput(false, 0);
        ByteSink bytes = new ByteSink();
        for (byte[] data = channel.read(); data != null; data = channel.read()) {
            if (data.length > LARGEST - bytes.size()) {
                throw new SqlException(SqlState.PROGRAM_LIMIT_EXCEEDED, "the data is too large for FORMAT auto")
                        .hint("Load it in parts of less than 1 GB, or with FORMAT csv.");
            }
            bytes.writeBytes(data);
        }

        if (startsWith(bytes, LineReader.ZIP_SIGNATURE)) {
            throw LineReader.archive();
        }
        FileText found =
                options.has("encoding") ? decode(bytes, options.charset, options.encodingName) : guess(bytes, options);
        if (found.text.indexOf(0) >= 0) {
            throw found.invalid(found.text.indexOf(0)).hint("Text cannot hold a zero byte. Remove it from the data.");
        }
        return found;
    }

    /** Where the text proper starts. */
    int start() {
        return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
    }

    private static FileText guess(ByteSink bytes, CopyOptions options) {
        String wide = wideEncodingOf(bytes);
        if (wide != null) {
            return decode(bytes, Charset.forName(wide), wide);
        }
        String asUtf8 = new String(bytes.array(), 0, bytes.size(), StandardCharsets.UTF_8);
        if (asUtf8.indexOf(REPLACEMENT) < 0) {
            return new FileText(asUtf8, "UTF8");
        } else if (!options.charset.equals(StandardCharsets.UTF_8)) {
            return decode(bytes, options.charset, options.encodingName);
        }
        // Text in a code page is hardly ever valid UTF-8 by chance, so data with much of that is damaged, or holds
        // U+FFFD itself.
        long valid = asUtf8.chars()
                .filter(each -> each > Byte.MAX_VALUE && each != REPLACEMENT)
                .count();
        if (valid > 0 || StandardCharsets.UTF_8.encode(asUtf8).equals(view(bytes))) {
            return decode(bytes, StandardCharsets.UTF_8, "UTF8");
        }
        FileText western = decode(bytes, Encodings.charset(WESTERN).orElseThrow(), WESTERN);
        Matcher odd = NOT_WESTERN.matcher(western.text);
        if (odd.find()) {
            throw new SqlException(SqlState.CHARACTER_NOT_IN_REPERTOIRE, "could not tell the encoding of the data")
                    .detail(
                            "It is not UTF-8, and line %s would read \"%s\" in %s.",
                            western.lineOf(odd.start()), odd.group(), WESTERN)
                    .hint("Name the encoding, as in ENCODING 'WIN1250'.");
        }
        return western;
    }

    /** Such an encoding shows in its mark, or in the zero bytes of its ASCII characters. */
    private static @Nullable String wideEncodingOf(ByteSink bytes) {
        for (String name : WIDE) {
            if (startsWith(bytes, String.valueOf(BYTE_ORDER_MARK).getBytes(Charset.forName(name)))) {
                return name;
            }
        }
        int probed = Math.min(bytes.size(), PROBED_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < probed; i++) {
            zeros[i % 2] += bytes.array()[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) <= probed / 8) {
            return null;
        }
        return zeros[0] > zeros[1] ? "UTF-16BE" : "UTF-16LE";
    }

    private static FileText decode(ByteSink bytes, Charset charset, String name) {
        CharBuffer text = CharBuffer.allocate(bytes.size());
        CoderResult result = charset.newDecoder().decode(view(bytes), text, true);
        FileText decoded = new FileText(text.flip().toString(), name);
        if (result.isError()) {
            throw decoded.invalid(decoded.text.length())
                    .hint("If all of the data is in another encoding, name that, as in ENCODING 'WIN1250'.");
        }
        return decoded;
    }

    private SqlException invalid(int offset) {
        return new SqlException(
                SqlState.CHARACTER_NOT_IN_REPERTOIRE,
                "invalid byte sequence for encoding \"%s\" in line %s",
                encoding,
                lineOf(offset));
    }

    private long lineOf(int offset) {
        return (text.substring(0, offset) + " ").lines().count();
    }

    private static boolean startsWith(ByteSink bytes, byte[] prefix) {
        return bytes.size() >= prefix.length
                && Arrays.equals(bytes.array(), 0, prefix.length, prefix, 0, prefix.length);
    }

    private static ByteBuffer view(ByteSink bytes) {
        return ByteBuffer.wrap(bytes.array(), 0, bytes.size());
    }
}
