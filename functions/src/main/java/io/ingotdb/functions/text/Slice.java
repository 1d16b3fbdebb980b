package io.ingotdb.functions.text;

import io.ingotdb.functions.math.IntegerArithmetic;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;

/** The part of a string, of any kind of unit, that {@code substring} selects: zero-based, with an exclusive end. */
public record Slice(int from, int to) {
    /** The units from a one-based start, as far as they exist. */
    public static Slice of(int size, int start, int count) {
        if (count < 0) {
            throw negativeLength();
        }
        return new Slice(clamp(start - 1L, size), clamp(start - 1L + count, size));
    }

    /** The units from a one-based start to the end. */
    public static Slice tail(int size, int start) {
        return new Slice(clamp(start - 1L, size), size);
    }

    /** What {@code overlay} keeps: the units before {@code from}, and those from {@code to} on. */
    public static Slice replaced(int size, int start, int count) {
        if (start <= 0) {
            throw negativeLength();
        }
        return new Slice(clamp(start - 1L, size), clamp(IntegerArithmetic.integer((long) start + count) - 1L, size));
    }

    private static int clamp(long index, int size) {
        return (int) Math.max(0, Math.min(index, size));
    }

    private static SqlException negativeLength() {
        return new SqlException(SqlState.SUBSTRING_ERROR, "negative substring length not allowed");
    }
}
