package io.ingotdb.functions.text;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;

/** Translates between SQL's positions, which count code points, and Java's, which count chars. */
public final class CodePoints {
    private CodePoints() {}

    /** The longest string or binary value, as in PostgreSQL. */
    private static final long MAX_LENGTH = (1L << 30) - 5;

    public static int count(String text) {
        return text.codePointCount(0, text.length());
    }

    /** The index that follows so many code points, kept within the text. */
    public static int offset(String text, long codePoints) {
        int count = count(text);
        int bounded = (int) Math.max(0, Math.min(codePoints, count));
        return count == text.length() ? bounded : text.offsetByCodePoints(0, bounded);
    }

    /** Refuses to build a value that is longer than any may be. */
    public static int checkedLength(long length) {
        if (length > MAX_LENGTH) {
            throw new SqlException(SqlState.PROGRAM_LIMIT_EXCEEDED, "requested length too large");
        }
        return (int) length;
    }
}
