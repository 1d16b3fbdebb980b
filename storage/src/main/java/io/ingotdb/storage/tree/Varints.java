package io.ingotdb.storage.tree;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Unsigned LEB128: seven bits in a byte, the lowest first, with the top bit set on all bytes but the last. */
public final class Varints {
    private Varints() {}

    public static void write(long number, DataOutput out) throws IOException {
        long rest = number;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            out.writeByte((int) rest | 0x80);
        }
        out.writeByte((int) rest);
    }

    public static long read(DataInput in) throws IOException {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            int part = in.readUnsignedByte();
            number |= (long) (part & 0x7F) << shift;
            if (part < 0x80) {
                return number;
            }
        }
    }

    /** Zigzag: a number near zero is short, whatever its sign. */
    public static void writeSigned(long number, DataOutput out) throws IOException {
        write((number << 1) ^ (number >> 63), out);
    }

    public static long readSigned(DataInput in) throws IOException {
        long folded = read(in);
        return (folded >>> 1) ^ -(folded & 1);
    }
}
