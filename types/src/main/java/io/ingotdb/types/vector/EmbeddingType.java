package io.ingotdb.types.vector;

import io.ingotdb.types.Environment;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.extension.ExtensionType;
import io.ingotdb.types.number.FloatScanner;
import io.ingotdb.types.number.FloatType;
import java.util.List;

/** A type of vectors, whose modifier is their number of dimensions. */
public abstract class EmbeddingType extends SqlType implements ExtensionType {
    private final int mostDimensions;
    private final int mostIndexed;

    EmbeddingType(TypeHeader header, int mostDimensions, int mostIndexed) {
        super(header);
        this.mostDimensions = mostDimensions;
        this.mostIndexed = mostIndexed;
    }

    /** A value with these elements. It may keep and change the array, and fails if the type cannot hold them. */
    public abstract Object of(float[] elements);

    public abstract int dimensions(Object value);

    abstract Object read(FloatScanner in, String text);

    /** How many dimensions a column in an index may have. */
    public final int mostIndexed() {
        return mostIndexed;
    }

    @Override
    public final Object read(String text, Environment environment) {
        return Rejection.catching(() ->
                read(new FloatScanner(text, () -> invalidSyntax(text).toException()), text));
    }

    @Override
    public final String sqlName(int modifier) {
        return modifier < 0 ? sqlName() : sqlName() + "(" + modifier + ")";
    }

    @Override
    public final int encodeModifier(List<String> arguments) {
        int dimensions = onlyModifierArgument(arguments);
        if (dimensions < 1) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE, "dimensions for type %s must be at least 1", name());
        } else if (dimensions > mostDimensions) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "dimensions for type %s cannot exceed %d",
                    name(),
                    mostDimensions);
        }
        return dimensions;
    }

    @Override
    public final Object applyModifier(Object value, int modifier, boolean explicit) {
        return modifier < 0 || modifier == dimensions(value)
                ? value
                : Rejection.of(SqlState.DATA_EXCEPTION, "expected %d dimensions, not %d", modifier, dimensions(value));
    }

    public final int checkedDimensions(long dimensions) {
        if (dimensions < 1) {
            throw new SqlException(SqlState.DATA_EXCEPTION, "%s must have at least 1 dimension", name());
        } else if (dimensions > mostDimensions) {
            throw new SqlException(
                    SqlState.PROGRAM_LIMIT_EXCEEDED, "%s cannot have more than %d dimensions", name(), mostDimensions);
        }
        return (int) dimensions;
    }

    final float finite(float element) {
        if (!Float.isFinite(element)) {
            throw new SqlException(
                    SqlState.DATA_EXCEPTION,
                    "%s not allowed in %s",
                    Float.isNaN(element) ? "NaN" : "infinite value",
                    name());
        }
        return element;
    }

    final SqlException outOfRange(String number) {
        return new SqlException(
                SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "\"%s\" is out of range for type %s", number, name());
    }

    /** Reads an element. One that is too small for a float is zero if that is allowed. */
    final float element(FloatScanner in, String text, boolean mayUnderflow) {
        String word = in.word();
        Object value = FloatScanner.REAL.read(word, PlainEnvironment.INSTANCE);
        if (value instanceof Float number) {
            return finite(number);
        } else if (!((Rejection) value).is(SqlState.NUMERIC_VALUE_OUT_OF_RANGE)) {
            throw invalidSyntax(text).toException();
        }
        boolean isDecimal = FloatType.skipDecimal(word, 0) == word.length();
        if (mayUnderflow && isDecimal && Float.parseFloat(word) == 0) {
            return Float.parseFloat(word);
        }
        throw outOfRange(word);
    }

    static String text(float element) {
        return FloatType.format(element, true, 1);
    }

    /** By the first elements that differ, and then by length. */
    static int compareElements(float[] left, float[] right) {
        for (int i = 0; i < Math.min(left.length, right.length); i++) {
            if (left[i] != right[i]) {
                return left[i] < right[i] ? -1 : 1;
            }
        }
        return Integer.compare(left.length, right.length);
    }
}
