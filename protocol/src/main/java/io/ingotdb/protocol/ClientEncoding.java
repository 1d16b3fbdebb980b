package io.ingotdb.protocol;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * The encoding of a connection's strings. It must agree with ASCII, as all of PostgreSQL's do.
 *
 * @param name PostgreSQL's name for it
 */
public record ClientEncoding(String name, Charset charset) {
    public static final ClientEncoding UTF8 = new ClientEncoding("UTF8", StandardCharsets.UTF_8);

    /** Fails with 22021 on a zero byte, or bytes that are not valid in the encoding. */
    public String decode(byte[] bytes, int offset, int length) {
        boolean ascii = true;
        for (int i = offset; i < offset + length; i++) {
            if (bytes[i] == 0) {
                throw invalid(bytes, i, 1);
            }
            ascii &= bytes[i] > 0;
        }
        if (ascii) {
            return new String(bytes, offset, length, StandardCharsets.ISO_8859_1);
        }
        ByteBuffer input = ByteBuffer.wrap(bytes, offset, length);
        CharBuffer output = CharBuffer.allocate(length);
        CoderResult result = charset.newDecoder().decode(input, output, true);
        if (result.isError()) {
            int shown = isUtf8() ? announcedLength(bytes[input.position()]) : result.length();
            throw invalid(bytes, input.position(), Math.min(shown, input.remaining()));
        }
        return output.flip().toString();
    }

    public boolean isUtf8() {
        return charset.equals(StandardCharsets.UTF_8);
    }

    /** The length of the UTF-8 sequence that a byte starts, which is its number of leading ones. */
    private static int announcedLength(byte first) {
        int ones = Integer.numberOfLeadingZeros(~(first << 24));
        return ones <= 4 ? ones : 1;
    }

    private ProtocolException invalid(byte[] bytes, int offset, int length) {
        String shown = HexFormat.ofDelimiter(" ").withPrefix("0x").formatHex(bytes, offset, offset + length);
        return new ProtocolException("22021", "invalid byte sequence for encoding \"" + name + "\": " + shown, null);
    }
}
