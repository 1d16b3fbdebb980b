package io.ingotdb.types;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** The server's one encoding. */
public final class Utf8 {
    private Utf8() {}

    /** Decodes the rest of the buffer, refusing malformed sequences and NUL. */
    public static String decode(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (text.indexOf(0xFFFD) >= 0) {
            ByteBuffer strict = ByteBuffer.wrap(bytes);
            try {
                text = StandardCharsets.UTF_8.newDecoder().decode(strict).toString();
            } catch (CharacterCodingException e) {
                throw invalid(bytes, strict.position());
            }
        }
        if (text.indexOf(0) >= 0) {
            throw invalid(new byte[1], 0);
        }
        return text;
    }

    private static SqlException invalid(byte[] bytes, int start) {
        int lead = bytes[start] & 0xFF;
        int length;
        if (lead < 0xC0 || lead >= 0xF8) {
            length = 1;
        } else if (lead < 0xE0) {
            length = 2;
        } else if (lead < 0xF0) {
            length = 3;
        } else {
            length = 4;
        }
        String sequence = HexFormat.ofDelimiter(" ")
                .withPrefix("0x")
                .formatHex(bytes, start, Math.min(bytes.length, start + length));
        return new SqlException(
                SqlState.CHARACTER_NOT_IN_REPERTOIRE, "invalid byte sequence for encoding \"UTF8\": %s", sequence);
    }

    /** The number of bytes that the text takes. */
    public static int length(String text) {
        int bytes = 0;
        for (int i = 0; i < text.length(); i++) {
            bytes += width(text.charAt(i));
        }
        return bytes;
    }

    /** The longest prefix of whole characters that fits in the given number of bytes. */
    public static String truncate(String text, int maximumBytes) {
        int bytes = 0;
        for (int i = 0; i < text.length(); i++) {
            bytes += width(text.charAt(i));
            if (bytes > maximumBytes) {
                return text.substring(0, Character.isLowSurrogate(text.charAt(i)) ? i - 1 : i);
            }
        }
        return text;
    }

    private static int width(char c) {
        if (c < 0x80) {
            return 1;
        }
        return c < 0x800 || Character.isSurrogate(c) ? 2 : 3;
    }

    /** Compares by code point, which is the order of the encoded bytes but not that of {@link String#compareTo}. */
    public static int compare(String left, String right) {
        int shared = Math.min(left.length(), right.length());
        for (int i = 0; i < shared; i++) {
            char a = left.charAt(i);
            char b = right.charAt(i);
            if (a != b) {
                if (Character.isSurrogate(a) == Character.isSurrogate(b)) {
                    return a - b;
                }
                return Character.isSurrogate(a) ? 1 : -1;
            }
        }
        return left.length() - right.length();
    }
}
