package io.ingotdb.types;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;

/** A growable big-endian byte buffer, made to be reused. */
public final class ByteSink {
    private byte[] bytes;
    private int size;

    public ByteSink() {
        this(64);
    }

    public ByteSink(int capacity) {
        bytes = new byte[capacity];
    }

    public int size() {
        return size;
    }

    /** The backing array, valid up to {@link #size} and until the next write. */
    public byte[] array() {
        return bytes;
    }

    public byte[] toByteArray() {
        return Arrays.copyOf(bytes, size);
    }

    public void clear() {
        size = 0;
    }

    public void truncate(int newSize) {
        size = Objects.checkIndex(newSize, size + 1);
    }

    public void writeByte(int value) {
        reserve(1);
        bytes[size++] = (byte) value;
    }

    public void writeShort(int value) {
        reserve(2);
        bytes[size++] = (byte) (value >> 8);
        bytes[size++] = (byte) value;
    }

    public void writeInt(int value) {
        reserve(4);
        setInt(size, value);
        size += 4;
    }

    public void writeLong(long value) {
        writeInt((int) (value >> 32));
        writeInt((int) value);
    }

    public void writeBytes(byte[] source) {
        writeBytes(source, 0, source.length);
    }

    public void writeBytes(byte[] source, int offset, int length) {
        reserve(length);
        System.arraycopy(source, offset, bytes, size, length);
        size += length;
    }

    public void writeUtf8(String text) {
        int length = text.length();
        reserve(length);
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (c >= 0x80) {
                writeBytes(text.getBytes(StandardCharsets.UTF_8));
                return;
            }
            bytes[size + i] = (byte) c;
        }
        size += length;
    }

    /** Writes the number in decimal digits. */
    public void writeDecimal(long value) {
        if (value < 0) {
            writeByte('-');
        }
        long negated = value < 0 ? value : -value;
        int digits = 1;
        for (long bound = -10; digits < 19 && negated <= bound; bound *= 10) {
            digits++;
        }
        reserve(digits);
        for (int i = size + digits - 1; i >= size; i--) {
            bytes[i] = (byte) ('0' - negated % 10);
            negated /= 10;
        }
        size += digits;
    }

    public void setInt(int position, int value) {
        bytes[position] = (byte) (value >> 24);
        bytes[position + 1] = (byte) (value >> 16);
        bytes[position + 2] = (byte) (value >> 8);
        bytes[position + 3] = (byte) value;
    }

    /** Leaves room for a length, and returns the mark that {@link #endLength} takes. */
    public int beginLength() {
        writeInt(0);
        return size;
    }

    /** Fills in the number of bytes written since the mark. */
    public void endLength(int mark) {
        setInt(mark - 4, size - mark);
    }

    private void reserve(int count) {
        if (count > bytes.length - size) {
            bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(size, count), bytes.length * 2));
        }
    }
}
