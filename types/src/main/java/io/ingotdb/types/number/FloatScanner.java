package io.ingotdb.types.number;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.TypeHeader;
import java.util.function.Supplier;

/** Reads the floats and punctuation of a literal that holds several, from left to right. */
public final class FloatScanner {
    private static final FloatType DOUBLE =
            new FloatType(TypeHeader.of(0, 0, "float8", "float8", TypeCategory.NUMERIC, Double.BYTES)
                    .spelled("double precision"));

    public static final FloatType REAL =
            new FloatType(TypeHeader.of(0, 0, "float4", "float4", TypeCategory.NUMERIC, Float.BYTES));

    private final String text;
    private final Supplier<SqlException> syntaxError;
    private int position;

    public FloatScanner(String text, Supplier<SqlException> syntaxError) {
        this.text = text;
        this.syntaxError = syntaxError;
    }

    /** The next character that is not a space, or NUL at the end. */
    public char peek() {
        position = Ascii.skipSpaces(text, position);
        return Ascii.at(text, position);
    }

    /** The text that has not been read. */
    public String rest() {
        return text.substring(position);
    }

    public boolean accept(char wanted) {
        boolean found = peek() == wanted;
        if (found) {
            position++;
        }
        return found;
    }

    public void expect(char wanted) {
        if (!accept(wanted)) {
            throw syntaxError.get();
        }
    }

    public void expectEnd() {
        if (peek() != 0) {
            throw syntaxError.get();
        }
    }

    /** The characters that could be part of the next number. */
    public String word() {
        int start = Ascii.skipSpaces(text, position);
        position = start;
        while (isInNumber(Ascii.at(text, position))) {
            position++;
        }
        return text.substring(start, position);
    }

    public double number() {
        Object value = DOUBLE.read(word(), PlainEnvironment.INSTANCE);
        if (value instanceof Rejection problem) {
            throw problem.is(SqlState.NUMERIC_VALUE_OUT_OF_RANGE) ? problem.toException() : syntaxError.get();
        }
        return (Double) value;
    }

    private static boolean isInNumber(char c) {
        return Ascii.isDigit(c) || Ascii.isLetter(c) || c == '.' || c == '-' || c == '+';
    }
}
