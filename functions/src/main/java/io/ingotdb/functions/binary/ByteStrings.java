package io.ingotdb.functions.binary;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.math.IntegerArithmetic;
import io.ingotdb.functions.text.CodePoints;
import io.ingotdb.functions.text.Slice;
import io.ingotdb.types.Interruptible;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.string.StringSearch;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Measures, searches, cuts and joins values of {@code bytea}. */
final class ByteStrings {
    private ByteStrings() {}

    @Builtin("length(bytea) -> int4")
    @Builtin("octet_length(bytea) -> int4")
    static int length(byte[] bytes) {
        return bytes.length;
    }

    @Builtin("bit_length(bytea) -> int4")
    static int bitLength(byte[] bytes) {
        return IntegerArithmetic.integer(8L * bytes.length);
    }

    @Builtin("bit_count(bytea) -> int8")
    static long bitCount(byte[] bytes) {
        long count = 0;
        for (byte b : bytes) {
            count += Integer.bitCount(b & 0xFF);
        }
        return count;
    }

    @Builtin(value = "byteacat(bytea, bytea) -> bytea", operator = "||")
    static byte[] concatenate(byte[] left, byte[] right) {
        return ByteBuffer.allocate(CodePoints.checkedLength((long) left.length + right.length))
                .put(left)
                .put(right)
                .array();
    }

    @Builtin("substring(bytea, int4, int4) -> bytea")
    @Builtin("substr(bytea, int4, int4) -> bytea")
    static byte[] substring(byte[] bytes, int start, int count) {
        Slice slice = Slice.of(bytes.length, start, count);
        return Arrays.copyOfRange(bytes, slice.from(), slice.to());
    }

    @Builtin("substring(bytea, int4) -> bytea")
    @Builtin("substr(bytea, int4) -> bytea")
    static byte[] substring(byte[] bytes, int start) {
        return Arrays.copyOfRange(bytes, Slice.tail(bytes.length, start).from(), bytes.length);
    }

    @Builtin("overlay(bytea, bytea, int4) -> bytea")
    static byte[] overlay(byte[] bytes, byte[] replacement, int start) {
        return overlay(bytes, replacement, start, replacement.length);
    }

    @Builtin("overlay(bytea, bytea, int4, int4) -> bytea")
    static byte[] overlay(byte[] bytes, byte[] replacement, int start, int count) {
        Slice gap = Slice.replaced(bytes.length, start, count);
        return concatenate(
                concatenate(Arrays.copyOf(bytes, gap.from()), replacement),
                Arrays.copyOfRange(bytes, gap.to(), bytes.length));
    }

    @Builtin("position(bytea, bytea) -> int4")
    static int position(byte[] bytes, byte[] sought) {
        return StringSearch.indexOf(
                        new String(bytes, StandardCharsets.ISO_8859_1),
                        new String(sought, StandardCharsets.ISO_8859_1),
                        0)
                + 1;
    }

    @Builtin("btrim(bytea, bytea) -> bytea")
    static byte[] trim(byte[] bytes, byte[] unwanted) {
        return trimLeft(trimRight(bytes, unwanted), unwanted);
    }

    @Builtin("ltrim(bytea, bytea) -> bytea")
    static byte[] trimLeft(byte[] bytes, byte[] unwanted) {
        int start = 0;
        while (start < bytes.length && contains(unwanted, bytes[start])) {
            Interruptible.check();
            start++;
        }
        return Arrays.copyOfRange(bytes, start, bytes.length);
    }

    @Builtin("rtrim(bytea, bytea) -> bytea")
    static byte[] trimRight(byte[] bytes, byte[] unwanted) {
        int end = bytes.length;
        while (end > 0 && contains(unwanted, bytes[end - 1])) {
            Interruptible.check();
            end--;
        }
        return Arrays.copyOf(bytes, end);
    }

    private static boolean contains(byte[] bytes, byte sought) {
        for (byte b : bytes) {
            if (b == sought) {
                return true;
            }
        }
        return false;
    }

    @Builtin("reverse(bytea) -> bytea")
    static byte[] reverse(byte[] bytes) {
        byte[] reversed = new byte[bytes.length];
        for (int i = 0; i < bytes.length; i++) {
            reversed[i] = bytes[bytes.length - 1 - i];
        }
        return reversed;
    }

    @Builtin("get_byte(bytea, int4) -> int4")
    static int getByte(byte[] bytes, int index) {
        checkIndex(index, bytes.length);
        return bytes[index] & 0xFF;
    }

    @Builtin("set_byte(bytea, int4, int4) -> bytea")
    static byte[] setByte(byte[] bytes, int index, int value) {
        checkIndex(index, bytes.length);
        byte[] changed = bytes.clone();
        changed[index] = (byte) value;
        return changed;
    }
    /** Bits count from the least significant of each byte. */
    @Builtin("get_bit(bytea, int8) -> int4")
    static int getBit(byte[] bytes, long index) {
        checkIndex(index, 8L * bytes.length);
        return (bytes[(int) (index / 8)] >> (int) (index % 8)) & 1;
    }

    @Builtin("set_bit(bytea, int8, int4) -> bytea")
    static byte[] setBit(byte[] bytes, long index, int bit) {
        int flip = getBit(bytes, index) ^ BitStrings.checkedBit(bit);
        int at = (int) (index / 8);
        return setByte(bytes, at, bytes[at] ^ (flip << (int) (index % 8)));
    }

    private static void checkIndex(long index, long size) {
        if (index < 0 || index >= size) {
            throw new SqlException(
                    SqlState.ARRAY_SUBSCRIPT_ERROR, "index %d out of valid range, 0..%d", index, size - 1);
        }
    }
}
