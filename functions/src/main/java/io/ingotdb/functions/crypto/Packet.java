package io.ingotdb.functions.crypto;

import io.ingotdb.types.ByteSink;
import io.ingotdb.types.SqlException;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One OpenPGP packet, or any other run of bytes, read from its start. Reading past the end means that it is corrupt. */
final class Packet {
    static final int PUBLIC_SESSION_KEY = 1;
    static final int SYMMETRIC_SESSION_KEY = 3;
    static final int SECRET_SUBKEY = 7;
    static final int COMPRESSED = 8;
    static final int ENCRYPTED = 9;
    static final int LITERAL = 11;
    static final int PUBLIC_SUBKEY = 14;
    static final int PROTECTED = 18;

    final int tag;
    private final byte[] body;
    private int position;

    Packet(int tag, byte[] body) {
        this.tag = tag;
        this.body = body;
    }

    static List<Packet> split(byte[] data) {
        Packet in = new Packet(0, data);
        List<Packet> packets = new ArrayList<>();
        while (in.hasMore()) {
            int header = in.number(1);
            if (header < 0x80) {
                throw corrupt();
            } else if (header >= 0xC0) {
                packets.add(new Packet(header & 0x3F, in.chunks()));
            } else {
                packets.add(new Packet(
                        (header >> 2) & 0xF, (header & 3) == 3 ? in.rest() : in.bytes(in.number(1 << (header & 3)))));
            }
        }
        return packets;
    }

    /** A body in the newer format: any number of chunks whose lengths are powers of two, and then the last. */
    private byte[] chunks() {
        ByteSink out = new ByteSink();
        int first = number(1);
        for (; first >= 224 && first < 255; first = number(1)) {
            out.writeBytes(bytes(1 << (first & 0x1F)));
        }
        int length = first;
        if (first == 255) {
            length = number(4);
        } else if (first >= 192) {
            length = ((first - 192) << 8) + number(1) + 192;
        }
        out.writeBytes(bytes(length));
        return out.toByteArray();
    }

    /** A packet whose body is these parts. */
    static byte[] write(int tag, byte[]... parts) {
        byte[] body = join(parts);
        ByteSink out = new ByteSink();
        out.writeByte(0xC0 | tag);
        if (body.length < 192) {
            out.writeByte(body.length);
        } else {
            out.writeByte(255);
            out.writeInt(body.length);
        }
        out.writeBytes(body);
        return out.toByteArray();
    }

    static byte[] join(byte[]... parts) {
        ByteSink out = new ByteSink();
        for (byte[] part : parts) {
            out.writeBytes(part);
        }
        return out.toByteArray();
    }

    static byte[] octets(int... values) {
        ByteSink out = new ByteSink();
        for (int value : values) {
            out.writeByte(value);
        }
        return out.toByteArray();
    }

    static byte[] random(int length) {
        byte[] bytes = new byte[length];
        new SecureRandom().nextBytes(bytes);
        return bytes;
    }

    boolean hasMore() {
        return position < body.length;
    }

    /** All that has been read. */
    byte[] consumed() {
        return Arrays.copyOf(body, position);
    }

    byte[] bytes(int length) {
        if (length < 0 || length > body.length - position) {
            throw corrupt();
        }
        position += length;
        return Arrays.copyOfRange(body, position - length, position);
    }

    byte[] rest() {
        return bytes(body.length - position);
    }

    int number(int length) {
        return new BigInteger(1, bytes(length)).intValue();
    }

    /** An integer after its length in bits. */
    BigInteger bigNumber() {
        return new BigInteger(1, bytes((number(2) + 7) / Byte.SIZE));
    }

    static SqlException corrupt() {
        return BlockCipher.failure("Wrong key or corrupt data");
    }
}
