package io.ingotdb.functions.array;

import io.ingotdb.functions.call.Call;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rules for the dimensions and bounds of arrays. */
public final class Shapes {
    private Shapes() {}

    /** Whether two arrays have the same bounds, leaving out so many leading dimensions of each. */
    public static boolean match(ArrayValue a, int skipA, ArrayValue b, int skipB) {
        int endA = a.dimensions().length;
        int endB = b.dimensions().length;
        return Arrays.equals(a.dimensions(), skipA, endA, b.dimensions(), skipB, endB)
                && Arrays.equals(a.lowerBounds(), skipA, endA, b.lowerBounds(), skipB, endB);
    }

    public static int[] prepend(int first, int[] rest) {
        return IntStream.concat(IntStream.of(first), Arrays.stream(rest)).toArray();
    }

    public static void checkDimensions(int count) {
        if (count > ArrayValue.MAX_DIMENSIONS) {
            throw new SqlException(
                    SqlState.PROGRAM_LIMIT_EXCEEDED,
                    "number of array dimensions (%d) exceeds the maximum allowed (%d)",
                    count,
                    ArrayValue.MAX_DIMENSIONS);
        }
    }

    static void checkBound(int lowerBound, int length) {
        if ((long) lowerBound + length > Integer.MAX_VALUE) {
            throw new SqlException(SqlState.PROGRAM_LIMIT_EXCEEDED, "array lower bound is too large: %d", lowerBound);
        }
    }

    /** An array with the model's bounds, whose first dimension is as long as the elements need. */
    static ArrayValue resized(ArrayValue model, @Nullable Object[] elements) {
        if (model.isEmpty()) {
            return ArrayValue.of(elements);
        }
        int[] dimensions = model.dimensions().clone();
        dimensions[0] = elements.length / sliceSize(model);
        checkBound(model.lowerBounds()[0], dimensions[0]);
        return new ArrayValue(elements, dimensions, model.lowerBounds());
    }

    /** The number of elements under one subscript of the first dimension. */
    static int sliceSize(ArrayValue array) {
        return array.size() / array.dimensions()[0];
    }

    static SqlType elementType(Call call) {
        return ((ArrayType) call.argumentType(0).base()).element();
    }
}
