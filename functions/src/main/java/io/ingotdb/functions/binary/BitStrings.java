package io.ingotdb.functions.binary;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.text.Slice;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.string.BitString;
import java.util.function.IntBinaryOperator;

/** The operators and functions of {@code bit} and {@code bit varying}. */
final class BitStrings {
    private BitStrings() {}

    @Builtin("length(bit) -> int4")
    @Builtin("bit_length(bit) -> int4")
    static int length(BitString bits) {
        return bits.length();
    }

    @Builtin("octet_length(bit) -> int4")
    static int octetLength(BitString bits) {
        return (bits.length() + 7) / 8;
    }

    @Builtin("bit_count(bit) -> int8")
    static long count(BitString bits) {
        return bits.digits().chars().filter(digit -> digit == '1').count();
    }

    @Builtin(value = "bitcat(varbit, varbit) -> varbit", operator = "||")
    static BitString concatenate(BitString left, BitString right) {
        return new BitString(left.digits() + right.digits());
    }

    @Builtin(value = "bitand(bit, bit) -> bit", operator = "&")
    static BitString and(BitString left, BitString right) {
        return combine("AND", left, right, (a, b) -> a & b);
    }

    @Builtin(value = "bitor(bit, bit) -> bit", operator = "|")
    static BitString or(BitString left, BitString right) {
        return combine("OR", left, right, (a, b) -> a | b);
    }

    @Builtin(value = "bitxor(bit, bit) -> bit", operator = "#")
    static BitString xor(BitString left, BitString right) {
        return combine("XOR", left, right, (a, b) -> a ^ b);
    }

    @Builtin(value = "bitnot(bit) -> bit", operator = "~")
    static BitString not(BitString bits) {
        return xor(bits, BitString.of(-1, bits.length()));
    }

    private static BitString combine(String name, BitString left, BitString right, IntBinaryOperator operation) {
        if (left.length() != right.length()) {
            throw new SqlException(
                    SqlState.STRING_DATA_LENGTH_MISMATCH, "cannot %s bit strings of different sizes", name);
        }
        char[] digits = left.digits().toCharArray();
        for (int i = 0; i < digits.length; i++) {
            digits[i] =
                    (char) ('0' | operation.applyAsInt(digits[i], right.digits().charAt(i)));
        }
        return new BitString(new String(digits));
    }

    @Builtin(value = "bitshiftleft(bit, int4) -> bit", operator = "<<")
    static BitString shiftLeft(BitString bits, long places) {
        int moved = (int) Math.min(Math.abs(places), bits.length());
        return new BitString(
                        places < 0
                                ? "0".repeat(moved) + bits.digits()
                                : bits.digits().substring(moved))
                .resize(bits.length());
    }

    @Builtin(value = "bitshiftright(bit, int4) -> bit", operator = ">>")
    static BitString shiftRight(BitString bits, long places) {
        return shiftLeft(bits, -places);
    }

    @Builtin("substring(bit, int4, int4) -> bit")
    static BitString substring(BitString bits, int start, int count) {
        Slice slice = Slice.of(bits.length(), start, count);
        return new BitString(bits.digits().substring(slice.from(), slice.to()));
    }

    @Builtin("substring(bit, int4) -> bit")
    static BitString substring(BitString bits, int start) {
        return new BitString(
                bits.digits().substring(Slice.tail(bits.length(), start).from()));
    }

    @Builtin("overlay(bit, bit, int4) -> bit")
    static BitString overlay(BitString bits, BitString replacement, int start) {
        return overlay(bits, replacement, start, replacement.length());
    }

    @Builtin("overlay(bit, bit, int4, int4) -> bit")
    static BitString overlay(BitString bits, BitString replacement, int start, int count) {
        Slice gap = Slice.replaced(bits.length(), start, count);
        return new BitString(bits.digits().substring(0, gap.from())
                + replacement.digits()
                + bits.digits().substring(gap.to()));
    }

    @Builtin("position(bit, bit) -> int4")
    static int position(BitString bits, BitString sought) {
        return bits.length() == 0 ? 0 : bits.digits().indexOf(sought.digits()) + 1;
    }

    @Builtin("get_bit(bit, int4) -> int4")
    static int getBit(BitString bits, int index) {
        checkIndex(bits, index);
        return bits.get(index) ? 1 : 0;
    }

    @Builtin("set_bit(bit, int4, int4) -> bit")
    static BitString setBit(BitString bits, int index, int bit) {
        checkIndex(bits, index);
        return overlay(bits, BitString.of(checkedBit(bit), 1), index + 1);
    }

    static int checkedBit(int bit) {
        if (bit != 0 && bit != 1) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "new bit must be 0 or 1");
        }
        return bit;
    }

    private static void checkIndex(BitString bits, int index) {
        if (index < 0 || index >= bits.length()) {
            throw new SqlException(
                    SqlState.ARRAY_SUBSCRIPT_ERROR,
                    "bit index %d out of valid range (0..%d)",
                    index,
                    bits.length() - 1);
        }
    }
}
