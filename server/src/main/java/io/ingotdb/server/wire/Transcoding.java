package io.ingotdb.server.wire;

import io.ingotdb.protocol.ClientEncoding;
import io.ingotdb.protocol.Format;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;

/** Converts the server's UTF-8 for a client that has another encoding. */
final class Transcoding {
    private Transcoding() {}

    /** Fails with 22P05 if the client's encoding lacks a character. */
    static byte[] toClient(ClientEncoding encoding, byte[] utf8, int offset, int length) {
        CharBuffer text = CharBuffer.wrap(new String(utf8, offset, length, StandardCharsets.UTF_8));
        CharsetEncoder encoder = encoding.charset().newEncoder();
        ByteBuffer bytes = ByteBuffer.allocate((int) (text.length() * (double) encoder.maxBytesPerChar()));
        if (encoder.encode(text, bytes, true).isError()) {
            byte[] character =
                    Character.toString(Character.codePointAt(text, 0)).getBytes(StandardCharsets.UTF_8);
            throw new SqlException(
                    SqlState.UNTRANSLATABLE_CHARACTER,
                    "character with byte sequence %s in encoding \"UTF8\" has no equivalent in encoding \"%s\"",
                    HexFormat.ofDelimiter(" ").withPrefix("0x").formatHex(character),
                    encoding.name());
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    /** Whether a value of the type is all text on the wire, and so is in the client's encoding. */
    static boolean applies(SqlType type, Format format) {
        return format == Format.TEXT || type.category() == TypeCategory.STRING;
    }
}
