package io.ingotdb.types;

import org.jspecify.annotations.Nullable;

/** Estimates the memory that values take. */
public final class ValueSizes {
    private static final int REFERENCE = 4;
    private static final int SMALL_OBJECT = 24;

    /** A value that is a tree of objects takes several times the room of its text. */
    private static final int BYTES_PER_CHARACTER = 4;

    private ValueSizes() {}

    /** The bytes of a value, or of a row of them. */
    public static long of(@Nullable Object value) {
        if (value == null || value instanceof Boolean) {
            return 0;
        } else if (value instanceof Number) {
            return SMALL_OBJECT;
        } else if (value instanceof String text) {
            return 2L * SMALL_OBJECT + text.length();
        } else if (value instanceof byte[] data) {
            return SMALL_OBJECT + (long) data.length;
        } else if (value instanceof ArrayValue array) {
            return 3L * SMALL_OBJECT + of(array.elements());
        } else if (value instanceof RowValue row) {
            return SMALL_OBJECT + of(row.values());
        } else if (value instanceof Object[] values) {
            long total = SMALL_OBJECT + (long) REFERENCE * values.length;
            for (Object each : values) {
                total += of(each);
            }
            return total;
        }
        return SMALL_OBJECT + (long) BYTES_PER_CHARACTER * value.toString().length();
    }
}
