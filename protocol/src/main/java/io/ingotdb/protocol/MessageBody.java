package io.ingotdb.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the fields of one message, and fails with 08P01 rather than run past its end. */
final class MessageBody {
    private final byte[] bytes;
    private final ClientEncoding encoding;
    private int position;

    MessageBody(byte[] bytes, ClientEncoding encoding) {
        this.bytes = bytes;
        this.encoding = encoding;
    }

    int remaining() {
        return bytes.length - position;
    }

    int unsignedByte() {
        require(1);
        return bytes[position++] & 0xFF;
    }

    int unsignedShort() {
        return unsignedByte() << 8 | unsignedByte();
    }

    int integer() {
        return unsignedShort() << 16 | unsignedShort();
    }

    String string() {
        int start = position;
        while (position < bytes.length && bytes[position] != 0) {
            position++;
        }
        if (position == bytes.length) {
            throw ProtocolException.violation("invalid string in message");
        }
        int length = position++ - start;
        return length == 0 ? "" : encoding.decode(bytes, start, length);
    }

    byte[] bytes(int length) {
        require(length);
        position += length;
        return Arrays.copyOfRange(bytes, position - length, position);
    }

    /** A length and that many bytes; a length of -1 is null. */
    byte @Nullable [] value() {
        int length = integer();
        return length == -1 ? null : bytes(length);
    }

    List<byte @Nullable []> values() {
        int count = unsignedShort();
        require(count * Integer.BYTES);
        List<byte @Nullable []> values = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            values.add(value());
        }
        return values;
    }

    int[] integers() {
        int count = unsignedShort();
        require(count * Integer.BYTES);
        int[] integers = new int[count];
        for (int i = 0; i < count; i++) {
            integers[i] = integer();
        }
        return integers;
    }

    List<Format> formats() {
        int count = unsignedShort();
        if (count == 0) {
            return List.of();
        }
        require(count * Short.BYTES);
        List<Format> formats = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            formats.add(Format.of((short) unsignedShort()));
        }
        return formats;
    }

    void requireEnd() {
        if (remaining() != 0) {
            throw ProtocolException.violation("invalid message format");
        }
    }

    private void require(int length) {
        if (length < 0 || length > remaining()) {
            throw ProtocolException.violation("insufficient data left in message");
        }
    }
}
