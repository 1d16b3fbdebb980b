package io.ingotdb.functions.aggregate;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Accumulator;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.string.BitString;
import java.util.function.LongBinaryOperator;

/** The aggregates that combine integers or bit strings bit by bit. */
final class Bitwise {
    private Bitwise() {}

    @Builtin("bit_and(int2) -> int2")
    @Builtin("bit_and(int4) -> int4")
    @Builtin("bit_and(int8) -> int8")
    @Builtin("bit_and(bit) -> bit")
    static Accumulator and() {
        return folding("AND", (a, b) -> a & b);
    }

    @Builtin("bit_or(int2) -> int2")
    @Builtin("bit_or(int4) -> int4")
    @Builtin("bit_or(int8) -> int8")
    @Builtin("bit_or(bit) -> bit")
    static Accumulator or() {
        return folding("OR", (a, b) -> a | b);
    }

    @Builtin("bit_xor(int2) -> int2")
    @Builtin("bit_xor(int4) -> int4")
    @Builtin("bit_xor(int8) -> int8")
    @Builtin("bit_xor(bit) -> bit")
    static Accumulator xor() {
        return folding("XOR", (a, b) -> a ^ b);
    }

    private static Accumulator folding(String name, LongBinaryOperator operator) {
        return new Fold<>(Object.class, (a, b) -> {
            if (a instanceof BitString bits) {
                return combine(bits, (BitString) b, name, operator);
            }
            long result = operator.applyAsLong(((Number) a).longValue(), ((Number) b).longValue());
            if (a instanceof Integer) {
                return (int) result;
            }
            return result;
        });
    }

    private static BitString combine(BitString a, BitString b, String name, LongBinaryOperator operator) {
        if (a.length() != b.length()) {
            throw new SqlException(
                    SqlState.STRING_DATA_LENGTH_MISMATCH, "cannot %s bit strings of different sizes", name);
        }
        StringBuilder digits = new StringBuilder();
        for (int i = 0; i < a.length(); i++) {
            digits.append(operator.applyAsLong(a.get(i) ? 1 : 0, b.get(i) ? 1 : 0));
        }
        return new BitString(digits.toString());
    }
}
